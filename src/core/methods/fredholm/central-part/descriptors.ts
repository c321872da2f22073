import { stencilOptions, type StencilOptions } from '../../../discretisation/central-part/options';
import { asLogFredholm, type LogFredholm } from '../../../problems/classes/log-fredholm';
import { describeMethod } from '../../descriptor/method';
import type { NumberOption } from '../../descriptor/options';
import { byCells } from '../../descriptor/refinement';

export interface CentralFredholmOptions extends StencilOptions {
  leftFlatness?: number;
  rightFlatness?: number;
}

/** Beyond this, the first knots of a fine mesh underflow. */
export const MOST_FREDHOLM_FLATNESS = 60;

const flatnessOption = (symbol: string, end: string): NumberOption => ({
  type: 'number',
  label: `Smoothing ${symbol}`,
  help: `The change of variable behaves like this power at the ${end} end; 1 changes nothing. By default, the least that theory asks for.`,
  min: 1,
  max: MOST_FREDHOLM_FLATNESS,
  integer: true,
});

export const centralPartFredholmDescriptor = describeMethod<LogFredholm, CentralFredholmOptions>({
  id: 'central-part-fredholm',
  name: 'Central part product integration',
  summary:
    'Flattens the kernel and the solution at both ends by a change of variable, and integrates the logarithm against central part interpolants.',
  reference: 'oravPuurand2013',
  family: 'fredholm/central-part',
  colour: 'brown',
  takes: asLogFredholm,
  options: {
    ...stencilOptions,
    leftFlatness: flatnessOption('p₀', 'left'),
    rightFlatness: flatnessOption('p₁', 'right'),
  },
  refinement: byCells,
});
