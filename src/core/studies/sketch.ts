import { graphOf, type Figure } from '../methods/figure';
import { uniformPoints } from '../numerics/interval';
import { isEquation, type AnyDocument } from '../problems/document';
import { runTask } from './assess';
import { drawExperimentFigure, runExperiment } from './experiment';
import { prepare } from './task';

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
