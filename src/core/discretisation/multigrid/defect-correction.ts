import type { IterationHistory } from '../../methods/descriptor/artifacts';
import type { Monitor } from '../../methods/descriptor/monitor';
import { maxDistance, maxNorm, type LinearMap, type Vector } from '../../numerics/linalg/vector';
import { attempt, Failure, isNoAnswer } from '../../support/failure';
import { formatError, formatNumber } from '../../support/format';
import { warn, type Warning } from '../../support/warning';

/** An iterate after the two halves of a step. */
export interface Stages {
  smoothed: Vector;
  corrected: Vector;
}

/** An iteration for u = T(u), linear or not, on a grid of any dimension. */
export interface DefectCorrection {
  start: Vector;
  /** T(u) − u. */
  residual: (u: Vector) => Vector;
  step: (u: Vector, residual: Vector) => Stages;
  /** For messages: the cells of the coarsest grid, as “9 × 9” if it has a shape, and the option that sets them. */
  coarse: { cells: number; shape?: string; option: string };
  /** What to change if it diverges, where a larger coarse grid is not the only cure. */
  remedy?: string;
}

export interface IterationControl {
  /** Take exactly this many steps, whatever they do. */
  steps?: number;
  /** Stop at this absolute residual, and not at rounding level. `steps` is then the most that are taken. */
  goal?: number;
  /** Give up on an iteration whose factor is this or more. */
  slowest?: number;
  monitor?: Monitor;
}

export interface IterationRun {
  /** The start, and the result of each step. */
  iterates: Vector[];
  u: Vector;
  steps: number;
  converged: boolean;
  warnings: Warning[];
  history: IterationHistory;
}

/** Relative residuals, both empirical: the goal, and the most that rounding may leave. */
const GOAL = 1e-13;
const ROUNDING = 1e-10;
const MOST_STEPS = 200;
/** Progress is judged over this many steps, and never on the first, which may well raise the residual. */
const WINDOW = 5;
/** A residual that has grown by this factor is not coming back; empirical. */
const RUNAWAY = 1e4;

/** Iterates until the residual is at rounding level. Throws when it grows, stalls or falls too slowly. */
export function correctDefects(
  iteration: DefectCorrection,
  { steps, goal, slowest = 1, monitor }: IterationControl = {},
): IterationRun {
  const iterates = [iteration.start];
  const residuals: number[] = [];
  for (let k = 0; ; k++) {
    const u = iterates[k];
    const residual = iteration.residual(u);
    const size = maxNorm(residual);
    residuals.push(size);
    const hasGrown = k > WINDOW && size > (k === steps ? 1 : RUNAWAY) * residuals[1];
    if (!Number.isFinite(size) || (goal !== undefined && hasGrown)) throw divergence(iteration, residuals);
    const relative = size === 0 ? 0 : size / Math.max(maxNorm(u), maxNorm(iteration.start));
    const isSettled =
      size <= (goal ?? 0) || relative <= GOAL || (relative <= ROUNDING && size > 0.9 * residuals[k - 1]);
    if (k === steps || (isSettled && (steps === undefined || goal !== undefined))) {
      const label = `Coarse grid of ${cellsOf(iteration)}`;
      const history = { label, residuals, contraction: contractionOf(iterates) };
      const warnings = isSettled ? [] : [stopWarning(iteration, history)];
      return { iterates, u, steps: k, converged: isSettled, warnings, history };
    }
    const isStuck = k > WINDOW && relative > ROUNDING && size >= slowest ** WINDOW * residuals[k - WINDOW];
    if (steps === undefined && (isStuck || k === MOST_STEPS)) throw divergence(iteration, residuals);
    monitor?.progress(1 - 0.8 ** k);
    iterates.push(iteration.step(u, residual).corrected);
  }
}

const cellsOf = ({ coarse }: DefectCorrection): string => `${coarse.shape ?? coarse.cells} cells`;

