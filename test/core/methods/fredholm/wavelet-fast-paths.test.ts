import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { comparisonPoints } from '../../../../src/core/diagnostics/error-estimate';
import { solveSystem, valuesOfU } from '../../../../src/core/discretisation/nodal/system';
import { nestedMonitor } from '../../../../src/core/methods/descriptor/monitor';
import { WaveletDiscretisation } from '../../../../src/core/methods/fredholm/wavelet/discretisation';
import { storedCost } from '../../../../src/core/methods/fredholm/wavelet/options';
import { ToeplitzMatrix } from '../../../../src/core/numerics/linalg/formats/toeplitz';
import { maxDistance, maxNorm } from '../../../../src/core/numerics/linalg/vector';
import { multiwavelet } from '../../../../src/core/numerics/wavelets/multiwavelet';
import { waveletCoefficients } from '../../../../src/core/numerics/wavelets/pyramid';
import { findMatrix } from '../../../../src/core/presentation/matrix-tiles';
import { asHammerstein } from '../../../../src/core/problems/classes/hammerstein';
import { prepare, withOptions } from '../../../../src/core/solve/prepare';
import { runTask } from '../../../../src/core/solve/run';
import { valuesAt } from '../../../../src/core/solve/values';
import { failureOf } from '../../../support';

const documentOf = (kernel, options = {}, limits = '-1, 2', method = 'wavelet-collocation') => ({
  equation: `u(t) - int((${kernel}) * sin(u(s))/9, s, ${limits}) = cos(t)`,
  domain: limits.includes('t') ? [-1, 2] : undefined,
  method,
  options,
});
const taskOf = (...given) => prepare(documentOf(...given));
const isDifference = (kernel) => asHammerstein(taskOf(kernel).problem).kernel.isConvolution();

test.each([
  '3',
  'log(abs(s - t))',
  'log((t-s)^2)/2',
  'abs(2t - 2s + 1)',
  'abs(t/3 - s/3)^(-0.4)',
  'exp(t)*exp(-s)',
  'exp(2t + 1)/e^(2s)',
  '2^t * 2^(-s)',
  'cos(t)*cos(s) + sin(t)*sin(s)',
  'sinh(t)*cosh(s) - cosh(t)*sinh(s)',
  '1/(1 + t^2 - 2t*s + s^2)',
  'exp(-t^2)*exp(2t*s - s^2)',
  '(t+s)^2 - 4t*s',
  'max(t, s) - min(t, s)',
  't*sqrt(abs(t-s)) - s*sqrt(abs(t-s))',
])('%s is a difference kernel', (kernel) => expect(isDifference(kernel)).toBe(true));

test.each([
  't',
  's*log(abs(t-s))',
  'log(abs(t-s))/(5 + t*s)',
  'sin(t + s)',
  'abs(t - 1.000000001s)',
  'abs(t) - abs(s)',
  'max(t, s)',
  't^2 - s^2',
  'exp(t - s) + 1e-12*t',
  'cos(t)*cos(s) - sin(t)*sin(s)',
  'exp(t - s) + step(t - 1.99999)',
  'exp(t - s) + exp(-1e8*(t - 0.3)^2)',
  't*step(t - s - 0.3) - s*step(t - s - 0.31)',
])('%s is not', (kernel) => expect(isDifference(kernel)).toBe(false));

/** The runs that a matrix keeps, its entries, and those of a full matrix in the same places. */
function entriesOf(matrix, full) {
  const { size } = matrix.pattern;
  const [places, entries, expected] = [[], [], []];
  matrix.forEachRun(0, size, (row, column, count, values, at) => {
    places.push(row, column, count);
    entries.push(...values.subarray(at, at + count));
    expected.push(...full.values.subarray(row * size + column, row * size + column + count));
  });
  return { places: places.join(), entries, expected };
}

describe.each([
  ['(2 + t - s)*abs(t-s)^(-0.6)', '-1, 2'],
  ['exp(t-s)*log(abs(t-s))', '10, 10.5'],
  ['step(t - s - 0.37)*cos(5(t-s))', '-1, 2'],
  ['1/sqrt(t-s)', '-1, t'],
  ['sqrt(3 + t - s)', '-1, 2'],
])('the Toeplitz matrix of %s on %s', (kernel, limits) => {
  test.each([
    { order: 2, level: 0 },
    { order: 2, level: 1 },
    { order: 2, level: 7 },
    { order: 3, level: 5, a: 0, nu: 0 },
    { order: 4, level: 5 },
  ])('is the general one, with %j', (given) => {
    const { problem, options } = taskOf(kernel, given, limits);
    const equation = asHammerstein(problem);
    const [fast, general] = [
      equation,
      { ...equation, kernel: { ...equation.kernel, isConvolution: () => false } },
    ].map((each) => new WaveletDiscretisation(each, options, nestedMonitor()));
    expect(fast.matrix).toBeInstanceOf(ToeplitzMatrix);
    expect(general.matrix).not.toBeInstanceOf(ToeplitzMatrix);
    // The full matrix is the better reference: it is integrated on the finest cells alone.
    const full = new WaveletDiscretisation(equation, { ...options, compress: false }, nestedMonitor()).matrix;
    const { places, entries, expected } = entriesOf(fast.matrix, full);
    expect(places).toBe(entriesOf(general.matrix, full).places);
    expect(maxDistance(entries, expected)).toBeLessThan(1e-11 * maxNorm(expected));

    for (const truncatedAs of [given.level, Math.max(0, given.level - 2)]) {
      const z = Float64Array.from({ length: given.order << truncatedAs }, (_, i) => Math.sin(i * i + 1));
      const [p, q] = [fast, general].map((each) => each.system(truncatedAs >> 1, truncatedAs).K(z));
      expect(maxDistance(p, q)).toBeLessThan(1e-11);
    }
  });
});

