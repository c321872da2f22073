// Between the pixels and the collocation points.
import { clamp } from '../../../numerics/approximation/interval';
import { cellAt } from '../../../numerics/approximation/mesh';
import type { Run } from '../../../numerics/linalg/formats/row-matrix';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { thirdPoints } from './gaussian';

/** From values at the nodes to values at `positions`. At a knot, where the function jumps, the mean of both sides. */
export function sampling(cells: number, positions: readonly number[]): Run[] {
  return positions.map((x) => {
    const knot = Math.round(x * cells);
    if (knot > 0 && knot < cells && Math.abs(x * cells - knot) < 1e-9)
      return { first: 2 * knot - 2, values: Float64Array.of(-0.5, 1, 1, -0.5) };
    const cell = clamp(Math.floor(x * cells), 0, cells - 1);
    const t = x * cells - cell;
    return { first: 2 * cell, values: Float64Array.of(2 - 3 * t, 3 * t - 1) };
  });
}

/** From values at `known` to values at `wanted`, by the polynomial through the `order` known points around each. */
export function interpolation(known: readonly number[], wanted: readonly number[], order: 2 | 4): Run[] {
  const count = Math.min(order, known.length);
  return wanted.map((x) => {
    const first = clamp(cellAt(known, x) + 1 - order / 2, 0, known.length - count);
    const near = known.slice(first, first + count);
    const weight = (own: number, i: number): number =>
      near.reduce((product, other, j) => (j === i ? product : (product * (x - other)) / (own - other)), 1);
    return { first, values: Float64Array.from(near, weight) };
  });
}

/** Interpolation at the two nodes of a cell reads up to this many samples. */
const MOST_INTERPOLATED = 4;

/**
 * From samples at `positions` to values at the nodes. In a cell with more samples than interpolation reads, the rest
 * would be lost and a fast wave would pass for a slow one, so there the nearest quadratic in L² is taken instead.
 */
export function resampling(positions: readonly number[], cells: number): Run[] {
  const nodes = [...thirdPoints(cells)];
  const gauss = gaussLegendre(2);
  return interpolation(positions, nodes, 2).map((interpolated, i) => {
    const cell = i >> 1;
    const [first, last] = [cell, cell + 1].map((knot) => cellAt(positions, knot / cells));
    if (last - first <= MOST_INTERPOLATED) return interpolated;
    const local = (x: number): number => x * cells - cell;
    const values = new Float64Array(last - first + 2);
    for (let j = first; j <= last; j++) {
      const [left, right] = [local(positions[j]), local(positions[j + 1])];
      const [from, to] = [Math.max(0, left), Math.min(1, right)];
      if (from >= to) continue;
      gauss.nodes.forEach((node, k) => {
        const y = from + (to - from) * node;
        const weight = (to - from) * gauss.weights[k] * quadraticProjector(local(nodes[i]), y);
        const share = (y - left) / (right - left);
        values[j - first] += weight * (1 - share);
        values[j - first + 1] += weight * share;
      });
    }
    return { first, values };
  });
}

/** The kernel of the orthogonal projection on the quadratics on [0, 1]: Σ (2k + 1) Pₖ(2x − 1) Pₖ(2y − 1). */
function quadraticProjector(x: number, y: number): number {
  const [p, q] = [2 * x - 1, 2 * y - 1];
  return 1 + 3 * p * q + (5 * (3 * p * p - 1) * (3 * q * q - 1)) / 4;
}
