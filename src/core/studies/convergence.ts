import { isEquation, type AnyDocument, type ExperimentDocument } from '../document/schema';
import type { Cost, Method, Refinement, ResolvedOptions } from '../methods/descriptor/method';
import { Stopwatch } from '../methods/descriptor/monitor';
import { methodOf } from '../methods/registry';
import { maxNorm } from '../numerics/linalg/vector';
import { isLinear } from '../problems/describe';
import { reportPoints } from '../solve';
import { answerAt, assess, largestError, runTask, valuesAt } from '../solve/assess';
import { assessExperiment, runExperiment } from '../solve/experiment';
import { checkedOptions, prepare, withOptions, type Task } from '../solve/prepare';
import { referenceOf } from '../solve/reference';
import { attempt, Failure } from '../support/failure';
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
  method: Method;
  refinement: Refinement;
  /** The document's own value of the refining option. */
  own: number;
  /** The order in N that theory predicts. */
  order?: number;
  warnings: string[];
  costAt: (size: number) => Cost;
  pointAt: (size: number) => ConvergencePoint;
}

export function studyOf(document: AnyDocument): Study {
  const method = methodOf(document);
  const { refinement, experiment } = method;
  if (!refinement)
    throw new Failure(
      'usage',
      `The method ${method.id} has no size to refine, so it has no convergence study. Name another method.`,
    );
  const { options, warnings } = checkedOptions(method, document.options ?? {});
  const at = (size: number): ResolvedOptions => ({ ...options, [refinement.option]: size });
  const shared = { method, refinement, own: options[refinement.option] as number };
  if (!isEquation(document))
    return {
      ...shared,
      order: experiment!.order(options),
      warnings,
      costAt: (size) => experiment!.cost(at(size), document.data ?? {}),
      pointAt: (size) => experimentPoint(document, refinement, size),
    };
  const task = prepare(document);
  return {
    ...shared,
    order: method.order(task.problem, options),
    warnings: task.warnings,
    costAt: (size) => method.cost(at(size), task.problem),
    pointAt: (size) => convergencePoint(task, size),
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

export function convergencePoint(base: Task, size: number): ConvergencePoint {
  const task = withOptions(base, { [base.method.refinement!.option]: size });
  const watch = new Stopwatch();
  const result = runTask(task, watch);
  let seconds = watch.seconds.assemble + watch.seconds.solve;
  // One quick solve mostly times the compiler and the collector, so the best counts.
  for (let repeat = 0; seconds < (QUICK_SECONDS[repeat] ?? 0); repeat++) {
    const again = new Stopwatch();
    runTask(task, again);
    seconds = Math.min(seconds, again.seconds.assemble + again.seconds.solve);
  }
  const points = [...reportPoints(task.problem.domain), ...(result.checkpoints ?? [])];
  const values = answerAt(result, points, task.problem.domain);
  const scale = maxNorm(values.flat().filter(Number.isFinite));
  const reference = referenceOf(task);
  const distance =
    reference instanceof Failure ? Infinity : largestError(values, valuesAt(reference.solution, points));
  // A great distance from the reference may mean another solution, and then only the method's own sizes can tell.
  const isComparable =
    !(reference instanceof Failure) &&
    (reference.isExact || distance < 0.05 * scale || isLinear(task.problem));
  const error = isComparable ? distance : (assess(task, result, watch).estimate?.largest ?? null);
  const atRounding =
    error !== null && error <= Math.max(2e-13 * scale, isComparable ? 3 * reference.error : 0);
  return {
    size,
    n: result.n,
    nonzeros: result.nonzeros,
    error,
    estimated: !task.exact,
    atRounding,
    seconds,
    warnings: result.warnings,
  };
}

function experimentPoint(
  document: ExperimentDocument,
  { option }: Refinement,
  size: number,
): ConvergencePoint {
  const run = runExperiment(document, { [option]: size });
  const { n, nonzeros, error, warnings } = run.result;
  const found = error ?? assessExperiment(run).estimate?.largest ?? null;
  const seconds = run.seconds.assemble + run.seconds.solve;
  const atRounding = found !== null && found < 1e-12;
  return { size, n, nonzeros, error: found, estimated: error === undefined, atRounding, seconds, warnings };
}
