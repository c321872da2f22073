import { errorOnCells, errorOnMesh } from '../../core/studies/cell-errors';
import { ratioTo, trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs: { N }, previous }) {
    const { m, rho, r } = table.parameters as Record<string, number>;
    const errorWith = (cells: number): number => {
      const options = { cells, points: m, smoothing: rho, grading: r };
      const run = trial(paper.presets[0].document, 'smoothed-collocation', options);
      return table.id.startsWith('table-1') ? errorOnCells(run, 11, rho) : errorOnMesh(run, 'nodes');
    };
    const error = errorWith(Number(N));
    // The first row has a ratio too, from a solve that is not printed.
    return { N, error, ratio: ratioTo(previous ?? { error: errorWith(Number(N) / 2) }, 'error', error) };
  },
};
