import { comparisonPoints } from '../diagnostics/error-estimate';
import { thresholdOf } from '../discretisation/truncation';
import { isUncompressed } from '../methods/comparisons';
import type { Result } from '../methods/descriptor/result';
import { definedOnly, withOptions, type EquationTask, type Task } from '../solve/prepare';
import { runTask } from '../solve/run';
import { largestError, reportPoints, valuesAt } from '../solve/values';

/** What dropping entries does to the solution. */
export interface CompressionCost {
  /** The full matrix, or one that keeps more entries where the full one would be too large. */
  against: 'full' | 'milder';
  /** The largest change in the solution. */
  change: number;
  /** The error with that other matrix, if the exact solution is known. */
  otherError?: number;
}

const FULL_BYTES = 40e6;
const MILDER_BYTES = 400e6;

export function compressionCost(task: EquationTask, result: Result): CompressionCost | undefined {
  const { method, problem, options, exact } = task;
  const { compression } = method;
  if (!compression || isUncompressed(method, definedOnly(options))) return undefined;
  const bytesOf = (other: Task): number => method.cost(other.options, problem).bytes;
  const full = withOptions(task, { ...result.chosen, ...compression.off });
  const other =
    bytesOf(full) <= FULL_BYTES || thresholdOf(options) !== undefined
      ? full
      : withOptions(task, { ...result.chosen, ...compression.milder(options) });
  if (bytesOf(other) > MILDER_BYTES) return undefined;
  const { solution } = runTask(other);
  const [compared, reported] = [comparisonPoints(problem.domain), reportPoints(problem.domain)];
  return {
    against: other === full ? 'full' : 'milder',
    change: largestError(valuesAt(result.solution, compared), valuesAt(solution, compared)),
    otherError: exact && largestError(valuesAt(solution, reported), valuesAt(exact, reported)),
  };
}
