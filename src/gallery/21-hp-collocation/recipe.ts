import { gaussLegendre } from '../../core/numerics/quadrature/gauss';
import { ratioTo, trial, type Recipe, type Trial } from '../../core/studies/reproduction';
import { paper } from './paper';

/** The L² error by 30 Gauss points on each cell. A finer rule gives up to 3% more than Table 3. */
export function squareMeanError({ result, task }: Trial): number {
  const { knots, onCell } = result.artifacts.mesh!;
  const { nodes, weights } = gaussLegendre(30);
  let sum = 0;
  knots.slice(1).forEach((right, cell) => {
    const width = right - knots[cell];
    nodes.forEach((x, q) => {
      const t = knots[cell] + width * x;
      sum += width * weights[q] * (onCell!(cell, t) - task.exact![0](t)) ** 2;
    });
  });
  return Math.sqrt(sum);
}

export const recipe: Recipe = {
  inputs: ['n', 'N', 'm', 'M'],
  row({ table, inputs, previous }) {
    const [varied] = table.columns;
    const size = Number(inputs[varied]);
    // These columns are quoted from another paper's method.
    if (table.status === 'unchecked') return { [varied]: size };
    const { N, M, r = 1 } = { ...table.parameters, [varied]: size } as Record<string, number>;
    const { document } = paper.presets.find(({ id }) => id === `21-${table.example}`)!;
    const errorAt = (cells: number, degree: number): number => {
      const run = trial(document, 'hp-collocation', { cells, degree, grading: r });
      return table.measure.startsWith('L2')
        ? squareMeanError(run)
        : run.error(run.result.artifacts.mesh!.nodes);
    };
    const error = errorAt(N, M);
    // The paper gives an order in its first rows too, from a size that it does not print.
    const [cells, degree, step] = varied === 'N' ? [N / 2, M, 2] : [N, M - 1, M / (M - 1)];
    const ratio = ratioTo(previous, 'error', error) ?? errorAt(cells, degree) / error;
    return { [varied]: size, error, order: Math.log(ratio) / Math.log(step) };
  },
};
