import { cellsBetween, type Cell } from '../../../discretisation/space';
import { uniformPoints } from '../../../numerics/approximation/interval';
import { lagrangeBasis, lebesgueFunction } from '../../../numerics/approximation/lagrange';
import { gradedMesh, powerMap } from '../../../numerics/approximation/mesh';

/** i₀ = ⌈N^(1−1/r)⌉: the graded cells that make up the first hybrid one, whose length is then about 1/N. */
export function mergedCells(cells: number, grading: number): number {
  return Math.ceil(cells ** (1 - 1 / grading) - 1e-9);
}

/** The graded mesh with its first cells merged (Wang, Wang and Cao 2017). */
export function hybridMesh(length: number, cells: number, grading: number): number[] {
  return [0, ...gradedMesh(length, cells, grading).slice(mergedCells(cells, grading))];
}

/**
 * Polynomials on every cell but the first, which has the powers t^(k/q). These are polynomials in t^(1/q), so
 * Lagrange's formula in that variable serves, and their ill-conditioned Vandermonde matrix is never formed.
 */
export function hybridCells(
  knots: readonly number[],
  eta: readonly number[],
  firstEta: readonly number[],
  q: number,
): Cell[] {
  return [
    ...cellsBetween(knots.slice(0, 2), rootsOf(firstEta, q), powerMap(knots[1], q)),
    ...cellsBetween(knots.slice(1), eta),
  ];
}

/** The Lebesgue constant of the first cell: the most by which its interpolation magnifies an error. */
export function firstCellMagnification(firstEta: readonly number[], q: number): number {
  const basis = lagrangeBasis(rootsOf(firstEta, q));
  return Math.max(...uniformPoints([0, 1], 101).map((x) => lebesgueFunction(basis, x)));
}

const rootsOf = (eta: readonly number[], q: number): number[] => eta.map((c) => c ** (1 / q));
