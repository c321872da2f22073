import type { OptionValues } from '../../core/document/schema';
import { largestError, valuesAt } from '../../core/solve/values';
import {
  trial,
  type NamedRow,
  type Recipe,
  type TableHead,
  type Trial,
} from '../../core/studies/reproduction';
import { recent } from '../../core/support/cache';
import { paper } from './paper';

const APPROXIMATIONS = {
  collocation: 'projection-collocation',
  iterated_collocation: 'iterated-projection',
  modified: 'modified-projection',
  iterated_modified: 'iterated-modified-projection',
};
const SCHEMES = {
  error_collocation_method2: 'collocation-2',
  error_modified_method1: 'modified-1',
  error_modified_method2: 'modified-2',
};

/** The largest distance, at the fine nodes, of a method's result from uₘ, the solution on the fine mesh. */
type Distance = (method: string, options: OptionValues) => number;

/** The rows of an iteration table share one uₘ. */
const distances = recent<Distance>(1);

function distanceFor({ id, example, parameters }: TableHead, grading: number): Distance {
  return distances([id, grading], () => {
    const { m, interpolation: words } = parameters as { m: number; interpolation: string };
    const interpolation = words.includes('Gauss') ? 'gauss' : words.includes('midpoints') ? 'mid' : 'hat';
    const { document } = paper.presets.find((preset) => preset.id === `14-${example}`)!;
    const solved = (method: string, options: OptionValues): Trial =>
      trial(document, method, { interpolation, grading, ...options });
    const { task, result } = solved('projection-collocation', { cells: m, fineRatio: 1 });
    const nodes = result.artifacts.mesh!.nodes.map((distance) => task.problem.domain[0] + distance);
    const fine = valuesAt(result.solution, nodes);
    return (method, options) => largestError(valuesAt(solved(method, options).result.solution, nodes), fine);
  });
}

function approximationRow(distance: Distance, m: number, n: number): NamedRow {
  return Object.fromEntries(
    Object.entries(APPROXIMATIONS).flatMap(([column, method]) => {
      const [before, error] = [n / 2, n].map((cells) => distance(method, { cells, fineRatio: m / cells }));
      return [
        [`error_${column}`, error],
        [`order_${column}`, Math.log2(before / error)],
      ];
    }),
  );
}

function iterationRow(distance: Distance, cells: number, coarseCells: number, steps: number): NamedRow {
  return Object.fromEntries(
    Object.entries(SCHEMES).map(([column, scheme]) => [
      column,
      distance('projection-two-grid', { cells, coarseCells, scheme, steps, iterate: true }),
    ]),
  );
}

export const recipe: Recipe = {
  inputs: ['q', 'iteration'],
  row({ table, inputs }) {
    const { m, n, q = Number(inputs.q) } = table.parameters as { m: number; n: number; q?: number };
    const { iteration } = inputs;
    return iteration === undefined
      ? { q, ...approximationRow(distanceFor(table, q), m, n) }
      : { iteration, ...iterationRow(distanceFor(table, q), m, n, Number(iteration)) };
  },
};
