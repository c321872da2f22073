import { uniformPoints } from '../../core/numerics/approximation/interval';
import { ratioTo, trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  inputs: ['n'],
  row({ table, inputs, previous }) {
    const { document } = paper.presets.find(({ id }) => id === `08-${table.example}`)!;
    const { m, p } = table.parameters as Record<string, number>;
    const n = Number(inputs.n);
    const run = trial(document, 'central-part-volterra', { cells: n, stencil: m, flatness: p });
    const error = run.error(uniformPoints([0, 1], 10 * n + 1));
    return { n, error, ratio: ratioTo(previous, 'error', error) };
  },
};
