import { errorOnMesh } from '../../core/studies/cell-errors';
import { orderTo, trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

const METHODS: Readonly<Record<string, string>> = {
  'standard graded collocation': 'graded-collocation',
  'fixed-point graded collocation': 'fixed-point-collocation',
  'hybrid collocation': 'hybrid-collocation',
};

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs: { N }, previous }) {
    const { document } = paper.presets.find(({ id }) => id === `07-${table.example}`)!;
    const { r, c, cFirst } = table.parameters as { r: number; c: number[]; cFirst?: number[] };
    const run = trial(document, METHODS[table.method], {
      cells: Number(N),
      eta: c,
      ...(cFirst ? { firstEta: cFirst } : { grading: r }),
    });
    const { knots } = run.result.artifacts.mesh!;
    const lengths = knots.slice(1).map((right, j) => right - knots[j]);
    const error = Math.max(errorOnMesh(run, 'knots'), errorOnMesh(run, 'nodes'));
    return {
      N,
      intervals: lengths.length,
      h_min: Math.min(...lengths),
      error,
      order: orderTo(previous, 'error', error),
    };
  },
};
