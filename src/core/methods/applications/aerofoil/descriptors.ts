import type { AerofoilShape } from '../../../problems/applications/aerofoil/body';
import type { ShapeOptions } from '../../../problems/applications/aerofoil/read';
import { describeApplication } from '../../descriptor/method';
import {
  byPanels,
  coarsePanelsOption,
  cornerOption,
  incidenceOption,
  panelLevelOption,
  RELAXATIONS,
  thicknessOption,
} from './options';
import type { LiftingCycles } from './relaxation';
import { contourFormula, shapeOptions } from './shapes';

interface LiftingOptions extends AerofoilShape, LiftingCycles {
  incidence: number;
}

export const liftingFlowDescriptor = describeApplication<LiftingOptions>({
  kind: 'aerofoil',
  id: 'lifting-flow',
  name: 'Aerofoil with lift',
  summary: 'Panels with the Kutta condition, solved by multigrid cycles that relax facing panels together.',
  reference: 'schippers1983',
  family: 'applications/aerofoil',
  colour: 'red',
  formula: String.raw`(I - K)\mu + \beta\,(\mu^+ - \mu^-) = -2\,U\cdot\zeta`,
  options: {
    incidence: incidenceOption,
    thickness: thicknessOption,
    camber: {
      type: 'number',
      label: 'Camber ρ',
      help: 'Arches the aerofoil. It has no lift at an incidence of −arcsin ρ.',
      default: 0.05,
      min: -0.3,
      max: 0.3,
      slider: { min: -0.15, max: 0.15, step: 0.005 },
    },
    corner: cornerOption,
    level: panelLevelOption,
    relaxation: {
      type: 'choice',
      label: 'Relaxation',
      help: 'The smoothing step. Jacobi’s is slow at a sharp trailing edge; the paired ones solve for facing panels together.',
      default: 'paired-gauss-seidel',
      choices: RELAXATIONS,
    },
    coarse: { ...coarsePanelsOption, default: 5 },
    tol: {
      type: 'number',
      label: 'Residual',
      help: 'Each level is cycled until its residual is this small. The monograph stops at 1e-6, which shows in the speed from 256 panels on.',
      default: 1e-10,
      min: 1e-13,
      max: 1e-4,
      slider: { log: true },
      advanced: true,
    },
    cycles: {
      type: 'number',
      label: 'Most cycles',
      help: 'After this many cycles a level passes on what it has.',
      default: 100,
      min: 1,
      max: 1000,
      integer: true,
      slider: { max: 200 },
      advanced: true,
    },
  },
  refinement: byPanels,
});

export const SMOOTHING_SCHEMES = {
  twice: 'Smooth before and after (B̃6)',
  once: 'Smooth before only (B̃3)',
} as const;

export interface SmoothCycles {
  level: number;
  coarse: number;
  smoothing: keyof typeof SMOOTHING_SCHEMES;
}

interface SmoothOptions extends ShapeOptions, Omit<SmoothCycles, 'coarse'> {
  coarse?: number;
}

export interface AutomaticLimits {
  tol: number;
  maxLevel: number;
  maxCoarse: number;
}

/** Grids coarser than this can agree on a contour whose ripples they all miss. */
export const LEAST_TRUSTED = 6;

export const smoothFlowDescriptor = describeApplication<SmoothOptions>({
  kind: 'aerofoil',
  id: 'smooth-flow',
  name: 'Flow round a smooth contour',
  summary: 'Panels on any smooth closed curve, without lift, solved by multigrid cycles.',
  reference: 'schippers1983',
  family: 'applications/aerofoil',
  colour: 'olive',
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
});

export const automaticSmoothFlowDescriptor = describeApplication<ShapeOptions & AutomaticLimits>({
  kind: 'aerofoil',
  id: 'automatic-smooth-flow',
  name: 'Automatic flow round a contour',
  summary: 'The flow without lift, with the grids chosen to meet a tolerance for the doublet density.',
  reference: 'schippers1983',
  family: 'applications/aerofoil',
  colour: 'violet',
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
});
