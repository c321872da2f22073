import { correctDefects } from '../../core/discretisation/multigrid/defect-correction';
import {
  fineGrid,
  GridPair,
  twoGridIteration,
  type FineGrid,
} from '../../core/methods/fredholm/projection/grids';
import { maxDistance } from '../../core/numerics/linalg/vector';
import { asHammerstein, type Hammerstein } from '../../core/problems/classes/hammerstein';
import { prepare } from '../../core/solve/prepare';
import type { PublishedTable } from '../../core/studies/published-table';
import type { NamedRow, Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

const APPROXIMATIONS = {
  collocation: 'collocation',
  iterated_collocation: 'iterated',
  modified: 'modified',
  iterated_modified: 'iteratedModified',
} as const;

const SCHEMES = {
  error_collocation_method2: 'collocation-2',
  error_modified_method1: 'modified-1',
  error_modified_method2: 'modified-2',
} as const;

/** The rows of an iteration table share one fine grid. */
let latest: { key: string; grid: FineGrid } | undefined;

function gridOf({ id, example, parameters }: PublishedTable, grading: number): FineGrid {
  const key = `${id} ${grading}`;
  if (latest?.key !== key) {
    const { m, interpolation: words } = parameters as { m: number; interpolation: string };
    const interpolation = words.includes('Gauss') ? 'gauss' : words.includes('midpoints') ? 'mid' : 'hat';
    const { problem } = prepare(paper.presets.find((preset) => preset.id === `14-${example}`)!.document);
    latest = {
      key,
      grid: fineGrid(asHammerstein(problem) as Hammerstein, { interpolation, grading, cells: m }),
    };
  }
  return latest.grid;
}

function approximationRow(fine: FineGrid, n: number): NamedRow {
  const pairs = [n / 2, n].map((cells) => new GridPair(fine, cells, 'cells'));
  return Object.fromEntries(
    Object.entries(APPROXIMATIONS).flatMap(([column, approximation]) => {
      const [before, error] = pairs.map((pair) =>
        maxDistance(pair.approximate(approximation), fine.solveDirectly()),
      );
      return [
        [`error_${column}`, error],
        [`order_${column}`, Math.log2(before / error)],
      ];
    }),
  );
}

function iterationRow(fine: FineGrid, n: number, steps: number): NamedRow {
  const pair = new GridPair(fine, n, 'coarseCells');
  return Object.fromEntries(
    Object.entries(SCHEMES).map(([column, scheme]) => [
      column,
      maxDistance(fine.solveDirectly(), correctDefects(twoGridIteration(pair, scheme), { steps }).u),
    ]),
  );
}

export const recipe: Recipe = {
  row({ table, printed }) {
    const { n, q = Number(printed.q) } = table.parameters as { n: number; q?: number };
    const { iteration } = printed;
    return iteration === undefined
      ? { q, ...approximationRow(gridOf(table, q), n) }
      : { iteration, ...iterationRow(gridOf(table, q), n, Number(iteration)) };
  },
};
