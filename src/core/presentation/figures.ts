import { displayName } from '../language/letters';
import type { Figure, FigureArtifact } from '../methods/descriptor/figure';
import type { Result } from '../methods/descriptor/result';
import { isEquationTask, type Task } from '../solve/prepare';
import { referenceOf, type Reference } from '../solve/reference';
import { spectrumFigures } from '../studies/spectrum';
import { truncationFigures } from '../studies/truncation';
import { Failure } from '../support/failure';

/** The method's own figures, and those that belong to the equation whatever the method. */
export function figuresOf(task: Task, result: Result): FigureArtifact[] {
  return [
    ...(result.artifacts.figures ?? []),
    ...(isEquationTask(task) ? [...spectrumFigures(task, result), ...truncationFigures(task)] : []),
  ];
}

export function drawFigure(task: Task, result: Result, id: string): Figure {
  const figure = figuresOf(task, result).find((candidate) => candidate.id === id);
  if (!figure) throw new Failure('usage', `This method has no figure “${id}”.`);
  const { letters, unknowns } = isEquationTask(task) ? task.problem : { letters: ['t'], unknowns: [] };
  const reference = (): Reference => {
    if (!isEquationTask(task)) throw new Error('Only an equation in one variable has a reference solution.');
    const found = referenceOf(task);
    if (found instanceof Failure)
      throw new Failure(found.code, `There is no solution to measure errors against. ${found.message}`);
    return found;
  };
  return figure.draw({ variable: letters[0], unknowns: unknowns.map(displayName), reference });
}
