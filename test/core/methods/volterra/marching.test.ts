import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { errorOnCells } from '../../../../src/core/studies/cell-errors';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument, refusalOf, said } from '../../../support';

const METHODS = ['spline', 'iterated', 'smoothed', 'graded', 'fixed-point', 'hybrid', 'sigmoidal'];

const RELAXATION = {
  equation: 'D(w, 0.5)(x) = -w(x)/2',
  conditions: ['w(2) = 1'],
  domain: [2, 3.5],
  exact: 'exp((x-2)/4) * erfc(sqrt(x-2)/2)',
};
const NONLINEAR = {
  equation: 'u(t) + int((1 + t*s/4) * sin(u(s)) / (t-s)^(1/3), s, 0, t)/2 = f(t)',
  domain: [0, 2],
  exact: '1/2 + t^(2/3)',
};
const ROTATION = {
  equation: ["v'(t) = -w(t)", "w'(t) = v(t)"],
  conditions: ['v(-1) = 1', 'w(-1) = 0'],
  domain: [-1, 1],
  exact: ['cos(t+1)', 'sin(t+1)'],
};
const LOGARITHM = {
  equation: 'u(t) - int(log(t-s) * u(s), s, 0, t)/2 = f(t)',
  domain: [0, 0.5],
  exact: '1 + t*log(t + 1e-300)',
};
const MILD = { equation: 'u(t) + int(cos(t-s) * u(s), s, 0, t) = f(t)', domain: [0, 2], exact: 't + t^2.5' };
const EQUATIONS = { RELAXATION, NONLINEAR, ROTATION, LOGARITHM, MILD };

const run = (document, method, options) => trial(document, `${method}-collocation`, options);

test.each([
  ['spline', 'RELAXATION', { points: 2 }, 2],
  ['spline', 'RELAXATION', { grading: 1 }, 0.5],
  ['spline', 'NONLINEAR', {}, 3],
  ['spline', 'NONLINEAR', { eta: [0, 0.5, 1] }, 3],
  ['spline', 'ROTATION', { points: 4 }, 4],
  ['spline', 'LOGARITHM', { points: 2 }, 2],
  ['iterated', 'RELAXATION', { points: 2 }, 2.5],
  ['iterated', 'RELAXATION', { points: 2, grading: 1 }, 1],
  ['iterated', 'NONLINEAR', { points: 2 }, 8 / 3],
  ['iterated', 'ROTATION', { points: 2 }, 3],
  ['iterated', 'ROTATION', { eta: [0, 1] }, 2],
  ['smoothed', 'NONLINEAR', {}, 3],
  ['smoothed', 'NONLINEAR', { smoothing: 1.2, grading: 2 }, 1.6],
  ['smoothed', 'LOGARITHM', { points: 2, smoothing: 3 }, 2],
  ['smoothed', 'MILD', {}, 3],
  ['smoothed', 'MILD', { smoothing: 1.5 }, 1.5],
  ['graded', 'RELAXATION', { points: 2 }, 2],
  ['graded', 'NONLINEAR', { grading: 1 }, 2 / 3],
  ['graded', 'ROTATION', {}, 3],
  ['fixed-point', 'RELAXATION', { points: 2 }, 2.5],
  ['fixed-point', 'NONLINEAR', { eta: [0.3, 1] }, 2],
  ['hybrid', 'RELAXATION', { points: 2 }, 2.5],
  ['hybrid', 'NONLINEAR', { eta: [0.3, 1] }, 2],
  ['hybrid', 'ROTATION', { points: 2 }, 3],
  ['sigmoidal', 'RELAXATION', {}, 0.5],
  ['sigmoidal', 'ROTATION', {}, 1],
])('%s collocation on %s with %j predicts and attains the order %d', (method, name, options, order) => {
  const [coarse, fine] = [48, 96].map((cells) => run(EQUATIONS[name], method, { ...options, cells }));
  const { task } = fine;
  expectAbsolute(task.method.order(task.problem, task.options), order, 1e-6);
  const observed = Math.log2(errorOnCells(coarse, 6) / errorOnCells(fine, 6));
  expectAbsolute(observed, order, 0.15);
  expect(fine.error()).toBeLessThan(10 * 96 ** -order);
});

test.each(['logistic', 'gompertz'])('%s steps keep the order 1', (sigmoid) => {
  const [coarse, fine] = [200, 400].map((cells) => run(ROTATION, 'sigmoidal', { cells, sigmoid }).error());
  expectAbsolute(Math.log2(coarse / fine), 1, 0.05);
});

test('for K = −λ the staircase is Euler’s method, and says when that is unstable', () => {
  const decay = (lambda) =>
    run({ equation: `u(t) = 1 - ${lambda}*int(u(s), s, 1, t)`, domain: [1, 2] }, 'sigmoidal', { cells: 10 })
      .result;
  expectRelative(decay(5).solution[0](2), 0.5 ** 10, 1e-9);
  expect(decay(19).warnings).toEqual([]);
  expect(said(decay(21).warnings)).toMatch(/unstable/);
});

test('flat sigmoids are warned of, and their smearing counts in the estimate', () => {
  const options = { cells: 256, sigmoid: 'logistic', steepness: 5 };
  const { warnings, error, errorEstimate } = solve({ ...ROTATION, method: 'sigmoidal-collocation', options });
  expect(warnings.join()).toMatch(/too flat/);
  expect(errorEstimate).toBeGreaterThan(0.9 * error);
});

