import { simplexSize } from '../../../numerics/wavelets/simplex';
import { defineExperiment } from '../../descriptor/experiment';
import { identificationFigures } from './figures';
import { identificationMatrices } from './matrices';
import { identificationOptions, optionsOfPenalty, type IdentificationOptions } from './options';
import { reportOf } from './report';
import { identifySystem, seriesTerms } from './run';
import { memoryOf } from './units';

export const volterraIdentification = defineExperiment<IdentificationOptions>({
  kind: 'identification',
  id: 'volterra-identification',
  name: 'Volterra kernel identification',
  summary:
    'Finds the kernels of a nonlinear system from one input and its output, with a regularisation parameter for each kernel and level.',
  reference: 'brenner2008',
  formula: String.raw`v(t) = \sum_{n=1}^{\nu} \int h_n(\xi) \prod_{i=1}^{n} u(t-\xi_i)\,d\xi`,
  input: {
    accepts: ['table'],
    help: 'A table of time, input and output, from a system that starts at rest. The model is fitted to its first part and checked on the rest.',
  },
  options: identificationOptions,

  cost(options, { table }) {
    const terms = seriesTerms(options, table);
    const sizeAt = (share: number): number =>
      terms.reduce((sum, { order, level }) => sum + simplexSize(order, Math.floor(share * level)), 0);
    const [n, coarse] = [sizeAt(1), sizeAt(0.5)];
    const q = Math.min(options.samples, table?.values[0].length ?? Infinity);
    // Each unknown has a few numbers for each of the q samples, and 1,200 for the checks and the rule; then q × q systems.
    return {
      n,
      entries: n * n,
      bytes: 8 * (n * (4 * q + 1200 + coarse) + 13 * q * q),
      operations: 2 * n * q * (q + coarse + 200) + q ** 3,
    };
  },

  solve({ table }, options, monitor) {
    const run = identifySystem(table, options, monitor);
    const { model, penalty } = run;
    const matrices = identificationMatrices(model, options.compress);
    const times = table?.values[0];
    return {
      ...monitor.stage('evaluate', () => reportOf(run, times?.length ?? 0)),
      n: matrices[0].size,
      nonzeros: matrices[0].entries,
      converged: true,
      chosen: {
        ...optionsOfPenalty(penalty),
        growth: penalty.growth,
        ...(times && { memory: options.memory ?? memoryOf(model) / (times[times.length - 1] - times[0]) }),
      },
      artifacts: { matrices, figures: identificationFigures(run) },
    };
  },
});
