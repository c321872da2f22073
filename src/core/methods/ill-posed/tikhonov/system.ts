import { whiteNoise } from '../../../discretisation/regularisation/noise';
import { singularSystemOf, type SingularSystem } from '../../../discretisation/regularisation/spectrum';
import { clamp, compositeNodes, type RealFunction } from '../../../numerics/approximation/interval';
import { barycentricBasis } from '../../../numerics/approximation/lagrange';
import { thinSvd, type Svd } from '../../../numerics/linalg/svd';
import { addScaled, dot, norm2, scale, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { ProductQuadrature } from '../../../numerics/quadrature/product';
import { innerProducts, LINEAR, waveletSum } from '../../../numerics/wavelets/orthonormal';
import type { FirstKind } from '../../../problems/classes/first-kind';
import type { TikhonovOptions } from './options';

export const OUTER_POINTS = 24;
/** The noise lives on this many cells at every level, so that refining does not change the data. */
const NOISE_CELLS = 1024;
const DEFAULT_NOISE = 1e-4;

export function panelsFor({ kernel, isSmooth, domain: [a, b] }: FirstKind, given?: number): number {
  return given ?? clamp(Math.ceil((b - a) / (4 * kernel.scale)), isSmooth ? 1 : 3, 8);
}

/**
 * The Galerkin equations (α + GᵀG)x = Gᵀb in the orthonormal linear multiwavelets, where G holds the images of
 * the wavelets at the nodes of an outer Gauss rule, times the roots of its weights.
 */
export class TikhonovSystem {
  readonly panels: number;
  private readonly length: number;
  private readonly nodes: Vector;
  private readonly roots: Vector;

  constructor(
    readonly equation: FirstKind,
    readonly options: TikhonovOptions,
  ) {
    const { domain } = equation;
    const rule = gaussLegendre(OUTER_POINTS);
    this.length = domain[1] - domain[0];
    this.panels = panelsFor(equation, options.panels);
    this.nodes = compositeNodes(domain, this.panels, rule.nodes);
    this.roots = this.nodes.map((_, q) =>
      Math.sqrt((rule.weights[q % OUTER_POINTS] * this.length) / this.panels),
    );
  }

  assemble(): Svd {
    const { kernel, domain } = this.equation;
    const cells = 2 ** this.options.level;
    const quadrature = new ProductQuadrature(kernel, LINEAR.scaling);
    const moments = new Float64Array(2 * cells);
    const rows = Array.from(this.nodes, (t, q) => {
      quadrature.begin(t, domain);
      quadrature.moments(this.length / cells, 0, cells, moments);
      return scale(innerProducts(moments).slice(), this.roots[q] / Math.sqrt(this.length));
    });
    return thinSvd(rows);
  }

  /** The problem for any noise level, and the level that the options ask for. */
  data(svd: Svd): {
    delta: number;
    withNoise: (delta: number) => SingularSystem;
    noiseAlone: SingularSystem;
  } {
    const { f, samples } = this.equation;
    const { noise, shape } = this.options;
    const clean = samples
      ? this.project(f)
      : { b: this.nodes.map((t, q) => this.roots[q] * f(t)), beyond: 0 };
    const isAdded = shape !== 'none' && !(samples && noise === undefined);
    const unit = this.project(isAdded ? this.unitNoise() : () => 0);
    const count = samples?.length ?? (isAdded && shape === 'white' ? NOISE_CELLS : this.nodes.length);
    const withNoise = (delta: number): SingularSystem =>
      singularSystemOf(
        svd,
        addScaled(clean.b.slice(), delta, unit.b),
        Math.hypot(clean.beyond, delta * unit.beyond),
        count,
      );
    const size = norm2(clean.b) || 1;
    const delta = noise ?? (samples ? Math.max(withNoise(0).outside, 1e-10 * size) : DEFAULT_NOISE * size);
    return { delta, withNoise, noiseAlone: singularSystemOf(svd, scale(unit.b.slice(), delta)) };
  }

  private unitNoise(): RealFunction {
    const { shape, seed, frequency } = this.options;
    const { length } = this;
    const share = (t: number): number => (t - this.equation.domain[0]) / length;
    if (shape === 'constant') return () => 1 / Math.sqrt(length);
    if (shape === 'cosine') return (t) => Math.sqrt(2 / length) * Math.cos(frequency * Math.PI * share(t));
    const heights = whiteNoise(seed, NOISE_CELLS, length, 1);
    return (t) => heights[Math.floor(share(t) * NOISE_CELLS)];
  }

  /** Rough data cannot be sampled at the outer nodes: they are projected on each panel's polynomials instead. */
  private project(g: RealFunction): { b: Vector; beyond: number } {
    const { domain } = this.equation;
    const rule = gaussLegendre(4);
    const basis = barycentricBasis(gaussLegendre(OUTER_POINTS).nodes);
    const cells = NOISE_CELLS * this.panels;
    const b = new Float64Array(this.nodes.length);
    let squares = 0;
    compositeNodes([0, this.panels], cells, rule.nodes).forEach((x, i) => {
      const panel = Math.floor(x);
      const value = g(domain[0] + (x / this.panels) * this.length);
      const weight = (rule.weights[i % 4] * this.length) / cells;
      squares += weight * value * value;
      addScaled(
        b.subarray(panel * OUTER_POINTS, (panel + 1) * OUTER_POINTS),
        weight * value,
        basis.at(x - panel),
      );
    });
    b.forEach((moment, q) => (b[q] = moment / this.roots[q]));
    return { b, beyond: Math.sqrt(Math.max(0, squares - dot(b, b))) };
  }

  expand(x: Vector): RealFunction {
    const sum = waveletSum(x);
    const height = 1 / Math.sqrt(this.length);
    return (t) => height * sum((t - this.equation.domain[0]) / this.length);
  }
}
