import { cycling } from '../../../discretisation/multigrid/cycle';
import {
  correctDefects,
  firstThatConverges,
  growingSizes,
  type DefectCorrection,
} from '../../../discretisation/multigrid/defect-correction';
import { searchFigure } from '../../../discretisation/multigrid/figures';
import { LevelSearch } from '../../../discretisation/multigrid/level-search';
import { pairTransfer } from '../../../discretisation/multigrid/transfer';
import { formatError } from '../../../support/format';
import { defineExperiment } from '../../descriptor/experiment';
import { byPanels, coarsePanelsOption, panelLevelOption } from './options';
import { panelCost, PanelGrids } from './panels';
import { cycleResidualsFigure } from './residuals';
import { bodyOf, contourFormula, shapeOptions, type ShapeOptions } from './shapes';
import { flowResult } from './surface';

const SMOOTHING_SCHEMES = { twice: 'Smooth before and after (B̃6)', once: 'Smooth before only (B̃3)' } as const;

export interface SmoothCycles {
  level: number;
  coarse: number;
  smoothing: keyof typeof SMOOTHING_SCHEMES;
}

/** W-cycles for the right side g, from zero. */
export function smoothIteration(
  grids: PanelGrids,
  { level, coarse, smoothing }: SmoothCycles,
  g = grids.at(level).g,
): DefectCorrection {
  const hierarchy = { ...grids.hierarchy(coarse, level), smoothsAfter: smoothing === 'twice' };
  return cycling(hierarchy, grids.at(level).K, g, { cells: 2 ** coarse, option: 'coarse' });
}

interface SmoothOptions extends ShapeOptions, Omit<SmoothCycles, 'coarse'> {
  coarse?: number;
}

/** The largest coarsest level that the method takes by itself. */
const MOST_CHOSEN = 9;

/** Potential flow without lift by constant doublets (Schippers 1983, sections 4.1 to 4.4). The speed has order 2. */
export const smoothFlow = defineExperiment<SmoothOptions>({
  kind: 'aerofoil',
  id: 'smooth-flow',
  name: 'Flow round a smooth contour',
  summary: 'Panels on any smooth closed curve, without lift, solved by multigrid cycles.',
  reference: 'schippers1983',
  formula: contourFormula,
  options: {
    ...shapeOptions,
    level: panelLevelOption,
    smoothing: {
      type: 'choice',
      label: 'Cycle',
      help: 'A second Picard step removes the stairs that the piecewise constant correction leaves.',
      default: 'twice',
      choices: SMOOTHING_SCHEMES,
      advanced: true,
    },
    coarse: {
      ...coarsePanelsOption,
      help: `${coarsePanelsOption.help} Left unset, it rises until the cycles converge briskly.`,
    },
  },
  refinement: byPanels,
  order: () => 2,
  cost: ({ level, coarse = MOST_CHOSEN }) => panelCost(level, coarse, 10),

  solve(_data, options, monitor) {
    const { level, smoothing } = options;
    const grids = new PanelGrids(bodyOf(options), false, monitor);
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

interface AutomaticLimits {
  tol: number;
  maxLevel: number;
  maxCoarse: number;
}

/** The automatic solver with B̃3, order 2 and C = 1, from 8 panels. */
export function searchPanels(
  grids: PanelGrids,
  { tol, maxLevel, maxCoarse }: AutomaticLimits,
  minLevel = 0,
): LevelSearch {
  return new LevelSearch(
    {
      d: 1 / 4,
      C: 1,
      g: (level) => grids.at(level).g,
      transfer: () => pairTransfer,
      hierarchy: (coarse, level, gammas) => grids.hierarchy(coarse, level, (p) => gammas[p - 1]),
    },
    { tol, maxLevel, maxCoarse, firstCoarse: 3, minLevel },
  );
}

/** Grids coarser than this can agree on a contour whose ripples they all miss. */
const LEAST_TRUSTED = 6;

export const automaticSmoothFlow = defineExperiment<ShapeOptions & AutomaticLimits>({
  kind: 'aerofoil',
  id: 'automatic-smooth-flow',
  name: 'Automatic flow round a contour',
  summary: 'The flow without lift, with the grids chosen to meet a tolerance for the doublet density.',
  reference: 'schippers1983',
  formula: contourFormula,
  options: {
    ...shapeOptions,
    tol: {
      type: 'number',
      label: 'Tolerance',
      help: 'The absolute error to reach in the doublet density μ. The speed is its derivative, and less accurate.',
      default: 1e-4,
      min: 1e-9,
      max: 1,
      slider: { min: 1e-6, max: 0.1, log: true },
    },
    maxLevel: {
      ...panelLevelOption,
      label: 'Finest level allowed',
      help: 'The contour has at most 2ⁿ panels.',
      default: 10,
      min: LEAST_TRUSTED,
    },
    maxCoarse: {
      ...coarsePanelsOption,
      label: 'Coarsest level allowed',
      help: 'The grid that is solved directly has at most 2ᵏ panels.',
      default: 7,
    },
  },
  cost: ({ maxLevel, maxCoarse }) => panelCost(maxLevel, maxCoarse, 10),

  solve(_data, options, monitor) {
    const { tol } = options;
    const grids = new PanelGrids(bodyOf(options), false, monitor);
    const search = monitor.stage('solve', () => searchPanels(grids, options, LEAST_TRUSTED));
    const { u: mu, level, coarse, predicted } = search;
    const result = flowResult(grids, { mu, iterations: [], figures: [searchFigure(search, tol)] });
    const missed = `The tolerance ${formatError(tol)} was not met: the error of μ is about ${formatError(predicted)} on the finest grid allowed. Raise maxLevel.`;
    return {
      ...result,
      converged: predicted <= tol,
      warnings: predicted <= tol ? result.warnings : [...result.warnings, missed],
      chosen: { level, coarse },
      account: `Chose ${mu.length} panels on the ${grids.body.name}, and a coarsest grid of ${2 ** coarse}`,
      measures: [
        ...result.measures,
        { name: 'predictedError', label: 'Predicted error of μ', value: predicted },
      ],
    };
  },
});
