import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { InnerProductRule } from '../../../../src/core/methods/fredholm/galerkin/grid';
import { singularTerms } from '../../../../src/core/methods/fredholm/galerkin/singular';
import { orthonormalTails } from '../../../../src/core/methods/fredholm/galerkin/tails';
import { maxDistance } from '../../../../src/core/numerics/linalg/vector';
import { supportsBefore, supportsOn } from '../../../../src/core/numerics/wavelets/multiwavelet';
import { orthonormalValue, waveletSum } from '../../../../src/core/numerics/wavelets/orthonormal';
import { drawFigure } from '../../../../src/core/presentation/figures';
import { findMatrix, tileOf } from '../../../../src/core/presentation/matrix-tiles';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectAbsolute, failureOf, observedOrder, refusalOf, said } from '../../../support';

const [GALERKIN, AUGMENTATION] = ['enriched-galerkin', 'galerkin-augmentation'];
const documentOf = (equation, exact?) => ({
  version: 1,
  kind: 'equation',
  equation,
  ...(exact && { exact }),
});
const range = (n) => [...Array(n).keys()];
const entriesOf = (matrix) =>
  tileOf(matrix, { row: 0, column: 0, span: matrix.size, pixels: matrix.size }).values;

const LOG = documentOf(
  'u(t) - int((1 + t - s/2) * log(abs(t-s)) * u(s), s, 1, 3) / 3 = f(t)',
  '(t-1)*log(t-1) - 2*(3-t)*log(3-t) + sin(2*t)',
);
const POWER = documentOf(
  'u(t) + int(exp(t/3 - s/2) * u(s) / abs(t-s)^0.3, s, -1, 1) = f(t)',
  '(t+1)^0.7 + cos(2*t)',
);
const SMOOTH = documentOf('u(t) - int(sin(t + 2*s) * u(s), s, -2, 0) / 2 = f(t)', 'exp(t)');
// The vanishing term keeps the sum from being multiplied out, so that ψ itself is affine.
const AFFINE = documentOf(
  'u(t) - int(exp(-abs(t-s)) * (cos(s)*u(s) + s^2 + 0*sin(u(s))), s, 2, 4) = f(t)',
  'sin(t)',
);
const STRONG = documentOf('u(t) + 12*int(log(abs(t-s)) * u(s), s, 0, 1) = 1');

describe('the orthonormal basis', () => {
  const grid = new InnerProductRule([0, 1], 3);
  const unit = (k) => new Float64Array(16).fill(1, k, k + 1);

  test('its Gram matrix is the identity, and its transform gives the printed formulas', () => {
    for (const k of range(16))
      expect(maxDistance(grid.coefficients(grid.x.map(waveletSum(unit(k)))), unit(k))).toBeLessThan(1e-13);
    expect(waveletSum(unit(2))(0.2)).toBeCloseTo(1 - 6 * 0.2, 13);
    expect(waveletSum(unit(15))(0.9)).toBeCloseTo(2 * orthonormalValue(3, 1, 0.6), 13);
  });

  test('a singular function that is linear, or repeats another, is left out', () => {
    const given = [Math.sqrt, (x) => 2 - x, (x) => 3 * Math.sqrt(x) + x, (x) => Math.sqrt(1 - x)];
    const tails = orthonormalTails(
      grid,
      given.map((v) => grid.x.map((x) => v(x))),
    );
    expect(tails.map(({ mix }) => mix.findLastIndex((share) => share !== 0))).toEqual([0, 3]);
    expectAbsolute(grid.inner(tails[0].values, tails[1].values), 0, 1e-13);
  });
});

