import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { parseExpression } from '../../../src/core/language/parse';
import { simplify } from '../../../src/core/language/simplify';
import { frequencyBound } from '../../../src/core/problems/kernel/frequency-bound';

const paceIn = (text) => frequencyBound(simplify(parseExpression(text)), 's', 2);

test.each([
  ['exp(s - t)', 1],
  ['e^(-3*s)*cos(2*(t - s)) + sinh(s/2)', 5],
  ['sin(4*s)^3/7', 12],
  ['t^5*(1 + s)^2', 1],
  ['cos(9*t)', 0],
])('%s has the pace %d', (text, pace) => expect(paceIn(text)).toBeCloseTo(pace, 12));

test.each(['exp(-s^2)', 'sin(t*s)', '1/(1 + s)', 's^0.5', 'abs(s - t)', '(-2)^s', 'exp(s)*log(t)', 's^-2'])(
  '%s has no pace',
  (text) => expect(paceIn(text)).toBeNaN(),
);

const expectMet = (document) => {
  const { error, errorEstimate, converged, values } = solve(document);
  const size = Math.max(1, ...values.u.map(Math.abs));
  expect(converged).toBe(true);
  expect(error).toBeLessThan(document.tolerance * size);
  expect(error).toBeLessThan(Math.max(errorEstimate, 1e-14 * size));
};

// u = 1 + λ∫ e^(a(t−s)) u gives u′ = (a + λ)u − a.
test.each([
  [-1, 0.5, 40, 1e-11],
  [-1, -3000, 8, 1e-9],
  [2, 3, 9, 1e-8],
  [-19, 18, 10, 1e-10],
  [-30, 10, 20, 1e-6],
])(
  'auto meets its tolerance with the kernel e^(%d(t − s)) times %d, on [0, %d]',
  (a, lambda, end, tolerance) =>
    expectMet({
      equation: 'u(t) = 1 + lambda*int(exp(a*(t - s))*u(s), s, 0, t)',
      exact: '(a + lambda*exp((a + lambda)*t))/(a + lambda)',
      parameters: { a, lambda },
      domain: [0, end],
      tolerance,
    }),
);

// The transform of the solution is (p² + 1)/(p(p² + w²)), so it turns far faster than the kernel does.
test.each([2, 25])('auto follows a solution of frequency %d from a kernel of frequency 1', (w) =>
  expectMet({
    equation: 'u(t) = 1 - (w^2 - 1)*int(sin(t - s)*u(s), s, -5, t)',
    exact: '(1 + (w^2 - 1)*cos(w*(t + 5)))/w^2',
    parameters: { w },
    domain: [-5, 15],
    tolerance: 1e-9,
  }),
);

test('a kernel with a pace of many radians is integrated in a Fredholm equation', () =>
  expectMet({
    equation: 'u(t) - int(cos(30*(t - s))*u(s), s, 0, 2*pi)/(2*pi) = cos(30*t) + 1',
    exact: '2*cos(30*t) + 1',
    tolerance: 1e-10,
  }));
