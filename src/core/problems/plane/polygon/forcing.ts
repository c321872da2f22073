import type { Expr } from '../../../language/syntax';
import type { TriangleCell } from '../../../numerics/triangles/cells';
import { gradedMoments } from '../../../numerics/triangles/graded';
import { finiteFunctionOf, offsetIntegrand, type PlaneFunction } from './formulas';
import type { RadialSingularity } from './singularity';
import { finiteMoments, survey } from './survey';

/** How a right side that is made from the exact solution is integrated. */
export interface ForcingRule {
  singularity: RadialSingularity;
  /** The size of the graded rule comes first, if that rule is to be used. */
  pieces?: [number, number];
}

export interface PolygonForcing {
  f: PlaneFunction;
  /** Its relative error. */
  doubt: number;
}

/** f = u − ∫Ku, and the relative error of the integral. With `pieces` it is taken by the graded rule. */
export function forcingOf(
  kernel: Expr,
  exact: Expr,
  roots: readonly TriangleCell[],
  level: number,
  { singularity, pieces }: ForcingRule,
): PolygonForcing {
  const g = offsetIntegrand(kernel, exact);
  const u = finiteFunctionOf(exact, 'exact');
  const tolerance = 1e-6 * accuracyAt(Math.max(level, 3));
  const found = pieces ? undefined : survey(g, 'exact', singularity, roots, tolerance, 1e3 * tolerance);
  const moments =
    found?.momentsFor(tolerance, Infinity) ??
    finiteMoments(gradedMoments(g, pieces![0], singularity.sigma), 'exact');
  const out = new Float64Array(3);
  const f: PlaneFunction = (x1, x2) => {
    let value = u(x1, x2);
    for (const root of roots) {
      moments(x1, x2, root, out);
      value -= out[0] + out[1] + out[2];
    }
    return value;
  };
  return { f, doubt: found?.doubt ?? 0 };
}

/** The method's own relative error is about 4⁻ⁿ. */
export const accuracyAt = (level: number): number => 4 ** -level;
