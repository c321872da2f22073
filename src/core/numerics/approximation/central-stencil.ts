import { clamp } from './interval';
import { lagrangeBasis, type PolynomialBasis } from './lagrange';

/**
 * Central part interpolation on equal cells of [0, 1]. Each cell uses the polynomial through the m knots around
 * it, and a knot beyond an end takes the value at that end. The error is O(hᵐ) for a function that is flat there.
 */
export interface CentralStencil {
  /** The knots of a cell, counted from its left end: the whole numbers −m/2 < k ≤ m/2. */
  offsets: number[];
  /** Their Lagrange polynomials, with the cell itself as [0, 1]. */
  basis: PolynomialBasis;
  /** The knot, from 0 to `cells`, whose value member k of the basis carries on a cell. */
  knotOf(cell: number, k: number): number;
  /** The interpolant of the values at the knots. Naming a cell continues its polynomial beyond it. */
  interpolate(values: ArrayLike<number>, t: number, cell?: number): number;
}

export function centralStencil(m: number, cells: number): CentralStencil {
  const offsets = Array.from({ length: m }, (_, k) => k + 1 - Math.ceil(m / 2));
  const basis = lagrangeBasis(offsets);
  const knotOf = (cell: number, k: number): number => clamp(cell + offsets[k], 0, cells);
  return {
    offsets,
    basis,
    knotOf,
    interpolate: (values, t, cell = clamp(Math.floor(t * cells), 0, cells - 1)) =>
      basis.at(t * cells - cell).reduce((sum, weight, k) => sum + weight * values[knotOf(cell, k)], 0),
  };
}
