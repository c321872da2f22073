import { compositeNodes, type Interval } from '../../core/numerics/approximation/interval';
import { norm2 } from '../../core/numerics/linalg/vector';
import { gaussLegendre } from '../../core/numerics/quadrature/gauss';
import { trial, type Recipe, type Trial } from '../../core/studies/reproduction';
import { paper } from './paper';

const CELLS = 4096;
const [exampleA, exampleB, sweeps] = paper.presets.map(({ document }) => document);

/** The L² error on one piece, by two Gauss points in each of its finest cells. */
export function errorOn({ result, task }: Trial, [a, b]: Interval): number {
  const points = compositeNodes([a, b], CELLS, gaussLegendre(2).nodes);
  return (
    Math.sqrt((b - a) / points.length) * norm2(points.map((t) => result.solution[0](t) - task.exact![0](t)))
  );
}

export const recipe: Recipe = {
  inputs: ['m', 'delta'],
  row({ table, inputs }) {
    if (table.id === 'designed-well-posed') {
      const m = Number(inputs.m);
      const [first, second] = [0.75, 0.5].map((alpha) =>
        trial({ ...sweeps, parameters: { p: 1, alpha } }, 'hyperbolic-cross', { level: m }),
      );
      return {
        m,
        entries: first.result.nonzeros,
        'error_alpha_0.75': errorOn(first, sweeps.domain!),
        'error_alpha_0.5': errorOn(second, sweeps.domain!),
      };
    }
    const delta = Number(inputs.delta);
    const document = { ...(table.example === 'A' ? exampleA : exampleB), parameters: { delta } };
    const run = trial(document, 'hyperbolic-cross', { level: 6 });
    const measure = (key: string): number => run.result.measures!.find(({ name }) => name === key)!.value;
    const errors = [0, 1, 2].map((piece) => errorOn(run, [piece / 3, (piece + 1) / 3]));
    return {
      delta,
      k: measure('step'),
      m: measure('level'),
      discrepancy: measure('residual'),
      error_first: errors[0],
      error_middle: errors[1],
      error_last: errors[2],
      error_total: Math.hypot(...errors),
    };
  },
};
