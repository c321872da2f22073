import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core/index';
import { findMethod } from '../../../../src/core/methods/catalogue';
import { expectAbsolute, expectRelative, figureOf, observedOrder, runExperiment } from '../../../support';

const withKernel = (kernel, method = 'wavelet-collocation') => ({
  equation: `u(t) - int((${kernel})*u(s), s, 0, 1)/3 = f(t)`,
  exact: 'exp(t)*cos(3*t)',
  method,
});
const LOG = withKernel('log(abs(t-s))');

test('a threshold follows the kernel and the order, where the bands follow neither', () => {
  const kept = (kernel, options) =>
    solve({ ...withKernel(kernel), options: { level: 7, ...options } }).nonzeros;
  const KERNELS = ['1', 'exp(t*s)', 'log(abs(t-s))', 'cos(200*(t-s))'];
  expect(new Set(KERNELS.map((kernel) => kept(kernel))).size).toBe(1);
  const counts = KERNELS.map((kernel) => kept(kernel, { threshold: 1e-7 }));
  // Every wavelet and every functional above level 0 annihilates a constant.
  expect(counts[0]).toBe(4);
  expect(counts).toEqual(counts.toSorted((p, q) => p - q));
  const share = (order) => kept('log(abs(t-s))', { order, threshold: 1e-7 }) / (128 * order) ** 2;
  expect(share(4)).toBeLessThan(share(2));
  expect(share(2)).toBeLessThan(share(1));
});

describe.each([
  ...['wavelet-collocation', 'wavelet-augmentation', 'enriched-galerkin', 'galerkin-augmentation'].map(
    (method) => [method, { ...LOG, method, options: { level: 6 } }],
  ),
  ['polygon-collocation', { kind: 'polygon', options: { level: 3, kernel: '0.1/r', exact: 'x1^2 + x2' } }],
])('%s', (_method, document) => {
  const at = (options) => ({ ...document, options: { ...document.options, ...options } });

  test('solves with just the entries that reach the threshold, and its estimate includes the rest', () => {
    const full = solve(at({ compress: false }));
    expectRelative(solve(at({ threshold: 0 })).error, full.error, 1e-6);
    const rough = solve(at({ threshold: 5e-3 }));
    expect(rough.error).toBeGreaterThan(1.5 * full.error);
    expect(rough.errorEstimate).toBeGreaterThan(0.7 * rough.error);
    const [matrix, whole] = [{ threshold: 5e-3 }, { compress: false }].map(
      (options) => runExperiment(at(options)).result.artifacts.matrices[0],
    );
    const entries = whole.load().block(0, 0, whole.size, whole.size);
    const border = whole.blocks[0];
    const expected = entries.filter(
      (value, k) => Math.abs(value) >= 5e-3 || Math.min(k % whole.size, k / whole.size) < border,
    ).length;
    let visited = 0;
    matrix.load().forEachRun(0, matrix.size, (_row, _column, count) => (visited += count));
    expect([rough.nonzeros, matrix.entries, visited]).toEqual([expected, expected, expected]);
  });
});

test.each(['log(abs(t-s))', 'exp(t*s)', '1/sqrt(abs(t-s))/4', 'abs(t-s)*t'])(
  'order 1 converges like 1/N for %s',
  (kernel) => {
    for (const method of ['wavelet-collocation', 'wavelet-augmentation'])
      expectAbsolute(
        observedOrder(withKernel(kernel), method, { order: 1, level: 7 }, { order: 1, level: 10 }),
        1,
        0.12,
      );
  },
);

test.each([1, 2, 3])(
  'without a kernel the Jacobian of order %d is block triangular, with the identity on its diagonal',
  (order) => {
    const { matrices } = runExperiment({
      ...withKernel('1e-30*t'),
      options: { order, level: 4, compress: false },
    }).result.artifacts;
    const { size, load } = matrices.find(({ id }) => id === 'jacobian');
    load()
      .block(0, 0, size, size)
      .forEach((value, k) => {
        const [i, j] = [Math.floor(k / size), k % size];
        if (i >= j) expectAbsolute(value, Number(i === j), 1e-13);
      });
  },
);

test('each order’s curve falls to the error of the full matrix, and the bands are marked', () => {
  const figure = figureOf({ ...LOG, options: { level: 5 } }, 'error-against-entries');
  [1, 2, 3, 4].forEach((order, k) => {
    const { x, y } = figure[`order ${order}`];
    const [full, banded] = [false, true].map((compress) =>
      solve({ ...LOG, options: { level: 5, order, compress } }),
    );
    expect(x).toEqual(x.toSorted((p, q) => p - q));
    expectRelative(y.at(-1), full.error, 1e-6);
    expect([figure.bands.x[k], figure.bands.y[k]]).toEqual([banded.nonzeros, banded.error]);
  });
});

test('the condition number of Galerkin’s matrix is the operator’s', () => {
  // I − K has the eigenvalues 1/10 and 1, and the basis is orthonormal.
  const { bands } = figureOf(withKernel('2.7', 'enriched-galerkin'), 'condition-number');
  expect(bands.x.at(-1)).toBe(512);
  for (const value of bands.y) expectRelative(value, 10, 0.01);
});

test('a band slider is called idle just where it changes nothing', () => {
  const { compression } = findMethod('wavelet-collocation');
  expect(Object.keys(compression.idle({ level: 2 }))).toEqual(['a', 'bPrime', 'nu']);
  expect(compression.idle({ level: 8, a: 0.01 }).a).toMatch(/ν sets the width/);
  expect(compression.cost({ level: 8, a: 0.02 }).entries).toBe(
    compression.cost({ level: 8, a: 0.01 }).entries,
  );
  expect(compression.idle({ level: 12, a: 2 })).toEqual({});
});
