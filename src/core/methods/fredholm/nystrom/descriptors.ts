import { asHammerstein, type Hammerstein } from '../../../problems/classes/hammerstein';
import { describeMethod } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { levelOption, solverOption, type NonlinearSolver } from '../../descriptor/shared-options';

interface NystromOptions {
  level: number;
  nodes: number;
  solver: NonlinearSolver;
}

export const nystromDescriptor = describeMethod<Hammerstein, NystromOptions>({
  id: 'nystrom',
  name: 'Nyström',
  summary:
    'The textbook method: Gauss quadrature or product integration, a dense matrix and LU factorisation.',
  reference: 'atkinson1997',
  family: 'fredholm/nystrom',
  colour: 'green',
  takes: asHammerstein,
  options: {
    level: levelOption,
    nodes: {
      type: 'number',
      label: 'Gauss nodes m',
      help: 'Nodes on each cell.',
      default: 2,
      min: 1,
      max: 8,
      integer: true,
    },
    solver: solverOption,
  },
  refinement: byLevel,
});
