import { cellSamples, largestOnCells } from '../../core/discretisation/cell-samples';
import type { ProductIntegrationResult } from '../../core/methods/fredholm/boundary-value';
import type { RealFunction } from '../../core/numerics/approximation/interval';
import { ratioTo, trial, type NamedRow, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

const SUFFIXES = ['u', 'u1', 'u2'];
const EXACT_DERIVATIVES: RealFunction[] = [
  (t) => 2.5 * (t ** 1.5 - (1 - t) ** 1.5 - 1),
  (t) => 3.75 * (Math.sqrt(t) + Math.sqrt(1 - t)),
];

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs, previous }) {
    const { m, m1, r } = table.parameters as Record<string, number>;
    const errorsAt = (N: number): Record<string, number> => {
      const options = { cells: 2 * N, points: m, interpolation: m1, grading: r };
      const { task, result } = trial(paper.presets[0].document, 'product-integration', options);
      const { derivatives } = result as ProductIntegrationResult;
      const samples = cellSamples(result.artifacts.mesh!.knots, 11);
      return Object.fromEntries(
        [task.exact![0], ...EXACT_DERIVATIVES].map((exact, i) => [
          `error_${SUFFIXES[i]}`,
          largestOnCells(0, samples, (_cell, t) => derivatives[i](t), exact),
        ]),
      );
    };
    const N = Number(inputs.N);
    const errors = errorsAt(N);
    const above: NamedRow = previous ?? errorsAt(N / 2);
    const ratios = SUFFIXES.map((suffix): [string, number | null] => [
      `ratio_${suffix}`,
      ratioTo(above, `error_${suffix}`, errors[`error_${suffix}`]),
    ]);
    return { N, ...errors, ...Object.fromEntries(ratios) };
  },
};