test('a difference kernel stores what its cost says, and a Jacobian that will not fit is refused', () => {
  const task = taskOf('exp(-abs(t-s))', { level: 10, a: 1, nu: 1 });
  const { values, pattern } = findMatrix(runTask(task)).load();
  const cost = task.method.cost(task.options, task.problem);
  expect(cost.entries).toBe(pattern.entries);
  expect(values.length).toBeLessThan(pattern.entries / 4);
  expect(cost.bytes).toBeGreaterThan(values.byteLength);
  expect(task.method.cost({ level: 17 }, task.problem).bytes).toBeLessThan(200e6);

  const wide = taskOf('0', { level: 15, a: 64, nu: 24 });
  expect(storedCost(wide.options).bytes).toBeGreaterThan(1.5e9);
  expect(failureOf(() => findMatrix(runTask(wide), 'jacobian').load()).code).toBe('too-large');
});

test.each(['log(abs(t-s))', 'cos(t*s)*abs(t-s)'])(
  'with %s, a start from a coarser level ends where a start from f does',
  (kernel) => {
    const task = taskOf(kernel, { level: 11 });
    const { solution, artifacts } = runTask(task);
    expect(artifacts.iterations.map(({ label }) => label)).toEqual(['Level 7', 'Level 11']);
    const system = new WaveletDiscretisation(
      asHammerstein(task.problem),
      task.options,
      nestedMonitor(),
    ).system();
    const { z } = solveSystem(system, 'newton', nestedMonitor());
    const { coefficients } = artifacts.basis();
    expect(maxDistance(coefficients, waveletCoefficients(multiwavelet(2), z))).toBeLessThan(1e-12);
    expect(solution[0](system.nodes[1000])).toBeCloseTo(valuesOfU(system, z)[1000], 6);
  },
);

test.each([
  ['wavelet-collocation', 'log(abs(t-s))'],
  ['wavelet-collocation', 'cos(t*s)*abs(t-s)'],
  ['wavelet-augmentation', 'exp(s)*log(abs(t-s))'],
])('%s on %s: a coarser level from the same matrix is that level solved afresh', (method, kernel) => {
  const task = taskOf(kernel, { level: 8 }, '-1, 2', method);
  const points = comparisonPoints([-1, 2]);
  const [reused, afresh] = [
    runTask(task).coarser(6, nestedMonitor()),
    runTask(withOptions(task, { level: 6 })),
  ];
  expect(reused.n).toBe(afresh.n);
  expect(
    maxDistance(valuesAt(reused.solution, points)[0], valuesAt(afresh.solution, points)[0]),
  ).toBeLessThan(1e-12);
});

test.each([2, 3, 4])('order %d solves an equation with a difference kernel and a known solution', (order) => {
  // u = eᵗ, as ∫₁³ e^−|t − s| eˢ ds = (7/2 − t)eᵗ − e²⁻ᵗ/2.
  const { error } = solve({
    equation: 'u(t) + int(exp(-abs(t-s))*u(s), s, 1, 3) = (4.5 - t)*exp(t) - exp(2 - t)/2',
    exact: 'exp(t)',
    method: 'wavelet-collocation',
    options: { order, level: 7 },
  });
  expect(error).toBeLessThan(Math.exp(3) * (2 / 128) ** order);
});

describe('extrapolation', () => {
  const errors = (kernel, exact, options) =>
    [false, true].map((extrapolate) =>
      solve({
        equation: `u(t) - int((${kernel}) * sin(u(s))/3, s, -1, 2) = f(t)`,
        exact,
        method: 'wavelet-collocation',
        options: { ...options, extrapolate },
      }),
    );

  test.each([
    [2, 4],
    [3, 4],
    [4, 6],
  ])('raises the order %d of the full matrix to %d for a smooth kernel', (order, raised) => {
    const [coarse, fine] = [4, 5].map(
      (level) => errors('exp(t*s/4)', 'cos(t)', { level, order, compress: false })[1],
    );
    expect(Math.log2(coarse.error / fine.error)).toBeGreaterThan(raised - 0.3);
  });

  test.each([
    ['log(abs(t - s))', 'cos(t)', 7],
    ['log(abs(t - s))/(3 + t*s)', 'exp(t/2)', 8],
    ['abs(t - s)^(-0.5)/2', 'sqrt(t + 1)', 7],
    ['abs(t - s)', 'abs(t - 0.3)', 7],
  ])('keeps an honest estimate for %s and %s', (kernel, exact, level) => {
    const [, { error, errorEstimate }] = errors(kernel, exact, { level });
    expect(error).toBeLessThan(2 * errorEstimate);
  });
});
