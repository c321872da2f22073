import erf from '@stdlib/math-base-special-erf';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { fromBase64, toBase64 } from '../../../../src/core/io/base64';
import { decodeImage, encodePng } from '../../../../src/core/io/image/codec';
import { restorationOptions } from '../../../../src/core/methods/applications/restoration/options';
import { uniformPoints } from '../../../../src/core/numerics/approximation/interval';
import { maxDistance, maxNorm } from '../../../../src/core/numerics/linalg/vector';
import { seededRandom } from '../../../../src/core/numerics/random';
import { nodalKernel } from '../../../../src/core/problems/applications/image/gaussian';
import { drawExperimentFigure, expectRelative, refusalOf, runExperiment } from '../../../support';
import jpegs from '../../io/jpegs.json';
import { writePng } from '../../io/png-writer';

function picture(width, height, pixel) {
  const rgba = new Uint8ClampedArray(4 * width * height);
  for (let i = 0; i < width * height; i++) rgba.set(pixel(i % width, Math.floor(i / width)), 4 * i);
  return { rgba, data: { image: toBase64(encodePng({ width, height, rgba })) } };
}
const signal = (t, f) => ({ table: { columns: ['t', 'v'], values: [t, t.map(f)] } });
const run = (data, options = {}) => solve({ kind: 'image', data, options });

