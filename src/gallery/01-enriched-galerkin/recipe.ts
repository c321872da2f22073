import { InnerProductRule } from '../../core/methods/fredholm/galerkin/grid';
import { orderTo, trial, type Recipe, type Trial } from '../../core/studies/reproduction';
import { paper } from './paper';

/** The L² error on [0, 1] in row n of the tables, by a rule on twice the method's cells. */
export function meanSquareError({ task, result }: Trial, n: number): number {
  return new InnerProductRule(task.problem.domain, n).distance(result.solution[0], task.exact![0]);
}

export const recipe: Recipe = {
  inputs: ['n'],
  row({ table, inputs, previous }) {
    const [{ document }] = paper.presets;
    const n = Number(inputs.n);
    const { initial_level: first } = table.parameters as { initial_level?: number };
    const run =
      first === undefined
        ? trial(document, 'enriched-galerkin', { level: n - 1, solver: 'gauss-seidel' })
        : trial(document, 'galerkin-augmentation', { level: n - 1, coarse: first - 1 });
    const { result, seconds } = run;
    const error = meanSquareError(run, n);
    return {
      n,
      N: result.n,
      compression_rate: result.nonzeros / result.n ** 2,
      seconds: seconds.assemble + seconds.solve,
      error,
      order: orderTo(previous, 'error', error),
      iterations: result.artifacts.iterations![0].residuals.length - 1,
    };
  },
  isSlow: ({ inputs }) => Number(inputs.n) > 11,
};
