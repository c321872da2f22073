import {
  coarseCellsOption,
  fineCellsOption,
  iterateOption,
  stepsOption,
  variantOptions,
  type NonlinearOptions,
} from '../../../discretisation/multigrid/options';
import { asUrysohn, type Urysohn } from '../../../problems/classes/urysohn';
import { describeMethod } from '../../descriptor/method';
import { byCells } from '../../descriptor/refinement';

export const nonlinearTwoGridDescriptor = describeMethod<Urysohn, NonlinearOptions>({
  id: 'nonlinear-two-grid',
  name: 'Nonlinear two-grid',
  summary: 'Piecewise constant collocation in which only a coarse grid ever sees Newton’s method.',
  reference: 'tamme1995',
  family: 'fredholm/two-grid',
  colour: 'pink',
  takes: asUrysohn,
  options: {
    cells: fineCellsOption,
    coarseCells: coarseCellsOption,
    ...variantOptions,
    steps: stepsOption,
    iterate: iterateOption,
  },
  refinement: byCells,
});
