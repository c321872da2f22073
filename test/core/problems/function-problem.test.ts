import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { expectAbsolute, refusalOf } from '../../support';

const { abs, cos, exp, log, sin, sqrt, PI } = Math;
const xlogx = (x) => (x > 0 ? x * log(x) : 0);

// Each f is worked out by hand from the solution.
const PROBLEMS = {
  'smooth kernel': { kernel: (t, s) => t * s, f: (t) => exp(t) - t, exact: exp },
  'kink at s = t': {
    kernel: (t, s) => abs(t - s),
    f: (t) => 1 - ((t - 1) ** 2 + (3 - t) ** 2) / 2,
    domain: [1, 3],
    exact: () => 1,
  },
  'jump at s = t': { kernel: (t, s) => (s < t ? 1 : 0), f: () => 1, exact: exp },
  'log singularity at s = t': {
    kernel: (t, s) => log(abs(t - s)),
    f: (t) => 1 - (xlogx(t - 2) + xlogx(4 - t) - 2),
    domain: [2, 4],
    exact: () => 1,
  },
  'singularity |t − s|^−0.75': {
    kernel: (t, s) => 1 - abs(t - s) ** -0.75,
    f: (t) => 4 * (t ** 0.25 + (1 - t) ** 0.25),
    exact: () => 1,
  },
  'Linear Volterra · singularity |t − s|^−0.5': {
    kernel: (t, s) => -1 / sqrt(t - s),
    f: (t) => sqrt(t) + (PI * t) / 2,
    volterra: true,
    exact: sqrt,
  },
  'Volterra, first kind': {
    kernel: (t, s) => cos(t - s),
    f: (t) => (t * sin(t)) / 2,
    volterra: true,
    firstKind: true,
    exact: sin,
  },
  Hammerstein: {
    kernel: (t, s) => t * s,
    nonlinearity: (u) => u * u,
    f: (t) => (3 * t) / 4,
    exact: (t) => t,
  },
};

test.each(Object.entries(PROBLEMS))('functions are solved, and found to be: %s', (found, problem) => {
  const solution = solve(problem);
  expect(solution).toMatchObject({ converged: true, problem: expect.stringContaining(found) });
  expect(solution.error).toBeLessThan(3e-8);
});

test('a named method takes functions as it takes their formula', () => {
  const settings = { method: 'wavelet-collocation', options: { level: 6 } };
  const typed = solve({
    equation: 'u(t) - int(log(abs(t-s))/(1 + t*s)*cos(u(s)), s, 0, 1) = t',
    ...settings,
  });
  const given = solve({
    kernel: (t, s) => log(abs(t - s)) / (1 + t * s),
    nonlinearity: cos,
    f: (t) => t,
    ...settings,
  });
  for (const t of [0, 0.3, 1]) expectAbsolute(given.evaluate(t), typed.evaluate(t), 1e-9);
});

test.each([
  [{ kernel: (t, s) => 1 / abs(t - s), f: cos }, /not integrable/],
  [{ kernel: () => 1, f: cos }, /eigenvalue/],
  [{ kernel: () => undefined, f: cos }, /not a number/],
  [{ kernel: cos }, /“f” must be a function/],
  [{ kernel: cos, f: cos, voltera: true }, /Did you mean volterra/],
])('a bad problem of functions is refused, %#', (problem, message) =>
  expect(refusalOf(problem).message).toMatch(message),
);
