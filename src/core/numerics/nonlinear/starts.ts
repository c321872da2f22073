import { Failure } from '../../support/failure';
import type { Vector } from '../linalg/vector';
import type { NewtonOutcome } from './newton';

/** A root with a larger defect solves the discrete equations, but not the equation; empirical. */
export const LARGEST_DEFECT = 0.05;

/** A root with a smaller defect ends the search for a better one. */
const CONVINCING_DEFECT = 1e-3;

export interface Root {
  x: Vector;
  /** Of Newton's method. */
  residuals: number[];
  defect: number;
}

export interface RootSearch {
  /** The one with the least defect. Undefined if no start led to one. */
  root?: Root;
  /** What became of each start that was tried. */
  attempts: NewtonOutcome[];
}

/**
 * Tries starts in turn, until one leads to a root that convinces. A start is a vector, or the outcome of a longer
 * search such as a continuation. Discrete equations can have roots that belong to no solution: `defectOf` gives
 * the residual between the nodes as a share of the solution, which tells them apart.
 */
export function searchRoot(
  solveFrom: (start: Vector) => NewtonOutcome,
  starts: Iterable<Vector | NewtonOutcome>,
  defectOf: (x: Vector) => number = () => 0,
): RootSearch {
  const attempts: NewtonOutcome[] = [];
  let root: Root | undefined;
  for (const start of starts) {
    const outcome = start instanceof Float64Array ? solveFrom(start) : start;
    attempts.push(outcome);
    if (outcome.status !== 'converged') continue;
    const defect = defectOf(outcome.x);
    if (!root || defect < root.defect) root = { x: outcome.x, residuals: outcome.residuals, defect };
    if (defect <= CONVINCING_DEFECT) break;
  }
  return { root, attempts };
}

/** Throws if the equations could not even be evaluated at the start. */
export function requireFiniteStart({ status }: NewtonOutcome): void {
  if (status === 'bad-start')
    throw new Failure(
      'not-finite',
      'The nonlinearity is not a finite number where the iteration starts: u is outside its domain there. Give a guess near the solution.',
    );
}
