import { expect, test } from 'vitest';
import { Failure, solve } from '../../../../src/core';
import { identificationOptions } from '../../../../src/core/methods/applications/identification/options';
import { gaussMoments } from '../../../../src/core/methods/applications/identification/quadrature';
import { responseMoments } from '../../../../src/core/methods/applications/identification/response';
import { dot, maxDistance } from '../../../../src/core/numerics/linalg/vector';
import { integrateOde } from '../../../../src/core/numerics/nonlinear/runge-kutta';
import {
  compose,
  simplexCells,
  simplexSize,
  simplexValue,
  simplexWavelets,
} from '../../../../src/core/numerics/wavelets/simplex';
import { attempt } from '../../../../src/core/support/failure';
import {
  drawExperimentFigure,
  expectAbsolute,
  expectRelative,
  refusalOf,
  runExperiment,
} from '../../../support';

const kind = 'identification';
const SMALL = { level1: 4, level2: 2, level3: 0, samples: 48, memory: 0.1 };

// From no paper: x′ = 3(u − x) and v = x + x²/2, so h₁ = 3e^(−3ξ) and h₂ = h₁(ξ₁)h₁(ξ₂) on the triangle.
const input = (t) =>
  [0.5, 1.1, 1.9, 3.1, 4.3, 5.9, 8.3].reduce((sum, w, k) => sum + (-1) ** k * Math.sin(w * t), 0) / 2;
const times = Array.from({ length: 240 }, (_, i) => (i + 0.4 * Math.sin(7 * i)) / 10);
const states = integrateOde(
  (t, [x]) => Float64Array.of(3 * (input(t) - x)),
  new Float64Array(1),
  times,
  1e-10,
);
const [u, v] = [times.map(input), states.map(([x]) => x + (x * x) / 2)];
const recorded = (values, options = {}, columns = ['t', 'a', 'b']) => ({
  kind,
  options,
  data: { table: { columns, values } },
});

test('Runge–Kutta meets its tolerance, and stops at a blow-up', () => {
  const found = integrateOde((_, [y]) => Float64Array.of(y * y), Float64Array.of(1), [0.5, 0.9, 1.1], 1e-10);
  expect(found).toHaveLength(2);
  expectRelative(found[1][0], 10, 1e-8);
});

test.each([1, 2, 3])(
  'dimension %d: a product of powers is integrated exactly, up to where the input starts',
  (n) => {
    const { points } = simplexWavelets(n);
    const sums = Float64Array.from(
      simplexCells(n, 2).flatMap((cell) =>
        points.map((x) => x.reduce((sum, y, r) => sum + (cell[r] + y) / 4, 0)),
      ),
    );
    expectAbsolute(simplexValue(sums, [0.7, 0.4, 0.1].slice(0, n)), [0.7, 1.1, 1.2][n - 1], 1e-12);
    // With u(t) = t and h = Σξᵣ, the integral over the simplex is n·(t³/6)·(t²/2)ⁿ⁻¹/n!.
    const t = 0.83;
    const [moments] = responseMoments(n, 2, { input: (s) => s, times: [t], memory: 1, panels: 4 });
    expectRelative(dot(moments, sums), ((t ** 3 / 6) * (t ** 2 / 2) ** (n - 1)) / [1, 1, 2][n - 1], 1e-8);
  },
);

test.each([1, 2, 3])('dimension %d: three Gauss points a direction integrate such a product too', (n) => {
  const ramp = { input: (s) => s, times: [1.3], memory: 1, panels: 4 };
  expect(maxDistance(gaussMoments(n, 1, 3, ramp)[0], responseMoments(n, 1, ramp)[0])).toBeLessThan(1e-12);
});

test('the quadrature by level moves the compressed matrix by O(4⁻ˡ), as Lemma 12 says', () => {
  const distance = (level1) => {
    const options = { order: 1, level1, samples: 64, lambda: 1, compress: true, quadrature: 'levels' };
    const [compressed, full] = runExperiment({ kind, options }).result.artifacts.matrices;
    const sums = new Float64Array(compressed.size);
    compressed.load().forEachRun(0, compressed.size, (row, column, _, values, at) => {
      const value = values[at];
      sums[row] += Math.abs(value - full.load().entry(row, column));
    });
    return Math.max(...sums);
  };
  const [coarse, fine] = [3, 7].map(distance);
  expect(Math.log2(coarse / fine) / (7 - 3)).toBeCloseTo(2, 1);
});

test.each([1, 2, 3])('dimension %d: the wavelets are orthogonal to constants', (n) => {
  const [integrals] = responseMoments(n, 2, { input: () => 1, times: [2], memory: 1, panels: 4 });
  for (let j = n + 1; j < simplexSize(n, 2); j++)
    expectAbsolute(
      dot(
        integrals,
        compose(
          simplexWavelets(n).wavelets,
          integrals.map((_, i) => Number(i === j)),
        ),
      ),
      0,
      1e-13,
    );
});

