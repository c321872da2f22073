import type { Interval } from '../approximation/interval';
import type { Vector } from '../linalg/vector';
import type { SurveyedIntegrand } from '../quadrature/integrand';
import { ProductQuadrature } from '../quadrature/product';
import { supportsBefore, type Multiwavelet } from './multiwavelet';

/** Writes a functional's values on the scaling functions of cells first ≤ c < end of a level to out[c·κ + i]. */
export type CellMoments = (level: number, first: number, end: number, out: Float64Array) => void;

/**
 * A linear functional's values on runs of wavelets. From the finest level up, the moments of two cells give
 * both their wavelets' images and their parent's moments, so only cells that no finer run covers need
 * quadrature, and only the finest level meets a singularity.
 */
export class WaveletImages {
  private readonly images: Float64Array;
  private moments: Float64Array;
  private parents: Float64Array;

  constructor(
    private readonly wavelet: Multiwavelet,
    finest: number,
  ) {
    this.images = new Float64Array(wavelet.order << finest);
    this.moments = new Float64Array(this.images.length);
    this.parents = new Float64Array(this.images.length);
  }

  /** Indexed by column, up to `level`; valid within `runs` until the next call. */
  of(functional: CellMoments, runs: Int32Array, level: number): Vector {
    for (let c = level; c >= 0; c--) {
      const first = 2 * runs[2 * c];
      const end = c === 0 ? 1 : 2 * runs[2 * c + 1];
      functional(c, first, c === level ? end : Math.min(end, runs[2 * c + 2]), this.moments);
      if (c < level) functional(c, Math.max(first, runs[2 * c + 3]), end, this.moments);
      if (c > 0) this.merge(c, runs[2 * c], runs[2 * c + 1]);
    }
    for (let i = 0; i < this.wavelet.order; i++) this.images[i] = this.moments[i];
    return this.images;
  }

  private merge(level: number, first: number, end: number): void {
    const { order } = this.wavelet;
    const { moments, parents, images } = this;
    const before = order * supportsBefore(level);
    const merge = order === 2 ? mergeLines : mergePolynomials;
    merge(this.wavelet, moments, order * first, order * end, parents, images, before);
    this.moments = parents;
    this.parents = moments;
  }
}

function mergePolynomials(
  { order, kept, added, predict, update }: Multiwavelet,
  moments: Vector,
  first: number,
  end: number,
  parents: Vector,
  images: Vector,
  before: number,
): void {
  for (let at = first; at < end; at += order) {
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
}

/** The same written out for order 2, where loops of two turns cost more than their arithmetic. */
const mergeLines: typeof mergePolynomials = (
  { kept, added, predict, update },
  moments,
  first,
  end,
  parents,
  images,
  before,
) => {
  for (let at = first; at < end; at += 2) {
    const new0 = moments[2 * at + added[0]];
    const new1 = moments[2 * at + added[1]];
    const parent0 = (parents[at] = moments[2 * at + kept[0]] + predict[0] * new0 + predict[2] * new1);
    const parent1 = (parents[at + 1] = moments[2 * at + kept[1]] + predict[1] * new0 + predict[3] * new1);
    images[before + at] = new0 - update[0] * parent0 - update[1] * parent1;
    images[before + at + 1] = new1 - update[2] * parent0 - update[3] * parent1;
  }
};

/** (Kw)(t) for runs of wavelets around t. */
export function imagesAtPoints(
  kernel: SurveyedIntegrand,
  domain: Interval,
  wavelet: Multiwavelet,
  level: number,
): (t: number, runs: Int32Array) => Vector {
  const quadrature = new ProductQuadrature(kernel, wavelet.scaling);
  const images = new WaveletImages(wavelet, level);
  const moments: CellMoments = (c, first, end, out) =>
    quadrature.moments((domain[1] - domain[0]) / (1 << c), first, end, out);
  return (t, runs) => {
    quadrature.begin(t, domain);
    return images.of(moments, runs, level);
  };
}
