import { clamp, compositeNodes, type RealFunction } from '../approximation/interval';
import { combine } from '../approximation/lagrange';
import { BlockPattern } from '../linalg/formats/block-pattern';
import type { Vector } from '../linalg/vector';
import { WaveletImages } from './images';
import { multiwavelet, supportsBefore, supportsOn } from './multiwavelet';
import { valuesFromCoefficients, waveletCoefficients } from './pyramid';

// The orthonormal linear multiwavelets on [0, 1]. On each support they span the same two dimensions as those
// of `multiwavelet(2)`, so they use its transforms, with a 2 × 2 change of basis.

export const LINEAR = multiwavelet(2);

/** Member j of a level on its support mapped to [0, 1], without the factor √(number of supports). */
export function orthonormalValue(level: number, j: number, x: number, half = x < 0.5 ? 0 : 1): number {
  if (level === 0) return j === 0 ? 1 : Math.sqrt(3) * (2 * x - 1);
  return j === 0 ? 1 + 4 * half - 6 * x : Math.sqrt(3) * (half ? 4 * x - 3 : 1 - 4 * x);
}

/** For level 0 and for the others, each member's values at the nodes of its cells. */
export const SHAPES = [0, 1].map((level) =>
  [0, 1].map((j) =>
    compositeNodes([0, 1], level + 1, LINEAR.nodes).map((x) => orthonormalValue(level, j, x)),
  ),
);

/** The same members as combinations of those of LINEAR. */
const MIXES = SHAPES.map((shapes) => shapes.map((values) => waveletCoefficients(LINEAR, values).slice(-2)));

const levelOf = (vector: Vector): number => Math.round(Math.log2(vector.length)) - 1;

function allRuns(level: number): Int32Array {
  const pattern = new BlockPattern(2, level, () => Infinity);
  const runs = pattern.newRuns();
  pattern.runs(0, 0, runs);
  return runs;
}

/** Turns a functional's values on the wavelets of LINEAR into those on the orthonormal ones, in place. */
export function toOrthonormal(images: Vector, level = levelOf(images), runs = allRuns(level)): Vector {
  for (let c = 0; c <= level; c++) {
    const first = MIXES[Math.min(c, 1)][0];
    const second = MIXES[Math.min(c, 1)][1];
    const height = Math.sqrt(supportsOn(c));
    const end = 2 * (supportsBefore(c) + runs[2 * c + 1]);
    for (let at = 2 * (supportsBefore(c) + runs[2 * c]); at < end; at += 2) {
      const p = height * images[at];
      const q = height * images[at + 1];
      images[at] = first[0] * p + first[1] * q;
      images[at + 1] = second[0] * p + second[1] * q;
    }
  }
  return images;
}

/** Every ⟨w, g⟩, from the integrals of g against the scaling functions of the finest cells. O(N). */
export function innerProducts(moments: Vector): Vector {
  const level = levelOf(moments);
  const images = new WaveletImages(LINEAR, level).of(
    (_level, first, end, out) => out.set(moments.subarray(2 * first, 2 * end), 2 * first),
    allRuns(level),
    level,
  );
  return toOrthonormal(images);
}

/** The values of Σ cᵢwᵢ at the nodes of LINEAR on the finest cells. O(N). */
export function nodalValues(coefficients: Vector): Vector {
  const lifted = coefficients.map((_, k) => {
    const level = 32 - Math.clz32(k >> 1);
    const mix = MIXES[Math.min(level, 1)];
    const sum = mix[0][k & 1] * coefficients[k & ~1] + mix[1][k & 1] * coefficients[k | 1];
    return Math.sqrt(supportsOn(level)) * sum;
  });
  return valuesFromCoefficients(LINEAR, lifted);
}

/** Σ cᵢwᵢ on [0, 1]. At a knot it takes the value from the right. */
export function waveletSum(coefficients: Vector): RealFunction {
  const values = nodalValues(coefficients);
  const cells = values.length / 2;
  return (x) => {
    const cell = clamp(Math.floor(x * cells), 0, cells - 1);
    return combine(LINEAR.scaling, values, 2 * cell, x * cells - cell);
  };
}
