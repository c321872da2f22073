// Between the pixels and the collocation points.
import type { Band } from '../../numerics/banded';
import { clamp } from '../../numerics/interval';
import { cellAt } from '../../numerics/mesh';

/** From values at the nodes to values at `positions`. At a knot, where the function jumps, the mean of both sides. */
export function sampling(cells: number, positions: readonly number[]): Band {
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
export function interpolation(known: readonly number[], wanted: readonly number[], order: 2 | 4): Band {
  const count = Math.min(order, known.length);
  return wanted.map((x) => {
    const first = clamp(cellAt(known, x) + 1 - order / 2, 0, known.length - count);
    const near = known.slice(first, first + count);
    const weight = (own: number, i: number): number =>
      near.reduce((product, other, j) => (j === i ? product : (product * (x - other)) / (own - other)), 1);
    return { first, values: Float64Array.from(near, weight) };
  });
}
