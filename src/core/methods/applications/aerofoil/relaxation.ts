import { cycling, type Hierarchy } from '../../../discretisation/multigrid/cycle';
import { correctDefects, type IterationRun } from '../../../discretisation/multigrid/defect-correction';
import { pairTransfer } from '../../../discretisation/multigrid/transfer';
import { dot, type Vector } from '../../../numerics/linalg/vector';
import type { Monitor } from '../../descriptor/monitor';
import type { Relaxation } from './options';
import type { PanelGrids, Panels } from './panels';

export interface LiftingCycles {
  level: number;
  coarse: number;
  relaxation: Relaxation;
  tol: number;
  cycles: number;
}

/**
 * Near the trailing edge a panel sees the one opposite under almost a straight angle, so K does not smooth there.
 * This solves for each such pair together, sweeping from the edge; `isSequential` uses new values at once.
 */
function relaxInPairs(
  { matrix: { lines: rows }, wake }: Panels,
  isSequential: boolean,
  old: Vector,
  b: Vector,
): Vector {
  const mu = old.slice();
  const known = isSequential ? mu : old;
  const last = mu.length - 1;
  const rest = (i: number, j: number): number =>
    b[i] + dot(rows[i], known) - rows[i][j] * known[j] - wake[i] * (known[last] - known[0]);
  for (let i = 0, j = last; i < j; i++, j--) {
    const [lower, upper] = [rest(i, j), rest(j, i)];
    const determinant = 1 - rows[i][j] * rows[j][i];
    mu[i] = (lower + rows[i][j] * upper) / determinant;
    mu[j] = (upper + rows[j][i] * lower) / determinant;
  }
  return mu;
}

/** A W-cycle that relaxes before and after each correction (Schippers 1983, section 4.5). */
export function liftingHierarchy(
  grids: PanelGrids,
  { coarse, level, relaxation }: Pick<LiftingCycles, 'coarse' | 'level' | 'relaxation'>,
): Hierarchy {
  const hierarchy = { ...grids.hierarchy(coarse, level), smoothsAfter: true };
  if (relaxation !== 'jacobi')
    hierarchy.levels.forEach((each, i) => {
      each.relax = (u, b) => relaxInPairs(grids.at(coarse + 1 + i), relaxation !== 'paired-jacobi', u, b);
    });
  return hierarchy;
}

export function remedyFor({ relaxation }: LiftingCycles): string {
  return relaxation === 'paired-gauss-seidel'
    ? 'Raise coarse, or blunt the trailing edge: lower corner or camber, or raise thickness.'
    : 'Set relaxation to paired-gauss-seidel, or raise coarse.';
}

/** Solves the coarsest level directly, and each finer one by cycles from the level below. A run for each level. */
export function solveNested(grids: PanelGrids, settings: LiftingCycles, monitor?: Monitor): IterationRun[] {
  const coarse = Math.min(settings.coarse, settings.level);
  const runs: IterationRun[] = [];
  for (let level = coarse; level <= settings.level; level++) {
    const { K, g, solve } = grids.at(level);
    const hierarchy = liftingHierarchy(grids, { ...settings, coarse, level });
    const iteration = {
      ...cycling(hierarchy, K, g, { cells: 2 ** coarse, option: 'coarse' }),
      start: level === coarse ? solve(g) : pairTransfer.prolong(runs.at(-1)!.u),
      remedy: remedyFor(settings),
    };
    const run = correctDefects(iteration, { steps: settings.cycles, goal: settings.tol, monitor });
    runs.push({ ...run, history: { ...run.history, label: `${g.length} panels` } });
  }
  return runs;
}
