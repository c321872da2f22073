import type { Interval, RealFunction } from '../../../numerics/approximation/interval';
import { norm2, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre, type Rule } from '../../../numerics/quadrature/gauss';
import { innerProducts, LINEAR } from '../../../numerics/wavelets/orthonormal';

/** Within this many cells of an end, singular functions need more than three nodes to a cell. */
export const NEAR_CELLS = 8;

/** Gauss's rule after x = y⁴, on each half, for powers and logarithms at both ends. */
function gradedBetween(cuts: number[]): Rule {
  const { nodes, weights } = gaussLegendre(14);
  const halves = cuts.slice(1).flatMap((to, k) => [
    { end: cuts[k], reach: (to - cuts[k]) / 2 },
    { end: to, reach: (cuts[k] - to) / 2 },
  ]);
  return {
    nodes: Float64Array.from(
      halves.flatMap(({ end, reach }) => Array.from(nodes, (y) => end + reach * y ** 4)),
    ),
    weights: Float64Array.from(
      halves.flatMap(({ reach }) => Array.from(nodes, (y, j) => 4 * y ** 3 * Math.abs(reach) * weights[j])),
    ),
  };
}

/** The inner product of L²(0, 1) as a quadrature rule on the cells of a level, graded at the ends and at `breaks`. */
export class InnerProductRule {
  /** The nodes in [0, 1], and in the domain. */
  readonly x: Vector;
  readonly t: Vector;
  readonly weights: Vector;
  readonly cells: Int32Array;

  constructor(
    [a, b]: Interval,
    readonly level: number,
    breaks: readonly number[] = [],
  ) {
    const count = 2 ** level;
    const cuts = breaks.map((t) => (count * (t - a)) / (b - a)).sort((p, q) => p - q);
    const [x, weights, cells]: number[][] = [[], [], []];
    const [near, far] = [gaussLegendre(6), gaussLegendre(3)];
    for (let cell = 0; cell < count; cell++) {
      const fromEnd = Math.min(cell, count - 1 - cell);
      const inside = cuts.map((cut) => cut - cell).filter((cut) => cut >= 0 && cut <= 1);
      const isRough = fromEnd === 0 || inside.length > 0;
      const rule = isRough
        ? gradedBetween([...new Set([0, ...inside, 1])])
        : fromEnd < NEAR_CELLS
          ? near
          : far;
      rule.nodes.forEach((node, j) => {
        x.push((cell + node) / count);
        weights.push(rule.weights[j] / count);
        cells.push(cell);
      });
    }
    this.x = Float64Array.from(x);
    this.t = this.x.map((share) => Math.min(b, a + (b - a) * share));
    this.weights = Float64Array.from(weights);
    this.cells = Int32Array.from(cells);
  }

  inner(g: Vector, h: Vector): number {
    return this.weights.reduce((sum, weight, k) => sum + weight * g[k] * h[k], 0);
  }

  norm(g: Vector): number {
    return norm2(g.map((value, k) => value * Math.sqrt(this.weights[k])));
  }

  /** The root mean square of u − v over the domain. */
  distance(u: RealFunction, v: RealFunction): number {
    return this.norm(this.t.map((t) => u(t) - v(t)));
  }

  /** ⟨w, g⟩ for every wavelet. */
  coefficients(g: Vector): Vector {
    return innerProducts(this.moments(g));
  }

  /** g less its projection on the piecewise linear functions. */
  tail(g: Vector): Vector {
    const moments = this.moments(g);
    return g.map((value, k) => {
      const phi = this.scalingAt(k);
      const at = 2 * this.cells[k];
      // The Gram matrix of the scaling functions is h·[1, −½; −½, 1].
      const projection =
        phi[0] * (2 * moments[at] + moments[at + 1]) + phi[1] * (moments[at] + 2 * moments[at + 1]);
      return value - (2 / 3) * (1 << this.level) * projection;
    });
  }

  private scalingAt(k: number): Vector {
    return LINEAR.scaling.at(this.x[k] * (1 << this.level) - this.cells[k]);
  }

  private moments(g: Vector): Vector {
    const moments = new Float64Array(2 << this.level);
    g.forEach((value, k) => {
      const phi = this.scalingAt(k);
      for (let i = 0; i < 2; i++) moments[2 * this.cells[k] + i] += this.weights[k] * value * phi[i];
    });
    return moments;
  }
}
