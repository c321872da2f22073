import { isEquation, type AnyDocument } from '../document/schema';
import { graphOf, type Figure } from '../methods/descriptor/figure';
import { uniformPoints } from '../numerics/approximation/interval';
import { runTask } from '../solve/assess';
import { drawExperimentFigure, runExperiment } from '../solve/experiment';
import { prepare } from '../solve/prepare';

/** What a small picture of a document shows: its solution, or else its first figure. */
export function sketchOf(document: AnyDocument): Figure {
  if (!isEquation(document)) {
    const { result } = runExperiment(document);
    return drawExperimentFigure(result, result.artifacts.figures![0].id);
  }
  const task = prepare(document);
  const points = uniformPoints(task.problem.domain, 121);
  const series = runTask(task).solution.map((u, i) => graphOf(String(i), points, u));
  return { x: { title: '' }, y: { title: '' }, series };
}
