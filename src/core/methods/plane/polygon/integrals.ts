import type { Expr } from '../../../language/syntax';
import type { TriangleCell } from '../../../numerics/triangles/cells';
import { inverseDistanceMoments, type Moments } from '../../../numerics/triangles/closed-form';
import { gradedMoments } from '../../../numerics/triangles/graded';
import { accuracyAt } from '../../../problems/plane/polygon/forcing';
import { offsetIntegrand } from '../../../problems/plane/polygon/formulas';
import { findRadialSingularity, type RadialSingularity } from '../../../problems/plane/polygon/singularity';
import {
  finiteMoments,
  inverseDistanceFactor,
  probesOf,
  survey,
} from '../../../problems/plane/polygon/survey';
import { Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { PolygonOptions } from './options';
import { gradedPieces } from './plan';

/** How the kernel's integrals are taken on one polygon at one level. */
export interface Integrals {
  singularity: RadialSingularity;
  kind: 'closed-form' | 'polar' | 'graded';
  /** For the columns of each level. */
  moments: Moments[];
  /** m₁ and m₂, if the graded rule is used. */
  pieces?: [number, number];
  warnings: Warning[];
}

/** Past this relative error an integral is taken not to exist. */
const HOPELESS = 0.02;

export function integralsOf(
  kernel: Expr,
  roots: readonly TriangleCell[],
  options: PolygonOptions,
): Integrals {
  const { level: n, quadrature } = options;
  const K = offsetIntegrand(kernel);
  const singularity = findRadialSingularity(K, probesOf(roots));
  const byLevel = (make: (level: number) => Moments): Moments[] =>
    Array.from({ length: n + 1 }, (_, level) => make(level));
  const c = quadrature === 'auto' ? inverseDistanceFactor(kernel, K, roots) : undefined;
  if (c !== undefined) {
    const exact = finiteMoments(inverseDistanceMoments(c), 'kernel');
    return { singularity, kind: 'closed-form', moments: byLevel(() => exact), warnings: [] };
  }

  // A coefficient of level i is about 4⁻ⁱ, so its column needs that much less accuracy.
  const toleranceOn = (level: number): number =>
    Math.min(1e-3, 2e-3 * accuracyAt(n - level), 1e-6 * 16 ** level);
  const found = survey(K, 'kernel', singularity, roots, toleranceOn(0), 1e-2 * accuracyAt(n + 1));
  if (found.doubt > HOPELESS)
    throw new Failure(
      'not-integrable',
      'The kernel is not integrable, or varies too fast to be integrated: its integral does not settle away from y = x. It may be singular only at y = x.',
      { option: 'kernel' },
    );
  const warnings =
    found.doubt > 0.1 * accuracyAt(n)
      ? [
          warn(
            'unresolved',
            `The kernel is rough or varies fast away from y = x. Its integrals are good to only about ${formatError(found.doubt, 1)} of their size, and the order may fall below 2.`,
          ),
        ]
      : [];
  if (quadrature === 'graded') {
    const first = options.pieces ?? gradedPieces(n);
    const pieces: [number, number] = [first, options.finePieces ?? Math.ceil(first / 2)];
    const [coarse, fine] = pieces.map((m) => finiteMoments(gradedMoments(K, m, singularity.sigma), 'kernel'));
    const moments = byLevel((level) => (level < 2 ? coarse : fine));
    return { singularity, kind: 'graded', moments, pieces, warnings };
  }
  const widest = Math.max(...roots.map(({ diameter }) => diameter));
  const moments = byLevel((level) => found.momentsFor(toleranceOn(level), widest / 2 ** level));
  return { singularity, kind: 'polar', moments, warnings };
}
