import beta from '@stdlib/math-base-special-beta';
import { expect, test } from 'vitest';
import { parseExpression } from '../../../src/core/language/parse';
import { lagrangeBasis } from '../../../src/core/numerics/approximation/lagrange';
import { twoSidedMesh } from '../../../src/core/numerics/approximation/mesh';
import { gaussJacobi, gaussLegendre } from '../../../src/core/numerics/quadrature/gauss';
import { ProductQuadrature } from '../../../src/core/numerics/quadrature/product';
import { asHammerstein } from '../../../src/core/problems/classes/hammerstein';
import { knownFunction } from '../../../src/core/problems/normal-form/known-function';
import { readEquationProblem } from '../../../src/core/problems/problem';
import { expectAbsolute, expectRelative, fc } from '../../support';

const functionOf = (text, domain = [0, 1]) =>
  knownFunction(parseExpression(text), 'f', { domain, letters: ['t', 's'] }).at;

test.each([1, 2, 5, 11, 40])('the %d-point Gauss rule is exact to its degree', (n) => {
  const { nodes, weights } = gaussLegendre(n);
  for (let k = 0; k < 2 * n; k++)
    expectRelative(
      nodes.reduce((sum, x, i) => sum + weights[i] * x ** k, 0),
      1 / (k + 1),
      1e-13,
    );
});

test.each([
  [1, -0.5, -0.5],
  [7, -0.5, -0.5],
  [24, -0.95, 3.2],
  [90, 0.4, -0.75],
])('the %d-point Gauss–Jacobi rule for exponents %d and %d is exact to its degree', (n, a, b) => {
  const { nodes, weights } = gaussJacobi(n, a, b);
  for (let k = 0; k < 2 * n; k++)
    expectRelative(
      nodes.reduce((sum, x, i) => sum + weights[i] * x ** k, 0),
      beta(a + 1, b + k + 1),
      1e-12,
    );
});

test('an algebraic singularity of any strength is integrated on any interval', () => {
  const cases = fc.tuple(
    fc.integer({ min: -90, max: 99 }),
    fc.integer({ min: -50, max: 50 }),
    fc.integer({ min: 1, max: 40 }),
    fc.double({ min: 0, max: 1, noNaN: true }),
  );
  fc.assert(
    fc.property(cases, ([percent, a, length, share]) => {
      const [p, b, t] = [1 - percent / 100, a + length, a + Number(share.toFixed(9)) * length];
      const integral = functionOf(`int(|t-s|^(${p} - 1), s, ${a}, ${b})`, [a, b]);
      expectRelative(integral(t), ((t - a) ** p + (b - t) ** p) / p, 1e-11);
    }),
  );
});

const xLogX = (x) => (x > 0 ? x * Math.log(x) : 0);

test.each([
  ['int(log|t-s|, s, 0, 1)', (t) => xLogX(t) + xLogX(1 - t) - 1, 1e-13],
  ['int(log|sin(pi*(t-s))|, s, 0, 1)', () => -Math.LN2, 1e-11],
  ['int(log(1 - cos(2*pi*(t-s))), s, t - 0.5, t + 0.5)', () => -Math.LN2, 1e-11],
  ['int(s^-0.2*(t-s)^-0.4, s, 0, t)', (t) => beta(0.8, 0.6) * t ** 0.4, 1e-11],
  ['int(1/sqrt(t^2 - s^2), s, 0, t)', () => Math.PI / 2, 1e-11],
  ['int(s^0.5/t^1.5, s, 0, t)', () => 2 / 3, 1e-13],
  ['int(t/sqrt(1-s), s, 0, 1)', (t) => 2 * t, 1e-10],
  ['int(|t+s-1|, s, 0, 1)', (t) => (t * t + (1 - t) ** 2) / 2, 1e-13],
  ['int(step(0.2 - |t-s|), s, 0, 1)', (t) => Math.min(1, t + 0.2) - Math.max(0, t - 0.2), 1e-12],
  ['int(1e-4/(1e-8 + (t-s)^2), s, 0, 1)', (t) => Math.atan(1e4 * t) + Math.atan(1e4 * (1 - t)), 1e-11],
  ['int(cos(200*(t-s)), s, 0, 1)', (t) => (Math.sin(200 * t) + Math.sin(200 * (1 - t))) / 200, 1e-13],
  ['int(exp(s), s, t, t^2)', (t) => Math.exp(t * t) - Math.exp(t), 1e-13],
  ['int(int(y, y, 0, s), s, 0, t)', (t) => t ** 3 / 6, 1e-13],
])('%s', (text, exact, tolerance) => {
  const integral = functionOf(text);
  for (const t of [0, 1e-7, 0.013, 1 / 3, 0.5, 0.8, 1 - 1e-4, 1])
    expectAbsolute(integral(t), exact(t), tolerance);
  expect(integral(0.4)).toBeCloseTo(exact(0.4), 9);
});

test('moments on a graded mesh add up to the integral', () => {
  const { kernel } = asHammerstein(
    readEquationProblem({ equation: 'u(t) - int(u(s)/sqrt|t-s|, s, 2, 5) = 1' }).problem,
  );
  const quadrature = new ProductQuadrature(kernel, lagrangeBasis([0.2, 0.9]));
  const moments = new Float64Array(128);
  for (const t of [2, 2 + 1e-7, 3.3, 5]) {
    quadrature.begin(t, [2, 5]);
    quadrature.momentsBetween(twoSidedMesh(3, 64, 4), moments);
    expectRelative(
      moments.reduce((p, q) => p + q),
      2 * (Math.sqrt(t - 2) + Math.sqrt(5 - t)),
      1e-12,
    );
  }
});
