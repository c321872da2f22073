import { unresolvedError, type ResidualProbe } from '../../diagnostics/unresolved-data';
import { cellAt } from '../../numerics/approximation/mesh';
import type { Vector } from '../../numerics/linalg/vector';
import { eitherSide } from '../../problems/classes/volterra/rough-points';
import type { Answer, Collocation } from './collocation';
import { History } from './history';

/**
 * The error that two meshes can share, and so agree on: that of a layer at the left end, or of a kink, a jump or a
 * spike of the data, which lies between the collocation points of both.
 */
export function unresolvedInMarching(collocation: Collocation, answer: Answer): number {
  const { equation, knots } = collocation;
  const rough = equation.roughPoints();
  const cells = [...new Set(rough.map((t) => cellAt(knots, t)))];
  if (answer === 'iterate')
    return unresolvedError(cells, (j) =>
      Array.from(missedIntegrals(collocation, answer, j), (residual) => ({ residual, mass: 0 })),
    );

  const residuals = (t: number): Vector =>
    Float64Array.from(equation.g, (_, i) => collocation.iterate(t, i) - collocation.spline(t, i));
  return Math.max(
    unresolvedError([0, ...eitherSide(rough, equation.length)], (t) =>
      withMasses(collocation, t, residuals(t)),
    ),
    unresolvedError(cells, (j) =>
      withMasses(collocation, knots[j + 1], missedIntegrals(collocation, answer, j)),
    ),
  );
}

/** Each residual at t, with ‖K‖ over t's cell. */
function withMasses(collocation: Collocation, t: number, residuals: Vector): ResidualProbe[] {
  const slopes = collocation.negatedSlopes(t, cellAt(collocation.knots, t));
  const width = slopes.length / residuals.length;
  return Array.from(residuals, (residual, i) => ({
    residual,
    mass: slopes.subarray(i * width, (i + 1) * width).reduce((sum, k) => sum + Math.abs(k), 0),
  }));
}

/** Distances from a rough point at which its cell is cut, as shares of the cell. */
const CUTS = [0, ...[1, 2, 3, 4].flatMap((k) => [-(4 ** -k), 4 ** -k])];

/** The integrals of the answer over cell j, by panels that follow the rough points, less those of the method. */
function missedIntegrals(collocation: Collocation, answer: Answer, j: number): Vector {
  const { g, terms, roughPoints } = collocation.equation;
  const { left, right } = collocation.cells[j];
  const cuts = roughPoints().flatMap((t) => CUTS.map((share) => t + share * (right - left)));
  const ends = [left, ...cuts.filter((t) => t > left && t < right).sort((p, q) => p - q), right];
  const missed = collocation.cellIntegrals(right, j).map((used) => -used);
  for (const term of terms) {
    const rules = new History(term);
    ends.slice(1).forEach((end, k) =>
      rules.forEachNode(right, { left: ends[k], right: end }, (s, weight) => {
        const u = g.map((_, i) => collocation[answer](s, i));
        missed[term.equation] += weight * term.density(right, s, u);
      }),
    );
  }
  return missed;
}
