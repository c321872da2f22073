import { clamp } from '../../numerics/approximation/interval';
import { halved } from '../../numerics/approximation/mesh';
import { maxNorm } from '../../numerics/linalg/vector';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { attempt, Failure } from '../../support/failure';
import { warn } from '../../support/warning';
import type { DiscreteSolution } from './discrete-solution';
import { indicate } from './error-indicator';
import { firstRoot, iterate, type FirstRoot } from './first-root';
import { PanelMesh } from './grid';
import { cutsOf, firstKnots, hasSingularKernel, isNoise, type RefinementGoal } from './mesh';
import { panelsBetween, type CollocationPoints, type Panel } from './panel';
import { probeOf } from './sensitivity';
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
  { poles, floor, probeTarget }: RefinementGoal,
): DiscreteSolution {
  system.load(x);
  const { grid } = system;
  return {
    grid,
    system,
    residuals,
    warnings,
    indications: indicate(system, { floor, poles }),
    probed: probeTarget ? probeOf(system) : undefined,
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
  const { status, x } = iterate(system, start, plan.budget, { noise: plan.noise });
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
  let solved: DiscreteSolution | undefined;
  const { model } = first.grid;
  // What a panel's parent had, to tell noise, which cutting does not lower, from detail.
  const parentErrors = new Map<Panel, number>();
  for (let round = 0; round < MOST_CUTS; round++) {
    const { grid, probed } = pass;
    // The generic right side has a target of its own.
    const isSolved = pass.indications.every(
      (each, j) => each.error <= plan.target || isNoise(each, parentErrors.get(grid.panels[j]) ?? Infinity),
    );
    const indications = pass.indications.map((each, j) => {
      const error = probed && plan.probeTarget ? (probed[j] * plan.target) / plan.probeTarget : 0;
      return error > Math.max(plan.target, each.error) ? { error, noise: 0 } : each;
    });
    solved = isSolved ? pass : undefined;
    const worst = Math.max(...indications.map(({ error }) => error));
    const sources = worst > UNRESOLVED && round < WAITING_ROUNDS ? sourcesOf(pass) : undefined;
    const panels = grid.panels.flatMap((panel, j) => {
      const { error } = indications[j];

      // A badly resolved panel spoils its neighbours' indicators too, so they wait for it.
      if (
        error <= plan.target ||
        isNoise(indications[j], parentErrors.get(panel) ?? Infinity) ||
        (error < WAITING_SHARE * worst && round < WAITING_ROUNDS) ||
        sources?.[j] === false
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
  const unchecked = warn(
    'unchecked',
    'The largest mesh resolves this solution but not the equation’s others, so it could not be shown to be the only one.',
  );
  return solved
    ? { ...solved, warnings: [...solved.warnings.filter(({ code }) => code !== 'unchecked'), unchecked] }
    : { ...pass, exhausted: true };
}

// Both empirical.
/** With a larger error somewhere, that of the other panels may be mere pollution. */
const UNRESOLVED = 1e-4;
/** A panel with less than this share of the roughest one's roughness is no source of it. */
const SOURCE_SHARE = 0.03;

/**
 * Which panels cause the error. Gauss points do not damp a stiff component, so an unresolved layer leaves a Legendre
 * polynomial in every panel. But that vanishes at the nodes, in one of the lower derivatives.
 */
function sourcesOf({ grid: { model, panels, values } }: DiscreteSolution): boolean[] | undefined {
  const lower = model.fields.flatMap((field, id) =>
    field.kind === 'value' && field.operator && !field.argument ? [{ id, ...field }] : [],
  );
  if (model.orders.includes(0) || panels.length < 4) return undefined;
  const sizes = model.outputs.map((id) => maxNorm(values[id]) || 1);
  const roughness = panels.map((panel, j) =>
    Math.max(
      ...sizes.map((size, i) =>
        Math.min(
          ...lower
            .filter(({ unknown }) => unknown === i)
            .map(
              ({ id, order }) =>
                (panel.tail(values[id], j * panel.points.length) * panel.width ** order) / size,
            ),
        ),
      ),
    ),
  );
  const most = Math.max(...roughness);
  return roughness.map((each) => each >= SOURCE_SHARE * most);
}
