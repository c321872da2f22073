import { compositeNodes, type Interval } from '../interval';
import type { SurveyedIntegrand } from '../quadrature/integrand';
import { ProductQuadrature } from '../quadrature/product';
import type { Vector } from '../vector';
import { WaveletMatrix } from './matrix';
import { supportsBefore, supportsOn, waveletValue, type Multiwavelet } from './multiwavelet';
import type { BlockPattern } from './pattern';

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
  const images = new WaveletImages(kernel, domain, wavelet, level);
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
    const row = images.at(nodes[node], needed);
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
  for (let c = 0; c <= level; c++) {
    const first = order * supportsBefore(c);
    for (let k = order * runs[2 * c]; k < order * runs[2 * c + 1]; k++) row[first + k] *= -d;
    const support = Math.floor(x * supportsOn(c));
    for (let j = 0; j < order; j++)
      row[first + order * support + j] += waveletValue(wavelet, c, j, x * supportsOn(c) - support);
  }
}

/**
 * (Kw)(t) for runs of wavelets around t. From the finest level up, the moments of two cells give both their
 * wavelets' images and their parent's moments, so only cells that no finer run covers need quadrature, and
 * only the finest level meets the singularity.
 */
class WaveletImages {
  private readonly quadrature: ProductQuadrature;
  private readonly images: Float64Array;
  private moments: Float64Array;
  private parents: Float64Array;

  constructor(
    kernel: SurveyedIntegrand,
    private readonly domain: Interval,
    private readonly wavelet: Multiwavelet,
    private readonly level: number,
  ) {
    this.quadrature = new ProductQuadrature(kernel, wavelet.scaling);
    this.images = new Float64Array(wavelet.order << level);
    this.moments = new Float64Array(this.images.length);
    this.parents = new Float64Array(this.images.length);
  }

  /** Indexed by column; valid within `runs` until the next call. */
  at(t: number, runs: Int32Array): Vector {
    const { quadrature, domain, level } = this;
    quadrature.begin(t, domain);
    for (let c = level; c >= 0; c--) {
      const h = (domain[1] - domain[0]) / (1 << c);
      const first = 2 * runs[2 * c];
      const end = c === 0 ? 1 : 2 * runs[2 * c + 1];
      quadrature.moments(h, first, c === level ? end : Math.min(end, runs[2 * c + 2]), this.moments);
      if (c < level) quadrature.moments(h, Math.max(first, runs[2 * c + 3]), end, this.moments);
      if (c > 0) this.merge(c, runs[2 * c], runs[2 * c + 1]);
    }
    for (let i = 0; i < this.wavelet.order; i++) this.images[i] = this.moments[i];
    return this.images;
  }

  private merge(level: number, first: number, end: number): void {
    const { order, kept, added, predict, update } = this.wavelet;
    const { moments, parents, images } = this;
    const before = order * supportsBefore(level);
    for (let at = order * first; at < order * end; at += order) {
      for (let i = 0; i < order; i++) {
        let sum = moments[2 * at + kept[i]];
        for (let j = 0; j < order; j++) sum += predict[j * order + i] * moments[2 * at + added[j]];
        parents[at + i] = sum;
      }
      for (let j = 0; j < order; j++) {
        let sum = moments[2 * at + added[j]];
        for (let i = 0; i < order; i++) sum -= update[j * order + i] * parents[at + i];
        images[before + at + j] = sum;
      }
    }
    this.moments = parents;
    this.parents = moments;
  }
}
