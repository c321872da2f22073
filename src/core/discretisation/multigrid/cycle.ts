import { minus, plus, type LinearMap, type Vector } from '../../numerics/linalg/vector';
import { once } from '../../support/cache';
import type { DefectCorrection, Stages } from './defect-correction';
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
  /**
   * For a nonlinear K, which cannot be applied to an error: an approximate solution on the level below, and its
   * u − Ku. The coarse equation is then solved next to it, and the difference is the correction.
   */
  anchor?: { u: Vector; defect: Vector };
}

/** What a cycle has just done on level p, whose right side is b. */
export interface CycleStep {
  step: 'smooth' | 'restrict' | 'solve' | 'prolong';
  p: number;
  /** The new iterate; after a restriction, the residual on the level below. */
  values: Vector;
  b: Vector;
}

export interface Hierarchy {
  /** (I − K)⁻¹ on the coarsest grid. A nonlinear solver also takes a start. */
  solveCoarsest: (b: Vector, start?: Vector) => Vector;
  /** From the second coarsest up. */
  levels: Level[];
  /**
   * Start the coarse cycles from −R(residual), not from zero. They then need only reduce an error that is
   * smaller by ‖K‖, which is what lets the scheme of Hemker and Schippers (1981) survive a strong kernel.
   */
  shiftsStart: boolean;
  /** Smooth once more after the correction, which removes the steps that a crude prolongation leaves. */
  smoothsAfter?: boolean;
  observe?: (step: CycleStep) => void;
}

export function residualOf(K: LinearMap, u: Vector, b: Vector): Vector {
  return K(u).map((Ku, i) => b[i] - u[i] + Ku);
}

/**
 * One cycle on level p: smooth, restrict the residual, solve for it below, and add the prolonged result.
 * `known` is the residual of u, if the caller has it.
 */
export function cycle(hierarchy: Hierarchy, p: number, u: Vector, b: Vector, known?: Vector): Stages {
  const seen = (step: CycleStep['step'], values: Vector): Vector => {
    hierarchy.observe?.({ step, p, values, b });
    return values;
  };
  if (p === 0) return { smoothed: u, corrected: seen('solve', hierarchy.solveCoarsest(b, u)) };
  const { K, transfer, visits, relax, anchor } = hierarchy.levels[p - 1];
  // A linear K maps a start of zero to zero, which saves a product.
  const residual = once(() => known ?? (anchor || u.some((value) => value !== 0) ? residualOf(K, u, b) : b));
  const smoothed = seen('smooth', relax ? relax(u, b) : plus(u, residual()));
  const defect = seen('restrict', transfer.restrict(residualOf(K, smoothed, b)));

  let below = anchor?.u ?? new Float64Array(defect.length);
  if (hierarchy.shiftsStart) below = minus(below, transfer.restrict(residual()));
  const right = anchor ? minus(anchor.defect, defect) : defect;
  for (let visit = 0; visit < (p === 1 ? 1 : visits); visit++)
    below = cycle(hierarchy, p - 1, below, right).corrected;
  const error = anchor ? minus(anchor.u, below) : below;

  const corrected = seen('prolong', plus(smoothed, transfer.prolong(error)));
  if (!hierarchy.smoothsAfter) return { smoothed, corrected };
  return { smoothed, corrected: seen('smooth', relax ? relax(corrected, b) : plus(b, K(corrected))) };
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
