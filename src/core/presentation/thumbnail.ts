import { graphOf, type Figure } from '../methods/descriptor/figure';
import { uniformPoints } from '../numerics/approximation/interval';
import { isEquationTask, type Task } from '../solve/prepare';
import { runAndMeasure } from '../solve/run';
import { drawFigure } from './figures';

/** What a small picture of a document shows: its solution, or else its first figure. */
export function sketchOf(task: Task): Figure {
  const result = runAndMeasure(task);
  if (!isEquationTask(task)) return drawFigure(task, result, result.artifacts.figures![0].id);
  const points = uniformPoints(task.problem.domain, 121);
  const series = result.solution.map((u, i) => graphOf(String(i), points, u));
  return { x: { title: '' }, y: { title: '' }, series };
}
