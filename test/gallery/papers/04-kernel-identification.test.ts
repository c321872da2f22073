import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { volterraIdentification } from '../../../src/core/methods/applications/identification';
import { checkErrors, relativeError } from '../../../src/core/methods/applications/identification/model';
import { chirp, TEST_INPUTS } from '../../../src/core/methods/applications/identification/oscillator';
import { identifySystem } from '../../../src/core/methods/applications/identification/run';
import { identifiedKernel } from '../../../src/core/methods/applications/identification/units';
import { nestedMonitor } from '../../../src/core/methods/descriptor/monitor';
import { compositeNodes, uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { denseMatrix, factorLu, solveLu } from '../../../src/core/numerics/linalg/dense';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import {
  impulseResponse,
  oscillatorOutput,
} from '../../../src/core/problems/applications/identification/oscillator';
import { optionsOfSet } from '../../../src/gallery/04-kernel-identification/recipe';
import { expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const T = 1.5;
const solved = (options) => solve({ kind: 'identification', options });
const errorsOf = ({ measures: { e1, e2, e3, e4 } }) => [e1, e2, e3, e4];
const runOf = (options) =>
  identifySystem(undefined, volterraIdentification.resolve(options), nestedMonitor());
function errors(set, more = {}) {
  const { model, solution } = runOf({ ...optionsOfSet(set), ...more });
  return checkErrors(model, solution);
}
const expectAll = (ours, expected, tolerance) =>
  expected.forEach((value, i) => expectRelative(ours[i], value, tolerance));
function firstKernel(options, delays) {
  const kernel = identifiedKernel(runOf(options), 1);
  return delays.map((delay) => kernel(delay));
}

/** The exact minimiser, with no mesh: f + S_u f = v, where S_w = Σ c_wⁿ/(n! λₙ) and c_w(t, s) = ∫ w(t − ξ) u(s − ξ) dξ. */
function meshFreeErrors(lambdas) {
  const times = uniformPoints([0, T], 513);
  const [n, h, u] = [times.length, T / 512, times.map(chirp)];
  const operator = (input) => {
    const [w, c] = [times.map(input), new Float64Array(n * n)];
    for (let i = 1; i < n; i++)
      for (let j = 1; j < n; j++)
        c[i * n + j] = c[(i - 1) * n + j - 1] + (h / 2) * (w[i] * u[j] + w[i - 1] * u[j - 1]);
    const [first, second, third = Infinity] = lambdas;
    return denseMatrix(n, (i, j) => {
      const x = c[i * n + j];
      return (j === n - 1 ? h / 2 : h) * x * (1 / first + x * (1 / (2 * second) + x / (6 * third)));
    });
  };
  const system = operator(chirp);
  for (let i = 0; i < n; i++) system.values[i * (n + 1)]++;
  const f = solveLu(factorLu(system), oscillatorOutput(chirp, times));
  return TEST_INPUTS.map((input) => relativeError(operator(input).apply(f), oscillatorOutput(input, times)));
}

const ROW_1 = [7.5e-9, 1.5e-8, 2e-6];
const THREE = [1e-8, 3e-8, 5e-6];

describePaper('04', ({ paper, ours }) => {
  test('no table is held to digits', () => {
    expect(paper.tables.flatMap(({ checks }) => checks)).toEqual([]);
  });

  test.each([
    [
      [1e-8, 4.5e-6],
      [0.0198, 0.108, 0.116, 0.0937],
    ],
    [ROW_1, [0.00134, 0.062, 0.0197, 0.0438]],
    [THREE, [0.0047, 0.0578, 0.0377, 0.0416]],
  ])('λ = %j agrees with an independent computation, and with the mesh-free minimiser', (set, expected) => {
    expectAll(errors(set), expected, 0.05);
    expectAll(errors(set), meshFreeErrors(set), 0.03);
  });

  test.each([
    ['error_1_parameter', [0.0141, 0.105, 0.116, 0.0715]],
    ['error_5_parameters', [0.00894, 0.0913, 0.0613, 0.0615]],
  ])('Table 7, %s, is within a factor of 1.5 of an independent computation', (column, expected) => {
    ours('table-7', column).forEach((error, i) =>
      expect(Math.max(error / expected[i], expected[i] / error)).toBeLessThan(1.5),
    );
  });

  test.each([
    ['table-5', 'error_third_order_model', 'error_second_order_model'],
    ['table-7', 'error_3_parameters', 'error_1_parameter'],
  ])('%s: %s is below %s for all four inputs', (id, better, worse) => {
    ours(id, better).forEach((error, i) => expect(error).toBeLessThan(ours(id, worse)[i]));
  });

  test('the first kernel is within 3% of the impulse response', () => {
    const delays = compositeNodes([0, T], 1024, [0.5]);
    expect(relativeError(firstKernel(optionsOfSet(ROW_1), delays), delays.map(impulseResponse))).toBeLessThan(
      0.03,
    );
  });

  const medians = (set, noise) => {
    const draws = Array.from({ length: 50 }, (_, seed) => errors(set, { noise, seed }));
    return [0, 1, 2, 3]
      .map((i) => draws.map((draw) => draw[i]).sort((p, q) => p - q))
      .map((all) => (all[24] + all[25]) / 2);
  };

  test.each([
    [0.1, [0.3], [0.813, 0.592, 0.645, 0.624]],
    [0.1, [6e-3, 3e-2, 0.3], [0.0709, 0.316, 0.167, 0.254]],
    [0.2, [0.49], [0.878, 0.729, 0.766, 0.752]],
    [0.2, [1e-2, 0.1, 0.4], [0.134, 0.228, 0.133, 0.185]],
  ])('noise %d, λ = %j: the medians of 50 draws', (noise, set, expected) => {
    const found = medians(set, noise);
    expectAll(found, expected, 0.25);
    if (set.length === 1) expect(Math.min(...found)).toBeGreaterThan(0.55);
    else expect(Math.max(...found)).toBeLessThan(0.35);
  });

  test.each(['table-9-delta10', 'table-9-delta20'])('%s: five parameters give e₁ < 0.05', (id) => {
    expect(ours(id, 'error_5_parameters')[0]).toBeLessThan(0.05);
  });

  test('at 10% noise, five parameters leave the other errors between 0.07 and 0.39', () => {
    for (const error of medians([1e-6, 1e-3, 1e-2, 0.6, 0.4], 0.1).slice(1)) {
      expect(error).toBeGreaterThan(0.07);
      expect(error).toBeLessThan(0.39);
    }
  });

  test('rule (25) keeps 39,036 of 3840² entries, and at large parameters loses nothing', () => {
    const [full, compressed] = [false, true].map((compress) =>
      solved({ ...optionsOfSet([1e-4, 1e-3, 1e-2]), compress }),
    );
    expect([full.nonzeros, compressed.nonzeros, compressed.warnings]).toEqual([3840 ** 2, 39036, []]);
    for (const each of [full, compressed]) expectAll(errorsOf(each), [0.025, 0.183, 0.122, 0.161], 0.02);
  });

  test('so does the quadrature of Section 7', () => {
    const found = errors([1e-4, 1e-3, 1e-2], { compress: true, quadrature: 'levels' });
    expectAll(found, [0.025, 0.183, 0.122, 0.161], 0.02);
  });

  test('at the paper’s parameters compression fails, with a warning', () => {
    const result = solved({ ...optionsOfSet(THREE), compress: true });
    expectAll(errorsOf(result), [0.038, 3.2, 0.8, 2.2], 0.05);
    expect(result.warnings).toEqual([expect.stringMatching(/below 1e-4/)]);
  });

  test('the first kernel converges with order 2', () => {
    const delays = compositeNodes([0, T], 256, [1e-9, 1 - 1e-9]);
    const kernels = [3, 4, 5, 6, 7, 8].map((level1) =>
      firstKernel({ order: 1, lambda: 1e-4, level1 }, delays),
    );
    const changes = kernels.slice(1).map((kernel, i) => maxDistance(kernel, kernels[i]));
    expectAll(changes, [6.18e-4, 1.61e-4, 4.06e-5, 1.02e-5, 2.54e-6], 0.02);
  });

  test('the quick preset has 576 unknowns', () => {
    const result = solve(presetDocument('04-oscillator'));
    expect(result.n).toBe(576);
    expectAll(errorsOf(result), [0.00412, 0.0575, 0.0349, 0.0415], 0.01);
  });
});