describe('the matrix', () => {
  test.each([
    ['log(abs(t-s))', -1.5],
    ['abs(t-s)^(-0.75)', 2 / (0.25 * 1.25)],
  ])('its first entry is 1 − ∫∫ %s', (kernel, integral) => {
    const { result } = trial(documentOf(`u(t) + int(${kernel}*u(s), s, 0, 1)/2 = 1`), GALERKIN, {
      level: 4,
      singular: 0,
    });
    expectAbsolute(entriesOf(findMatrix(result))[0], 1 + integral / 2, 1e-9);
  });

  test('it keeps exactly the entries within δ, with the values of the full one', () => {
    const [level, a, r, alpha, alphaPrime] = [5, 0.7, 1.3, 1.1, 0.8];
    const { result } = trial(LOG, GALERKIN, { level, a, r, alpha, alphaPrime });
    const matrix = findMatrix(result);
    const [kept, full] = [matrix, findMatrix(result, matrix.completedBy)].map(entriesOf);
    expect([matrix.blocks[0], result.artifacts.basis().levels[0].first]).toEqual([2, 2]);
    expect(kept.filter((value) => !Number.isNaN(value))).toHaveLength(result.nonzeros);
    const members = range(2 << level).map((k) => {
      const i = 32 - Math.clz32(k >> 1);
      const from = ((k >> 1) - supportsBefore(i)) / supportsOn(i);
      return { i, from, to: from + 1 / supportsOn(i), index: k + 2 };
    });
    const misses = members.flatMap((row) =>
      members.filter((column) => {
        const band = a * 2 ** (-level + alpha * (level - column.i) + alphaPrime * (level - row.i));
        const delta = Math.max(band, r * 2 ** -row.i, r * 2 ** -column.i);
        const at = row.index * matrix.size + column.index;
        const isNear = Math.max(row.from - column.to, column.from - row.to) <= delta;
        return isNear ? !(Math.abs(kept[at] - full[at]) < 1e-9) : !Number.isNaN(kept[at]);
      }),
    );
    expect(misses).toEqual([]);
  });
});

test('the singular terms follow from the kernel', () => {
  const termsOf = (kind, exponent) =>
    singularTerms({ kind, exponent, elsewhere: false })
      .slice(0, 4)
      .map(({ power, logs }) => `${power} ${logs}`);
  expect(termsOf('log', 0).slice(0, 3)).toEqual(['1 1', '2 2', '2 1']);
  expect(termsOf('algebraic', 0.5)).toEqual(['0.5 0', '1 1', '1.5 1', '1.5 0']);
  expect(termsOf('algebraic', 0.3)).toEqual(['0.7 0', '1.4 0', '1.7 0', '2.1 0']);
  expect(termsOf('smooth', 0)).toEqual([]);
});

describe.each([GALERKIN, AUGMENTATION])('%s', (method) => {
  test.each([
    ['a logarithm', LOG, {}, 2],
    ['a logarithm, without singular functions', LOG, { singular: 0 }, 1],
    ['a power', POWER, {}, 1.6],
    ['a smooth kernel', SMOOTH, {}, 2],
    ['an affine integrand', AFFINE, {}, 2],
  ])('attains its order with %s', (_name, document, options, order) => {
    const { task } = trial(document, method, { ...options, level: 2 });
    expect(task.method.order(task.problem, task.options)).toBeCloseTo(order, 9);
    expectAbsolute(
      observedOrder(document, method, { ...options, level: 6 }, { ...options, level: 9 }),
      order,
      0.25,
    );
  });

  test('solves Abel’s equation, whose solution is e^(πt) erfc √(πt)', () => {
    const abel = documentOf('u(t) + int(u(s)/sqrt(t-s), s, 0, t) = 1', 'exp(pi*t)*erfc(sqrt(pi*t))');
    expect(trial(abel, method, { level: 6 }).error()).toBeLessThan(4 ** -6 / 10);
  });

  test.each([
    ['u(t) - int(u(s)^2, s, 0, 1)/9 = 1', 'not-applicable', /must be linear/],
    ['u(t) - int(abs(t - s - 0.3)*u(s), s, 0, 1) = 1', 'not-applicable', /smooth away from s = t/],
    ['u(t) - int(log(abs(sin((t-s)/2)))*u(s), s, 0, 2*pi) = 1', 'not-applicable', /smooth away from s = t/],
    ['u(t) - int(u(s), s, 0, 1) = t', 'singular', /eigenvalue/],
  ])('refuses %s', (equation, code, cause) => {
    expect(refusalOf({ ...documentOf(equation), method })).toMatchObject({
      code,
      message: expect.stringMatching(cause),
    });
  });

  test.each([LOG, SMOOTH, STRONG])('draws finite figures for $equation', (document) => {
    const { task, result } = trial(document, method, { level: 5 });
    const figures = result.artifacts.figures.filter(({ id }) => id !== 'augmentation-steps');
    expect(figures).toHaveLength(document === SMOOTH ? 2 : 5);
    for (const { id } of figures) {
      const { series } = drawFigure(task, result, id);
      expect(series.length).toBeGreaterThan(0);
      for (const { x, y } of series) {
        expect(y).toHaveLength(x.length);
        expect([...x, ...y].every(Number.isFinite)).toBe(true);
      }
    }
  });
});

