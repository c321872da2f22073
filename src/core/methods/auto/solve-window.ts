import { addScaled, maxDistance, maxNorm, type Vector } from '../../numerics/linalg/vector';
import {
  newton,
  type NewtonOptions,
  type NewtonOutcome,
  type SystemState,
} from '../../numerics/nonlinear/newton';
import type { WindowSystem } from './window-system';

// All empirical.
/** An equation with a larger residual, as a share of its own terms, is worth another step. */
const POLISHED = 1e-14;
const MOST_POLISHING = 4;
/** A stalled iteration has converged if its next step would move u by less than this share of max(1, |u|). */
const IDLE_STEP = 1e-12;

export interface WindowSettings extends Pick<NewtonOptions, 'local' | 'onStep'> {
  strength?: number;
  /** Change each equation by this share of its terms, as rounding might. */
  noise?: number;
}

/** Solves the equations of a window. A linear one fails only where its matrix is singular, or its numbers overflow. */
export function solveWindow(
  system: WindowSystem,
  start: Vector,
  { strength = 1, noise = 0, ...options }: WindowSettings = {},
): NewtonOutcome {
  const { linear } = system.grid.model;
  let last: { x: Vector; state: SystemState } | undefined;
  const stateAt = (x: Vector): SystemState =>
    (last = last?.x === x ? last : { x, state: system.state(x, strength) }).state;
  const stepFrom = (x: Vector, change = stateAt(x).residual): Vector | undefined => {
    const step = stateAt(x).linearise()(change, 0);
    return step && maxNorm(step) < Infinity ? addScaled(x.slice(), -1, step) : undefined;
  };
  let outcome: NewtonOutcome;
  if (linear) {
    options.onStep?.(0);
    const x = stepFrom(start);
    outcome = { status: x ? 'converged' : 'singular', x: x ?? start, residuals: [] };
  } else {
    outcome = newton(stateAt, start, options);
    // Terms such as exp(u) − 1 round at a size that their slopes do not show.
    if (outcome.status === 'stalled' && !options.local && isIdle(system, outcome.x, stepFrom(outcome.x)))
      outcome.status = 'converged';
  }
  if (outcome.status !== 'converged') return outcome;

  // Newton's test is on the largest residual, which says nothing of an equation whose terms are small.
  const defectAt = (x: Vector): number =>
    stateAt(x).residual.reduce(
      (most, value, row) => Math.max(most, Math.abs(value) / system.terms[row] || 0),
      0,
    );
  let { x } = outcome;
  for (let round = 0, defect = defectAt(x); round < MOST_POLISHING && defect > POLISHED; round++) {
    if (!linear) options.onStep?.(1);
    const next = stepFrom(x);
    const after = next && maxNorm(stateAt(next).residual) < Infinity ? defectAt(next) : Infinity;
    if (after < defect) x = next!;
    if (!(after < defect / 2)) break;
    defect = after;
  }
  if (noise > 0) x = stepFrom(x, (stateAt(x), system.terms.map((size) => noise * size))) ?? x;
  return { ...outcome, x };
}

function isIdle({ grid, first, firstPanel, count }: WindowSystem, x: Vector, next?: Vector): boolean {
  const { orders, outputs } = grid.model;
  const width = grid.knots.at(-1)! - grid.knots[firstPanel];
  return (
    !!next &&
    orders.every(
      (order, i) =>
        maxDistance(x.subarray(i * count, (i + 1) * count), next.subarray(i * count)) * width ** order <=
        IDLE_STEP * Math.max(1, maxNorm(grid.values[outputs[i]].subarray(first))),
    )
  );
}
