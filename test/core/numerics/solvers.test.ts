import { expect, test } from 'vitest';
import { oneSidedLimit } from '../../../src/core/numerics/approximation/limit';
import { logLogSlope } from '../../../src/core/numerics/approximation/log-log-slope';
import { denseMatrix, factorLu, inverseNorm, solveLu } from '../../../src/core/numerics/linalg/dense';
import { gmres } from '../../../src/core/numerics/linalg/gmres';
import { maxDistance, maxNorm } from '../../../src/core/numerics/linalg/vector';
import { newton } from '../../../src/core/numerics/nonlinear/newton';
import { signChanges } from '../../../src/core/numerics/nonlinear/sign-changes';
import { expectRelative, fc } from '../../support';

/** A dominant matrix with its rows reversed, so that it is well conditioned and yet needs pivoting. */
const systems = fc.integer({ min: 1, max: 23 }).chain((n) =>
  fc
    .array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: n * n + n, maxLength: n * n + n })
    .map((numbers) => ({
      matrix: () => denseMatrix(n, (i, j) => numbers[i * n + j] + (i + j === n - 1 ? n + 1 : 0)),
      x: Float64Array.from(numbers.slice(n * n), (value) => value + 2),
    })),
);

test('LU and GMRES both recover the solution', () => {
  fc.assert(
    fc.property(systems, ({ matrix, x }) => {
      const A = matrix();
      const b = A.apply(x);
      expect(maxDistance(solveLu(factorLu(matrix()), b), x)).toBeLessThan(1e-12);
      expect(maxDistance(gmres((v) => A.apply(v), b, 1e-14).x, x)).toBeLessThan(1e-11);
    }),
  );
});

test('a singular matrix is reported by both', () => {
  const singular = () => denseMatrix(2, () => 1);
  expect(factorLu(singular())).toBeUndefined();
  expect(gmres((v) => singular().apply(v), Float64Array.of(1, -1), 1e-12).residual).toBe(1);
});

test('the inverse of the 4 × 4 Hilbert matrix has norm 13,620', () => {
  expectRelative(inverseNorm(denseMatrix(4, (i, j) => 1 / (i + j + 1))), 13620, 1e-11);
});

const scalar =
  (f, slope) =>
  ([x]) => ({
    residual: Float64Array.of(f(x)),
    scale: 1,
    linearise: () => (rhs) => (slope(x) === 0 ? undefined : rhs.map((r) => r / slope(x))),
  });

test('Newton converges quadratically, and a frozen Jacobian linearly at the predicted rate', () => {
  const system = scalar(
    (x) => x * x - 2,
    (x) => 2 * x,
  );
  const full = newton(system, Float64Array.of(2));
  expect(full.x[0]).toBeCloseTo(Math.SQRT2, 14);
  expect(full.residuals[4] / full.residuals[3] ** 2).toBeCloseTo(1 / 8, 3);
  const { residuals } = newton(system, Float64Array.of(2), { frozen: true });
  expect(residuals[12] / residuals[11]).toBeCloseTo(1 - Math.SQRT2 / 2, 4);
});

test('damping rescues a start from which plain Newton diverges', () => {
  const { status, x } = newton(
    scalar(Math.atan, (y) => 1 / (1 + y * y)),
    Float64Array.of(10),
  );
  expect(status).toBe('converged');
  expect(maxNorm(x)).toBeLessThan(1e-14);
});

test('Newton does not claim a root where there is none', () => {
  expect(
    newton(
      scalar(
        (x) => x * x + 1,
        (x) => 2 * x,
      ),
      Float64Array.of(0.7),
    ).status,
  ).not.toBe('converged');
});

test('roots, limits and slopes', () => {
  expect(signChanges(Math.sin, [1, 7], 16)).toEqual([
    expect.closeTo(Math.PI, 14),
    expect.closeTo(2 * Math.PI, 14),
  ]);
  expect(oneSidedLimit((t) => t * Math.log(t), 0, [0, 1])).toBeCloseTo(0, 14);
  expect(oneSidedLimit((t) => (1 - Math.cos(t)) / t ** 2, 0, [0, 1])).toBeCloseTo(0.5, 7);
  expect(oneSidedLimit(Math.log, 0, [0, 1])).toBeNaN();
  expect(logLogSlope([2, 5, 9].map((n) => [n, 3 / n ** 2.5]))).toBeCloseTo(-2.5, 12);
});
