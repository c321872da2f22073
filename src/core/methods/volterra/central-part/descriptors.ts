import { stencilOptions, type StencilOptions } from '../../../discretisation/central-part/options';
import { asCompactVolterra, type Volterra } from '../../../problems/classes/volterra';
import { Objection } from '../../../problems/problem';
import { describeMethod } from '../../descriptor/method';
import { byCells } from '../../descriptor/refinement';

export interface CentralVolterraOptions extends StencilOptions {
  flatness?: number;
}

/** Beyond this, the cells at the ends come near to underflow, and nearly all of the interval lies in a few. */
export const MOST_VOLTERRA_FLATNESS = 30;

export const centralPartVolterraDescriptor = describeMethod<Volterra, CentralVolterraOptions>({
  id: 'central-part-volterra',
  name: 'Central part collocation',
  summary:
    'Flattens the solution at both ends by a change of variable, and interpolates it on each cell from the knots around it.',
  reference: 'lillemae2022',
  family: 'volterra/central-part',
  colour: 'pink',
  takes(problem) {
    const equation = asCompactVolterra(problem);
    if (equation instanceof Objection) return equation;
    const { terms, length } = equation;
    if (terms.some(({ hasBreaks }) => hasBreaks))
      return new Objection('The kernel may have no kink or jump away from the diagonal.');
    if (terms.some(({ kernel }) => !Number.isFinite(kernel(length, length, 1e-20 * length))))
      return new Objection('The kernel may have no singularity of its own at the right end of the domain.');
    return equation;
  },
  options: {
    ...stencilOptions,
    flatness: {
      type: 'number',
      label: 'Smoothing p',
      help: 'The change of variable behaves like the power p at both ends; 1 changes nothing. By default, the least that theory asks for.',
      min: 1,
      max: MOST_VOLTERRA_FLATNESS,
      integer: true,
    },
  },
  refinement: byCells,
});
