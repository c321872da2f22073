import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectRelative, presetDocument, refusalOf } from '../../../support';

describe('an error that coarser sizes share is in the estimate', () => {
  test('a polynomial misses 1 − 2√t most at 0, where the solution is known', () => {
    const { error, errorEstimate } = solve(presetDocument('20-rough', { options: { degree: 16 } }));
    expectRelative(errorEstimate, error, 0.05);
  });

  const CASES = {
    layer: {
      equation: "u'(t) = -1000000 (u(t) - cos(t)) - sin(t)",
      conditions: ['u(2) = cos(2) + 1'],
      exact: 'cos(t) + exp(-1000000 (t-2))',
    },
    jump: { equation: 'u(t) = step(t-2.37) - int(u(s), s, 2, t)', exact: 'step(t-2.37) exp(2.37-t)' },
    pulse: {
      equation: 'u(t) = step(t-2.431) step(2.432-t) - int(u(s), s, 2, t)',
      exact: 'step(t-2.431) exp(2.431-t) - step(t-2.432) exp(2.432-t)',
    },
    kick: {
      equation: "u'(t) = 100 step(t-2.431) step(2.433-t) - u(t)",
      conditions: ['u(2) = 0'],
      exact: '100 (step(t-2.431) (1 - exp(2.431-t)) - step(t-2.433) (1 - exp(2.433-t)))',
    },
  };

  test.each([
    ['layer', 'spline-collocation'],
    ['layer', 'hp-collocation'],
    ['layer', 'tau-cordial'],
    ['layer', 'third-kind-legendre'],
    ['jump', 'sigmoidal-collocation'],
    ['pulse', 'spline-collocation'],
    ['pulse', 'iterated-collocation'],
    ['pulse', 'hp-collocation'],
    ['pulse', 'jacobi-spectral'],
    ['kick', 'graded-collocation'],
    ['kick', 'hybrid-collocation'],
  ])('a %s, by %s', (name, method) => {
    const points = [2, 2.370001, 2.4315, 2.44, 3];
    const { error, errorEstimate } = solve({ ...CASES[name], domain: [2, 3], method }, { points });
    expect(error).toBeGreaterThan(5e-4);
    expectRelative(errorEstimate, error, 0.5);
  });

  test.each(['spline-collocation', 'iterated-collocation', 'hp-collocation'])(
    'but a kink on a knot costs %s nothing',
    (method) => {
      const equation = "u'(t) = step(t-2.5) - u(t)";
      const { errorEstimate } = solve({ equation, conditions: ['u(2) = 0'], domain: [2, 3], method });
      expect(errorEstimate).toBeLessThan(method === 'iterated-collocation' ? 1e-9 : 1e-6);
    },
  );
});

test.each(['spline', 'hybrid', 'hp', 'cordial'])('%s collocation warns of growth that it damps', (method) => {
  // The solution is cos t + c·exp(λt).
  const warningsAt = (lambda) =>
    solve({
      equation: "u'(t) = lambda (u(t) - cos(t)) - sin(t)",
      conditions: ['u(0) = 1.000001'],
      parameters: { lambda },
      domain: [0, 0.1],
      method: `${method}-collocation`,
      options: { cells: 2 },
    }).warnings;
  expect(warningsAt(5000).join()).toMatch(/faster than these cells can follow/);
  expect(warningsAt(-5000)).toEqual([]);
});

test('a single hybrid cell does not hide that the solution outgrows it', () => {
  const { error, errorEstimate } = solve({
    equation: 'D(u, 0.5)(t) = 2 u(t)',
    conditions: ['u(-3) = 1'],
    domain: [-3, -1],
    exact: 'exp(4 (t+3)) erfc(-2 sqrt(t+3))',
    method: 'hybrid-collocation',
    options: { cells: 1 },
  });
  expectRelative(errorEstimate, error, 0.6);
});

describe('an initial value problem is not integrated to another equation', () => {
  const exponential = (left, order) => ({
    equation: `${left} = f(t)`,
    conditions: ['u(0) = 1', "u'(0) = 1", "u''(0) = 1"].slice(0, order),
    exact: 'exp(t)',
    method: 'iterated-collocation',
  });

  test.each([
    ["u''(t) + sign(t-0.47) u'(t)", 2, /not smooth enough for that at t = 0.47/],
    ["u'''(t) + abs(t-0.47) u''(t)", 3, /not smooth enough for that at t = 0.47/],
    ["u''(t) + 2/t u'(t)", 2, /not smooth enough for that at t = 0\./],
    ["u'(t) + int(step(t-0.6) u(s), s, 0, t)", 1, /kernel is integrated in t/],
    ["u'(t) + int((1 + exp(-((t-0.6)/0.002)^2)) u(s), s, 0, t)", 1, /kernel is integrated in t/],
  ])('%s is refused', (left, order, cause) => {
    expect(refusalOf(exponential(left, order)).message).toMatch(cause);
  });

  test.each([
    ["u''(t) + abs(t-0.5) u'(t)", 2],
    ["u'(t) + int(cos(100 (t-s)) u(s), s, 0, t)", 1],
  ])('%s is solved', (left, order) => {
    expect(
      trial(exponential(left, order), 'spline-collocation', { cells: 2, points: 6 }).error(),
    ).toBeLessThan(1e-6);
  });
});
