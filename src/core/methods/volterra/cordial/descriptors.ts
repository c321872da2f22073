import type { NodeFamily } from '../../../numerics/approximation/nodes';
import { asCordial, type Cordial } from '../../../problems/classes/cordial';
import { asVolterra, type Volterra } from '../../../problems/classes/volterra';
import { Objection } from '../../../problems/problem';
import { describeMethod } from '../../descriptor/method';
import { byCells } from '../../descriptor/refinement';
import { cellsOption } from '../../descriptor/shared-options';

export interface CordialOptions {
  cells: number;
  points: number;
  family: NodeFamily;
  eta?: number[];
}

const MOST_POINTS = 10;

export const cordialCollocationDescriptor = describeMethod<Volterra | Cordial, CordialOptions>({
  id: 'cordial-collocation',
  name: 'Cordial spline collocation',
  summary:
    'Collocates a discontinuous spline on equal cells, after testing that μ is outside the spectrum and that every cell can be solved.',
  reference: 'diogo2013',
  family: 'volterra/cordial',
  colour: 'slate',
  takes(problem) {
    const equation = asCordial(problem);
    return equation instanceof Objection ? asVolterra(problem) : equation;
  },
  options: {
    cells: cellsOption,
    points: {
      type: 'number',
      label: 'Points m',
      unless: ['eta'],
      help: 'The number of collocation points on each cell, and the order of the method.',
      default: 4,
      min: 1,
      max: MOST_POINTS,
      integer: true,
    },
    family: {
      type: 'choice',
      label: 'Family',
      unless: ['eta'],
      help: 'Where the collocation points lie in a cell.',
      default: 'gauss',
      choices: {
        gauss: 'Gauss',
        'left-radau': 'Radau, left',
        'right-radau': 'Radau, right',
        lobatto: 'Lobatto',
        chebyshev: 'Chebyshev',
        equidistant: 'Equidistant',
      },
    },
    eta: {
      type: 'points',
      label: 'Own points τ',
      help: 'Collocation points in [0, 1]. They take the place of the family and of m.',
      most: MOST_POINTS,
    },
  },
  refinement: byCells,
});
