import { errorMap } from '../../core/discretisation/multigrid/cycle';
import { correctDefects, reductionFactor } from '../../core/discretisation/multigrid/defect-correction';
import { largestFactor, sufficientFactor } from '../../core/discretisation/multigrid/nested/bounds';
import { searchGrids } from '../../core/methods/fredholm/multigrid/automatic';
import { NestedGrids, type NewtonCotesRule } from '../../core/methods/fredholm/multigrid/grids';
import {
  hierarchyOf,
  schemeIteration,
  type Cycling,
  type MultigridScheme,
} from '../../core/methods/fredholm/multigrid/schemes';
import { maxDistance, type Vector } from '../../core/numerics/linalg/vector';
import { asHammerstein, type Hammerstein } from '../../core/problems/classes/hammerstein';
import { prepare } from '../../core/solve/prepare';
import type { NamedRow, Recipe, RowRequest } from '../../core/studies/reproduction';
import { FLOW_ROWS } from './flow-recipe';
import { equationPresets } from './paper';

const SCHEMES = { B2: 'atkinson', B3: 'hackbusch', B4: 'hemker-schippers' } as const;
const FINEST = 8;

/** The grids of an example, and the largest error of nodal values on any of them. */
function example(
  name: string,
  parameters: Record<string, number>,
): { grids: NestedGrids; error: (u: Vector) => number } {
  const { document } = equationPresets.find(({ id }) => id === `15-${name}`)!;
  const { problem, exact } = prepare({ ...document, parameters });
  const grids = new NestedGrids(
    asHammerstein(problem) as Hammerstein,
    document.options!.rule as NewtonCotesRule,
    FINEST,
  );
  const error = (u: Vector): number =>
    maxDistance(
      u,
      grids.at(Math.log2(u.length - 1)).space.nodes.map((x) => exact![0](x)),
    );
  return { grids, error };
}

const cycling = (scheme: MultigridScheme, N: number, N0: number): Cycling => ({
  scheme,
  level: Math.log2(N),
  coarse: Math.log2(N0),
});

/** A value for each column such as "N0=4", from the number in its name. */
function byHeading({ table }: RowRequest, value: (heading: number) => number | null): NamedRow {
  return Object.fromEntries(
    table.columns
      .filter((column) => column.includes('='))
      .map((column) => [column, value(Number(column.split('=')[1]))]),
  );
}

const factors =
  (scheme: MultigridScheme) =>
  (request: RowRequest): NamedRow => {
    const [lambda, N] = [request.printed.lambda, request.printed.N].map(Number);
    const { grids } = example('2.5.1', { lambda });
    const factor = (N0: number): number => {
      const settings = cycling(scheme, N, N0);
      const firstUpdate = correctDefects(schemeIteration(grids, settings), { steps: 1 }).u;
      return reductionFactor(errorMap(hierarchyOf(grids, settings)), firstUpdate, 2, 6);
    };
    return { lambda, N, ...byHeading(request, (N0) => (N0 < N ? factor(N0) : null)) };
  };

function twoSteps({ table, printed }: RowRequest): NamedRow {
  const [lambda, N, N0] = [printed.lambda, printed.N, table.parameters.N0].map(Number);
  const { grids, error } = example('2.5.1', { lambda });
  const { solve, rows } = grids.at(Math.log2(N));
  const floor = error(solve(rows().g()));
  const excess = Object.entries(SCHEMES).map(([column, scheme]) => {
    const { u } = correctDefects(schemeIteration(grids, cycling(scheme, N, N0)), { steps: 2 });
    return [column, Math.abs(error(u) / floor - 1)] as const;
  });
  return { lambda, N, ...Object.fromEntries(excess) };
}

/** The number of sweeps σ is an input. */
function workPerDigit({ table, printed }: RowRequest): NamedRow {
  const [lambda, N, N0] = [table.parameters.lambda, table.parameters.N, printed.N0].map(Number);
  const cells = Object.entries(SCHEMES).flatMap(([column, scheme]): [string, number][] => {
    const steps = printed[`${column}_sigma`];
    if (typeof steps !== 'number') return [];
    const { grids, error } = example('2.5.1', { lambda });
    const { u } = correctDefects(schemeIteration(grids, cycling(scheme, N, N0)), { steps });
    // The driver's last residual belongs to no sweep.
    const work = grids.work - u.length ** 2;
    return [
      [`${column}_kappa`, -work / (N * N * Math.log10(error(u)))],
      [`${column}_sigma`, steps],
    ];
  });
  return { N0, ...Object.fromEntries(cells) };
}

const bounds =
  (bound: typeof sufficientFactor) =>
  (request: RowRequest): NamedRow => {
    const d = Number(request.printed.d);
    return { d, ...byHeading(request, (C) => bound({ d, C })) };
  };

function automatic({ table, printed }: RowRequest): NamedRow {
  const [lambda, mu, tol] = [printed.lambda, printed.mu, printed.tol].map(Number);
  if (table.id.endsWith('iesimp')) return { lambda, mu, tol };
  const { grids, error } = example(/\((\w+)\)/.exec(table.example)![1], { lambda, mu });
  const { predicted, u, coarse, level } = searchGrids(grids, { tol, maxCoarse: 5, maxLevel: FINEST });
  const N = 2 ** level;
  return {
    lambda,
    mu,
    tol,
    predicted_error: predicted,
    actual_error: error(u),
    N0: 2 ** coarse,
    N,
    work_units: grids.work / N ** 2,
  };
}

const ROWS: Record<string, Recipe['row']> = {
  'table-2.5.1': factors(SCHEMES.B2),
  'table-2.5.2': factors(SCHEMES.B3),
  'table-2.5.3': factors(SCHEMES.B4),
  'table-2.5.4': twoSteps,
  'table-2.5.5': twoSteps,
  'table-2.5.6': workPerDigit,
  'table-3.2.1': bounds(sufficientFactor),
  'table-3.2.2': bounds((constants) => largestFactor(30, constants)),
  ...FLOW_ROWS,
};

export const recipe: Recipe = { row: (request) => (ROWS[request.table.id] ?? automatic)(request) };
