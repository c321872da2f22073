import { expect, test } from 'vitest';
import { DenseMatrix } from '../../../src/core/numerics/linalg/dense';
import { RowMatrix } from '../../../src/core/numerics/linalg/formats/row-matrix';
import { SparseMatrix } from '../../../src/core/numerics/linalg/formats/sparse';
import { EntryMatrix } from '../../../src/core/numerics/linalg/operator';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import { findMatrix } from '../../../src/core/presentation/matrix-tiles';
import { prepare } from '../../../src/core/solve/prepare';
import { runTask } from '../../../src/core/solve/run';
import { expectAbsolute } from '../../support';

const entry = (i, j) => Math.sin(1 + 3 * i + j * j);
const dense = new DenseMatrix(
  5,
  7,
  new Float64Array(35).map((_, k) => entry(Math.floor(k / 7), k % 7)),
);
const isInBand = (i, j) => j >= i && j <= i + 2;
const inBand = (i, j) => (isInBand(i, j) ? entry(i, j) : 0);

test.each([
  ['dense', dense, entry, 35],
  ['computed', new EntryMatrix(5, 7, entry), entry, 0],
  ['sparse', SparseMatrix.keeping(dense, isInBand), inBand, 15],
  [
    'banded',
    RowMatrix.ofRuns(dense.lines().map((row, first) => ({ first, values: row.slice(first, first + 3) }))),
    inBand,
    15,
  ],
])('a %s matrix meets the operator interface', (_, matrix, entry, stored) => {
  expect([matrix.rows, matrix.columns, matrix.stored]).toEqual([5, 7, stored]);
  expect([...matrix.block(1, 2, 2, 3)]).toEqual([1, 2].flatMap((i) => [2, 3, 4].map((j) => entry(i, j))));
  const [x, y] = [7, 5].map((n) => new Float64Array(n).map((_, k) => 1 / (1 + k)));
  matrix.apply(x).forEach((value, i) =>
    expectAbsolute(
      value,
      x.reduce((sum, xj, j) => sum + entry(i, j) * xj, 0),
      1e-15,
    ),
  );
  matrix.applyTransposed(y).forEach((value, j) =>
    expectAbsolute(
      value,
      y.reduce((sum, yi, i) => sum + entry(i, j) * yi, 0),
      1e-15,
    ),
  );
});

test.each(['wavelet-collocation', 'enriched-galerkin', 'polygon-collocation'])(
  'so does the matrix of %s',
  (method) => {
    const problem = method.startsWith('polygon')
      ? { kind: 'polygon' }
      : { equation: 'u(t) = 1 + int(log(abs(t-s))*u(s), s, 0, 1)' };
    const matrix = findMatrix(runTask(prepare({ ...problem, method, options: { level: 3 } }))).load();
    const whole = new DenseMatrix(
      matrix.rows,
      matrix.columns,
      matrix.block(0, 0, matrix.rows, matrix.columns),
    );
    const x = new Float64Array(matrix.rows).map((_, k) => Math.cos(k));
    expect(maxDistance(matrix.apply(x), whole.apply(x))).toBeLessThan(1e-13);
    expect(maxDistance(matrix.applyTransposed(x), whole.applyTransposed(x))).toBeLessThan(1e-13);
  },
);
