import type { Vector } from '../../numerics/linalg/vector';
import { follow } from '../../numerics/nonlinear/continuation';
import type { NewtonOutcome } from '../../numerics/nonlinear/newton';
import { requireFiniteStart, searchRoot } from '../../numerics/nonlinear/starts';
import { Failure } from '../../support/failure';
import { formatError, formatNumber } from '../../support/format';
import { warn, type Warning } from '../../support/warning';
import type { Budget } from './mesh';
import { solveWindow, type WindowSettings } from './solve-window';
import type { WindowSystem } from './window-system';

export interface FirstRoot {
  x: Vector;
  residuals: number[];
  warnings: Warning[];
}

export function singularFailure(): Failure {
  return new Failure(
    'singular',
    'The equation is singular, as far as the computation can tell: it is at an eigenvalue, or its conditions do not fix the solution, so it has no solution or infinitely many. Change the factor in front of the integral, or the conditions.',
  );
}

export function iterate(
  system: WindowSystem,
  start: Vector,
  budget: Budget,
  settings: WindowSettings = {},
): NewtonOutcome {
  // Each step is paid for before it is taken.
  return solveWindow(system, start, { ...settings, onStep: () => budget.spendOn(system, 1) });
}

/**
 * The solution that a user expects. A guess is followed where it leads. Without one, the problem is solved
 * without its integrals, and that solution is followed, by steps too short to change branch, as they are switched on.
 */
export function firstRoot(system: WindowSystem, budget: Budget): FirstRoot {
  const { guess, linear, fields } = system.grid.model;
  const constant = (value: number): Vector =>
    system.vectorOf((i) => (system.grid.model.orders[i] > 0 ? 0 : value), firstConstants(system, value));
  const firstFrom = (starts: Vector[], strength: number): NewtonOutcome => {
    const { attempts } = searchRoot((start) => iterate(system, start, budget, { strength }), starts);
    return attempts.findLast(({ status }) => status !== 'bad-start') ?? attempts[0];
  };
  const rootOf = ({ x, residuals }: Omit<FirstRoot, 'warnings'>, ...warnings: Warning[]): FirstRoot => ({
    x,
    residuals,
    warnings,
  });

  if (linear || guess) {
    const outcome = iterate(
      system,
      linear ? constant(0) : system.vectorOf((i, t) => guess!.highest[i](t), guess!.constants),
      budget,
    );
    if (outcome.status === 'converged') return rootOf(outcome);
    throw linear ? singularFailure() : divergence(outcome, 'Try another guess, or none');
  }

  const starts = [0, 1, -1].map(constant);
  const bare = fields.some(({ kind }) => kind === 'integral') ? firstFrom(starts.slice(0, 2), 0) : undefined;
  const path =
    bare?.status === 'converged'
      ? follow((strength, from) => iterate(system, from, budget, { strength, local: true }), bare.x, 1)
      : undefined;
  if (path?.strength === 1) return rootOf(path);

  const direct = firstFrom([...(path ? [path.x] : []), ...starts], 1);
  if (!path || path.strength === 0) {
    if (direct.status === 'converged') return rootOf(direct);
    throw divergence(direct, 'Give a guess');
  }
  const fold = `Followed from the problem without its integral, the solution ends in a fold at about ${formatNumber(100 * path.strength, 3)}% of the integral’s strength`;
  if (direct.status === 'converged')
    return rootOf(
      direct,
      warn('not-unique', `${fold}. This solution lies on another branch, and there may be more.`),
    );
  throw new Failure(
    'diverged',
    `Newton’s method diverged. ${fold}, so there may be none. Weaken the kernel, shorten the interval, or give a guess.`,
  );
}

/** The constants of u = value. */
export function firstConstants({ grid: { model } }: WindowSystem, value: number): number[] {
  return model.orders.flatMap((order) =>
    Array.from({ length: Math.ceil(order) }, (_, k) => (k === 0 ? value : 0)),
  );
}

function divergence(outcome: NewtonOutcome, remedy: string): Failure {
  requireFiniteStart(outcome);
  return new Failure(
    'diverged',
    `Newton’s method diverged, with the residual at ${formatError(outcome.residuals.at(-1)!)}. ${remedy}; the equation may be past a fold, and have no solution.`,
  );
}
