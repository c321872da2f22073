import type { ExperimentDocument } from '../../../document/schema';
import type { Expr } from '../../../language/syntax';
import { maxNorm } from '../../../numerics/linalg/vector';
import { TriangleCell } from '../../../numerics/triangles/cells';
import { keepRecent } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { ReadProblem } from '../../problem';
import { forcingOf, type ForcingRule, type PolygonForcing } from './forcing';
import {
  boundFormulas,
  finiteFunctionOf,
  functionOf,
  offsetIntegrand,
  type PlaneFunction,
  type PolygonTexts,
} from './formulas';
import { cornersOf } from './outline';
import { findRadialSingularity } from './singularity';
import { probePointsOf, probesOf } from './survey';
import { delaunayTriangles } from './triangulate';

/** u(x) − ∫ K(x, y) u(y) dy = f(x) over a polygon. */
export interface PolygonEquation {
  kernel: Expr;
  /** f is a typed formula, rather than one made from the exact solution. */
  isTyped: boolean;
  /** f, as accurate as a level needs it. */
  forcing(roots: readonly TriangleCell[], level: number, rule: ForcingRule): PolygonForcing;
}

export function readPolygon(
  options: PolygonTexts & { polygon: number[] },
  document: ExperimentDocument,
): ReadProblem<PolygonEquation, PlaneFunction> {
  const { kernel, f, exact } = boundFormulas(options, document);
  const problem: PolygonEquation = {
    kernel,
    isTyped: f !== undefined,
    forcing: (roots, level, rule) =>
      f ? { f: finiteFunctionOf(f, 'f'), doubt: 0 } : forcingOf(kernel, exact!, roots, level, rule),
  };
  if (!f || !exact) return { problem, exact: exact && functionOf(exact), warnings: [] };
  // Beside a typed f, an exact solution may be left over from another problem.
  const misfit = misfits(
    [options.kernel, options.f, options.exact, options.polygon, document.parameters],
    () => attempt(() => misfitOf(kernel, f, exact, options.polygon)),
  );
  if (misfit instanceof Failure || !(misfit < WRONG_MISFIT))
    return {
      problem,
      warnings: [
        warn(
          'ignored',
          'The given exact u does not solve the equation with this f, so it is ignored and no error is measured against it. Clear the exact u, or clear f to have it made from u.',
        ),
      ],
    };
  const warning = warn(
    'exact-mismatch',
    `The given exact u fits this f only to ${formatError(misfit, 1)} of its size, so the error against it stops falling near there.`,
  );
  return { problem, exact: functionOf(exact), warnings: misfit > NOTICED_MISFIT ? [warning] : [] };
}

const [WRONG_MISFIT, NOTICED_MISFIT] = [1e-3, 1e-6];
const misfits = keepRecent<number | Failure>(1);

/** By how much u misses the equation, relative to the sizes of u and f, beyond what quadrature can explain. */
function misfitOf(kernel: Expr, f: Expr, exact: Expr, polygon: number[]): number {
  const roots = delaunayTriangles(cornersOf(polygon)).map((triangle, i) => new TriangleCell(triangle, i));
  const singularity = findRadialSingularity(offsetIntegrand(kernel), probesOf(roots));
  const [u, typed] = [exact, f].map(functionOf);
  const points = probePointsOf(roots).map(({ x }) => x);
  const made = forcingOf(kernel, exact, roots, 3, { singularity });
  const size = maxNorm(points.flatMap((x) => [u(...x), typed(...x)])) || 1;
  return maxNorm(points.map((x) => made.f(...x) - typed(...x))) / size - 10 * made.doubt;
}
