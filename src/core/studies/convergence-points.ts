import { logLogSlope } from '../numerics/approximation/log-log-slope';
import type { Warning } from '../support/warning';

export interface ConvergencePoint {
  /** The value of the option that refines the method. */
  size: number;
  n: number;
  nonzeros: number;
  /** The true error if the exact solution is known, and otherwise the distance from the solution of `auto`. */
  error: number | null;
  estimated: boolean;
  /** The error is no more than rounding, or than the reference's own, and says nothing about the order. */
  atRounding: boolean;
  /** To assemble and solve. */
  seconds: number;
  warnings: Warning[];
}

/** The slope of a quantity against N over the last four points, where the asymptote shows best. */
export function fittedSlope(
  points: readonly ConvergencePoint[],
  quantity: 'error' | 'nonzeros' | 'seconds',
): number | undefined {
  const usable = points.filter(
    (point) => point[quantity] !== null && !(quantity === 'error' && point.atRounding),
  );
  return logLogSlope(usable.slice(-4).map((point) => [point.n, point[quantity]!]));
}