describe('the first hybrid cell', () => {
  test.each([0.7, 0.35])('carries thirty powers and more to rounding, α = %d', (alpha) => {
    const { result, error } = run(presetDocument('07-two-thirds', { parameters: { alpha } }), 'hybrid', {
      cells: 4,
    });
    expect(result.n).toBeGreaterThanOrEqual(30);
    expect(error()).toBeLessThan(1e-12);
  });

  test('has the powers of the data as well as of the kernel', () => {
    const document = { equation: 'D(u, 0.5)(t) = 1 + t^(1/3) - u(t)', conditions: ['u(0) = 0'] };
    expect(run(document, 'hybrid', { cells: 4 }).result.chosen.denominator).toBe(6);
    // Here the power ¾ comes after the leading one, ½.
    const later = { ...document, equation: 'D(u, 0.5)(t) = 1 + t^0.5 + t^0.75 - u(t)' };
    expect(run(later, 'hybrid', { cells: 4 }).result.chosen.denominator).toBe(4);
  });

  test('does not pass for exact when it is the only cell', () => {
    const { error, errorEstimate } = solve({
      ...RELAXATION,
      method: 'hybrid-collocation',
      options: { cells: 4 },
    });
    expect(errorEstimate).toBeGreaterThan(error);
  });

  test('warns of badly placed points', () => {
    const firstEta = Array.from({ length: 12 }, (_, j) => (j + 1) / 12);
    const { result } = run(presetDocument('07-two-thirds'), 'hybrid', { points: 4, firstEta });
    expect(said(result.warnings)).toMatch(/magnify errors/);
  });
});

test.each(['spline', 'smoothed'])('%s collocation caps its exponent for a very rough solution', (method) => {
  const rough = presetDocument('07-two-thirds', { parameters: { alpha: 0.05 } });
  const { task, result, error } = run(rough, method, { cells: 64 });
  expectAbsolute(task.method.order(task.problem, task.options), 1.5, 1e-6);
  expect(said(result.warnings)).toMatch(/Expect the order 1\.5/);
  expect(error()).toBeLessThan(64 ** -1.5);
});

describe('refusals name their cause', () => {
  const message = (document, method, options) =>
    refusalOf({ ...document, method: `${method}-collocation`, options }).message;

  test.each(METHODS)('%s collocation', (method) => {
    expect(message({ equation: 'u(t) = 1 + int(u(s), s, 0, 1)/2' }, method)).toMatch(/from the left end/);
    expect(message({ equation: 'u(t) = 1 + int(u(s)/sqrt(s*(t-s)), s, 0, t)/9' }, method)).toMatch(/cordial/);
    const blowUp = { equation: "u'(t) = u(t)^2", conditions: ['u(0) = 1'], domain: [0, 2] };
    expect(message(blowUp, method, { cells: 64 })).toMatch(/may blow up/);
  });

  test.each([
    [LOGARITHM, {}, /A logarithm/],
    [
      { equation: 'D(u, 0.5)(t) = f(t) - u(t)', conditions: ['u(0) = 1'], exact: '1 + t^0.2' },
      {},
      /unbounded right side/,
    ],
    [presetDocument('07-two-thirds', { parameters: { alpha: Math.SQRT1_2 } }), {}, /no such fraction/],
    [RELAXATION, { firstEta: [0.5, 1] }, /needs 6 numbers, not 2/],
    [RELAXATION, { points: 8, denominator: 10 }, /80 powers/],
  ])('hybrid collocation, case %#', (document, options, cause) =>
    expect(message(document, 'hybrid', options)).toMatch(cause),
  );
});

function drawn(document, method, options) {
  const { task, result } = run(document, method, options);
  const context = {
    variable: task.problem.letters[0],
    unknowns: task.problem.unknowns,
    reference: () => ({ solution: task.exact, isExact: true }),
  };
  return Object.fromEntries(result.artifacts.figures.map(({ id, draw }) => [id, draw(context)]));
}

describe.each(['RELAXATION', 'ROTATION'])('figures for %s', (name) => {
  test.each(METHODS)('%s collocation draws finite data', (method) => {
    const figures = Object.values(drawn(EQUATIONS[name], method, { cells: 12 }));
    expect(figures.length).toBeGreaterThan(0);
    for (const figure of figures) {
      for (const { label, x, y } of figure.series) {
        const values = y.filter((value) => value !== null);
        expect(y, label).toHaveLength(x.length);
        expect(values.length, label).toBeGreaterThan(0);
        expect(
          x.every((value) => Number.isFinite(value) && (!figure.x.log || value > 0)),
          label,
        ).toBe(true);
        expect(
          values.every((value) => Number.isFinite(value) && (!figure.y.log || value >= 0)),
          label,
        ).toBe(true);
      }
      expect((figure.map?.z.flat() ?? []).every(Number.isFinite)).toBe(true);
    }
  });
});

test('the figure of orders climbs to the plateaus m and m + α', () => {
  const { series } = drawn(presetDocument('09-1'), 'iterated', { points: 2 })['order-against-grading'];
  const orders = (label) => series.find((each) => each.label === label).y;
  [orders('Spline')[0], orders('Spline').at(-1), orders('Iterate')[0], orders('Iterate')[3]].forEach(
    (order, i) => expectAbsolute(order, [0.5, 2, 1, 2.5][i], 0.15),
  );
});

test('the figure of sampled errors shows the order ½ that the samples hide', () => {
  const { series } = drawn(presetDocument('06-6.1.4'), 'sigmoidal', { cells: 10 })['sampled-and-true-error'];
  const [sampled, everywhere] = series.map(({ y }) => Math.log2(y.at(-2) / y.at(-1)));
  expectAbsolute(sampled, 1, 0.15);
  expectAbsolute(everywhere, 0.5, 0.01);
});
