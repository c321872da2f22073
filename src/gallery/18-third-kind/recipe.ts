import { uniformPoints } from '../../core/numerics/approximation/interval';
import { trial, type Recipe } from '../../core/studies/reproduction';
import { nodalError } from '../nodal-norm';
import { paper } from './paper';

const NODAL_TABLES = ['table-2', 'table-4'];

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs }) {
    const [example] = table.example.split(' ');
    const { document } = paper.presets.find(({ id }) => id === `18-${example}`)!;
    const N = Number(inputs.N);
    const errors = (table.parameters.rho as number[]).map((rho): [string, number] => {
      const run = trial(document, 'third-kind-legendre', { degree: N, rho });
      const error = NODAL_TABLES.includes(table.id)
        ? nodalError(run)
        : run.error(uniformPoints(run.task.problem.domain, 2 * N + 1));
      return [`error_rho${rho}`, error];
    });
    return { N, ...Object.fromEntries(errors) };
  },
};