describe('against the mathematics', () => {
  // Between mirrors, cos(mπt) is an eigenfunction of the blur, with the eigenvalue k = exp(−(mπσ)²/2).
  test.each([false, true])(
    'a cosine at uneven times passes by Tikhonov’s filter factor, compress = %s',
    (compress) => {
      const [sigma, lambda1, k] = [0.05, 0.05, Math.exp(-((9 * Math.PI * 0.05) ** 2) / 2)];
      const t = uniformPoints([0, 1], 2000).map((x) => 10 + 2 * x * (1 + x));
      const wave = (time) => Math.cos((9 * Math.PI * (time - 10)) / 4);
      const { values } = run(
        signal(t, (time) => 1e6 + 3 * wave(time)),
        { sigma, lambda1, noise: 0, cells: 256, compress },
      );
      const filter = ((1 + lambda1) * k * k) / (k * k + lambda1);
      expect(
        maxDistance(
          values['v blurred'],
          t.map((time) => 1e6 + 3 * k * wave(time)),
        ),
      ).toBeLessThan(1e-3);
      expect(
        maxDistance(
          values['v restored'],
          t.map((time) => 1e6 + 3 * filter * wave(time)),
        ),
      ).toBeLessThan(3e-3);
    },
  );

  test('an oblong 16-bit picture, cut from a blurred scene, is restored, and its edges do not ring', () => {
    const [width, height, sigma] = [90, 50, 3];
    const scene = (x, y, blur) =>
      0.5 + 0.4 * Math.exp((-(0.3 ** 2 + 0.2 ** 2) * blur ** 2) / 2) * Math.sin(0.3 * x + 0.2 * y + 0.4);
    const file = writePng({ width, height, type: 0, depth: 16 }, (x, y) => [
      Math.round(65535 * scene(x, y, sigma)),
    ]);
    const sharp = picture(width, height, (x, y) => [...Array(3).fill(255 * scene(x, y, 0)), 255]).rgba;
    const error = (edges, margin) => {
      const { rgba } = run(
        { image: toBase64(file) },
        { task: 'restore', pixels: sigma, lambda1: 1e-4, edges },
      ).image();
      const isInside = (x, y) => Math.min(x, y, width - 1 - x, height - 1 - y) >= margin;
      const inside = (all) => all.filter((_, at) => isInside((at >> 2) % width, Math.floor(at / 4 / width)));
      return maxDistance(inside(rgba), inside(sharp));
    };
    // The blur took this many grey levels off the wave. Near an edge some of them depend on what was cut away.
    const lost = 255 * 0.4 * (1 - Math.exp((-0.13 * sigma ** 2) / 2));
    expect(error('auto', 4 * sigma)).toBeLessThan(lost / 5);
    expect(error('auto', 0)).toBeLessThan(lost);
    expect(error('mirror', 0)).toBeGreaterThan(lost);
  });

  test('the noise of a measured signal is estimated, and its peak regains its height', () => {
    const { uniform } = seededRandom(5);
    const peak = (t, width) => (0.03 / width) * Math.exp(-(((t - 0.4) / width) ** 2) / 2);
    const data = signal(
      uniformPoints([0, 1], 400),
      (t) => peak(t, Math.hypot(0.03, 0.02)) + 0.004 * (uniform() - 0.5),
    );
    const { measures, values } = run(data, { task: 'restore', sigma: 0.02 });
    expectRelative(measures.noise, 0.004 / 0.83, 0.3);
    expectRelative(Math.max(...values['v restored']), 1, 0.04);
  });

  test('in a long signal, a hum at the rate of the cells does not pass for a slow wave', () => {
    const [sigma, t] = [0.02, uniformPoints([0, 1], 8000)];
    const wave = (x, blur) => Math.exp(-((20 * blur) ** 2) / 2) * Math.sin(20 * x);
    // At the thirds of 64 cells, 195 periods look like 3.
    const data = signal(t, (x) => wave(x, sigma) + 0.2 * Math.sin(2 * Math.PI * 195 * x));
    const { values } = run(data, { task: 'restore', sigma, cells: 64, lambda1: 1e-3 });
    const errors = t.map((x, i) => values['v restored'][i] - wave(x, 0)).slice(800, -800);
    expect(maxNorm(errors)).toBeLessThan(0.2 / 4);
  });

  test('with c₀, the level is the least that meets the paper’s bound, or is refused', () => {
    const data = signal(uniformPoints([0, 1], 50), Math.sin);
    const [sigma, noise, c0] = [0.05, 0.02, 2];
    const { options, n } = run(data, { sigma, noise, c0 });
    const { lambda1, cells } = options;
    expect([lambda1, n]).toEqual([run(data, { sigma, noise }).options.lambda1, 2 * cells]);
    const M = Math.sqrt(1 / (2 * Math.sqrt(Math.PI) * sigma));
    const bound = Math.min(noise * lambda1 ** 0.5, lambda1 ** 1.5 / (2 * c0)) / (lambda1 ** 0.5 + M / 2);
    expect([cells / 2, cells].map((count) => Math.log2(count) / count ** 2 <= bound)).toEqual([false, true]);
    expect(refusalOf({ kind: 'image', data, options: { lambda1: 1e-10, c0 } })).toMatchObject({
      code: 'too-large',
      message: expect.stringMatching(/rule for the level/),
    });
  });

  test('both quadratures integrate the kernel to the error function', () => {
    for (const quadrature of ['exact', 'graded'])
      nodalKernel({ cells: 16, sigma: 0.05, edges: 'dark', quadrature }).lines.forEach((values, i) => {
        const x = ((i >> 1) + (1 + (i % 2)) / 3) / 16;
        const mass = (erf(x / 0.05 / Math.SQRT2) + erf((1 - x) / 0.05 / Math.SQRT2)) / 2;
        expectRelative(
          values.reduce((sum, value) => sum + value),
          mass,
          1e-8,
        );
      });
  });
});

