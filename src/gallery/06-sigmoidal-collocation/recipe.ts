import type { MatrixArtifact } from '../../core/methods/descriptor/artifacts';
import { SIGMOID_LABELS } from '../../core/methods/volterra/splines/descriptors';
import { twoSidedGrid } from '../../core/methods/volterra/splines/sigmoids';
import { denseMatrix, inverseNorm } from '../../core/numerics/linalg/dense';
import { maxNorm } from '../../core/numerics/linalg/vector';
import { trial, type Recipe, type Trial } from '../../core/studies/reproduction';
import { paper } from './paper';

const SAMPLE_STEP = 0.01;

function relativeError(run: Trial): number {
  const { problem, exact } = run.task;
  const [a, b] = problem.domain;
  const samples = twoSidedGrid(problem.domain, Math.round((b - a) / SAMPLE_STEP));
  return run.error(samples) / maxNorm(samples.map((t) => exact![0](t)));
}

/** κ∞ = ‖M‖∞ ‖M⁻¹‖∞. */
function conditionNumber({ size, load }: MatrixArtifact): number {
  const matrix = denseMatrix(size);
  const rowSums = new Float64Array(size);
  load().forEachRun!(0, size, (row, column, count, values, offset) => {
    for (let k = 0; k < count; k++) {
      matrix.values[row * size + column + k] = values[offset + k];
      rowSums[row] += Math.abs(values[offset + k]);
    }
  });
  return maxNorm(rowSums) * inverseNorm(matrix);
}

export const recipe: Recipe = {
  inputs: ['N', 'M'],
  row({ table, inputs: { N, M } }) {
    const { document } = paper.presets.find(({ id }) => id === `06-${table.example}`)!;
    if (M !== undefined)
      return {
        M,
        error: relativeError(trial(document, 'spline-collocation', { cells: Number(M), points: 3 })),
      };
    const run = (sigmoid: string): Trial =>
      trial(document, 'sigmoidal-collocation', { cells: Number(N), sigmoid });
    if (table.columns.includes('condition'))
      return { N, condition: conditionNumber(run('heaviside').result.artifacts.matrices![0]) };
    const errors = Object.keys(SIGMOID_LABELS).map(
      (sigmoid) => [`error_${sigmoid}`, relativeError(run(sigmoid))] as const,
    );
    return { N, ...Object.fromEntries(errors) };
  },
};
