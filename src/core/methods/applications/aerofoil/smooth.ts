import { cycling } from '../../../discretisation/multigrid/cycle';
import {
  correctDefects,
  firstThatConverges,
  growingSizes,
  reductionFactor,
  roughVector,
  type DefectCorrection,
} from '../../../discretisation/multigrid/defect-correction';
import { searchFigure } from '../../../discretisation/multigrid/figures';
import { LevelSearch } from '../../../discretisation/multigrid/level-search';
import { pairTransfer } from '../../../discretisation/multigrid/transfer';
import type { LinearMap } from '../../../numerics/linalg/vector';
import { readSmoothBody } from '../../../problems/applications/aerofoil/read';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import { defineApplication } from '../../descriptor/solver';
import {
  automaticSmoothFlowDescriptor,
  LEAST_TRUSTED,
  smoothFlowDescriptor,
  SMOOTHING_SCHEMES,
  type AutomaticLimits,
  type SmoothCycles,
} from './descriptors';
import { panelCost, PanelGrids } from './panels';
import { cycleResidualsFigure } from './residuals';
import { flowResult } from './surface';

/** W-cycles for the right side g, from zero. */
function smoothIteration(
  grids: PanelGrids,
  { level, coarse, smoothing }: SmoothCycles,
  g = grids.at(level).g,
): DefectCorrection {
  const hierarchy = { ...grids.hierarchy(coarse, level), smoothsAfter: smoothing === 'twice' };
  return cycling(hierarchy, grids.at(level).K, g, { cells: 2 ** coarse, option: 'coarse' });
}

/** The largest coarsest level that the method takes by itself. */
const MOST_CHOSEN = 9;

/** Potential flow without lift by constant doublets (Schippers 1983, sections 4.1 to 4.4). The speed has order 2. */
export const smoothFlow = defineApplication(smoothFlowDescriptor, readSmoothBody, {
  order: () => 2,
  quantities(body, { level, coarse = level, smoothing }) {
    const [grids, settings] = [new PanelGrids(body, false), { level, coarse, smoothing }];
    const { step, residual } = smoothIteration(grids, settings, new Float64Array(2 ** level));
    const onError: LinearMap = (error) => step(error, residual(error)).corrected;
    return {
      // As Schippers measures it: from the second to the sixth update.
      reductionFactor: () =>
        reductionFactor(onError, correctDefects(smoothIteration(grids, settings), { steps: 1 }).u, 2, 6),
      spectralRadius: () => reductionFactor(onError, roughVector(2 ** level), 20, 60),
    };
  },
  cost: ({ level, coarse = MOST_CHOSEN }) => panelCost(level, coarse, 10),

  solve(body, options, monitor) {
    const { level, smoothing } = options;
    const grids = new PanelGrids(body, false, monitor);
    monitor.stage('assemble', () => grids.at(level));
    const most = Math.min(level, options.coarse ?? MOST_CHOSEN);
    const levels = options.coarse === undefined ? growingSizes(32, 2, 2 ** most).map(Math.log2) : [most];
    const { size: coarse, run } = monitor.stage('solve', () =>
      firstThatConverges(levels, (size) => smoothIteration(grids, { level, coarse: size, smoothing }), {
        monitor,
      }),
    );
    const comparison = cycleResidualsFigure(
      SMOOTHING_SCHEMES,
      (each) => correctDefects(smoothIteration(grids, { level, coarse, smoothing: each })),
      'On a smooth contour both cycles gain more at each step the finer the grid is.',
    );
    const how = coarse < level ? `${run.steps} cycles down to ${2 ** coarse}` : 'solved directly';
    return {
      ...flowResult(grids, {
        mu: run.u,
        iterations: [run.history],
        figures: coarse < level ? [comparison] : [],
      }),
      converged: run.converged,
      chosen: { coarse },
      account: `${2 ** level} panels on the ${grids.body.name}, ${how}`,
    };
  },
});

/** The automatic solver with B̃3, order 2 and C = 1, from 8 panels. */
function searchPanels(grids: PanelGrids, { tol, maxLevel, maxCoarse }: AutomaticLimits): LevelSearch {
  return new LevelSearch(
    {
      d: 1 / 4,
      C: 1,
      g: (level) => grids.at(level).g,
      transfer: () => pairTransfer,
      hierarchy: (coarse, level, gammas) => grids.hierarchy(coarse, level, (p) => gammas[p - 1]),
    },
    { tol, maxLevel, maxCoarse, firstCoarse: 3, minLevel: LEAST_TRUSTED },
  );
}

export const automaticSmoothFlow = defineApplication(automaticSmoothFlowDescriptor, readSmoothBody, {
  quantities(body, options) {
    const grids = new PanelGrids(body, false);
    searchPanels(grids, options);
    return { work: () => grids.work };
  },
  cost: ({ maxLevel, maxCoarse }) => panelCost(maxLevel, maxCoarse, 10),

  solve(body, options, monitor) {
    const { tol } = options;
    const grids = new PanelGrids(body, false, monitor);
    const search = monitor.stage('solve', () => searchPanels(grids, options));
    const { u: mu, level, coarse, predicted } = search;

    const missed = warn(
      'tolerance-missed',
      `The tolerance ${formatError(tol)} was not met: the error of μ is about ${formatError(predicted)} on the finest grid allowed. Raise maxLevel.`,
    );
    return {
      ...flowResult(grids, {
        mu,
        iterations: [],
        figures: [searchFigure(search, tol)],
        warnings: predicted <= tol ? [] : [missed],
        measures: (largest) => [
          largest,
          { name: 'predictedError', label: 'Predicted error of μ', value: predicted },
        ],
      }),
      converged: predicted <= tol,
      chosen: { level, coarse },
      account: `Chose ${mu.length} panels on the ${grids.body.name}, and a coarsest grid of ${2 ** coarse}`,
    };
  },
});
