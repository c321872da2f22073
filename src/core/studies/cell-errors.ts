import { cellSamples, largestOnCells } from '../discretisation/cell-samples';
import type { Trial } from './reproduction';

/** The largest error at `count` points of every cell, ends included, each cell by its own formula. */
export function errorOnCells({ task, result }: Trial, count: number, smoothing = 1): number {
  const { knots, onCell } = result.artifacts.mesh!;
  return largestOnCells(
    task.problem.domain[0],
    cellSamples(knots, count, smoothing),
    onCell!,
    task.exact![0],
  );
}

/** The largest error at the collocation points, or at the knots. */
export function errorOnMesh(run: Trial, where: 'nodes' | 'knots'): number {
  return run.error(
    run.result.artifacts.mesh![where].map((distance) => run.task.problem.domain[0] + distance),
  );
}
