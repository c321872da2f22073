import { nestedMonitor, type Monitor } from '../methods/descriptor/monitor';
import type { Measured, Result } from '../methods/descriptor/result';
import { attempt, Failure } from '../support/failure';
import { isEquationTask, type Task } from './prepare';

export function runTask({ method, problem, options }: Task, monitor: Monitor = nestedMonitor()): Result {
  return method.solve(problem, options, monitor);
}

/** A result, with what the exact solution adds to it. */
export type Outcome = Result & Measured;

/** Solves, and only then lets the result be measured against the exact solution. */
export function runAndMeasure(task: Task, monitor: Monitor = nestedMonitor()): Outcome {
  const result = attempt(() => runTask(task, monitor));
  if (result instanceof Failure) {
    const remark = isEquationTask(task) && task.problem.remark;
    throw remark ? new Failure(result.code, `${result.message} ${remark}`, result.place) : result;
  }
  const { against } = result;
  if (!against || task.exact === undefined) return result;
  return { ...result, ...monitor.stage('evaluate', () => against(task.exact as never)) };
}
