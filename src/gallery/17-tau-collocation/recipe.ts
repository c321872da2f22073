import { uniformPoints } from '../../core/numerics/approximation/interval';
import { norm2 } from '../../core/numerics/linalg/vector';
import { gaussLegendre } from '../../core/numerics/quadrature/gauss';
import { trial, type Recipe, type Trial } from '../../core/studies/reproduction';
import { paper } from './paper';

const GRID = uniformPoints([0, 1], 2001);

/** The L² error of one unknown on [0, 1]. The substitution x = z⁴ smooths the powers of x. */
export function l2Error({ task, result }: Trial, unknown: number): number {
  const { nodes, weights } = gaussLegendre(120);
  const error = (x: number): number => result.solution[unknown](x) - task.exact![unknown](x);
  return norm2(nodes.map((z, k) => Math.sqrt(4 * z ** 3 * weights[k]) * error(z ** 4)));
}

export const recipe: Recipe = {
  inputs: ['N', 'M'],
  row({ table, inputs }) {
    const { document } = paper.presets.find(({ id }) => id === `17-${table.example}`)!;
    const N = Number(inputs.N);
    if (document.method === 'tau-muntz') {
      const run = trial(document, 'tau-muntz', { degree: N, beta: 0.5, mapped: false });
      return run.result.solution.length === 1
        ? { N, error: run.error(GRID) }
        : { N, error_y1: l2Error(run, 0), error_y2: l2Error(run, 1) };
    }
    const M = Number(inputs.M ?? N + 1);
    const errors = (table.parameters.jacobiPairs as number[][]).map(
      ([jacobiA, jacobiB], i): [string, number] => {
        const run = trial(document, 'tau-cordial', { degree: N, jacobiA, jacobiB, extraDegree: M - N });
        return [`error_pair${i + 1}`, 'M' in inputs ? run.result.estimate!.largest : run.error(GRID)];
      },
    );
    return { N, M, ...Object.fromEntries(errors) };
  },
};
