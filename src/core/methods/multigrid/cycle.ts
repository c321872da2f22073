import type { LinearMap, Vector } from '../../numerics/vector';
import type { DefectCorrection, Stages } from './driver';
import { minus, plus } from './operator';
import type { Transfer } from './transfer';

/** One grid above the coarsest, for the equation u = b + Ku. */
export interface Level {
  K: LinearMap;
  /** To the level below. */
  transfer: Transfer;
  /** γ: the cycles on the level below that make one coarse correction. */
  visits: number;
  /** Takes the place of the Picard step u + residual. */
  relax?: (u: Vector, b: Vector) => Vector;
}

export interface Hierarchy {
  /** (I − K)⁻¹ on the coarsest grid. */
  solveCoarsest: LinearMap;
  /** From the second coarsest up. */
  levels: Level[];
  /**
   * Start the coarse cycles from −R(residual), not from zero. They then need only reduce an error that is
   * smaller by ‖K‖, which is what lets the scheme of Hemker and Schippers (1981) survive a strong kernel.
   */
  shiftsStart: boolean;
}

function residualOf(K: LinearMap, u: Vector, b: Vector): Vector {
  return K(u).map((Ku, i) => b[i] - u[i] + Ku);
}

/** One cycle on level p: smooth, restrict the residual, solve for it below, and add the prolonged result. */
export function cycle(hierarchy: Hierarchy, p: number, u: Vector, b: Vector, known?: Vector): Stages {
  if (p === 0) return { smoothed: u, corrected: hierarchy.solveCoarsest(b) };
  const { K, transfer, visits, relax } = hierarchy.levels[p - 1];
  const residual = known ?? (u.some((value) => value !== 0) ? residualOf(K, u, b) : b);
  const smoothed = relax ? relax(u, b) : plus(u, residual);
  const defect = transfer.restrict(residualOf(K, smoothed, b));
  let error: Vector = new Float64Array(defect.length);
  if (hierarchy.shiftsStart) error = minus(error, transfer.restrict(residual));
  for (let visit = 0; visit < (p === 1 ? 1 : visits); visit++)
    error = cycle(hierarchy, p - 1, error, defect).corrected;
  return { smoothed, corrected: plus(smoothed, transfer.prolong(error)) };
}

/** Cycles on the top level, whose operator is K, as an iteration from zero. */
export function cycling(
  hierarchy: Hierarchy,
  K: LinearMap,
  b: Vector,
  coarse: DefectCorrection['coarse'],
): DefectCorrection {
  return {
    start: new Float64Array(b.length),
    residual: (u) => residualOf(K, u, b),
    step: (u, residual) => cycle(hierarchy, hierarchy.levels.length, u, b, residual),
    coarse,
  };
}

/** What one cycle does to an error. */
export function errorMap(hierarchy: Hierarchy): LinearMap {
  return (error) =>
    cycle(hierarchy, hierarchy.levels.length, error, new Float64Array(error.length)).corrected;
}
