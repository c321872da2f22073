import { readMatrix } from '../../../problems/matrix/read';
import { formatCount, formatError, formatShare } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { Pane } from '../../descriptor/laboratory';
import { defineApplication } from '../../descriptor/solver';
import { FORMAT_NAMES, matrixCompressionDescriptor, usesWavelets, WAVELET_NAMES } from './descriptors';
import { laboratoryOf } from './laboratory';
import { solveSecondKind } from './second-kind';
import { isFormed, requireBuildable, workbenchOf } from './workbench';

/** Puts a matrix into one format: see ../../../numerics/compression. The other formats are built when a pane asks for them. */
const matrixCompression = defineApplication(matrixCompressionDescriptor, readMatrix, {
  cost({ format, solve }, { matrix }) {
    requireBuildable(matrix, format);
    const { rows, columns } = matrix;
    const entries = isFormed(matrix) ? rows * columns : 10 * (rows + columns) * Math.log2(rows + columns);
    return {
      n: rows,
      entries,
      bytes: (isFormed(matrix) ? 32 : 8) * entries,
      operations: (solve ? 2000 : 400) * entries,
    };
  },
  solve(problem, options, monitor) {
    const { format, wavelet, tolerance, threshold } = options;
    const { rows, columns } = problem.matrix;
    const laboratory = laboratoryOf(
      problem,
      options,
      threshold === undefined ? { tolerance } : { threshold },
    );
    const pane: Pane = { content: 'format', format, wavelet };
    const bench = workbenchOf(problem);
    bench.onProgress = (done) => monitor.progress(done);
    const { matrix, stored, bytes, error, errorIsEstimate } = monitor.stage(
      'assemble',
      () => laboratory.build(pane).compressed,
    );
    bench.onProgress = undefined;
    const solved = options.solve
      ? monitor.stage('solve', () => solveSecondKind(bench.source().matrix, matrix, format === 'hodlr'))
      : undefined;
    const isMet = threshold !== undefined || error <= tolerance;
    const missed = `The tolerance ${formatError(tolerance, 1)} was not met: the error is ${errorIsEstimate ? 'about ' : ''}${formatError(error)}. ${error < 1e-12 ? 'Rounding allows no less.' : 'The matrix has detail that sampled rows and columns miss.'}`;
    const whole = rows * columns;
    const name = `${FORMAT_NAMES[format]}${usesWavelets(format) ? ` (${WAVELET_NAMES[wavelet]})` : ''}`;
    return {
      solution: [],
      n: rows,
      nonzeros: stored,
      converged: isMet,
      warnings: isMet ? [] : [warn('tolerance-missed', missed)],
      account: `${name}: ${stored < whole ? `${formatShare(stored / whole)} of the ${formatCount(whole)} entries` : 'it does not compress this matrix'}`,
      measures: [
        {
          name: errorIsEstimate ? 'estimatedError' : 'relativeError',
          label: errorIsEstimate ? 'estimated error' : 'error',
          value: error,
        },
        { name: 'bytes', label: 'memory', value: bytes, unit: 'B' },
        ...Object.entries(solved ?? {}).map(([name, value]) => ({
          name,
          label: name.replace('Seconds', ''),
          value,
          ...(name !== 'residual' && { unit: 's' }),
        })),
      ],
      artifacts: {
        laboratory,
        matrices: [
          {
            id: 'approximation',
            label: 'Ã',
            caption: 'The compressed matrix, in the original basis.',
            size: Math.max(rows, columns),
            shape: [rows, columns],
            entries: whole,
            blocks: [0],
            load: () => matrix,
          },
        ],
        figures: [
          {
            id: 'sorted',
            view: 'Solution',
            title: 'Sorted sizes',
            draw: () => laboratory.sorted(pane).figure,
          },
        ],
      },
    };
  },
});

export default [matrixCompression];
