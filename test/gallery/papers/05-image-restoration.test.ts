import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import {
  countWhere,
  keptEntries,
  tailOfFourthDerivative,
  waveletIdentity,
  waveletKernel,
} from '../../../src/core/methods/applications/restoration/multiscale';
import { ruledLevel } from '../../../src/core/methods/applications/restoration/rule';
import { maxNorm } from '../../../src/core/numerics/linalg/vector';
import { nodalKernel } from '../../../src/core/problems/applications/image/gaussian';
import { resolutionChart } from '../../../src/core/problems/applications/image/stand-ins';
import {
  drawExperimentFigure,
  expectAbsolute,
  expectRelative,
  presetDocument,
  runExperiment,
} from '../../support';
import { describePaper } from '../describe-paper';

const TRUNCATION = { a: 1, alpha: 0.8 };
const run = (id, options = {}) =>
  solve(presetDocument(id, { options: { ...presetDocument(id).options, ...options } }));

describePaper('05', ({ paper, ours }) => {
  test('the tables are shown beside stand-ins, and say so', () => {
    for (const { status, note } of paper.tables)
      expect([status, note]).toEqual(['not-reproducible', expect.stringMatching(/stand-in/)]);
    for (const { origin, note } of paper.presets)
      expect([origin, note]).toEqual(['designed', expect.stringMatching(/stand-in|ours/)]);
    expect(resolutionChart('black').rgba.filter((value, i) => i % 4 === 0 && value === 255)).toHaveLength(
      10720,
    );
  });

  test.each([
    ['table-1', 14.0, 19.36],
    ['table-2', 14.82, 20.23],
  ])('%s: the stand-in without noise goes from %d to %d dB', (id, blurred, restored) => {
    expectAbsolute(ours(id, 'psnr_blurred')[0], blurred, 0.02);
    expectAbsolute(ours(id, 'psnr_restored')[0], restored, 0.02);
  });

  test.each([
    ['table-3', [18.23, 18.51, 18.46], [18.28, 18.52, 18.47]],
    ['table-4', [16.77, 18.53, 18.46], [16.96, 18.54, 18.47]],
  ])(
    '%s: with noise it is near an independent computation, and the middle row is best',
    (id, least, most) => {
      const psnr = ours(id, 'psnr_restored');
      psnr.forEach((value, i) =>
        expectAbsolute(value, (least[i] + most[i]) / 2, (most[i] - least[i]) / 2 + 0.25),
      );
      expect(Math.max(...psnr)).toBe(psnr[1]);
    },
  );

  test.each([
    ['05-white-noisy', 6.48e-4],
    ['05-black-noisy', 8.575e-4],
  ])('%s: Rule 6.1 chooses %d', (id, lambda) => expectRelative(run(id).measures.lambda1, lambda, 1e-12));

  test('at those λ₁ the δ-term of the rule for the level asks for n = 11 and 10', () => {
    expect([6.48e-4, 8.575e-4].map((lambda) => ruledLevel(lambda, 1e-3, 0.01, 1e-3))).toEqual([11, 10]);
  });

  test('the scan line crosses bars that come back and bars that do not', () => {
    const { result } = runExperiment(presetDocument('05-black'));
    const [original, , restored] = drawExperimentFigure(result, 'lines').series.map(({ y }) => y);
    const contrast = (y, left, width) => y[left + 2 * width + (width >> 1)] - y[left + width + (width >> 1)];
    expect([contrast(original, 16, 7), contrast(original, 140, 1)]).toEqual([1, 1]);
    expect(contrast(restored, 16, 7)).toBeGreaterThan(0.8);
    expect(contrast(restored, 140, 1)).toBeLessThan(0.2);
  });

  test('at n = 7, E is unit upper triangular with 990 nonzeros', () => {
    const { values } = waveletIdentity(256);
    const offIdentity = (value, at) => (at % 256 > at >> 8 ? 0 : value - Number(at % 257 === 0));
    expect(maxNorm(values.map(offIdentity))).toBeLessThan(1e-12);
    expect(values.filter((value) => Math.abs(value) > 1e-12)).toHaveLength(990);
  });

  test('the truncation rule keeps the listed numbers of entries', () => {
    expectAbsolute(tailOfFourthDerivative(0), 1.4003, 1e-5);
    const counts = [5, 6, 7, 8, 9].map((n) => countWhere(2 ** (n + 1), keptEntries(n, 0.01, TRUNCATION)));
    expect(counts).toEqual([1624, 4616, 13000, 35960, 92688]);
  });

  test('at n = 7 the dropped entries sum to under 1e-6 in every row', () => {
    const { values } = waveletKernel(
      nodalKernel({ cells: 128, sigma: 0.01, edges: 'dark', quadrature: 'exact' }),
    );
    const isKept = keptEntries(7, 0.01, TRUNCATION);
    const sums = new Float64Array(256);
    values.forEach((value, at) => (sums[at >> 8] += isKept(at >> 8, at % 256) ? 0 : Math.abs(value)));
    expect(maxNorm(sums)).toBeLessThan(1e-6);
  });

  test.each(['05-white', '05-black'])('%s: compression moves the PSNR by under 0.01 dB', (id) => {
    const { measures, nonzeros } = run(id, { compress: true });
    expect(nonzeros).toBe(13000);
    expectAbsolute(measures.psnrRestored, run(id).measures.psnrRestored, 0.01);
  });

  test.each([
    [4, 1.22e-1],
    [5, 3.19e-2],
    [6, 7.49e-3],
    [7, 1.72e-3],
    [8, 3.87e-4],
  ])('the signal on level %d has the error %d at 4096 midpoints', (n, expected) => {
    const { points, values } = run('05-signal', { sigma: 0.01, noise: 0, lambda1: 1e-6, cells: 2 ** n });
    const errors = points.map(
      (t, i) => values['v restored'][i] - Math.sin(Math.PI * t) ** 2 * Math.cos(6 * Math.PI * t),
    );
    expectRelative(maxNorm(errors.filter((_, i) => i % 2 === 1)), expected, 0.02);
  });
});
