import type { RealFunction } from '../numerics/interval';
import { runTask } from './assess';
import { withOptions, type Task } from './task';

/** What errors are drawn against: the exact solution, or else the same method two sizes finer. */
export function referenceOf(task: Task): { solution: RealFunction[]; isExact: boolean } {
  if (task.exact) return { solution: task.exact, isExact: true };
  const { refinement } = task.method;
  const finer = refinement && {
    [refinement.option]: refinement.finer(refinement.finer(task.options[refinement.option] as number)),
  };
  return { solution: runTask(withOptions(task, finer ?? {})).solution, isExact: false };
}
