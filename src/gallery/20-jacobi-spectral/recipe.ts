import { uniformPoints } from '../../core/numerics/approximation/interval';
import { trial, type Recipe } from '../../core/studies/reproduction';
import { nodalError } from '../nodal-norm';
import { presets } from './paper';

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs }) {
    const { document } = presets.find(({ id }) => id === `20-${table.example}`)!;
    const N = Number(inputs.N);
    const run = trial(document, 'jacobi-spectral', { degree: N });
    const largest = run.error(uniformPoints(run.task.problem.domain, 1001));
    const weighted = nodalError(run, -Number(table.parameters.mu));
    return {
      N,
      error: table.id === 'table-1-l2' ? weighted : largest,
      error_max: largest,
      error_l2: weighted,
    };
  },
};
