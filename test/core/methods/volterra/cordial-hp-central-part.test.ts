import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { legendreCoefficients } from '../../../../src/core/methods/volterra/hp/figures';
import { uniformPoints } from '../../../../src/core/numerics/approximation/interval';
import { gaussLegendre } from '../../../../src/core/numerics/quadrature/gauss';
import { asCordial, checkSpectrum } from '../../../../src/core/problems/classes/cordial';
import { readEquationProblem } from '../../../../src/core/problems/problem';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument, refusalOf, said } from '../../../support';

const [CORDIAL, HP, CENTRAL] = ['cordial-collocation', 'hp-collocation', 'central-part-volterra'];
const on = (equation, exact, conditions = []) => ({ equation, exact, conditions, domain: [2, 3.5] });

const EQUATIONS = {
  abel: on('u(t) + int(cos(t - s) u(s)/sqrt(t - s), s, 2, t) = f(t)', 'cos(t) + sqrt(t - 2)'),
  caputo: on('D(u, 0.5)(t) + u(t)^3 - int(t u(s)/(t - s)^0.3, s, 2, t)/9 = f(t)', '1 + sqrt(t - 2)', [
    'u(2) = 1',
  ]),
  log: on('u(t) - int(log(t - s) u(s)/(s - 2)^0.5, s, 2, t)/4 = f(t)', '1 + sqrt(t - 2)'),
  urysohn: on('u(t) + int(sin(t u(s)), s, 2, t) = f(t)', 'cos(2t)'),
  system: on(["v'(t) = -w(t)", "w'(t) = v(t)"], ['cos(t - 2)', 'sin(t - 2)'], ['v(2) = 1', 'w(2) = 0']),
  roughData: on('D(u, 0.5)(t) = sqrt(t - 2)/gamma(1.5)', 't - 2', ['u(2) = 0']),
  unboundedData: on('D(u, 0.75)(t) + u(t) = f(t)', 'sqrt(t - 2)', ['u(2) = 0']),
  vanishing: on('D(u, 0.5)(t) + t u(t) = f(t)', '(t - 2)^2.5', ['u(2) = 0']),
  singularEnd: on('u(t) - int(u(s)/sqrt(3.5 - s), s, 2, t) = f(t)', 'cos(t)'),
  cordial: on('3u(t) - int(exp(s - t) u(s)/sqrt((t - 2)^2 - (s - 2)^2), s, 2, t) = f(t)', 'cos(2t)'),
  nonlinearCordial: on('u(t) + int((s - 2)/(t - 2)^2 u(s)^3, s, 2, t) = f(t)', 'cos(2t)'),
};

describe('the stated order is attained', () => {
  test.each([
    [CORDIAL, 'cordial', { points: 3 }, 3],
    [CORDIAL, 'cordial', { points: 3, family: 'lobatto' }, 3],
    [CORDIAL, 'cordial', { eta: [0.2, 1] }, 2],
    [CORDIAL, 'nonlinearCordial', { points: 3, family: 'right-radau' }, 3],
    [CORDIAL, 'system', { points: 2 }, 2],
    [CORDIAL, 'abel', {}, 0.5],
    [HP, 'abel', { degree: 2 }, 3],
    [HP, 'abel', { degree: 2, grading: 1 }, 0.5],
    [HP, 'abel', { degree: 3, firstDegree: 1 }, 2],
    [HP, 'caputo', { degree: 1 }, 2],
    [HP, 'log', { degree: 1 }, 2],
    [HP, 'urysohn', { degree: 3 }, 4],
    [HP, 'system', { degree: 0 }, 1],
    [HP, 'roughData', { degree: 2, grading: 1 }, 1],
    [HP, 'vanishing', { degree: 3, grading: 1 }, 2.5],
    [HP, 'singularEnd', { degree: 2 }, 3],
    [HP, 'unboundedData', { degree: 2 }, 3],
    [CENTRAL, 'abel', { stencil: 4 }, 4],
    [CENTRAL, 'abel', { stencil: 3, flatness: 2 }, 1],
    [CENTRAL, 'caputo', { stencil: 3 }, 3],
    [CENTRAL, 'log', { stencil: 2 }, 2],
    // A wide stencil nears its order slowly.
    [CENTRAL, 'urysohn', { stencil: 5, cells: 512 }, 5],
    [CENTRAL, 'urysohn', { stencil: 4, flatness: 2 }, 2],
    [CENTRAL, 'system', { stencil: 2, flatness: 1 }, 2],
  ])('%s on %s with %j', (method, name, options, order) => {
    const size = options.cells ?? 128;
    const [coarse, fine] = [size / 2, size].map((cells) =>
      trial(EQUATIONS[name], method, { ...options, cells }),
    );
    const errorOf = (run) => run.error([...uniformPoints([2, 3.5], 701), ...run.result.checkpoints]);
    expect(fine.task.method.order(fine.task.problem, fine.task.options)).toBeCloseTo(order, 6);
    expectAbsolute(Math.log2(errorOf(coarse) / errorOf(fine)), order, 0.2);
    expect(errorOf(fine)).toBeLessThan(
      300 * size ** -order * (method === CENTRAL ? 10 ** (order - 2) + 1 : 1),
    );
  });

  test('a higher degree converges spectrally on a smooth solution', () => {
    const errors = [4, 10, 20].map((degree) => trial(EQUATIONS.urysohn, HP, { cells: 2, degree }).error());
    expect(errors[1]).toBeLessThan(1e-4 * errors[0]);
    expect(errors[2]).toBeLessThan(1e-12);
  });
});

