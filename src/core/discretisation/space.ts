import type { Interval, RealFunction } from '../numerics/approximation/interval';
import { combine, lagrangeBasis, type PolynomialBasis } from '../numerics/approximation/lagrange';
import { cellAt } from '../numerics/approximation/mesh';
import type { Vector } from '../numerics/linalg/vector';

/** Piecewise polynomials on any mesh, held by their values at the nodes. */
export interface PiecewiseSpace {
  domain: Interval;
  /** The ends of the cells and the nodes, as distances from the left end of the domain. */
  knots: number[];
  distances: Vector;
  /** The nodes in the user's variable. */
  nodes: Vector;
  /** The nodes of one cell, in [0, 1]. */
  local: Vector;
  basis: PolynomialBasis;
  /** Cell c has the nodes from c·stride on. Neighbours share a node that lies on their common knot. */
  stride: number;
}

export function piecewiseSpace(domain: Interval, knots: number[], points: ArrayLike<number>): PiecewiseSpace {
  const local = Float64Array.from(points);
  const cells = knots.length - 1;
  const stride = local.length - Number(local[0] === 0 && local.at(-1) === 1);
  const distances = new Float64Array((cells - 1) * stride + local.length);
  for (let c = 0; c < cells; c++)
    local.forEach((x, i) => (distances[c * stride + i] = (1 - x) * knots[c] + x * knots[c + 1]));
  const nodes = distances.map((distance) => Math.min(domain[1], domain[0] + distance));
  return { domain, knots, distances, nodes, local, basis: lagrangeBasis(local), stride };
}

/** The first node of the cell that holds a distance, and the place in that cell. */
export function locate(
  { knots, stride }: PiecewiseSpace,
  distance: number,
  cell = cellAt(knots, distance),
): [number, number] {
  return [cell * stride, (distance - knots[cell]) / (knots[cell + 1] - knots[cell])];
}

export function interpolant(space: PiecewiseSpace, values: Vector): RealFunction {
  return (t) => combine(space.basis, values, ...locate(space, t - space.domain[0]));
}
