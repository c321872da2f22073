import type { RealFunction } from '../../../numerics/approximation/interval';
import { simplexSize } from '../../../numerics/wavelets/simplex';
import { readIdentification } from '../../../problems/applications/identification/read';
import { defineApplication } from '../../descriptor/solver';
import { volterraIdentificationDescriptor } from './descriptors';
import { identificationFigures } from './figures';
import { identificationMatrices } from './matrices';
import { optionsOfPenalty } from './options';
import { identificationReport } from './report';
import { identifySystem, seriesTerms } from './run';
import { memoryOf } from './units';

export const volterraIdentification = defineApplication(
  volterraIdentificationDescriptor,
  readIdentification,
  {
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
        ...monitor.stage('evaluate', () => identificationReport(run, times?.length ?? 0)),
        n: matrices[0].size,
        nonzeros: matrices[0].entries,
        converged: true,
        chosen: {
          ...optionsOfPenalty(penalty),
          growth: penalty.growth,
          ...(times && { memory: options.memory ?? memoryOf(model) / (times[times.length - 1] - times[0]) }),
        },
        solution: [],
        artifacts: { matrices, figures: identificationFigures(run) },
        against: (exact: RealFunction) => ({
          artifacts: { matrices, figures: identificationFigures(run, exact) },
        }),
      };
    },
  },
);

export default [volterraIdentification];