describe('the user’s picture', () => {
  test.each([
    [1, 1],
    [1, 5000],
    [700, 2],
    [3, 3],
    [40, 23],
  ])('%d × %d keeps its shape, a flat colour and its alpha; hidden colours do not bleed', (width, height) => {
    const alpha = (x, y) => [255, 90, 0][(x + 2 * y) % 3];
    const { rgba, data } = picture(width, height, (x, y) =>
      alpha(x, y) ? [200, 120, 30, alpha(x, y)] : [0, 255, 255, 0],
    );
    for (const task of ['blur', 'restore']) {
      const image = run(data, { task, noise: 0, lambda1: 1e-3 }).image();
      expect([image.width, image.height, maxDistance(image.rgba, rgba)]).toEqual([width, height, 0]);
    }
  });

  test('a rotated JPEG is restored upright, in its own colours', () => {
    const image = jpegs['orientation 6'];
    const report = run({ image });
    const restored = report.image();
    expect([restored.width, restored.height]).toEqual([48, 32]);
    expect(report.measures.psnrRestored).toBeGreaterThan(report.measures.psnrBlurred + 2);
    const corner = ({ rgba }) => rgba.subarray(4 * (48 * 4 + 4), 4 * (48 * 4 + 5));
    expect(maxDistance(corner(restored), corner(decodeImage(fromBase64(image), 'a')))).toBeLessThan(25);
  });

  test('in a large picture the rule works where the detail is, and its choice is marked', () => {
    const { data } = picture(700, 40, (x, y) => [
      x > 500 && ((x >> 3) + (y >> 3)) % 2 ? 220 : 60,
      90,
      90,
      255,
    ]);
    const { result } = runExperiment({ kind: 'image', data });
    const { measures } = run(data);
    const [curve, choice] = drawExperimentFigure(result, 'quality').series;
    expect(result.account).toMatch(/busiest part/);
    expect(choice.x).toEqual([result.chosen.lambda1]);
    // A flat part would score far higher than the whole picture, and the checkerboard scores lower.
    expect(Math.max(...curve.y)).toBeLessThan(measures.psnrBlurred);
    expect(measures.psnrRestored).toBeGreaterThan(measures.psnrBlurred + 2);
  });

  test('with dark edges, the rule on a part still sees that a large λ₁ dims the whole', () => {
    const { data } = picture(300, 6, (x) => [x % 20 < 10 ? 255 : 0, 0, 0, 255]);
    const { measures } = run(data, { pixels: 0.5, edges: 'dark' });
    expect(measures.psnrRestored).toBeGreaterThan(measures.psnrBlurred);
  });

  test('the noise follows the seed, whatever was solved in between', () => {
    const { data } = picture(30, 20, (x, y) => [8 * x, 12 * y, 0, 255]);
    const [first, other, again] = [1, 2, 1].map((seed) => run(data, { seed, noise: 0.02 }).image().rgba);
    expect(again).toEqual(first);
    expect(other).not.toEqual(first);
  });

  test('a λ₁ that drowns the picture in noise is warned of', () => {
    expect(run(undefined, { lambda1: 1e-6 }).warnings.join()).toMatch(/further from the original/);
  });

  test('so is a sharp picture that is restored as it is', () => {
    const { data } = picture(60, 60, (x) => [x % 6 < 3 ? 255 : 0, 0, 0, 255]);
    expect(run(data, { task: 'restore' }).warnings.join()).toMatch(/finer than this blur/);
  });

  test('what will not fit is refused from the header', () => {
    const image = toBase64(writePng({ width: 5000, height: 5000, type: 2 }));
    expect(refusalOf({ kind: 'image', data: { image }, options: { pixels: 0.5 } }).code).toBe('too-large');
    expect(refusalOf({ kind: 'image', data: { image } }).message).toMatch(/damaged/);
  });
});

describe.each([
  ['picture', picture(24, 9, (x, y) => [x > 11 ? 255 : 0, 20 * y, 0, 255]).data],
  ['signal', signal([0, 1e-13, 1, 2, 7], (t) => t * t - 3)],
])('every option at its ends, on a %s', (_, data) => {
  const ends = Object.entries(restorationOptions).flatMap(([name, option]) =>
    (option.type === 'number'
      ? [option.min, option.max]
      : option.type === 'choice'
        ? Object.keys(option.choices)
        : [true]
    ).map((value) => [name, value]),
  );
  const refused = { 'pixels 10000': 'invalid-option', 'cells 131072': 'too-large' };

  test.each(ends)('%s = %s', (name, value) => {
    for (const task of ['blur', 'restore']) {
      const document = { kind: 'image', data, options: { task, cells: 16, [name]: value } };
      const code = refused[`${name} ${value}`];
      if (code) return expect(refusalOf(document).code).toBe(code);
      const { result } = runExperiment(document);
      const numbers = [
        ...result.measures.map((measure) => measure.value),
        ...result.artifacts.figures.flatMap(({ id }) =>
          drawExperimentFigure(result, id).series.flatMap(({ x, y }) => [...x, ...y]),
        ),
      ];
      expect(numbers.filter((number) => number !== null && !Number.isFinite(number))).toEqual([]);
    }
  });
});
