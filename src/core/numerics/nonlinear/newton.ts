import { addScaled, maxNorm, norm2, type Vector } from '../linalg/vector';

/** Solves J·step = rhs to a relative residual of `tolerance`. Undefined when J is singular. */
export type LinearSolver = (rhs: Vector, tolerance: number) => Vector | undefined;

/** A system F(x) = 0, evaluated at one x. */
export interface SystemState {
  residual: Vector;
  /** The size of the terms that cancel in F, and so the measure of its rounding error. */
  scale: number;
  /** Prepares the Jacobian at this x. */
  linearise(): LinearSolver;
}

export interface NewtonOptions {
  /** Keep the Jacobian of the start: the chord method. */
  frozen?: boolean;
  /** F is affine, so that one exact step solves it. */
  linear?: boolean;
  /** Give up, without damping, as soon as a step fails to halve the residual: the root is then not the nearest one. */
  local?: boolean;
  /** Stop as soon as max |F| is this small, and not at rounding level. */
  enough?: number;
  onStep?: (step: number) => void;
}

export interface NewtonOutcome {
  status: 'converged' | 'bad-start' | 'singular' | 'stalled' | 'too-slow';
  x: Vector;
  /** max |F| at the start and after each step. */
  residuals: number[];
}

/** Relative residuals, both empirical: the goal, and the most that rounding may leave of a solved system. */
const GOAL = 1e-14;
const ROUNDING = 1e-11;
const SHORTEST_STEP = 2 ** -10;

/**
 * Damped inexact Newton iteration. A step is halved until it lowers ‖F‖₂ (Armijo's rule), and each linear
 * system is solved only as far as quadratic convergence needs.
 */
export function newton(
  evaluate: (x: Vector) => SystemState,
  start: Vector,
  { frozen = false, linear = false, local = false, enough = 0, onStep }: NewtonOptions = {},
): NewtonOutcome {
  let x = start;
  let state = evaluate(x);
  const residuals = [maxNorm(state.residual)];
  const stop = (status: NewtonOutcome['status']): NewtonOutcome => ({ status, x, residuals });
  if (!Number.isFinite(residuals[0] + state.scale)) return stop('bad-start');

  // The floor lets x converge to zero; the ceiling keeps a runaway x from passing as converged.
  const leastScale = 1e-3 * Math.min(1, state.scale);
  const mostScale = 1e6 * Math.max(1, state.scale);
  let solver: LinearSolver | undefined;

  for (let step = 0; ; step++) {
    const relative = residuals[step] / Math.min(mostScale, Math.max(leastScale, state.scale)) || 0;
    const slowing = step > 0 && residuals[step] > (frozen ? 0.95 : 0.1) * residuals[step - 1];
    if (residuals[step] <= enough || relative <= GOAL || (slowing && relative <= ROUNDING))
      return stop('converged');
    if (step >= (frozen ? 300 : 60)) return stop('too-slow');
    onStep?.(step);

    if (!solver || !(frozen || linear)) solver = state.linearise();
    const wanted = linear ? 0 : Math.min(1e-3, frozen ? 1 : relative);
    const correction = solver(state.residual, Math.min(0.1, Math.max(wanted, (0.1 * GOAL) / relative)));
    if (!correction) return stop(relative <= ROUNDING ? 'converged' : 'singular');

    const before = norm2(state.residual);
    for (let length = 1; ; length /= 2) {
      const trial = addScaled(x.slice(), -length, correction);
      const next = evaluate(trial);
      if (norm2(next.residual) <= (local ? 0.5 : 1 - 1e-4 * length) * before) {
        [x, state] = [trial, next];
        break;
      }
      if (relative <= ROUNDING) return stop('converged');
      if (local || length <= SHORTEST_STEP) return stop('stalled');
    }
    residuals.push(maxNorm(state.residual));
  }
}
