import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { studyOf } from '../../../src/core/studies/convergence';
import { trial } from '../../../src/core/studies/reproduction';
import { spectrumOf } from '../../../src/core/studies/spectrum';
import { formatSupported } from '../../../src/core/support/format';
import { CLASSICS } from '../../../src/gallery/classics';
import { expectAbsolute, expectRelative, observedOrder, presetDocument, refusalOf } from '../../support';
import KNOWN from './known-equations.json';

const typed = ({ equation, domain, conditions }) => ({ equation, domain, conditions });

test.each(KNOWN.filter(({ values, id }) => values && id !== 'phillips'))('known equation: $id', (known) => {
  const { values, converged } = solve(typed(known), { points: known.points });
  expect(converged).toBe(true);
  for (const [name, expected] of Object.entries(
    Array.isArray(known.values) ? { u: known.values } : known.values,
  ))
    expected.forEach((value, i) =>
      expectAbsolute(values[name][i], value, 1e-7 * Math.max(1, Math.abs(value))),
    );
});

test.each([
  ['eigenvalue-no-solution', 'singular', /eigenvalue/],
  ['volterra-blow-up', 'diverged', /blows up near t = 1,/],
])('known refusal: %s', (id, code, message) => {
  expect(refusalOf(typed(KNOWN.find((known) => known.id === id)))).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test.each(CLASSICS)('the classic $id solves as it stands', ({ document }) =>
  expect(solve(document).converged).toBe(true),
);

// Each with a closed form that was not made by the program.
test.each([
  ['int(log|t-s| u(s), s, -1, 1) = 1', '-1/(pi log(2) sqrt(1-t^2))', [], [-1, 1]],
  ['int(u(s)/(t-s)^0.25, s, 2, t) = 1', 'sin(pi/4)/pi (t-2)^-0.75', [], [2, 3]],
  ['int(u(s)/sqrt(t-s), s, 0, t) = t', '2sqrt(t)/pi'],
  ['int(2s u(s)/sqrt(s^2-t^2), s, t, 1) = 2sqrt(1-t^2)', '1'],
  ['int((t-s) u(s), s, 0, t) = 1 - cos(t)', 'cos(t)', [], [0, 10]],
  ['t u(t) - int(u(s), s, 0, t)/2 = 6/7 t^3.5', 't^2.5'],
  ['u(t) - int(u(s), s, 0, 1)/2 = 1/sqrt(t)', '1/sqrt(t) + 2'],
  ['u(t) - int(u(s), s, 0, 1)/2 = step(t - 0.501)', 'step(t - 0.501) + 0.499'],
  ['u(t) - int(u(s), s, 0, 1)/2 = exp(-1e6(t-0.3123)^2)', 'exp(-1e6(t-0.3123)^2) + sqrt(pi)/1000'],
  ['u(t) = t + int(sin(s) u(t-s), s, 0, t)', 't + t^3/6', [], [0, 4]],
  ['u(t) = 1 + t + int(x u(t x), x, 0, 1)', '2 + 1.5t'],
  ['u(t) = 1 + int(int(u(y), y, 0, s), s, 0, t)', 'cosh(t)'],
  ['log(u(t)) = int(u(s), s, 0, 1)/4 + t - (e - 1)/4', 'exp(t)'],
  ["u'(t) = exp(t/2) u(t/2)", 'exp(t)', ['u(0) = 1'], [0, 3]],
  ["u'(t) = -1e6(u(t) - cos(t)) - sin(t)", 'cos(t) + exp(-1e6 t)', ['u(0) = 2'], [0, 10]],
  ["u''(t) + u(t) = 0", 'sin(t)', ['u(0) = 0', "u'(0) = 1"], [0, 100]],
  ["1e-6 u''(t) - u(t) = -1", '1 - exp(-1000t) - exp(-1000(1-t))', ['u(0) = 0', 'u(1) = 0']],
  ["u''(t) = cos(pi t)", '-cos(pi t)/pi^2', ["u'(0) = 0", 'int(u(s), s, 0, 1) = 0']],
  ["u'(t) = 200u(t)(1 - u(t))", '1/(1 + (1e30 - 1) exp(-200t))', ['u(0) = 1e-30']],
  ['D(u, 0.2)(t) = -u(t)', 'ml(0.2, -t^0.2)', ['u(0) = 1']],
  ['D(u, 0.5)(t) = -1000u(t)', 'ml(0.5, -1000sqrt(t))', ['u(0) = 1'], [0, 100]],
  ['D(u, 1.8)(t) = -u(t)', 'ml(1.8, -t^1.8)', ['u(0) = 1', "u'(0) = 0"], [0, 40]],
])('%s', (equation, exact, conditions = [], domain = [0, 1]) => {
  const run = trial({ equation, exact, conditions, domain }, 'auto', {});
  expect(run.result.converged).toBe(true);
  expect(run.error()).toBeLessThan(1e-7);
});

test('an unbounded end is reported, and not given a number', () => {
  const { values, warnings } = solve(presetDocument('tautochrone'));
  expect(values.u[0]).toBe(Infinity);
  expect(warnings.join()).toMatch(/unbounded at t = 0/);
});

test.each([
  ['int(exp(t s) u(s), s, 0, 1) = t', [], 'ill-posed', /no solution/],
  ['int(log|t-s| u(s), s, -2, 2) = 1', [], 'singular', /singular/],
  ['int(u(s), s, 0, t) = 1 + t', [], 'singular', /must vanish at t = 0/],
  ['u(t) - 3int(t s u(s), s, 0, 1) = 2 - 3t', [], 'singular', /eigenvalue/],
  ["u''(t) + pi^2 u(t) = 1", ['u(0) = 0', 'u(1) = 0'], 'singular', /eigenvalue/],
  ['u(t) = 3.52int(min(t,s)(1 - max(t,s)) exp(u(s)), s, 0, 1)', [], 'diverged', /fold at about 99\.8%/],
  ["u'(t) = 2exp(u(t))", ['u(0) = 0'], 'diverged', /blows up near t = 0\.5,/],
  ['D(u, 1.5)(t) = u(t)', ['u(0) = 1'], 'invalid-equation', /condition is missing/],
  ['u(t) = int(u(s), s, 0, t + 1)', [], 'not-applicable', /outside the domain/],
])('%s is refused', (equation, conditions, code, message) => {
  expect(refusalOf({ equation, conditions })).toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});

test('near an eigenvalue it warns, and away from one it does not', () => {
  const at = (lambda) =>
    solve({
      equation: 'u(t) - lambda int(min(t,s)(1 - max(t,s)) u(s), s, 0, 1) = 1',
      parameters: { lambda },
    });
  expect(at(9.86).warnings.join()).toMatch(/close to an eigenvalue/);
  expectRelative(at(9.86).evaluate(0.5), 1 / Math.cos(Math.sqrt(9.86) / 2), 1e-8);
  expect(at(7).warnings).toEqual([]);
});

test('a tolerance that floating point does not allow is not claimed', () => {
  const { converged, warnings } = solve({
    equation: "u'(t) = 40(u(t) - sin(t)) + cos(t)",
    conditions: ['u(0) = 0'],
    domain: [0, 0.7],
  });
  expect(converged).toBe(false);
  expect(warnings.join()).toMatch(/was not met/);
});

test('rearranged, renamed or in LaTeX, an equation has the same answer', () => {
  const [first, ...rest] = [
    'u(t) = 1 - sqrt(3)/pi*int(s^(1/3)*u(s)^4/(t-s)^(2/3), s, 0, t)',
    'int(w(t)^4 (s-t)^(-2/3) cbrt(t), t, s, 0) sqrt(3) + pi = pi w(s)',
    '\\theta(x) + \\frac{\\sqrt{3}}{\\pi} \\int_0^x \\frac{\\xi^{1/3} \\theta^4(\\xi)}{(x-\\xi)^{2/3}} \\, d\\xi - 1 = 0',
  ].map((equation) => Object.values(solve({ equation }).values)[0]);
  for (const values of rest) values.forEach((value, i) => expectAbsolute(value, first[i], 1e-12));
});

describe('other solutions', () => {
  const middles = (document) => solve(document, { points: [0.5], others: true }).others.map(({ u }) => u[0]);
  // Bratu's equation has u(½) = 2 log cosh(θ/4) for each root of θ = √2 cosh(θ/4).
  const upper = 2 * Math.log(Math.cosh(10.938702772122106 / 4));

  test('Bratu’s equation has one more, in both its forms', () => {
    expect(middles(presetDocument('bratu'))).toEqual([expect.closeTo(upper, 7)]);
    expect(middles({ equation: "u''(t) + exp(u(t)) = 0", conditions: ['u(0) = 0', 'u(1) = 0'] })).toEqual([
      expect.closeTo(upper, 7),
    ]);
  });

  test('Example 3.8 has one more, cos t + c·eᵗ', () => {
    // c solves c = ∫eˢ(2c·eˢ cos s + c²e²ˢ) ds.
    const e = Math.E;
    const c = (1 - (2 * (e * e * (2 * Math.cos(1) + Math.sin(1)) - 2)) / 5) / ((e ** 3 - 1) / 3);
    expect(middles(presetDocument('00-3.8'))).toEqual([expect.closeTo(Math.cos(0.5) + c * Math.sqrt(e), 7)]);
  });

  test('a linear equation has none', () => expect(middles(presetDocument('love'))).toEqual([]));
});

test('the spectrum of Green’s function is 1/(kπ)², with sines, and λ is divided out', () => {
  const { task, result } = trial(
    { equation: 'u(t) - lambda int(min(t,s)(1 - max(t,s)) u(s), s, 0, 1) = 1', parameters: { lambda: 3 } },
    'auto',
    {},
  );
  const { factor, eigenvalues, eigenfunction } = spectrumOf(task, result);
  expect(factor).toEqual({ name: 'lambda', value: 3 });
  for (const k of [1, 2, 3, 10]) expectRelative(eigenvalues[k - 1].re, 1 / (k * Math.PI) ** 2, 1e-9);
  expectAbsolute(eigenfunction(0)(0.2) / eigenfunction(0)(0.5), Math.sin(0.2 * Math.PI), 1e-9);
});

test('without an exact solution, a study measures against auto', () => {
  const equation = 'u(t) - int(|t-s| u(s), s, 0, 1) = exp(t) - int(|t-s| exp(s), s, 0, 1)';
  const [measured, exact] = [{}, { exact: 'exp(t)' }].map((rest) =>
    studyOf({ equation, method: 'wavelet-collocation', ...rest }).pointAt(5),
  );
  expectRelative(measured.error, exact.error, 1e-5);
});

test('piecewise collocation attains the order of its degree on an equation of no named class', () => {
  const document = {
    equation: 'u(t) + int(u(s), s, 1, t/2 + 1/2) + int(cos(t u(s)), s, 1, 3)/9 = f(t)',
    exact: 'sin(3t)',
    domain: [1, 3],
  };
  expectAbsolute(observedOrder(document, 'piecewise-collocation', { cells: 10 }, { cells: 50 }), 3, 0.15);
});

test('only the digits that an estimate supports are shown', () => {
  expect([
    formatSupported(1.23456789, 2e-5),
    formatSupported(-1234.5678, 0.3),
    formatSupported(3e-9, 1e-4),
  ]).toEqual(['1.2346', '-1235', '3e-9 ± 1e-4']);
});
