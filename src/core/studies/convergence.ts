// studies/ solves one document many times, or looks at its operator: convergence (this file), the cost of
// compression, the spectrum, and the papers' tables. Each goes through solve/, as a user's own solve does.
import type { AnyDocument } from '../document/schema';
import { methodOf } from '../methods/catalogue';
import type { Cost } from '../methods/descriptor/cost';
import type { MethodDescriptor } from '../methods/descriptor/method';
import { Stopwatch } from '../methods/descriptor/monitor';
import type { Refinement } from '../methods/descriptor/refinement';
import type { Result } from '../methods/descriptor/result';
import { maxNorm } from '../numerics/linalg/vector';
import { isLinear } from '../problems/describe';
import { assess } from '../solve/assess';
import { isEquationTask, prepare, withOptions, type EquationTask, type Task } from '../solve/prepare';
import { referenceOf } from '../solve/reference';
import { runAndMeasure, runTask } from '../solve/run';
import { answerAt, largestError, reportPoints, valuesAt } from '../solve/values';
import { attempt, Failure } from '../support/failure';
import type { Warning } from '../support/warning';
import type { ConvergencePoint } from './convergence-points';

export interface StudyRange {
  from?: number;
  to?: number;
  /** Without `to`, the study goes past the document's size for as long as a solve needs fewer operations. */
  operations?: number;
}

/** A plot goes past the chosen size while a solve takes about 0.2 s or less. */
export const ON_SCREEN: StudyRange = { operations: 1.5e8 };

/** A document that can be solved at any size, whatever its kind. */
export interface Study {
  method: MethodDescriptor;
  refinement: Refinement;
  /** The document's own value of the refining option. */
  own: number;
  /** The order in N that theory predicts. */
  order?: number;
  warnings: Warning[];
  costAt: (size: number) => Cost;
  pointAt: (size: number) => ConvergencePoint;
}

export function studyOf(document: AnyDocument): Study {
  const { id, refinement } = methodOf(document);
  if (!refinement)
    throw new Failure(
      'usage',
      `The method ${id} has no size to refine, so it has no convergence study. Name another method.`,
    );
  const task = prepare(document);
  const { method, problem, options, warnings } = task;
  const at = (size: number): Task => withOptions(task, { [refinement.option]: size });
  return {
    method,
    refinement,
    own: options[refinement.option] as number,
    order: method.order(problem, options),
    warnings,
    costAt: (size) => method.cost(at(size).options, problem),
    pointAt: (size) => convergencePoint(at(size), size),
  };
}

/** The values of the refining option that a study runs through. */
export function studySizes(
  { refinement, own, costAt }: Study,
  { from, to, operations = 0 }: StudyRange = {},
): number[] {
  const start = from ?? Math.min(refinement.first, to ?? Infinity);
  [start, to ?? own].forEach(costAt);
  const isCheap = (size: number): boolean => {
    const cost = attempt(() => costAt(size));
    return !(cost instanceof Failure) && cost.operations <= operations;
  };
  const { stride } = refinement;
  const next = (size: number): number =>
    stride ? size + stride * Math.ceil((size + 1) / 32) : refinement.finer(size);
  // A degree that is raised for as long as it is cheap would only draw rounding errors.
  const most = stride ? Math.max(2 * own, 32) : Infinity;
  const sizes: number[] = [];
  for (
    let size = start;
    size <= (to ?? own) || (to === undefined && size <= most && isCheap(size));
    size = next(size)
  )
    sizes.push(size);
  return sizes;
}

/** A solve is timed again if it took less than the first of these, and a third time if less than the second. */
const QUICK_SECONDS = [0.08, 0.015];

function convergencePoint(task: Task, size: number): ConvergencePoint {
  const watch = new Stopwatch();
  const outcome = runAndMeasure(task, watch);
  let seconds = watch.seconds.assemble + watch.seconds.solve;
  // One quick solve mostly times the compiler and the collector, so the best counts.
  for (let repeat = 0; seconds < (QUICK_SECONDS[repeat] ?? 0); repeat++) {
    const again = new Stopwatch();
    runTask(task, again);
    seconds = Math.min(seconds, again.seconds.assemble + again.seconds.solve);
  }
  const known = isEquationTask(task) ? errorOnInterval(task, outcome) : { ...outcome, rounding: 1e-12 };
  const error = known.error ?? assess(task, outcome, watch).estimate?.largest ?? null;
  const { n, nonzeros, warnings } = outcome;
  const atRounding = error !== null && error <= known.rounding;
  return { size, n, nonzeros, error, estimated: !task.exact, atRounding, seconds, warnings };
}

/** The distance from the reference solution, if that is the error, and the least error that means anything. */
function errorOnInterval(task: EquationTask, result: Result): { error?: number; rounding: number } {
  const points = [...reportPoints(task.problem.domain), ...(result.checkpoints ?? [])];
  const values = answerAt(result, points, task.problem.domain);
  const scale = maxNorm(values.flat().filter(Number.isFinite));
  const rounding = 2e-13 * scale;
  const reference = referenceOf(task);
  if (reference instanceof Failure) return { rounding };
  const error = largestError(values, valuesAt(reference.solution, points));
  // A great distance from the reference may mean another solution, and then only the method's own sizes can tell.
  const isComparable = reference.isExact || error < 0.05 * scale || isLinear(task.problem);
  return isComparable ? { error, rounding: Math.max(rounding, 3 * reference.error) } : { rounding };
}
