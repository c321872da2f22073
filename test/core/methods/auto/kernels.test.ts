import { expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { addPowerMoments } from '../../../../src/core/methods/auto/moments';
import { gaussJacobi, gaussLegendre } from '../../../../src/core/numerics/quadrature/gauss';
import { expectAbsolute, refusalOf } from '../../../support';

function legendre(n, x) {
  let [before, value] = [0, 1];
  for (let k = 0; k < n; k++) [before, value] = [value, ((2 * k + 1) * x * value - k * before) / (k + 1)];
  return value;
}

/** ∫ d^(β − 1) g(d) over from ≤ d ≤ to, by a rule that is exact from 0, and otherwise on cells that double. */
function integral(beta, from, to, g) {
  const sum = ({ nodes, weights }, f) => nodes.reduce((total, x, j) => total + weights[j] * f(x), 0);
  if (from <= 0) return to ** beta * sum(gaussJacobi(12, 0, beta - 1), (x) => g(to * x));
  const width = Math.min(from, to - from);
  const cell = width * sum(gaussLegendre(24), (x) => (from + width * x) ** (beta - 1) * g(from + width * x));
  return width < from || 2 * from === to ? cell : cell + integral(beta, 2 * from, to, g);
}

test.each([0.05, 0.5, 1, 2.5])(
  'the moments of d^(%d − 1) hold inside, beside and far from a panel',
  (beta) => {
    for (const near of [-1.999, -0.7, 0, 1e-12, 0.01, 0.04, 0.5, 3, 1e3])
      for (const side of [1, -1]) {
        const moments = new Float64Array(16);
        addPowerMoments(moments, 1, beta, near, near + 2, 2, side);
        moments.forEach((moment, n) => {
          const expected = integral(beta, near, near + 2, (d) => legendre(n, side * (near + 1 - d)));
          expectAbsolute(moment, expected, 1e-12 * moments[0]);
        });
      }
  },
);

test.each([
  [
    'a power with another factor on each side',
    'u(t) - int(u(s)*(t-s)/abs(t-s)^1.25, s, 0, 1)/4 = 1 - (t^0.75 - (1-t)^0.75)/3',
  ],
  ['a power cut off the diagonal', 'u(t) + int(u(s)/sqrt(t-s), s, 0, t/2) = 1 + (2 - sqrt(2))*sqrt(t)'],
  ['a power with reversed limits', 'u(t) - int(u(s)/sqrt(s-t), s, 1, t) = 1 + 2*sqrt(1-t)'],
  [
    'a smooth kernel with a narrow peak on the diagonal',
    'u(t) + int(1e-6*u(s)/(1e-12 + (t-s)^2), s, 0, t) = 1 + atan(1e6*t)',
  ],
  ['a kernel with a kink', 'u(t) + int(exp(-abs(t-s))*u(s), s, 0, 1) = 3 - exp(-t) - exp(t-1)'],
])('u = 1 is found for %s', (_, equation) => {
  expect(solve({ equation, domain: [0, 1], exact: '1', tolerance: 1e-10 }).error).toBeLessThan(1e-10);
});

// u = E_β(−Γ(β) t^β) falls from 1 so steeply that it looks like a logarithm over thirty decades.
test.each([0.1, 0.05])('a kernel (t − s)^(%d − 1) gives a bounded solution, to the tolerance', (beta) => {
  const { converged, warnings, error, evaluate } = solve({
    equation: `u(t) = 1 - int(u(s)*(t-s)^(${beta} - 1), s, 0, t)`,
    exact: `ml(${beta}, -gamma(${beta})*t^${beta})`,
  });
  expect({ converged, warnings }).toEqual({ converged: true, warnings: [] });
  expect(error).toBeLessThan(1e-8);
  expectAbsolute(evaluate(0), 1, 1e-8);
});

test('an unbounded right side still gives an unbounded solution', () => {
  const { error, evaluate } = solve({
    equation: 'u(t) + int(u(s)/sqrt(t-s), s, 0, t) = 1/sqrt(t) + pi',
    exact: '1/sqrt(t)',
  });
  expect(evaluate(0)).toBe(Infinity);
  expect(error).toBeLessThan(1e-7);
});

// The second solution is H(t)(1 + kt)/(1 − kt), where c·atanh(k) = k.
test('deflation finds the second solution of the H-equation among the roots of the mesh', () => {
  const { points, values, others } = solve(
    { equation: 'u(t) = 1 + 0.45*t*u(t)*int(u(s)/(t+s), s, 0, 1)', tolerance: 1e-6 },
    { others: true, points: [0.1, 0.5, 1] },
  );
  let k = 1;
  for (let step = 0; step < 200; step++) k = Math.tanh(k / 0.9);
  expect(others).toHaveLength(1);
  points.forEach((t, i) => expectAbsolute(others[0].u[i], (values.u[i] * (1 + k * t)) / (1 - k * t), 1e-5));
});

// u = 2 + sin t, but a change in it grows like exp(∫ 2u), and by t = 12 rounding has grown 10²⁰ times.
test('a nonlinear march that magnifies rounding beyond all digits is refused', () => {
  const equation = 'u(t) = 2 + sin(t) - (4.5*t + 4 - 4*cos(t) - sin(2*t)/4) + int(u(s)^2, s, 0, t)';
  expect(solve({ equation, domain: [0, 2], exact: '2 + sin(t)' }).error).toBeLessThan(1e-8);
  expect(refusalOf({ equation, domain: [0, 12] }).code).toBe('diverged');
});
