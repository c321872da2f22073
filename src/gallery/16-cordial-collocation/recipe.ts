import { maxNorm } from '../../core/numerics/linalg/vector';
import { orderTo, ratioTo, trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs, previous }) {
    const { mu, m, tau } = table.parameters as { mu: number; m: number; tau: string | number[] };
    const N = Number(inputs.N);
    const { result, task } = trial(
      { ...paper.presets[0].document, parameters: { mu } },
      'cordial-collocation',
      {
        cells: N,
        ...(Array.isArray(tau) ? { eta: tau } : { points: m, family: tau.split(' ')[0] }),
      },
    );
    const { knots, nodes, onCell } = result.artifacts.mesh!;
    const errorAt = (cell: number, t: number): number => onCell!(cell, t) - task.exact![0](t);
    const error = maxNorm(
      table.measure.includes('collocation points')
        ? nodes.map((t, k) => errorAt(Math.floor(k / m), t))
        : knots.slice(1).map((t, cell) => errorAt(cell, t)),
    );
    return { N, error, ratio: ratioTo(previous, 'error', error), order: orderTo(previous, 'error', error) };
  },
};
