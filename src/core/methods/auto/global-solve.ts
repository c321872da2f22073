import { clamp } from '../../numerics/approximation/interval';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { attempt, Failure } from '../../support/failure';
import { scalesOf, type DiscreteSolution } from './discrete-solution';
import { indicate } from './error-indicator';
import { firstRoot, iterate, type FirstRoot } from './first-root';
import { PanelMesh } from './grid';
import { cutsOf, firstKnots, halved, hasSingularKernel, isNoise, type RefinementGoal } from './mesh';
import { panelsBetween, type CollocationPoints, type Panel } from './panel';
import { WindowSystem } from './window-system';

/** The most unknowns of a system that is solved at once. Its check has about half as many again. */
const MOST_UNKNOWNS = 1300;
const MOST_CUTS = 60;
/** In the first rounds, a panel waits while its error is below this share of the worst; empirical. */
const [WAITING_SHARE, WAITING_ROUNDS] = [1e-5, 20];

export function systemOn(model: GeneralEquation, panels: Panel[], plan: RefinementGoal): WindowSystem {
  plan.budget.requireRoomFor(panels.length * panels[0].points.length * model.unknowns.length);
  const grid = new PanelMesh(model);
  grid.replaceFrom(0, panels);
  const system = new WindowSystem(grid, 0);
  plan.budget.spend(system);
  return system;
}

export function discreteSolutionOf(
  system: WindowSystem,
  { x, residuals, warnings }: FirstRoot,
  { poles }: RefinementGoal,
): DiscreteSolution {
  system.load(x);
  const { grid } = system;
  return {
    grid,
    system,
    residuals,
    warnings,
    indications: indicate(system, { scales: scalesOf(grid, poles), poles }),
  };
}

/** Solves on given panels, from an earlier solution. Undefined if that does not lead to one. */
export function solveOn(
  panels: Panel[],
  near: DiscreteSolution,
  plan: RefinementGoal,
): DiscreteSolution | undefined {
  const { grid } = near;
  const system = systemOn(grid.model, panels, plan);
  const start = system.vectorOf(
    (i, t) => (grid.model.linear ? 0 : grid.interpolate(grid.highest[i], t)),
    grid.constants,
  );
  const { status, x } = iterate(system, start, plan.budget);
  return status === 'converged' ? discreteSolutionOf(system, { ...near, x }, plan) : undefined;
}

/** A first solution, on a mesh that is graded if a kernel or a derivative is singular. */
export function solveFirst(
  model: GeneralEquation,
  scheme: CollocationPoints,
  plan: RefinementGoal,
): DiscreteSolution {
  const knots = firstKnots(model, hasSingularKernel(model));
  const solveBetween = (some: number[]): DiscreteSolution => {
    const system = systemOn(model, panelsBetween(some, scheme), plan);
    return discreteSolutionOf(system, firstRoot(system, plan.budget), plan);
  };
  const first = attempt(() => solveBetween(knots.length > 2 ? knots : halved(knots)));
  // What a coarse mesh refuses, or finds on another branch, may be that mesh's own doing.
  const isDoubtful = first instanceof Failure ? first.code === 'diverged' : first.warnings.length > 0;
  if (isDoubtful) return solveBetween(halved(firstKnots(model, true)));
  if (first instanceof Failure) throw first;
  return first;
}

/** Cuts the panels that miss the target, and solves again, until none does. */
export function refine(first: DiscreteSolution, plan: RefinementGoal): DiscreteSolution {
  let pass = first;
  const { model } = first.grid;
  // What a panel's parent had, to tell noise, which cutting does not lower, from detail.
  const parentErrors = new Map<Panel, number>();
  for (let round = 0; round < MOST_CUTS; round++) {
    const { grid, indications } = pass;
    const worst = Math.max(...indications.map(({ error }) => error));
    const panels = grid.panels.flatMap((panel, j) => {
      const { error } = indications[j];

      // A badly resolved panel spoils its neighbours' indicators too, so they wait for it.
      if (
        error <= plan.target ||
        isNoise(error, parentErrors.get(panel) ?? Infinity) ||
        (error < WAITING_SHARE * worst && round < WAITING_ROUNDS)
      )
        return [panel];
      const cuts = cutsOf(panel, model, clamp(Math.ceil(Math.log(error / plan.target) / Math.log(16)), 1, 4));
      const parts =
        cuts.length > 0 ? panelsBetween([panel.left, ...cuts, panel.right], panel.scheme) : [panel];
      if (cuts.length > 0) for (const part of parts) parentErrors.set(part, error);
      return parts;
    });
    if (panels.length === grid.panels.length) {
      if (round >= WAITING_ROUNDS || worst <= plan.target) return pass;
      round = WAITING_ROUNDS - 1;
      continue;
    }
    if (
      panels.length * panels[0].points.length * model.unknowns.length > MOST_UNKNOWNS ||
      plan.budget.isMostlySpent
    )
      break;
    plan.onProgress(1 - 0.8 ** round);
    const next = solveOn(panels, pass, plan);
    const system = next ? undefined : systemOn(model, panels, plan);
    pass = next ?? discreteSolutionOf(system!, firstRoot(system!, plan.budget), plan);
  }
  return { ...pass, exhausted: true };
}
