import { autoDescriptor } from '../methods/auto/descriptors';
import { nestedMonitor } from '../methods/descriptor/monitor';
import { withSolver } from '../methods/registry';
import type { RealFunction } from '../numerics/approximation/interval';
import type { Problem } from '../problems/problem';
import { perObject } from '../support/cache';
import { attempt, Failure } from '../support/failure';
import type { EquationTask } from './prepare';

export interface Reference {
  solution: RealFunction[];
  isExact: boolean;
  /** Its own estimated error. */
  error: number;
}

const TOLERANCE = 1e-10;

const solvedByAuto = perObject((problem: Problem): Reference | Failure => {
  const result = attempt(() =>
    withSolver(autoDescriptor).solve(
      { ...problem, tolerance: Math.min(TOLERANCE, problem.tolerance) },
      {},
      nestedMonitor(),
    ),
  );
  return result instanceof Failure
    ? result
    : { solution: result.solution, isExact: false, error: result.estimate?.largest ?? Infinity };
});

/** What errors are measured against: the exact solution, or else that of `auto`. */
export function referenceOf({ exact, problem }: EquationTask): Reference | Failure {
  return exact ? { solution: exact, isExact: true, error: 0 } : solvedByAuto(problem);
}
