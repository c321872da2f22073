import { errorOnCells } from '../../core/studies/cell-errors';
import { ratioTo, trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs: { N }, previous }) {
    const { document } = paper.presets.find(({ id }) => id === `09-${table.example}`)!;
    const { r, eta } = table.parameters as { r: number; eta: number[] };
    const method = table.method === 'collocation' ? 'spline-collocation' : 'iterated-collocation';
    const error = errorOnCells(trial(document, method, { cells: Number(N), eta, grading: r }), 11);
    return { N, error, ratio: ratioTo(previous, 'error', error) };
  },
};
