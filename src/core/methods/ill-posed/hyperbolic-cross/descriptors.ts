import { asDegenerateAbel, type DegenerateAbel } from '../../../problems/classes/degenerate-abel';
import { describeMethod } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { crossOptions, type CrossOptions } from './options';

export const hyperbolicCrossDescriptor = describeMethod<DegenerateAbel, CrossOptions>({
  id: 'hyperbolic-cross',
  name: 'Haar hyperbolic cross',
  summary:
    'For a Volterra equation whose coefficient all but vanishes on an interval. It regularises there, and keeps a hyperbolic cross of each Haar matrix.',
  reference: 'pereverzev',
  family: 'ill-posed/hyperbolic-cross',
  colour: 'vermilion',
  takes: asDegenerateAbel,
  options: crossOptions,
  refinement: byLevel,
});
