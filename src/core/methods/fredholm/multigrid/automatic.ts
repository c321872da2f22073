import { comparisonPoints, richardson, sampled } from '../../../diagnostics/error-estimate';
import { checkAlternative } from '../../../diagnostics/solvability';
import { correctDefects } from '../../../discretisation/multigrid/defect-correction';
import { searchFigure } from '../../../discretisation/multigrid/figures';
import { LevelSearch } from '../../../discretisation/multigrid/level-search';
import { productWeights } from '../../../discretisation/nodal/operator';
import { compositeNodes, probePoints, type RealFunction } from '../../../numerics/approximation/interval';
import { dot } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { asLinearFredholm, type Hammerstein } from '../../../problems/classes/hammerstein';
import { formatError } from '../../../support/format';
import { defineMethod, type Result } from '../../descriptor/method';
import { NestedGrids, ruleOption, ruleOrder, type NewtonCotesRule } from './grids';
import { cyclingResult } from './result';
import { hierarchyOf, schemeIteration, type Cycling } from './schemes';

interface AutomaticMultigridOptions {
  tol: number;
  rule: NewtonCotesRule;
  maxLevel: number;
  maxCoarse: number;
}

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

/**
 * error ≥ |u − f − Ku|/(1 + ‖K‖), with the integral taken at Gauss nodes. Nested grids share their nodes, so they
 * can agree on data that they all miss; this bound does not.
 */
function leastError(equation: Hammerstein, u: RealFunction, cells: number): number {
  const space = { cells, nodes: gaussLegendre(4).nodes };
  const nodes = compositeNodes(equation.domain, cells, space.nodes);
  const z = nodes.map((s) => equation.psi(s, u(s)));
  const slopes = nodes.map((s) => Math.abs(equation.psiU(s, 0)));
  const weightsAt = productWeights(equation, space);
  const row = nodes.slice();
  const bounds = probePoints(equation.domain, 9).map((t) => {
    weightsAt(t, row);
    return Math.abs(u(t) - equation.f(t) - dot(row, z)) / (1 + dot(row.map(Math.abs), slopes));
  });
  return Math.max(...bounds);
}

/** Nyström's interpolant multiplies what is left of an iteration error by ‖K‖, so here the cycles run to the end. */
function resultOn(grids: NestedGrids, search: LevelSearch, level: number, tol: number): Result {
  const settings = cyclingOf({ level, coarse: Math.min(level, search.coarse), gammas: search.gammas });
  const fromZero = schemeIteration(grids, settings, 'maxCoarse');
  const iteration = level === search.level ? { ...fromZero, start: search.u } : fromZero;
  const run = correctDefects(iteration);
  return {
    ...cyclingResult(grids, settings, run, [searchFigure(search, tol)]),
    chosen: { steps: run.steps },
  };
}

export const automaticMultigrid = defineMethod<Hammerstein, AutomaticMultigridOptions>({
  id: 'automatic-multigrid',
  name: 'Automatic multigrid',
  summary: 'Chooses the coarsest grid, the cycle and the finest grid by itself, to meet a tolerance.',
  reference: 'schippers1983',
  takes: asLinearFredholm,
  options: {
    tol: {
      type: 'number',
      label: 'Tolerance',
      help: 'The absolute error to reach.',
      default: 1e-6,
      min: 1e-13,
      max: 1,
      slider: { min: 1e-10, max: 0.01, log: true },
    },
    rule: ruleOption,
    maxLevel: {
      type: 'number',
      label: 'Finest level allowed',
      help: 'The finest grid has at most 2ⁿ cells.',
      default: 8,
      min: 3,
      max: 13,
      integer: true,
    },
    maxCoarse: {
      type: 'number',
      label: 'Coarsest level allowed',
      help: 'The grid that is solved directly has at most 2ᵏ cells.',
      default: 5,
      min: 2,
      max: 10,
      integer: true,
    },
  },
  order: (equation, { rule }) => ruleOrder(equation, rule),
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
      const result = monitor.stage('solve', () => resultOn(grids, search, level, tol));
      // The search sees the nodes alone, and a layer between them can hold a larger error.
      const estimate = monitor.stage('estimate', () => {
        const points = [...comparisonPoints(equation.domain), ...result.checkpoints!];
        const coarser = [level - 2, level - 1].map((below) => resultOn(grids, search, below, tol));
        const ladder = [...coarser, result].map((each) => sampled(each, points));
        const between = richardson(ladder, ladder[2], ruleOrder(equation, rule));
        const floor = leastError(equation, result.solution[0], 2 ** level);
        return { ...between, largest: Math.max(predicted, between.largest, floor) };
      });
      const { largest } = estimate;
      if (largest > tol && level < maxLevel) {
        minLevel = level + 1;
        continue;
      }

      const missed = `The tolerance ${formatError(tol)} was not met: the error is about ${formatError(largest)} on the finest grid allowed. Raise maxLevel.`;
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
