import gamma from '@stdlib/math-base-special-gamma';
import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { readDocument } from '../../../src/core/document/schema';
import { describeProblem } from '../../../src/core/problems/describe';
import { knownFunction } from '../../../src/core/problems/normal-form/known-function';
import { readEquationProblem, singularityOf } from '../../../src/core/problems/problem';
import { failureOf, refusalOf } from '../../support';

const problemOf = (equation, rest = {}) => readEquationProblem({ equation, ...rest }).problem;

test.each([
  ['exp(t*s)', 'smooth', 0],
  ['sin(t-s)/(t-s)', 'smooth', 0],
  ['J0(t-s)', 'smooth', 0],
  ['|t-s|', 'kink', 0],
  ['min(t,s)*(1 - max(t,s))', 'kink', 0],
  ['sign(s-t) + t', 'jump', 0],
  ['log|t-s|/(1 + t*s)', 'log', 0],
  ['log((2t - 2s)^2) + 5', 'log', 0],
  ['log(1 - cos(t-s))', 'log', 0],
  ['K0(|t-s|)', 'log', 0],
  ['1/sqrt(abs(sin(t-s)))', 'algebraic', 0.5],
  ['|t^2 - s^2|^(-1/3) + log|t-s|', 'algebraic', 1 / 3],
  ['sin(t-s)/|t-s|^1.95', 'algebraic', 0.95],
  ['log|t-s|/|t-s|^0.25', 'algebraic', 0.25],
  ['sqrt|t-s|', 'algebraic', -0.5],
])('the singularity of %s is found', (kernel, kind, exponent) => {
  expect(singularityOf(problemOf(`u(t) - int((${kernel})*u(s), s, 0, 1) = 1`))).toMatchObject({
    kind,
    exponent,
  });
});

test.each([
  ['u(t) - int(log(abs(t-s))*cos(u(s)), s, 0, 1) = t', 'Hammerstein · log singularity at s = t'],
  ['1 = \\int_0^2 e^{xy} v(y) dy + 3v(x)', 'Linear Fredholm · smooth kernel'],
  ['u(t) = 1 - int(u(s)^4/sqrt(t-s), s, 0, t)', 'Volterra–Hammerstein · singularity |t − s|^−0.5'],
  ['int(|x-y| u(y), y, 0, 1) = x', 'Linear Fredholm, first kind · kink at y = x'],
  ['u(t) = int(sin(t*u(s)), s, 0, 1)', 'Nonlinear Fredholm · smooth kernel'],
  ["u'(t) + 5*int(u(s), s, 0, t) = 1", 'Linear integro-differential · smooth kernel'],
  ['D(u, 0.5)(t) = -u(t)^2', 'Nonlinear Caputo differential'],
])('%s is described', (equation, description) =>
  expect(describeProblem(problemOf(equation))).toBe(description),
);

test('the domain comes from the limits', () => {
  expect(problemOf('u(t) = int(u(s), s, -L, 2*pi)', { parameters: { L: 3 } }).domain).toEqual([
    -3,
    2 * Math.PI,
  ]);
  expect(problemOf('u(t) = int(u(s), s, 0, t)').domain).toEqual([0, 1]);
});

test('f is computed from the exact solution, through derivatives too', () => {
  const problem = problemOf("u''(t) + D(u, 0.5)(t) - int(u(s), s, 0, t) = f(t)", { exact: 'u(t) = t^3' });
  const f = knownFunction(problem.equations[0].data, 'f', problem).at;
  expect(f(0.6)).toBeCloseTo(3.6 + (6 / gamma(3.5)) * 0.6 ** 2.5 - 0.6 ** 4 / 4, 12);
});