test('a system is identified from uneven samples, and its figures are drawn', () => {
  const { result } = runExperiment(recorded([times, u, v]));
  expect(result.measures[0].value).toBeLessThan(0.02);
  expect(result.account).toMatch(/not fitted to, it predicts the output with an error of/);
  const figures = Object.fromEntries(
    result.artifacts.figures.map(({ id }) => [id, drawExperimentFigure(result, id)]),
  );
  const [{ x, y }] = figures['kernel-1'].series;
  // The record fixes h₁ only at the frequencies of its input, where its transform is 3/(3 + iω).
  for (const w of [0.5, 1.9, 4.3, 8.3]) {
    const transform = (wave) =>
      x
        .slice(1)
        .reduce((sum, end, i) => sum + ((y[i] * wave(w * x[i]) + y[i + 1] * wave(w * end)) * x[1]) / 2, 0);
    expectAbsolute(transform(Math.cos), 9 / (9 + w * w), 0.01);
    expectAbsolute(transform(Math.sin), (3 * w) / (9 + w * w), 0.01);
  }
  const { map } = figures['kernel-2'];
  const [row, column] = [0.2, 0.4].map((delay) => map.x.findIndex((each) => each > delay));
  expectRelative(map.z[row][column], 9 * Math.exp(-3 * (map.x[column] + map.y[row])), 0.15);
  const [curve, mark] = figures.likelihood.series;
  expect(mark.x).toEqual([result.chosen.lambda]);
  expect(mark.y[0]).toBeLessThan(1.01 * Math.min(...curve.y));
});

test('units, offsets and the order of named columns do not matter', () => {
  const options = { ...SMALL, noise: 0.05 };
  const plain = solve(recorded([times, u, v], options));
  const values = [times.map((t) => 7 + t / 1e3), v.map((y) => 300 + 1e4 * y), u.map((x) => x / 1e6)];
  const scaled = solve(recorded(values, options, ['t', 'output (V)', 'input']));
  expectRelative(scaled.measures.predictionError, plain.measures.predictionError, 1e-4);
  expectRelative(scaled.values.h1[1], 1e13 * plain.values.h1[1], 1e-4);
});

test.each([
  [['t', 'output', 'force'], 'from “force” to “output”'],
  [['t', 'height', 'Input (N)'], 'from “Input (N)” to “height”'],
  [['t', 'V', 'I'], 'from “V” to “I”'],
])('one heading in words settles which column is the input: %j', (columns, reading) => {
  expect(solve(recorded([times, u, v], { ...SMALL, order: 1 }, columns)).account).toContain(reading);
});

test('a record about a steady input is recognised', () => {
  const { account, measures } = solve(recorded([times, u.map((x) => 50 + x), v], { order: 2, memory: 0.1 }));
  expect(account).toMatch(/steady input of 50/);
  expect(measures.predictionError).toBeLessThan(0.02);
});

test('the rows held back have no part in the model, and a poor prediction is a warning', () => {
  const [honest, spoilt] = [v, v.map((y, i) => (i < 180 ? y : -y))].map((output) =>
    solve(recorded([times, u, output], { order: 1 })),
  );
  expect(maxDistance(honest.values.model, spoilt.values.model)).toBe(0);
  expect(spoilt.warnings).toEqual([expect.stringMatching(/predicts poorly/)]);
});

test('a drift that has nothing to do with the input is not passed as predicted', () => {
  const drift = times.map((t) => Math.tanh(t / 6));
  const { warnings } = solve(recorded([times, u.map((x) => 3 + x), drift], { ...SMALL, memory: 0.4 }));
  expect(warnings).toEqual([expect.stringMatching(/held constant/)]);
});

test('the rule raises λ with the noise', () => {
  const [quiet, loud] = [0.002, 0.2].map(
    (noise) => solve({ kind, options: { order: 1, samples: 128, noise } }).options.lambda,
  );
  expect(loud).toBeGreaterThan(100 * quiet);
});

test('the entries that compression keeps are those of the full matrix', () => {
  const [compressed, full] = runExperiment({ kind, options: { ...SMALL, compress: true } }).result.artifacts
    .matrices;
  let count = 0;
  compressed.load().forEachRun(0, compressed.size, (row, column, _, values, at) => {
    const value = values[at];
    expectAbsolute(value, full.load().entry(row, column), 1e-14);
    count++;
  });
  expect(count).toBe(compressed.entries);
});

test.each([
  [recorded([times, u], {}, ['t', 'a']), /needs three/],
  [recorded([times, u, v].map((column) => column.slice(0, 10))), /at least 20/],
  [recorded([times, u.map(() => 0), v]), /input “a” is zero/],
  [recorded([times, u, v.map(() => 1)]), /output “b” is constant/],
  [{ kind, options: { amplitude: 30, duration: 8 } }, /saddle/],
  [{ kind, options: { level2: 6, level3: 4, samples: 2048 } }, /would need/],
])('what cannot be identified is refused: %#', (document, message) => {
  expect(refusalOf(document).message).toMatch(message);
});

test.each(Object.entries(identificationOptions).filter(([, { type }]) => type === 'number'))(
  'both ends of %s give numbers or a Failure',
  (name, { min, max }) => {
    for (const value of [min, max]) {
      const options = { ...SMALL, samples: 16, [name]: value };
      // The oscillator at the most samples is left out for its time alone.
      for (const document of [
        recorded([times, u, v], options),
        ...(value === 2048 ? [] : [{ kind, options }]),
      ]) {
        const result = attempt(() => solve(document));
        if (!(result instanceof Failure))
          expect(Object.values(result.measures).every(Number.isFinite)).toBe(true);
      }
    }
  },
);
