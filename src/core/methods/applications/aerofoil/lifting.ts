import { errorMap } from '../../../discretisation/multigrid/cycle';
import { reductionFactor, roughVector } from '../../../discretisation/multigrid/defect-correction';
import { modulus } from '../../../numerics/complex';
import { maxDistance, maxNorm } from '../../../numerics/linalg/vector';
import { pointsOn } from '../../../problems/applications/aerofoil/body';
import { readAerofoil } from '../../../problems/applications/aerofoil/read';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import { defineApplication } from '../../descriptor/solver';
import { liftingFlowDescriptor } from './descriptors';
import { RELAXATIONS } from './options';
import { panelCost, PanelGrids } from './panels';
import { liftingHierarchy, remedyFor, solveNested } from './relaxation';
import { cycleResidualsFigure } from './residuals';
import { flowResult, speedError } from './surface';

/** The share of the nodes on each side of the trailing edge, where the speed is not smooth, that `error` leaves out. */
const EDGE_MARGIN = 1 / 32;

/**
 * Potential flow round an aerofoil by constant doublets and a wake (Schippers 1983, section 4.5). The jump
 * μ₁ − μ_N across the trailing edge is the circulation Γ, and the lift coefficient is 2Γ over the chord.
 */
export const liftingFlow = defineApplication(liftingFlowDescriptor, readAerofoil, {
  order: () => 2,
  cost: ({ level, coarse, cycles }) => panelCost(level, coarse, cycles),

  quantities(body, options) {
    const grids = new PanelGrids(body, true);
    return {
      /** Of the updates over all cycles on the finest grid. */
      meanReduction() {
        const { iterates, u, steps } = solveNested(grids, options).at(-1)!;
        return (maxDistance(u, iterates[steps - 1]) / maxNorm(iterates[0])) ** (1 / steps);
      },
      spectralRadius: () =>
        reductionFactor(errorMap(liftingHierarchy(grids, options)), roughVector(2 ** options.level), 15, 25),
    };
  },
  solve(body, options, monitor) {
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

    const chord = Math.max(...pointsOn(body.outline, 1024).map(modulus));
    const circulation = mu[0] - mu[mu.length - 1];
    const how =
      runs.length > 1 ? `${steps} cycle${steps === 1 ? '' : 's'} on the finest grid` : 'solved directly';
    const stopped = warn(
      'not-converged',
      `The cycles stopped at their limit of ${steps} with a residual of ${formatError(history.residuals[steps])}, so this is an iterate and not the solution. ${remedyFor(options)} More cycles may also do.`,
    );
    const lift = { name: 'lift', label: 'Lift coefficient', value: (2 * circulation) / chord };
    return {
      ...flowResult(grids, {
        mu,
        iterations: runs.slice(1).map((run) => run.history),
        figures: runs.length > 1 ? [comparison] : [],
        margin: EDGE_MARGIN,
        warnings: converged ? [] : [stopped],
        measures: (largest, exact) =>
          exact
            ? [
                lift,
                {
                  name: 'exactLift',
                  label: 'Exact lift coefficient',
                  value: (2 * exact.circulation) / chord,
                },
                largest,
                { name: 'errorWithEdge', label: 'Error up to the edge', value: speedError(grids, mu, exact) },
              ]
            : [lift, largest],
      }),
      converged,
      account: `${mu.length} panels, ${how}; the error is that of the speed away from the trailing edge`,
    };
  },
});
