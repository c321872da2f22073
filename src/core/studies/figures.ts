import { Failure } from '../failure';
import { displayName } from '../language/letters';
import type { Figure } from '../methods/figure';
import type { Result } from '../methods/method';
import { once } from '../once';
import { referenceOf } from './reference';
import type { Task } from './task';

export function drawFigure(task: Task, result: Result, id: string): Figure {
  const figure = result.artifacts.figures?.find((candidate) => candidate.id === id);
  if (!figure) throw new Failure('usage', `This method has no figure “${id}”.`);
  const { letters, unknowns } = task.problem;
  return figure.draw({
    variable: letters[0],
    unknowns: unknowns.map(displayName),
    reference: once(() => referenceOf(task)),
  });
}
