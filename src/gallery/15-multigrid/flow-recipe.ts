import { errorMap } from '../../core/discretisation/multigrid/cycle';
import {
  correctDefects,
  reductionFactor,
  type IterationRun,
} from '../../core/discretisation/multigrid/defect-correction';
import { EDGE_MARGIN } from '../../core/methods/applications/aerofoil/lifting';
import { PanelGrids } from '../../core/methods/applications/aerofoil/panels';
import {
  liftingHierarchy,
  solveNested,
  type Relaxation,
} from '../../core/methods/applications/aerofoil/relaxation';
import {
  searchPanels,
  smoothIteration,
  type SmoothCycles,
} from '../../core/methods/applications/aerofoil/smooth';
import { speedError } from '../../core/methods/applications/aerofoil/surface';
import { asymptoticInflow, DiskGrid, flowNorm, inflowOf } from '../../core/methods/applications/disk/period';
import { PeriodicSearch, type DiskIteration } from '../../core/methods/applications/disk/periodic';
import { maxDistance, maxNorm, minus, type LinearMap } from '../../core/numerics/linalg/vector';
import { aerofoil, smoothedAerofoil } from '../../core/problems/applications/aerofoil/body';
import type { NamedRow, Recipe, RowRequest } from '../../core/studies/reproduction';

const SMOOTHING = { B3: 'once', B6: 'twice' } as const;
const RELAXATIONS = { J: 'jacobi', PJ: 'paired-jacobi', PGS: 'paired-gauss-seidel' } as const;
const CASES: Record<string, { corner: number; camber: number }> = {
  I: { corner: 1.9, camber: 0 },
  II: { corner: 1.9, camber: Math.sin(0.05) },
  III: { corner: 1.99, camber: 0 },
  IV: { corner: 1.99, camber: Math.sin(0.05) },
};
const [COARSE, FINEST, MOST_CYCLES] = [5, 8, 25];

export function smoothedGrids(corner: number, nose = -1.95): PanelGrids {
  return new PanelGrids(smoothedAerofoil({ corner, thickness: 0.05 }, nose, 0), false);
}

/** What one cycle does to an error. */
export function smoothErrorMap(grids: PanelGrids, settings: SmoothCycles): LinearMap {
  const { step, residual } = smoothIteration(grids, settings, new Float64Array(2 ** settings.level));
  return (error) => step(error, residual(error)).corrected;
}

function observedFactor(grids: PanelGrids, settings: SmoothCycles): number {
  const firstUpdate = correctDefects(smoothIteration(grids, settings), { steps: 1 }).u;
  return reductionFactor(smoothErrorMap(grids, settings), firstUpdate, 2, 6);
}

function smoothedErrors({ printed }: RowRequest): NamedRow {
  const [k, N] = [printed.k, printed.N].map(Number);
  const [grids, level] = [smoothedGrids(k), Math.log2(N)];
  const [B3, B6] = Object.values(SMOOTHING).map((smoothing) =>
    correctDefects(smoothIteration(grids, { level, coarse: COARSE, smoothing }), { goal: 1e-12 }),
  );
  const counts = level > COARSE && { iterations_B3: B3.steps, iterations_B6: B6.steps };
  return { k, N, error: speedError(grids, B3.u), ...counts };
}

function smoothedFactors({ printed }: RowRequest): NamedRow {
  const [k, N] = [printed.k, printed.N].map(Number);
  const [grids, level] = [smoothedGrids(k), Math.log2(N)];
  const cells = Object.entries(SMOOTHING).flatMap(([name, smoothing]) =>
    [3, 4, 5]
      .filter((coarse) => coarse < level)
      .map(
        (coarse) =>
          [`${name}_N0=${2 ** coarse}`, observedFactor(grids, { level, coarse, smoothing })] as const,
      ),
  );
  return { k, N, ...Object.fromEntries(cells) };
}

/** A step of B̃3 costs 3.5N², and one of B̃6 4.5N². */
function factorsPerWork({ printed }: RowRequest): NamedRow {
  const k = Number(printed.k);
  const grids = smoothedGrids(k);
  const factor = (smoothing: SmoothCycles['smoothing']): number =>
    observedFactor(grids, { level: FINEST, coarse: COARSE, smoothing });
  return { k, B3: factor('once') ** (1 / 3.5), B6: factor('twice') ** (1 / 4.5) };
}

