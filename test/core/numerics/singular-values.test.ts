import { expect, test } from 'vitest';
import { denseMatrix } from '../../../src/core/numerics/linalg/dense';
import { leftSingularVectors } from '../../../src/core/numerics/linalg/golub-kahan';
import { productOf, viewOf } from '../../../src/core/numerics/linalg/product';
import { dot, norm2 } from '../../../src/core/numerics/linalg/vector';
import { expectAbsolute } from '../../support';

/** Orthogonal: the discrete sine transform. */
const sine = (n) =>
  denseMatrix(n, (i, j) => Math.sqrt(2 / (n + 1)) * Math.sin((Math.PI * (i + 1) * (j + 1)) / (n + 1)));

test.each([
  ['graded', (k) => 2 ** -k],
  ['clustered', (k) => (k < 30 ? 1 : 1e-9)],
  ['deficient', (k) => Math.max(0, 5 - k)],
  ['tiny', (k) => 1e-200 / (k + 1)],
])('the %s singular values of a product are those that it was made from', (_name, sigma) => {
  const [P, Q] = [sine(40), sine(55)];
  const A = productOf(viewOf(denseMatrix(40, (i, k) => P.row(i)[k] * sigma(k))), viewOf(Q, 0, 0, 40));
  const { values, vectors } = leftSingularVectors(A, -1);
  values.forEach((value, k) => {
    expectAbsolute(value, sigma(k), 1e-14 * sigma(0));
    expectAbsolute(norm2(A.applyTransposed(vectors[k])), sigma(k), 1e-14 * sigma(0));
    vectors.forEach((other, j) => expectAbsolute(dot(vectors[k], other), Number(j === k), 1e-14));
  });
  expect(values).toHaveLength(40);
});
