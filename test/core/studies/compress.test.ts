import { expect, test } from 'vitest';
import { compress } from '../../../src/core/index';
import { FORMAT_IDS, WAVELET_NAMES } from '../../../src/core/methods/applications/compression/descriptors';
import { seededRandom } from '../../../src/core/numerics/random';
import { daubechiesFilter } from '../../../src/core/numerics/wavelets/daubechies';
import { expectAbsolute, expectRelative, failureOf, fc, IS_SLOW_RUN } from '../../support';

const table = (rows, columns, entry) =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));

function trueError(rows, report) {
  const [entries, flat] = [report.entries(), rows.flat()];
  const unit = flat.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const norm = (at) => Math.sqrt(flat.reduce((sum, value, k) => sum + (at(value, k) / unit) ** 2, 0));
  return norm((value, k) => value - entries[k]) / (norm((value) => value) || 1);
}

/** Each takes a place in the unit square, the indices, and a seeded random number. */
const SHAPES = {
  logarithm: (t, s) => Math.log(Math.abs(t - s) + 1e-3),
  wave: (t, s) => Math.cos(70 * t * s),
  ridge: (t, s) => Math.exp(-(((t + s - 1.1) / 0.004) ** 2)),
  zeroRows: (t, s, i) => (i % 7 === 3 ? 1 / (1 + 30 * (t - s) ** 2) : 0),
  corners: (t, s) => (Math.abs(t - s) > 0.97 ? 1e4 : Math.exp(t * s)),
  step: (t, s) => Number(s < t),
  noise: (_t, _s, _i, random) => random - 0.5,
  spikes: (_t, _s, _i, random) => (random < 0.002 ? 1 : 0),
  graded: (t, s, _i, random) => 10 ** (-12 * t * s) * random,
  zero: () => 0,
};

test('the true error is at most the tolerance, and the reported one equals it', () => {
  const side = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.noBias(fc.integer({ min: 41, max: 210 })));
  const cases = fc.record({
    shape: fc.noBias(fc.constantFrom(...Object.keys(SHAPES))),
    rows: side,
    columns: fc.option(side, { freq: 2 }),
    format: fc.noBias(fc.constantFrom(...FORMAT_IDS)),
    wavelet: fc.noBias(fc.constantFrom(...Object.keys(WAVELET_NAMES))),
    digits: fc.noBias(fc.integer({ min: 1, max: 13 })),
    size: fc.constantFrom(1, 1e-150, 1e150),
  });
  fc.assert(
    fc.property(cases, ({ shape, rows, columns, format, wavelet, digits, size }) => {
      const [width, tolerance, { uniform }] = [columns ?? rows, 10 ** -digits, seededRandom(rows)];
      const A = table(
        rows,
        width,
        (i, j) => size * SHAPES[shape]((i + 0.5) / rows, (j + 0.5) / width, i, uniform()),
      );
      const report = compress(A, { format, wavelet, tolerance });
      const error = trueError(A, report);
      expect(error).toBeLessThanOrEqual(tolerance);
      expectAbsolute(report.error, error, 1e-3 * error + 5e-15);
      const x = A[0].map(() => uniform());
      const entries = report.entries();
      report.apply(x).forEach((y, i) => {
        const expected = x.reduce((sum, value, j) => sum + value * entries[i * width + j], 0);
        expectAbsolute(y / size, expected / size, 1e-9);
      });
    }),
    { numRuns: IS_SLOW_RUN ? 6000 : 300 },
  );
});

test('M vanishing moments leave M² coefficients of a polynomial of degree below M', () => {
  for (const M of [2, 5, 8]) {
    const settings = { size: 300, format: 'wavelet', wavelet: `multi${M}`, tolerance: 1e-12 };
    expect(compress(`(1+t-2*s)^${M - 1}`, settings).stored).toBeLessThanOrEqual(M * M);
    expect(compress(`(1+t-2*s)^${M}`, settings).stored).toBeGreaterThan(M * M);
  }
});

test('Daubechies’ filters are orthonormal, have their moments, and begin as published', () => {
  for (let M = 2; M <= 10; M++) {
    const h = daubechiesFilter(M);
    for (let m = 0; m < M; m++) {
      expectAbsolute(
        h.reduce((sum, value, k) => sum + value * (h[k + 2 * m] ?? 0), 0),
        Number(m === 0),
        1e-14,
      );
      expectAbsolute(
        h.reduce((sum, value, k) => sum + (-1) ** k * (k / M - 1) ** m * value, 0),
        0,
        1e-14,
      );
    }
  }
  // Daubechies (1992), Table 6.1.
  expectAbsolute(daubechiesFilter(2)[0], (1 + Math.sqrt(3)) / (4 * Math.SQRT2), 1e-15);
  expectAbsolute(daubechiesFilter(10)[0], 0.0266700579005473, 1e-13);
});

test('a formula is sampled at midpoints or at indices, with 0 on a diagonal that is not finite', () => {
  const entries = (formula, settings) => [
    ...compress(formula, { size: 2, format: 'hodlr', ...settings }).entries(),
  ];
  expect(entries('t + 10*s', { domain: [0, 4] })).toEqual([11, 31, 13, 33]);
  expect(entries('A_{ij} = i + c*j', { parameters: { c: 10 }, columns: 3 })).toEqual([
    11, 21, 31, 12, 22, 32,
  ]);
  expect(entries('K(t,s) = 1/(t-s)')).toEqual([0, -2, 2, 0]);
  expect(entries('\\frac{1}{x-y}', { diagonal: 7 })).toEqual([7, -2, 2, 7]);
});

test('a threshold drops the singular values below it', () => {
  const A = table(4, 4, (i, j) => (i === j ? 10 ** -i : 0));
  const { stored, error } = compress(A, { format: 'low-rank', threshold: 0.05 });
  expect(stored).toBe(2 * 8);
  expectRelative(error, Math.hypot(1e-2, 1e-3) / Math.hypot(1, 0.1, 1e-2, 1e-3), 1e-12);
});

test.each(FORMAT_IDS)('%s solves I − A/N to about the tolerance', (format) => {
  const residual = (tolerance) =>
    compress('log(abs(t-s))/(1+t*s)', { size: 333, format, tolerance, solve: true }).residual;
  expect(residual(1e-11)).toBeLessThan(1e-9);
  if (format !== 'low-rank') expect(residual(1e-3)).toBeGreaterThan(1e-7);
});

test.each([
  ['log(t-s)', {}, /not a number at t = .*only the diagonal/],
  ['t*j', {}, /mixes t and s with i and j/],
  ['k*t', {}, /k has no value/],
  ['', {}, /Type a formula/],
  ['t*s', { size: 0 }, /size must be a whole number from 1/],
  ['t*s', { size: 1e9 }, /262,?144/],
  ['t*s', { wavelet: 'db11' }, /wavelet must be/],
  ['t*s', { tolerance: 1e-3, threshold: 1 }, /not both/],
  ['t*s', { domain: [1, 1] }, /left end/],
  ['t*s', { size: 4, columns: 5, solve: true }, /square/],
  ['1', { size: 40, solve: true, format: 'hodlr' }, /singular/],
  [[], {}, /empty/],
  [[[1, 2], [3]], {}, /row 2 has 1 entries/],
  [[[1, NaN]], {}, /row 1, column 2 is NaN/],
  [{ equation: 'u(t) = 1' }, {}, /needs a matrix/],
])('%j with %j is refused', (matrix, settings, message) => {
  expect(failureOf(() => compress(matrix, settings)).message).toMatch(message);
});
