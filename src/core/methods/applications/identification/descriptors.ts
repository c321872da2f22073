import { describeApplication } from '../../descriptor/method';
import { identificationOptions, type IdentificationOptions } from './options';

export const volterraIdentificationDescriptor = describeApplication<IdentificationOptions>({
  kind: 'identification',
  id: 'volterra-identification',
  name: 'Volterra kernel identification',
  summary:
    'Finds the kernels of a nonlinear system from one input and its output, with a regularisation parameter for each kernel and level.',
  reference: 'brenner2008',
  family: 'applications/identification',
  colour: 'pink',
  formula: String.raw`v(t) = \sum_{n=1}^{\nu} \int h_n(\xi) \prod_{i=1}^{n} u(t-\xi_i)\,d\xi`,
  input: {
    accepts: ['table'],
    help: 'A table of time, input and output, from a system that starts at rest. The model is fitted to its first part and checked on the rest.',
  },
  options: identificationOptions,
});
