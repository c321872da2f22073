import { comparisonPoints, richardson, sampled, type Sampled } from '../diagnostics/error-estimate';
import { thresholdOf } from '../discretisation/truncation';
import { nestedMonitor, type Monitor } from '../methods/descriptor/monitor';
import type { Approximation, ErrorEstimate, Result } from '../methods/descriptor/result';
import { maxDistance, maxNorm } from '../numerics/linalg/vector';
import { isLinear } from '../problems/describe';
import { attempt, Failure } from '../support/failure';
import { formatError } from '../support/format';
import { warn, type Warning } from '../support/warning';
import { isEquationTask, withOptions, type Task } from './prepare';
import { runTask, type Outcome } from './run';
import { checkSpareConditions } from './spare-conditions';

/** The most that the next finer solve may cost before the estimate turns to the coarser ones instead. */
const FINER = { bytes: 70e6, operations: 1.5e9 };

export interface Assessment {
  estimate?: ErrorEstimate;
  warnings: Warning[];
}

const unestimated = (cause: string): Assessment => ({
  warnings: [warn('unchecked', `The error could not be estimated, so do not rely on this result. ${cause}`)],
});

/** Estimates the error of a result from the same method at neighbouring sizes. It never reads the exact solution. */
export function assess(task: Task, result: Result, monitor: Monitor): Assessment {
  const { method, problem, options } = task;
  const { refinement } = method;
  if (result.estimate || !refinement) return { estimate: result.estimate, warnings: [] };

  const isOnInterval = isEquationTask(task);
  const points = isOnInterval
    ? [...comparisonPoints(task.problem.domain), ...(result.checkpoints ?? [])]
    : [];
  if (method.compression && thresholdOf(options) !== undefined)
    return assessThreshold(task, result, points, monitor);
  const value = options[refinement.option] as number;
  const at = (size: number): Task => withOptions(task, { [refinement.option]: size });
  const solvedAt = (size: number): Approximation =>
    size < value && result.coarser
      ? result.coarser(size, nestedMonitor(monitor))
      : runTask(at(size), nestedMonitor(monitor));
  const rung = (size: number): Sampled | Failure => attempt(() => sampled(solvedAt(size), points));
  const [below, above] = [refinement.coarser(value), refinement.finer(value)];
  const isCheap = (size: number): boolean => {
    const cost = attempt(() => method.cost(at(size).options, problem));
    return !(cost instanceof Failure) && cost.bytes <= FINER.bytes && cost.operations <= FINER.operations;
  };
  // In the other kinds, the next size has up to four times the unknowns.
  const lookFiner = isOnInterval && isCheap(above);

  const own = sampled(result, points);
  const rungs = lookFiner
    ? [rung(below), own, rung(above)]
    : [rung(refinement.coarser(below)), rung(below), own];
  const needed = rungs[lookFiner ? 2 : 1];
  if (needed instanceof Failure)
    return unestimated(
      isOnInterval
        ? `At the next size: ${needed.message}`
        : `No coarser size has a result: raise ${refinement.option}.`,
    );
  const ladder = rungs.filter((each): each is Sampled => !(each instanceof Failure));
  // The order is in N, which a step on an interval at most doubles.
  const doublings = isOnInterval ? 1 : Math.log2(result.n / needed.result.n);
  const order = method.order(problem, options);
  const estimate = richardson(ladder, own, order && order * doublings, refinement.stride !== undefined);
  if (!Number.isFinite(estimate.largest))
    return unestimated('Not all values are finite, at this size or the next.');
  return { estimate, warnings: roughnessWarnings(estimate, maxNorm(own.values), refinement.option) };
}

/** Neighbouring sizes drop the same entries, so only the full matrix shows what a threshold costs. */
function assessThreshold(task: Task, result: Result, points: number[], monitor: Monitor): Assessment {
  const whole = withOptions(task, { ...result.chosen, ...task.method.compression!.off });
  const full = attempt(() => runTask(whole, nestedMonitor(monitor)));
  if (full instanceof Failure) return unestimated(`With the full matrix: ${full.message}`);
  const { estimate, warnings } = assess(whole, full, monitor);
  if (!estimate) return { warnings };
  const { values } = sampled(full, points);
  const change = maxDistance(sampled(result, points).values, values);
  const tooCoarse = `The threshold drops too much: it changes the solution by ${formatError(change)}. Lower it.`;
  return {
    estimate: {
      largest: estimate.largest + change,
      pointwise: estimate.pointwise.map(
        (own, i) => (t) => own(t) + Math.abs(result.solution[i](t) - full.solution[i](t)),
      ),
      source: `${estimate.source}, and the full matrix`,
    },
    warnings: change > 0.1 * maxNorm(values) ? [...warnings, warn('unresolved', tooCoarse)] : warnings,
  };
}

/** A true error below this share of the solution's size is not put down to another solution; empirical. */
export const SETTLED = 1e-3;

/** Every warning about a result: from reading the document, from the method, and from its error and its estimate. Throws if it fails a spare condition. */
export function warningsOf(
  task: Task,
  outcome: Outcome,
  error: number | undefined,
  { estimate, warnings }: Assessment,
): Warning[] {
  const earlier = [...task.warnings, ...outcome.warnings];
  if (isEquationTask(task))
    return [
      ...earlier,
      ...warnings,
      ...checkSpareConditions(task.problem, outcome, estimate?.largest ?? error),
      ...mismatchWarnings(isLinear(task.problem), error, estimate),
    ];
  // The other kinds' own warnings say why a result may be poor.
  if (earlier.length > 0) return earlier;
  // They also measure their error at more points than they report, so only a large one counts.
  const isLarge = error !== undefined && error > SETTLED * maxNorm(sampled(outcome, []).values);
  return [...warnings, ...(isLarge ? mismatchWarnings(false, error, estimate) : [])];
}

/** For an error above a tenth of the solution's size. A solution that is zero but for rounding gets none. */
function roughnessWarnings({ largest }: ErrorEstimate, size: number, option: string): Warning[] {
  return largest > Math.max(0.1 * size, 1e-12)
    ? [
        warn(
          'unresolved',
          `This size does not resolve the solution: the error is about ${formatError(largest)}. Raise ${option}.`,
        ),
      ]
    : [];
}

/** An error far above its estimate means that the method converged, but to something else. */
function mismatchWarnings(
  isUnique: boolean,
  error: number | undefined,
  estimate: ErrorEstimate | undefined,
): Warning[] {
  if (error === undefined || !estimate || error <= Math.max(1e-7, 100 * estimate.largest)) return [];
  const cause = isUnique
    ? 'Check that it solves the equation.'
    : 'The equation may have several solutions: start from a guess nearer to that one.';
  return [
    warn(
      'exact-mismatch',
      `The result is ${formatError(error)} away from the given exact solution, though its own error is only about ${formatError(estimate.largest)}. ${cause}`,
    ),
  ];
}