describe('refusals and warnings name their cause', () => {
  const fredholm = { equation: 'u(t) = 1 + int(u(s), s, 0, 1)/2' };
  const blowUp = { equation: "u'(t) = u(t)^2", conditions: ['u(0) = 1'], domain: [0, 2] };
  test.each([
    [HP, EQUATIONS.cordial, /cordial and not compact/],
    [CENTRAL, EQUATIONS.cordial, /cordial and not compact/],
    [CENTRAL, { equation: 'u(t) = 1 + int(abs(t - 2s) u(s), s, 0, t)' }, /kink or jump/],
    [CENTRAL, EQUATIONS.singularEnd, /right end of the domain/],
    [CORDIAL, { equation: 'u(t)/3 = 1 + int(s/t^2 u(s), s, 0, t)' }, /spectrum.*t\^1 solves/],
    [CORDIAL, { equation: 'u(t)/32 = 1 + int(s/t^2 u(s), s, 0, t)' }, /spectrum.*t\^30 solves/],
    ...[CORDIAL, HP, CENTRAL].flatMap((method) => [
      [method, fredholm, /from the left end of the domain/],
      [method, blowUp, /blow up/],
    ]),
  ])('%s on %j', (method, document, cause) =>
    expect(refusalOf({ ...document, method }).message).toMatch(cause),
  );

  test('a μ next to an eigenvalue of a block', () => {
    const { warnings } = solve(presetDocument('16-breakdown', { parameters: { k: 7.01 } }));
    expect(warnings.join()).toMatch(/within 0\.14% of an eigenvalue of the diagonal block i = 1/);
  });

  test('a cordial equation whose spectrum is not tested', () => {
    expect(solve({ ...EQUATIONS.nonlinearCordial, method: CORDIAL }).warnings.join()).toMatch(
      /not be the only one/,
    );
  });
});

describe('the cordial spectrum', () => {
  const cordialOf = (mu, kernel) =>
    asCordial(readEquationProblem({ equation: `${mu} u(t) = 1 + int(${kernel} u(s), s, 0, t)` }).problem);

  // φ̂(λ) = 2/((λ + 1)(λ + 2)(λ + 3)) is positive for real λ, and −1/30 at λ = i√11.
  test.each([-0.001, -0.02, -0.0333])('holds μ = %d, which no real power explains', (mu) => {
    expect(said(checkSpectrum(cordialOf(mu, '(t - s)^2/t^3')))).toMatch(/lies in the spectrum.*complex λ/);
  });

  test.each([
    [-0.0334, '(t - s)^2/t^3'],
    [-0.001, '1/sqrt(s (t - s))'],
    [-0.001, '(s/t)^49/t'],
    [-0.01, 's^-0.9/t^0.1'],
  ])('does not hold μ = %d for %s', (mu, kernel) => expect(checkSpectrum(cordialOf(mu, kernel))).toEqual([]));

  test.each([
    [0.2, 's^-0.8/t^0.2'],
    [5, 's^4/t^5'],
    [50, 's^49/t^50'],
  ])('is a disc for the core x^(α−1), α = %d', (alpha, kernel) => {
    const equation = cordialOf(7, kernel);
    expectRelative(
      equation.coreIntegral((x) => x),
      1 / (alpha + 1),
      1e-11,
    );
    for (const { re, im } of equation.boundary())
      expectAbsolute(Math.hypot(2 * alpha * re - 1, 2 * alpha * im), 1, 2e-3);
  });
});

test.each([
  [CORDIAL, 'cordial', { cells: 1, points: 1 }, 3],
  [CORDIAL, 'cordial', { family: 'lobatto' }, 3],
  [HP, 'caputo', {}, 2],
  [HP, 'log', { cells: 1, degree: 0 }, 2],
  [HP, 'system', { firstDegree: 1 }, 2],
  [CENTRAL, 'caputo', {}, 5],
  [CENTRAL, 'system', { cells: 2, stencil: 8 }, 5],
])('the figures of %s on %s with %j hold finite data', (method, name, options, count) => {
  const { task, result } = trial(EQUATIONS[name], method, options);
  const reference = () => ({ solution: task.exact, isExact: true });
  expect(result.artifacts.figures).toHaveLength(count);
  for (const figure of result.artifacts.figures)
    for (const { x, y } of figure.draw({ variable: 't', unknowns: task.problem.unknowns, reference })
      .series) {
      expect(y).toHaveLength(x.length);
      expect(y.some(Number.isFinite)).toBe(true);
      expect([...x, ...y].every((value) => value === null || Number.isFinite(value))).toBe(true);
    }
});

test.each([
  [HP, { cells: 3, degree: 2 }, 2],
  [CENTRAL, { cells: 12, stencil: 3 }, 0],
  [CENTRAL, { cells: 12, stencil: 4 }, 1],
  [CENTRAL, { cells: 12, stencil: 6 }, 2],
])('the matrix of %s with %j has %d diagonals above the main one', (method, options, expected) => {
  const [matrix] = trial(EQUATIONS.abel, method, options).result.artifacts.matrices;
  let widest = 0;
  matrix.load().forEachRun(0, matrix.size, (row, first, count, values, at) => {
    for (let k = 0; k < count; k++) if (values[at + k] !== 0) widest = Math.max(widest, first + k - row);
  });
  expect(widest).toBe(expected);
});

test('x² has the Legendre coefficients 1/3, 1/2 and 1/6 on [0, 1]', () => {
  const coefficients = legendreCoefficients(gaussLegendre(4).nodes.map((x) => x * x));
  [1 / 3, 1 / 2, 1 / 6, 0].forEach((expected, k) => expectAbsolute(coefficients[k], expected, 1e-14));
});
