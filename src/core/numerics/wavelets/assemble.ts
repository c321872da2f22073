import { compositeNodes, type Interval } from '../approximation/interval';
import type { BlockPattern } from '../linalg/formats/block-pattern';
import { WaveletMatrix } from '../linalg/formats/wavelet-matrix';
import type { Vector } from '../linalg/vector';
import type { SurveyedIntegrand } from '../quadrature/integrand';
import { imagesAtPoints } from './images';
import { supportsBefore, supportsOn, waveletValue, type Multiwavelet } from './multiwavelet';

export interface Assembly {
  kernel: SurveyedIntegrand;
  domain: Interval;
  wavelet: Multiwavelet;
  pattern: BlockPattern;
  /** With d, the values of a function at the nodes, the operator is I − d·K in place of K. */
  multiplier?: Vector;
  onProgress?: (fraction: number) => void;
}

/**
 * The kept entries of [⟨ℓ, Kw⟩], with (Kw)(t) = ∫ k(t, s) w(s) ds, in O(entries) operations.
 *
 * It goes node by node. A node t serves the functionals of the level that introduced it and of every finer
 * one, so (Kw)(t) is computed once, for the wavelets that those rows keep, and added to each of the rows.
 */
export function assembleCollocation({
  kernel,
  domain,
  wavelet,
  pattern,
  multiplier,
  onProgress,
}: Assembly): WaveletMatrix {
  const { level, size } = pattern;
  const matrix = new WaveletMatrix(pattern);
  const imagesAt = imagesAtPoints(kernel, domain, wavelet, level);
  const nodes = compositeNodes(domain, 2 ** level, wavelet.nodes);
  const [runs, needed] = [pattern.newRuns(), pattern.newRuns()];

  for (let node = 0; node < size; node++) {
    if (node % 512 === 0) onProgress?.(node / size);
    const uses = usesOfNode(wavelet, level, node);
    pattern.runs(level, uses[0].support, needed);
    for (let u = 1; u < uses.length; u++) {
      pattern.runs(level - u, uses[u].support, runs);
      for (let k = 0; k < runs.length; k += 2) {
        needed[k] = Math.min(needed[k], runs[k]);
        needed[k + 1] = Math.max(needed[k + 1], runs[k + 1]);
      }
    }
    const row = imagesAt(nodes[node], needed);
    if (multiplier) subtractFromIdentity(wavelet, level, node, multiplier[node], needed, row);
    uses.forEach(({ support, weights }, u) => matrix.addToRows(level - u, support, weights, row));
  }
  return matrix;
}

/** From the finest level up: the support whose functionals read this node, and the weight that each gives it. */
function usesOfNode({ order, kept, added, predict }: Multiwavelet, level: number, node: number): NodeUse[] {
  const uses: NodeUse[] = [];
  for (let r = level, index = node; ; r--) {
    const support = Math.floor(index / (2 * order));
    const place = index % (2 * order);
    const i = r === 0 ? -1 : kept.indexOf(place);
    const weights = new Float64Array(order);
    uses.push({ support, weights });
    if (i < 0) {
      weights[r === 0 ? place : added.indexOf(place)] = 1;
      return uses;
    }
    for (let j = 0; j < order; j++) weights[j] = -predict[j * order + i];
    index = support * order + i;
  }
}

interface NodeUse {
  support: number;
  weights: Float64Array;
}

/** Turns (Kw)(t) into w(t) − d·(Kw)(t). */
function subtractFromIdentity(
  wavelet: Multiwavelet,
  level: number,
  node: number,
  d: number,
  runs: Int32Array,
  row: Vector,
): void {
  const { order } = wavelet;
  const x = (Math.floor(node / order) + wavelet.nodes[node % order]) / 2 ** level;
  const middle = (Math.floor(node / order) + 0.5) / 2 ** level;
  for (let c = 0; c <= level; c++) {
    const first = order * supportsBefore(c);
    for (let k = order * runs[2 * c]; k < order * runs[2 * c + 1]; k++) row[first + k] *= -d;
    // By the cell, since the node of order 1 is its right end.
    const support = Math.floor(middle * supportsOn(c));
    const half = Math.floor(2 * (middle * supportsOn(c) - support));
    for (let j = 0; j < order; j++)
      row[first + order * support + j] += waveletValue(wavelet, c, j, x * supportsOn(c) - support, half);
  }
}
