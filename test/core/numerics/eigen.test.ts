import { expect, test } from 'vitest';
import { DenseMatrix } from '../../../src/core/numerics/linalg/dense';
import { eigenpairs } from '../../../src/core/numerics/linalg/eigen';
import { expectAbsolute } from '../../support';

test('the companion matrix of (z − 3)(z² − 2z + 5) has its roots, with their vectors', () => {
  const matrix = new DenseMatrix(3, 3, Float64Array.of(5, -11, 15, 1, 0, 0, 0, 1, 0));
  const pairs = eigenpairs(matrix).sort((p, q) => p.value.im - q.value.im);
  [
    [1, -2],
    [3, 0],
    [1, 2],
  ].forEach(([re, im], k) => {
    const { value, vector } = pairs[k];
    expectAbsolute(Math.hypot(value.re - re, value.im - im), 0, 1e-13);
    const [x, y] = ['re', 'im'].map((part) => Float64Array.from(vector, (entry) => entry[part]));
    expect(Math.hypot(...x, ...y)).toBeGreaterThan(0.01);
    matrix.apply(x).forEach((entry, i) => expectAbsolute(entry, re * x[i] - im * y[i], 1e-12));
    matrix.apply(y).forEach((entry, i) => expectAbsolute(entry, im * x[i] + re * y[i], 1e-12));
  });
});
