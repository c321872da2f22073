import { ONE } from '../../../language/build';
import { dependsOn, mapArgs, type Expr } from '../../../language/syntax';
import { knownFunction } from '../../normal-form/known-function';
import type { Problem } from '../../problem';

/** Each costs about as much as a small solve. */
const MOST_POINTS = 8;

/** Where the right sides and the coefficients have a kink, a jump or a spike, as distances from the left end. */
export function roughPointsOf(problem: Problem): number[] {
  // An integral is smoother than what it integrates, and costly to set up.
  const withoutIntegrals = (node: Expr): Expr =>
    node.type === 'integral' ? ONE : mapArgs(node, withoutIntegrals);
  const known = problem.equations
    .flatMap(({ data, local }) => [data, ...local.map(({ coefficient }) => coefficient)])
    .map(withoutIntegrals)
    .filter((expr) => dependsOn(expr, 't'))
    .map((expr) => knownFunction(expr, 'The right side', problem));
  const points = [...known.flatMap(({ breaks }) => breaks), ...known.flatMap(({ spikes }) => spikes())];
  return [...new Set(points)].slice(0, MOST_POINTS).map((t) => t - problem.domain[0]);
}

/** A point just to each side of every one, inside [0, length]. */
export function eitherSide(points: readonly number[], length: number): number[] {
  return points.flatMap((t) => [t - 1e-9 * length, t + 1e-9 * length]).filter((t) => t > 0 && t < length);
}