test('with a power the order in L² is 2', () => {
  const [coarse, fine] = [6, 8].map((level) => {
    const { task, result } = trial(POWER, GALERKIN, { level });
    return new InnerProductRule(task.problem.domain, level + 1).distance(result.solution[0], task.exact[0]);
  });
  expectAbsolute(Math.log2(coarse / fine) / 2, 2, 0.1);
});

test('a kernel with fine detail gets wider bands, so that truncation adds little error', () => {
  const document = documentOf('u(t) - int(cos(10*t*s + s)*u(s), s, -1, 2) = f(t)', 'exp(t)');
  const [kept, full] = [true, false].map((compress) => trial(document, GALERKIN, { level: 7, compress }));
  expect(kept.result.nonzeros).toBeLessThan(0.7 * full.result.nonzeros);
  expect(kept.error()).toBeLessThan(1.1 * full.error());
});

test('the iterate gains an order with a logarithm', () => {
  const options = { iterate: true, compress: false };
  const { task } = trial(LOG, GALERKIN, { ...options, level: 2 });
  expect(task.method.order(task.problem, task.options)).toBe(3);
  expectAbsolute(observedOrder(LOG, GALERKIN, { ...options, level: 4 }, { ...options, level: 7 }), 3, 0.25);
});

test('on the plain logarithmic equation it agrees with collocation, within its own estimate', () => {
  const document = documentOf('u(t) - int(log(abs(t-s))*u(s), s, 0, 1) = 1');
  const reference = trial(document, 'wavelet-collocation', { order: 4, level: 10 }).result.solution[0];
  const { points, values, errorEstimate } = solve({ ...document, method: GALERKIN, options: { level: 7 } });
  expect(maxDistance(values.u, points.map(reference))).toBeLessThan(errorEstimate);
  expect(errorEstimate).toBeLessThan(4 ** -7 / 4);
});

test('Gauss–Seidel reaches the Galerkin solution, and reports its contraction', () => {
  const [krylov, sweeps] = ['krylov', 'gauss-seidel'].map((solver) =>
    trial(LOG, GALERKIN, { level: 6, solver }),
  );
  expectAbsolute(sweeps.error(), krylov.error(), 0.02 * krylov.error());
  const [{ residuals, contraction }] = sweeps.result.artifacts.iterations;
  expect(residuals.at(-1)).toBeLessThan(1e-6 * residuals[0]);
  expect(contraction).toBeGreaterThan(0);
  expect(contraction).toBeLessThan(1);
});

test.each([
  [GALERKIN, { solver: 'gauss-seidel' }, /Gauss–Seidel diverged.*krylov/],
  [AUGMENTATION, { coarse: 1 }, /k = 1 diverged.*Raise the coarse level/],
])('%s stops when it diverges, and names what to change', (method, options, remedy) => {
  const { code, message } = failureOf(() => trial(STRONG, method, { level: 6, ...options }));
  expect(code).toBe('diverged');
  expect(message).toMatch(remedy);
});

test('augmentation warns when it lags, and left to itself picks a coarse level that does not', () => {
  const warningsOf = (document, options) =>
    said(trial(document, AUGMENTATION, { level: 8, ...options }).result.warnings);
  expect(warningsOf(STRONG, { coarse: 4 })).toMatch(/k = 4 is too small/);
  expect(warningsOf(STRONG, {})).toBe('');
  expect(warningsOf(LOG, { coarse: 4, basis: 'printed' })).toMatch(/set the basis to tails/);
});

test('singular functions that are too alike are left out, with a warning', () => {
  const { result } = trial(documentOf('u(t) - int(abs(t-s)^(-0.97)*u(s), s, 0, 1)/200 = 1'), GALERKIN, {
    level: 3,
    singular: 6,
  });
  expect(result.n).toBeLessThan(16 + 12);
  expect(said(result.warnings)).toMatch(/left out/);
});
