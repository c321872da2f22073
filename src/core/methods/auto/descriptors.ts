import { asGeneral } from '../../problems/classes/general';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { Objection, type Problem } from '../../problems/problem';
import { describeMethod } from '../descriptor/method';
import { byCells } from '../descriptor/refinement';
import { cellsOption } from '../descriptor/shared-options';

interface PiecewiseOptions {
  cells: number;
  points: number;
  grading?: number;
}

export const piecewiseCollocationDescriptor = describeMethod<GeneralEquation, PiecewiseOptions>({
  id: 'piecewise-collocation',
  name: 'Piecewise collocation',
  summary: 'Collocation by piecewise polynomials on a fixed mesh, for any equation of the language.',
  reference: 'atkinson1997',
  family: 'auto',
  colour: 'pink',
  takes: asGeneral,
  options: {
    cells: cellsOption,
    points: {
      type: 'number',
      label: 'Points m',
      help: 'Collocation points on each cell.',
      default: 3,
      min: 2,
      max: 16,
      integer: true,
    },
    grading: {
      type: 'number',
      label: 'Grading r',
      help: 'How strongly the cells shrink towards the ends and the breaks. Left to itself, it is m for a singular kernel and 1 otherwise.',
      min: 1,
      max: 12,
    },
  },
  refinement: byCells,
});

export const autoDescriptor = describeMethod<{ problem: Problem; model: GeneralEquation }, object>({
  id: 'auto',
  name: 'Automatic',
  summary:
    'Adaptive piecewise collocation of high order. It refines where the error is, and checks its answer against a finer one.',
  reference: 'atkinson1997',
  family: 'auto',
  colour: 'violet',
  takes(problem) {
    const model = asGeneral(problem);
    return model instanceof Objection ? model : { problem, model };
  },
  options: {},
});