function automatic({ printed }: RowRequest): NamedRow {
  const k = Number(printed.k);
  const grids = smoothedGrids(k, -k);
  const { predicted, u, coarse } = searchPanels(grids, { tol: 1e-4, maxCoarse: COARSE, maxLevel: FINEST });
  return {
    k,
    predicted_error_mu: predicted,
    actual_error_speed: speedError(grids, u),
    N0: 2 ** coarse,
    N: u.length,
    work_units: grids.work / u.length ** 2,
  };
}

/** A row of Tables 4.5.1 to 4.5.3: for each relaxation and each N, some cells named "…N=64". */
const lifting =
  (
    relaxations: Record<string, Relaxation>,
    cells: (run: IterationRun, grids: PanelGrids, name: string, printed: NamedRow) => NamedRow,
  ) =>
  ({ printed }: RowRequest): NamedRow => {
    const { case: which, tau, norm } = printed;
    const grids = new PanelGrids(
      aerofoil({ ...CASES[String(which)], thickness: 0.05 }, tau === '0' ? 0 : Math.PI / 2, true),
      true,
    );
    const found = Object.entries(relaxations).flatMap(([name, relaxation]) =>
      solveNested(grids, {
        level: FINEST,
        coarse: COARSE,
        relaxation,
        tol: 1e-6,
        cycles: MOST_CYCLES,
      }).flatMap((run) =>
        Object.entries(cells(run, grids, name, printed)).map(
          ([prefix, cell]) => [`${prefix}N=${run.u.length}`, cell] as const,
        ),
      ),
    );
    return { case: which, tau, norm, ...Object.fromEntries(found) };
  };

export function liftingRadius(grids: PanelGrids, level: number): number {
  const hierarchy = liftingHierarchy(grids, { level, coarse: COARSE, relaxation: RELAXATIONS.PGS });
  return reductionFactor(
    errorMap(hierarchy),
    grids.at(level).g.map((_, i) => Math.sin(1 + i * i)),
    15,
    25,
  );
}

function rates({ iterates, u, steps }: IterationRun, grids: PanelGrids): NamedRow {
  if (steps === 0) return {};
  const r = (maxDistance(u, iterates[steps - 1]) / maxNorm(iterates[0])) ** (1 / steps);
  return { sigma_: steps, r_: r, radius_: liftingRadius(grids, Math.log2(u.length)) };
}

const disk =
  (iteration: DiskIteration) =>
  ({ printed }: RowRequest): NamedRow => {
    const epsilon = Number(printed.epsilon);
    const { flow, work, updates } = new PeriodicSearch(
      { epsilon, level: 3, tol: 1e-3, residual: 5e-5 },
      iteration,
    );
    // For method A the monograph prints the change over its last period.
    const residual =
      iteration === 'simulation'
        ? updates.at(-1)
        : flowNorm(minus(new DiskGrid(epsilon, 3).period(flow), flow));
    return { epsilon, inflow: inflowOf(flow), work_units: work, residual };
  };

/** The tables of Chapters 4 and 5. */
export const FLOW_ROWS: Record<string, Recipe['row']> = {
  'table-4.4.1': smoothedErrors,
  'table-4.4.2': smoothedFactors,
  'table-4.4.3': factorsPerWork,
  'table-4.4.4': automatic,
  'table-4.5.1': lifting(RELAXATIONS, ({ steps, converged }, _grids, name) => ({
    [`${name}_`]: converged ? steps : `>${steps}`,
  })),
  'table-4.5.2': lifting({ PGS: RELAXATIONS.PGS }, rates),
  'table-4.5.3': lifting({ PJ: RELAXATIONS.PJ }, ({ u }, grids, _name, { norm }) => ({
    '': speedError(grids, u, norm === 'inf' ? 0 : EDGE_MARGIN),
  })),
  'table-5.4.1-A': disk('simulation'),
  'table-5.4.1-B': disk('multigrid'),
  'table-5.4.1-B-overrelaxed': disk('multigrid'),
  'table-5.4.1-series': ({ printed: { epsilon } }) => ({
    epsilon,
    inflow: asymptoticInflow(Number(epsilon)),
  }),
};
