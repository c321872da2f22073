import type { DenseMatrix } from '../../numerics/linalg/dense';
import { maxNorm, minus, plus, type Vector } from '../../numerics/linalg/vector';
import { newton, type SystemState } from '../../numerics/nonlinear/newton';
import { attempt, Failure, isNoAnswer } from '../../support/failure';
import { resolvent } from '../nodal/operator';
import type { DefectCorrection } from './defect-correction';
import type { Correction } from './options';
import type { Transfer } from './transfer';

/** The equation u = T(u) + f on a grid of any dimension. */
export interface NonlinearGrid {
  cells: number;
  /** For messages, as “9 × 9”. */
  shape?: string;
  f: Vector;
  T(u: Vector): Vector;
  derivative(u: Vector): DenseMatrix;
  /** Newton's method from the user's guess. */
  solve: () => Vector;
}

const OPTION = 'coarseCells';

/** Solves w = T(w) + b by Newton's method from `near`. Undefined if that fails. */
export function solveNear(grid: NonlinearGrid, b: Vector, near: Vector): Vector | undefined {
  const stateAt = (w: Vector): SystemState => {
    const Tw = grid.T(w);
    return {
      residual: minus(w, plus(Tw, b)),
      scale: maxNorm(Tw) + maxNorm(b),
      linearise() {
        const inverse = attempt(() => resolvent(grid.derivative(w), OPTION));
        return inverse instanceof Failure ? () => undefined : inverse;
      },
    };
  };
  const { status, x } = newton(stateAt, near);
  return status === 'converged' ? x : undefined;
}

/** Tamme's ε, in which all his rates are stated, for a width of 1/cells and an integral that gains `smoothing` derivatives. */
export const tammeEpsilon = (cells: number, smoothing: number, hasLog: boolean): number =>
  cells ** -Math.min(1, smoothing) * (hasLog ? 1 + Math.log(cells) : 1);

/**
 * Tamme's (1995) iteration (9), from the prolonged coarse solution. With v = T(u) + f and its restricted residual
 * ρ, the correction δ solves δ − (T*(Rv + δ) − T*(Rv)) = ρ on the coarse grid, or one Newton step of that.
 */
export function nonlinearIteration(
  fine: NonlinearGrid,
  coarse: NonlinearGrid,
  { restrict, prolong }: Transfer,
  correction: Correction,
): DefectCorrection {
  const residual = (u: Vector): Vector => minus(plus(fine.T(u), fine.f), u);
  const start = attempt(coarse.solve);
  if (start instanceof Failure) {
    const where = `This was on the coarse grid of ${coarse.shape ?? coarse.cells} cells: raising ${OPTION} may help.`;
    throw isNoAnswer(start.code) ? new Failure(start.code, `${start.message} ${where}`) : start;
  }
  const correct = (v: Vector, rho: Vector): Vector | undefined => {
    if (correction === 'nonlinear') {
      const w = solveNear(coarse, plus(minus(v, coarse.T(v)), rho), v);
      return w && minus(w, v);
    }
    const slopes = coarse.derivative(v);
    return slopes.values.every(Number.isFinite) ? resolvent(slopes, OPTION)(rho) : undefined;
  };
  return {
    start: prolong(start),
    residual,
    step(u, known) {
      const v = plus(u, known);
      const delta = correct(restrict(v), restrict(residual(v)));
      // A correction that does not exist is left for the driver to report as divergence.
      return { smoothed: v, corrected: delta ? plus(v, prolong(delta)) : v.map(() => NaN) };
    },
    coarse: { cells: coarse.cells, shape: coarse.shape, option: OPTION },
  };
}
