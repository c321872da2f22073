import { comparisonPoints, richardson, sampled } from '../../../diagnostics/error-estimate';
import { checkAlternative } from '../../../diagnostics/solvability';
import { unresolvedError } from '../../../diagnostics/unresolved-data';
import { correctDefects } from '../../../discretisation/multigrid/defect-correction';
import { searchFigure } from '../../../discretisation/multigrid/figures';
import { LevelSearch } from '../../../discretisation/multigrid/level-search';
import { productWeights } from '../../../discretisation/nodal/operator';
import { PiecewiseSpace } from '../../../discretisation/space';
import { probePoints, type RealFunction } from '../../../numerics/approximation/interval';
import { dot } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { Result } from '../../descriptor/result';
import { defineMethod } from '../../descriptor/solver';
import { automaticMultigridDescriptor, type AutomaticMultigridOptions } from './descriptors';
import { NestedGrids, ruleOrder } from './grids';
import { cyclingResult } from './result';
import { hierarchyOf, schemeIteration, type Cycling } from './schemes';

function cyclingOf({
  coarse,
  level,
  gammas,
}: Pick<LevelSearch, 'coarse' | 'level'> & { gammas: readonly number[] }): Cycling {
  return { scheme: 'hemker-schippers', coarse, level, visits: (p) => gammas[p - 1] };
}

/** The published solver as it stands. C = 6 and 24 are the constants of its program. */
export function searchGrids(
  grids: NestedGrids,
  limits: Omit<AutomaticMultigridOptions, 'rule'>,
  minLevel = 0,
): LevelSearch {
  return new LevelSearch(
    {
      d: 2 ** -ruleOrder(grids.equation, grids.rule),
      C: grids.rule === 'simpson' ? 24 : 6,
      g: (level) => grids.at(level).rows().g(),
      transfer: (level) => grids.at(level).transfer(),
      hierarchy: (coarse, level, gammas) => hierarchyOf(grids, cyclingOf({ coarse, level, gammas })),
    },
    { ...limits, firstCoarse: 2, minLevel },
  );
}

/** By the residual, with the integral taken at Gauss nodes: nested grids share their own, and can agree on data that they all miss. */
function leastError(equation: Hammerstein, u: RealFunction, cells: number): number {
  const space = new PiecewiseSpace(equation.domain, cells, gaussLegendre(4).nodes);
  const z = space.nodes.map((s) => equation.psi(s, u(s)));
  const slopes = space.nodes.map((s) => Math.abs(equation.psiU(s, 0)));
  const weightsAt = productWeights(equation, space);
  const row = z.slice();
  return unresolvedError(probePoints(equation.domain, 9), (t) => {
    weightsAt(t, row);
    return [{ residual: u(t) - equation.f(t) - dot(row, z), mass: dot(row.map(Math.abs), slopes) }];
  });
}

/** Nyström's interpolant multiplies what is left of an iteration error by ‖K‖, so here the cycles run to the end. */
function resultOn(
  grids: NestedGrids,
  search: LevelSearch,
  level: number,
  { tol, asPublished }: AutomaticMultigridOptions,
): Result {
  const settings = cyclingOf({ level, coarse: Math.min(level, search.coarse), gammas: search.gammas });
  const fromZero = schemeIteration(grids, settings, 'maxCoarse');
  const iteration = level === search.level ? { ...fromZero, start: search.u } : fromZero;
  const run = correctDefects(iteration, { steps: asPublished && level === search.level ? 0 : undefined });
  return {
    ...cyclingResult(grids, settings, run, [searchFigure(search, tol)], asPublished),
    chosen: { steps: run.steps },
  };
}

export const automaticMultigrid = defineMethod(automaticMultigridDescriptor, {
  order: (equation, { rule }) => ruleOrder(equation, rule),
  quantities(equation, options) {
    const grids = new NestedGrids(equation, options.rule, options.maxLevel);
    const { predicted } = searchGrids(grids, options);
    return { predictedError: () => predicted, work: () => grids.work };
  },
  cost({ maxLevel, maxCoarse }) {
    const n = 2 ** maxLevel + 1;
    const direct = 2 ** Math.min(maxCoarse, maxLevel);
    return {
      n,
      entries: n * n,
      bytes: 11 * n * n + 11 * direct ** 2,
      operations: 1000 * n * n + direct ** 3,
    };
  },
  solve(equation, options, monitor) {
    const { tol, rule, maxLevel } = options;
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const grids = new NestedGrids(equation, rule, maxLevel, monitor);
    let minLevel = 0;
    for (;;) {
      const search = monitor.stage('solve', () => searchGrids(grids, options, minLevel));
      const { level, coarse, predicted } = search;
      const result = monitor.stage('solve', () => resultOn(grids, search, level, options));
      // The search sees the nodes alone, and a layer between them can hold a larger error.
      const estimate = monitor.stage('estimate', () => {
        const points = [...comparisonPoints(equation.domain), ...result.checkpoints!];
        const coarser = [level - 2, level - 1].map((below) => resultOn(grids, search, below, options));
        const ladder = [...coarser, result].map((each) => sampled(each, points));
        const between = richardson(ladder, ladder[2], ruleOrder(equation, rule));
        const floor = leastError(equation, result.solution[0], 2 ** level);
        return { ...between, largest: Math.max(predicted, between.largest, floor) };
      });
      const { largest } = estimate;
      if (largest > tol && level < maxLevel && !options.asPublished) {
        minLevel = level + 1;
        continue;
      }

      const missed = warn(
        'tolerance-missed',
        `The tolerance ${formatError(tol)} was not met: the error is about ${formatError(largest)} ${level < maxLevel ? 'between the nodes, where the published solver does not look. Switch asPublished off' : 'on the finest grid allowed. Raise maxLevel'}.`,
      );
      return {
        ...result,
        converged: largest <= tol,
        warnings: largest <= tol ? warnings : [...warnings, missed],
        chosen: { level, coarse, ...result.chosen },
        estimate,
      };
    }
  },
});