const remedyOf = (iteration: DefectCorrection): string =>
  iteration.remedy ??
  `The coarse grid of ${cellsOf(iteration)} is too coarse for this kernel: raise ${iteration.coarse.option}.`;

function stopWarning(iteration: DefectCorrection, { residuals, contraction = 0 }: IterationHistory): Warning {
  const steps = residuals.length - 1;
  const advice =
    contraction > 1
      ? `It is diverging, by a factor of about ${formatNumber(contraction, 3)} a step. ${remedyOf(iteration)}`
      : 'Leave steps unset to iterate to the end.';
  return warn(
    'not-converged',
    `The iteration was stopped after ${steps} step${steps === 1 ? '' : 's'}, with the residual at ${formatError(residuals[steps])}: this is an iterate, not the solution. ${advice}`,
  );
}

function divergence(iteration: DefectCorrection, residuals: number[]): Failure {
  const factor = (residuals.at(-1)! / residuals.at(-1 - WINDOW)!) ** (1 / WINDOW);
  const what = !Number.isFinite(factor)
    ? 'diverged: its residual is no longer a finite number'
    : `${factor < 1 ? 'diverged or stalled' : 'diverged'}: each step multiplies the residual by about ${formatNumber(factor, 3)}`;
  return new Failure('diverged', `The iteration ${what}. ${remedyOf(iteration)}`);
}

/** The geometric mean of the last four ratios of successive updates, among those clear of rounding. */
function contractionOf(iterates: Vector[]): number | undefined {
  const updates = iterates.slice(1).map((u, k) => maxDistance(u, iterates[k]));
  const noise = updates.findIndex((update, k) => update <= 1e-12 * maxNorm(iterates[k + 1]));
  const last = (noise < 0 ? updates : updates.slice(0, Math.max(2, noise))).slice(-5);
  return last.length > 1 && last[0] > 0 ? (last.at(-1)! / last[0]) ** (1 / (last.length - 1)) : undefined;
}

/** The factor above which a larger coarse grid pays for itself; empirical. */
const WORTHWHILE = 0.4;

/** Runs on the first of some coarse sizes that converges briskly. The last need only converge. */
export function firstThatConverges<Iteration extends DefectCorrection>(
  sizes: readonly number[],
  iterationOn: (size: number) => Iteration,
  control: IterationControl,
): { size: number; iteration: Iteration; run: IterationRun } {
  for (let i = 0; ; i++) {
    const isLast = i === sizes.length - 1;
    const outcome = attempt(() => {
      const iteration = iterationOn(sizes[i]);
      const run = correctDefects(
        iteration,
        isLast ? control : { monitor: control.monitor, slowest: WORTHWHILE },
      );
      return {
        size: sizes[i],
        iteration,
        run: isLast || control.steps === undefined ? run : correctDefects(iteration, control),
      };
    });
    if (!(outcome instanceof Failure)) return outcome;
    if (isLast || !isNoAnswer(outcome.code)) throw outcome;
  }
}

/** first, first·ratio, … and at last `most`. */
export function growingSizes(first: number, ratio: number, most: number): number[] {
  return first >= most ? [most] : [first, ...growingSizes(first * ratio, ratio, most)];
}

/**
 * (‖Mᵗᵒd‖/‖Mᶠʳᵒᵐd‖)^(1/(to − from)), which tends to the spectral radius of M. The vector is rescaled at each
 * step, so that factors from 1e-10 to 1e70 keep their digits.
 */
export function reductionFactor(M: LinearMap, d: Vector, from: number, to: number): number {
  let logarithm = 0;
  for (let k = 0; ; k++) {
    const size = maxNorm(d);
    if (size === 0) return 0;
    if (k > from) logarithm += Math.log(size);
    if (k === to) return Math.exp(logarithm / (to - from));
    d = M(d.map((value) => value / size));
  }
}

/** A start for `reductionFactor` that holds every mode. */
export const roughVector = (length: number): Vector =>
  new Float64Array(length).map((_, i) => Math.sin(1 + i * i));
