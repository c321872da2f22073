import { comparisonPoints, richardson, sampled, type Sampled } from '../diagnostics/error-estimate';
import type { Approximation, ErrorEstimate, Monitor, Result } from '../methods/descriptor/method';
import { nestedMonitor } from '../methods/descriptor/monitor';
import type { Interval, RealFunction } from '../numerics/approximation/interval';
import { maxNorm } from '../numerics/linalg/vector';
import { attempt, Failure } from '../support/failure';
import { formatError, formatNumber } from '../support/format';
import { withOptions, type Task } from './prepare';

export function runTask({ method, problem, options }: Task, monitor: Monitor = nestedMonitor()): Result {
  return method.solve(problem, options, monitor);
}

export function valuesAt(functions: readonly RealFunction[], points: readonly number[]): number[][] {
  return functions.map((u) => points.map((t) => u(t)));
}

/** The values that are shown as the answer. One may be infinite where the solution is unbounded, but not beside it too. */
export function answerAt(
  { solution }: Approximation,
  points: readonly number[],
  [a, b]: Interval,
): number[][] {
  const beside = (t: number): number => t + (t < (a + b) / 2 ? 1e-6 : -1e-6) * (b - a);
  return solution.map((u) =>
    points.map((t) => {
      const value = u(t);
      if (Number.isFinite(value) || (!Number.isNaN(value) && Number.isFinite(u(beside(t))))) return value;
      throw new Failure(
        'not-finite',
        `The computed solution overflows, or has no value, at ${formatNumber(t)}. Scale the equation, or shorten the interval.`,
      );
    }),
  );
}

/** A point at which the solution is unbounded is left out. */
export function largestError(values: number[][], exact: number[][]): number {
  return maxNorm(
    values.flatMap((u, i) =>
      u.map((value, k) => (Math.abs(exact[i][k]) === Infinity ? 0 : value - exact[i][k])),
    ),
  );
}

/** The most that the next finer solve may cost before the estimate turns to the coarser ones instead. */
const FINER = { bytes: 70e6, operations: 1.5e9 };

export interface Assessment {
  estimate?: ErrorEstimate;
  warnings: string[];
}

const unestimated = (cause: string): Assessment => ({
  warnings: [`The error could not be estimated, so do not rely on this result. ${cause}`],
});

/** Estimates the error of a result from the same method at neighbouring sizes, without the exact solution. */
export function assess(task: Task, result: Result, monitor: Monitor): Assessment {
  const { method, problem, options } = task;
  const { refinement } = method;
  if (result.estimate || !refinement) return { estimate: result.estimate, warnings: [] };

  const points = [...comparisonPoints(problem.domain), ...(result.checkpoints ?? [])];
  const value = options[refinement.option] as number;
  const at = (size: number): Task => withOptions(task, { [refinement.option]: size });
  const solvedAt = (size: number): Approximation =>
    size < value && result.coarser
      ? result.coarser(size, nestedMonitor(monitor))
      : runTask(at(size), nestedMonitor(monitor));
  const rung = (size: number): Sampled | Failure => attempt(() => sampled(solvedAt(size), points));
  const [below, above] = [refinement.coarser(value), refinement.finer(value)];
  const cost = attempt(() => method.cost(at(above).options, problem));
  const finerIsCheap =
    !(cost instanceof Failure) && cost.bytes <= FINER.bytes && cost.operations <= FINER.operations;
  const lookFiner = finerIsCheap && (!task.exact || refinement.coarser(below) < refinement.first);

  const own = sampled(result, points);
  const rungs = lookFiner
    ? [rung(below), own, rung(above)]
    : [rung(refinement.coarser(below)), rung(below), own];
  const needed = rungs[lookFiner ? 2 : 1];
  if (needed instanceof Failure) return unestimated(`At the next size: ${needed.message}`);
  const ladder = rungs.filter((each): each is Sampled => !(each instanceof Failure));
  const estimate = richardson(ladder, own, method.order(problem, options));
  if (!Number.isFinite(estimate.largest))
    return unestimated('Not all values are finite, at this size or the next.');
  return { estimate, warnings: roughnessWarnings(estimate, maxNorm(own.values), refinement.option) };
}

/** For an error above a tenth of the solution's size. A solution that is zero but for rounding gets none. */
export function roughnessWarnings({ largest }: ErrorEstimate, size: number, option: string): string[] {
  return largest > Math.max(0.1 * size, 1e-12)
    ? [
        `This size does not resolve the solution: the error is about ${formatError(largest)}. Raise ${option}.`,
      ]
    : [];
}

/** An error far above its estimate means that the method converged, but to something else. */
export function mismatchWarnings(
  isUnique: boolean,
  error: number | undefined,
  estimate: ErrorEstimate | undefined,
): string[] {
  if (error === undefined || !estimate || error <= Math.max(1e-7, 100 * estimate.largest)) return [];
  const cause = isUnique
    ? 'Check that it solves the equation.'
    : 'The equation may have several solutions: start from a guess nearer to that one.';
  return [
    `The result is ${formatError(error)} away from the given exact solution, though its own error is only about ${formatError(estimate.largest)}. ${cause}`,
  ];
}
