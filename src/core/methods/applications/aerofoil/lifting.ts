import { modulus } from '../../../numerics/complex';
import {
  aerofoil,
  pointsOn,
  radians,
  type AerofoilShape,
} from '../../../problems/applications/aerofoil/body';
import { formatError } from '../../../support/format';
import { defineExperiment } from '../../descriptor/experiment';
import {
  byPanels,
  coarsePanelsOption,
  cornerOption,
  incidenceOption,
  panelLevelOption,
  thicknessOption,
} from './options';
import { panelCost, PanelGrids } from './panels';
import { RELAXATIONS, remedyFor, solveNested, type LiftingCycles } from './relaxation';
import { cycleResidualsFigure } from './residuals';
import { flowResult, speedError } from './surface';

interface LiftingOptions extends AerofoilShape, LiftingCycles {
  incidence: number;
}

/** The share of the nodes on each side of the trailing edge, where the speed is not smooth, that `error` leaves out. */
export const EDGE_MARGIN = 1 / 32;

/**
 * Potential flow round an aerofoil by constant doublets and a wake (Schippers 1983, section 4.5). The jump
 * μ₁ − μ_N across the trailing edge is the circulation Γ, and the lift coefficient is 2Γ over the chord.
 */
export const liftingFlow = defineExperiment<LiftingOptions>({
  kind: 'aerofoil',
  id: 'lifting-flow',
  name: 'Aerofoil with lift',
  summary: 'Panels with the Kutta condition, solved by multigrid cycles that relax facing panels together.',
  reference: 'schippers1983',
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
  order: () => 2,
  cost: ({ level, coarse, cycles }) => panelCost(level, coarse, cycles),

  solve(_data, options, monitor) {
    const body = aerofoil(options, radians(options.incidence), true);
    const grids = new PanelGrids(body, true, monitor);
    monitor.stage('assemble', () => grids.at(options.level));
    const runs = monitor.stage('solve', () => solveNested(grids, options, monitor));
    const { u: mu, steps, converged, history } = runs.at(-1)!;
    const comparison = cycleResidualsFigure(
      RELAXATIONS,
      (relaxation) =>
        solveNested(grids, { ...options, relaxation, cycles: Math.min(25, options.cycles) }).at(-1)!,
      'Each relaxation starts from its own result on the level below. The sharper the trailing edge, the further Jacobi’s falls behind.',
    );
    const result = flowResult(grids, {
      mu,
      iterations: runs.slice(1).map((run) => run.history),
      figures: runs.length > 1 ? [comparison] : [],
      margin: EDGE_MARGIN,
    });
    const chord = Math.max(...pointsOn(body.outline, 1024).map(modulus));
    const circulation = mu[0] - mu[mu.length - 1];
    const how =
      runs.length > 1 ? `${steps} cycle${steps === 1 ? '' : 's'} on the finest grid` : 'solved directly';
    if (!converged)
      result.warnings.push(
        `The cycles stopped at their limit of ${steps} with a residual of ${formatError(history.residuals[steps])}, so this is an iterate and not the solution. ${remedyFor(options)} More cycles may also do.`,
      );
    return {
      ...result,
      converged,
      account: `${mu.length} panels, ${how}; the error is that of the speed away from the trailing edge`,
      measures: [
        { name: 'lift', label: 'Lift coefficient', value: (2 * circulation) / chord },
        { name: 'exactLift', label: 'Exact lift coefficient', value: (2 * body.circulation) / chord },
        ...result.measures,
        { name: 'errorWithEdge', label: 'Error up to the edge', value: speedError(grids, mu)! },
      ],
    };
  },
});
