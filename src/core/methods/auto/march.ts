import { clamp } from '../../numerics/approximation/interval';
import { maxNorm, type Vector } from '../../numerics/linalg/vector';
import { searchRoot } from '../../numerics/nonlinear/starts';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { describePlace } from '../../problems/classes/general/traits';
import { Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import type { DiscreteSolution } from './discrete-solution';
import { indicate, type Indication } from './error-indicator';
import { PanelMesh } from './grid';
import { growthMargin } from './growth';
import { firstKnots, isNoise, type RefinementGoal } from './mesh';
import { narrowestAt, Panel, type CollocationPoints } from './panel';
import { isRegularAt } from './poles';
import { solveWindow } from './solve-window';
import { WindowSystem } from './window-system';

interface Step {
  indication: Indication;
  /** See `growthMargin`. */
  margin: () => number;
}

/**
 * A check starts this far from the solution that it checks. From the solution itself Newton's method would take no
 * step, and the two would agree however much the equation magnifies their rounding.
 */
const NUDGE = 1e-9;

// All empirical.
/** A panel is stretched by up to this factor to reach the next fixed knot. */
const MOST_STRETCH = 1.3;
/** A growth margin that changes by less than this share does not depend on the width. */
const STEADY_MARGIN = 0.02;
/** A panel that cannot be narrowed passes with this error. */
const ACCEPTED_WHEN_NARROWEST = 1e-5;
/** Where the march ends, these sizes of u and of its slope decide which cause is named. */
const [OVERFLOWING, LARGE, STEEP] = [1e250, 1e3, 1e4];

/** Tries one more panel after the first `index`. Undefined if its equations cannot be solved. */
function tryPanel(
  grid: PanelMesh,
  index: number,
  panel: Panel,
  plan: RefinementGoal,
  near?: PanelMesh,
): Step | undefined {
  grid.replaceFrom(index, [panel]);
  const system = new WindowSystem(grid, index);
  plan.budget.spend(system);
  const { model, highest } = grid;
  const last = (i: number): number => highest[i][system.first - 1];
  const starts: ((i: number, t: number) => number)[] = near
    ? [(i, t) => (1 + NUDGE) * near.interpolate(near.highest[i], t)]
    : index > 0
      ? [last, () => 0]
      : model.guess
        ? [(i, t) => model.guess!.highest[i](t)]
        : [() => 0, () => 1];
  let step: Step | undefined;
  // A root whose indicator is not finite is no root.
  const defectOf = (x: Vector): number => {
    system.load(x);
    const [indication] = indicate(system, { floor: plan.floor, poles: plan.poles, enough: plan.target / 10 });
    if (Number.isFinite(indication.error)) step = { indication, margin: () => growthMargin(system) };
    return step ? 0 : Infinity;
  };
  searchRoot(
    (start) => solveWindow(system, start, { noise: plan.noise }),
    (model.linear ? [() => 0] : starts).map((start) => system.vectorOf(start)),
    defectOf,
  );
  return step;
}

/** Solves a causal equation panel by panel, each as wide as the target allows. */
export function march(
  model: GeneralEquation,
  scheme: CollocationPoints,
  plan: RefinementGoal,
): DiscreteSolution {
  const grid = new PanelMesh(model);
  const indications: Indication[] = [];
  let [left, width] = [0, model.length];
  // The largest error that was last put down to noise. Each panel would otherwise be narrowed to find that out again.
  let heard = 0;
  for (const stop of firstKnots(model, false).slice(1)) {
    if (model.breaks.includes(left)) width = Math.max(width, 1e-2 * model.length);
    for (const from = left; left < stop;) {
      const indication = advance(grid, indications.length, { left, width, stop, heard }, scheme, plan);
      indications.push(indication);
      const { error, noise } = indication;
      if (error > plan.target && error < noise) heard = Math.max(heard, 3 * error);
      const target = Math.max(plan.target, Math.min(heard, noise));
      const [before, panel] = [grid.panels.at(-2), grid.panels.at(-1)!];
      // On a graded stretch the widths keep their ratio, so the last one predicts the next.
      const ratio = left > from ? clamp(panel.width / before!.width, 0.3, 4) : 2;
      const room = (target / Math.min(error, target)) ** (1 / scheme.nodes.length);
      [left, width] = [
        panel.right,
        panel.width * clamp(target > plan.target && error <= target ? 1.5 : 0.85 * ratio * room, 0.3, 8),
      ];
      plan.onProgress(left / model.length);
    }
  }
  return { grid, indications, residuals: [], warnings: [] };
}

/** Adds the panel that starts at `left`, narrowing it until it is acceptable. */
function advance(
  grid: PanelMesh,
  index: number,
  { left, width, stop, heard }: { left: number; width: number; stop: number; heard: number },
  scheme: CollocationPoints,
  plan: RefinementGoal,
): Indication {
  const { model } = grid;
  const size = scheme.nodes.length;
  const isAtBreak = left === 0 || model.breaks.includes(left);
  const narrowest = narrowestAt(left, model);
  let refused: { width: number; error: number; margin: number } | undefined;
  for (;;) {
    const isNarrowest = width <= narrowest;
    width = Math.max(width, narrowest);
    const right =
      left + MOST_STRETCH * width >= stop && (!refused || stop - left < 2 * narrowest) ? stop : left + width;
    width = right - left;
    const step = tryPanel(grid, index, new Panel(left, right, scheme), plan);
    const { error = Infinity, noise = 0 } = step?.indication ?? {};
    const isResolved =
      error <= Math.max(plan.target, Math.min(heard, noise)) ||
      (refused !== undefined && !isAtBreak && isNoise({ error, noise }, refused.error));
    const margin = step && isResolved ? step.margin() : Infinity;
    // A cordial operator's margin does not rise as the first panel shrinks.
    const isFollowed =
      margin > 0 || (left === 0 && Math.abs(margin / (refused?.margin ?? NaN) - 1) < STEADY_MARGIN);
    if (
      step &&
      ((isResolved && isFollowed) || (isNarrowest && (error < ACCEPTED_WHEN_NARROWEST || isAtBreak)))
    )
      return step.indication;
    if (isNarrowest) throw breakdown(grid, left, index * size);

    // At a singular point the error falls like a low power of the width, which two tries reveal.
    const seen = refused && Math.log(refused.error / error) / Math.log(refused.width / width);
    const power = isAtBreak && refused ? clamp(seen || 1, 0.2, size) : size;
    refused = { width, error, margin };
    if (isResolved) width *= clamp(0.8 / (1 - margin), 1e-3, 0.5);
    else width *= error < Infinity ? clamp(0.8 * (plan.target / error) ** (1 / power), 1e-5, 0.7) : 0.25;
  }
}

/** The same on given panels, starting each from an earlier solution if there is one. */
export function marchOn(
  model: GeneralEquation,
  panels: Panel[],
  plan: RefinementGoal,
  near?: PanelMesh,
): DiscreteSolution | undefined {
  const grid = new PanelMesh(model);
  const indications: Indication[] = [];
  for (const panel of panels) {
    const step = tryPanel(grid, indications.length, panel, plan, near);
    if (!step) return undefined;
    indications.push(step.indication);
  }
  return { grid, indications, residuals: [], warnings: [] };
}

function breakdown({ model, values, highest }: PanelMesh, t: number, solved: number): Failure {
  const { outputs, unknowns } = model;
  const where = describePlace(model, t, 6);
  if (solved === 0)
    return model.linear
      ? isRegularAt(model, 0)
        ? new Failure(
            'diverged',
            `The solution changes faster at ${where} than the narrowest panel can follow.`,
          )
        : new Failure(
            'singular',
            `The equation does not determine the solution at ${where}: it is singular there. Check the coefficient of the unknown and the kernel on the diagonal.`,
          )
      : new Failure(
          'diverged',
          `Newton’s method diverged at the very start, ${where}: the nonlinearity may not be defined there, or the equation has no solution. Try a guess.`,
        );
  const sizes = outputs.map((id) => maxNorm(values[id].subarray(0, solved)));
  const worst = sizes.indexOf(Math.max(...sizes));
  const slope = Math.max(...highest.map((v, i) => Math.abs(v[solved - 1]) * model.length ** model.orders[i]));
  if (sizes[worst] > OVERFLOWING)
    return new Failure('diverged', `The solution overflows near ${where}. Shorten the interval.`);
  const cause =
    slope > STEEP
      ? `${sizes[worst] > LARGE ? '' : 'or its slope '}blows up near ${where}, where |${unknowns[worst]}| has reached ${formatNumber(sizes[worst], 2)}`
      : `cannot be continued past ${where}: it ends there, or leaves the domain of the nonlinearity`;
  return new Failure('diverged', `The solution ${cause}. End the interval before that point.`);
}