// u = t solves each of these.
test.each([
  'u(t) - int(|t-s| u(s), s, 0, 1) = -(2t^3 - 9t + 2)/6',
  '0 = (2t^3 - 9t + 2)/3 + 2(u(t) - int(u(s)|s-t|, s, 0, 1))',
  'w(s) + int(|s-t| w(t), t, 1, 0) = -(2s^3 - 9s + 2)/6',
  'u(t) = int((t-s) u(s), s, 0, t) + int((s-t) u(s), s, t, 1) - (2t^3 - 9t + 2)/6',
  'u(t)/(1+t) - int(|t-s|(u(s) - s), s, 0, 1)/(1+t) = t/(1+t)',
  'u(t) = t + int(log|t-s| (u(s) - u(t) + t - s), s, 0, 1)/5',
  'u(t) - t*int(u(s), s, 0, 1)/4 - int(t*u(s)^2, s, 0, 1)/4 = 19t/24',
  'u(t) + int(exp(t + u(s) - s), s, 0, 1) = t + exp(t)',
  '\\phi(x) = \\int_0^1 |x-\\xi| \\phi(\\xi) \\, d\\xi - \\frac{2x^3 - 9x + 2}{6}',
])('however it is written: %s', (equation) => {
  const { values, points } = solve({ equation, tolerance: 1e-10 });
  Object.values(values)[0].forEach((u, i) => expect(u).toBeCloseTo(points[i], 9));
});

test.each([
  ['u(t) - int(coss(s)*u(s), s, 0, 1) = 1', 'coss', /Did you mean cos\?/],
  ['u(t) - int(k(t,s)*u(s), s, 0, 1) = 1', 'k(t,s)', /k is not defined/],
  ['u(t) - int(u(s), s, 0, 1)/2 = f(t)', 'f(t)', /give the exact solution/],
  ['u(t) - int(u(s), s, 0, 1)/2 = s + 1', 's', /no value outside/],
  ['u(t) - mu*int(u(s), s, 0, 1) = 1', 'mu', /mu has no value/],
])('a wrong name in %s is placed', (equation, culprit, message) => {
  const { place, message: text } = refusalOf({ equation });
  expect(equation.slice(place.span.from, place.span.to)).toBe(culprit);
  expect(text).toMatch(message);
});

test('a mistake is laid on its own field and line', () => {
  expect(refusalOf({ equation: 'u(t) = int(u(s), s, 0, t)', exact: 'sin(t' }).place).toEqual({
    field: 'exact',
    span: { from: 3, to: 4 },
  });
  expect(refusalOf({ equation: ['u(t) = v(t)', 'v(t) = ?'] }).place).toEqual({
    field: 'equation',
    span: { from: 19, to: 20 },
  });
});

test.each([
  [[], /JSON object/],
  [{}, /no “equation”/],
  [{ equation: 'x', tolerence: 1 }, /Did you mean tolerance\?/],
  [{ equation: 'x', domain: [1, 0] }, /“domain”.*left end/],
  [{ equation: 'x', parameters: { a: 'one' } }, /“parameters.a” must be a finite number/],
  [{ equation: 'x', version: 2 }, /newer Kernelscope/],
])('the document %j is refused', (document, message) =>
  expect(failureOf(() => readDocument(document)).message).toMatch(message),
);

test('a declared singularity is used, and a wrong one is pointed out', () => {
  const document = {
    equation: 'u(t) - int(log|t-s| u(s), s, 0, 1) = 1',
    method: 'nystrom',
    options: { level: 3 },
  };
  expect(solve({ ...document, singularity: 'log' }).warnings).toEqual([]);
  expect(solve({ ...document, singularity: 0.5 }).warnings.join()).toMatch(/declares.*log singularity/);
});

test.each([
  ['int(3*x*t, x, 0, 1)', 3 / 4],
  ['int(-5*x*t/2, x, 0, 1)', -5 / 8],
  ['int(-5*x*t/2, x, 0, t)', -5 / 32],
  ['int(e*t, e, 0, 1)', 1 / 4],
  ['int(0*t/x, x, 0, 1) + 1', 1],
])('the known integral %s keeps its own factor, limits and variable', (data, atHalf) => {
  // The kernel vanishes at t = ½, so u(½) is the data there.
  const { evaluate } = solve({ equation: `u(t) = ${data} + int((t - 1/2)*u(s), s, 0, 1)` });
  expect(evaluate(0.5)).toBeCloseTo(atHalf, 12);
});
