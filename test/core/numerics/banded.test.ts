import { expect, test } from 'vitest';
import { factorComplexBand, packedBand, solvePackedBand } from '../../../src/core/numerics/linalg/banded';
import { RowMatrix } from '../../../src/core/numerics/linalg/formats/row-matrix';
import { addScaled, maxDistance, maxNorm } from '../../../src/core/numerics/linalg/vector';
import { seededRandom } from '../../../src/core/numerics/random';

test.each([
  [1, 0],
  [40, 3],
  [12, 11],
])('a complex band of size %d and reach %d is solved, though its diagonal is zero', (n, reach) => {
  const { normal } = seededRandom(n);
  const [A, B] = [0, 1].map(() =>
    RowMatrix.ofRuns(
      Array.from({ length: n }, (_, i) => {
        const first = Math.max(0, i - reach);
        const values = new Float64Array(Math.min(n, i + reach + 1) - first);
        return { first, values: values.map((_, j) => (n > 1 && first + j === i ? 0 : normal())) };
      }),
    ),
  );
  const rhs = new Float64Array(n).map(normal);
  const { re, im } = factorComplexBand(A, B)(rhs);
  expect(maxDistance(addScaled(A.apply(re), -1, B.apply(im)), rhs)).toBeLessThan(1e-11);
  expect(maxNorm(addScaled(A.apply(im), 1, B.apply(re)))).toBeLessThan(1e-11);
});

test('a singular band has no factors', () => {
  const rows = new RowMatrix([0, 1].map(() => Float64Array.of(1, 2)));
  expect(factorComplexBand(rows, rows)).toBeUndefined();
});

test('a packed real band is solved, with pivoting where the diagonal is zero', () => {
  const [n, b] = [40, 3];
  const [a, rhs] = [packedBand(n, b), new Float64Array(n)];
  const x = rhs.map((_, j) => Math.cos(j));
  for (let i = 0; i < n; i++)
    for (let j = Math.max(0, i - b); j <= Math.min(n - 1, i + b); j++)
      rhs[i] += x[j] * (a[3 * b * i + j + b] = i === j && i % 3 === 0 ? 0 : Math.sin(1 + i * i + 5 * j * j));
  solvePackedBand(a, b, rhs).forEach((value, j) => expect(value).toBeCloseTo(x[j], 9));
  expect(solvePackedBand(packedBand(n, b), b, rhs)).toBeUndefined();
});
