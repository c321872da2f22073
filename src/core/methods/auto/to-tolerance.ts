import { isBeyondPrecision, solvabilityOf, type Solvability } from '../../diagnostics/solvability';
import { clamp, probePoints } from '../../numerics/approximation/interval';
import { valueAt } from '../../numerics/quadrature/integrand';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { describePlace, isFirstKind, isHighest } from '../../problems/classes/general/traits';
import { attempt, Failure } from '../../support/failure';
import { formatError } from '../../support/format';
import { checkPanels, differenceOf, testPoints } from './check';
import { polesOf, scalesOf, type DiscreteSolution, type Pole } from './discrete-solution';
import { bulkSize } from './error-indicator';
import { singularFailure } from './first-root';
import { refine, solveFirst, solveOn } from './global-solve';
import { march, marchOn } from './march';
import { Budget, MOST_OPERATIONS, type RefinementGoal } from './mesh';
import { collocationPoints, type CollocationPoints, type Panel } from './panel';
import { possiblePoles } from './poles';
import { amplificationOf } from './sensitivity';

/** A solution, and the finer one that it was checked against. */
export interface CheckedSolution {
  solution: DiscreteSolution;
  check: DiscreteSolution;
  poles: Pole[];
  /** max(1, |u|) over the interval, for each unknown. */
  scales: number[];
  /** The estimated error: relative to max(1, |u|) at each point, and relative to those scales. */
  error: number;
  overall: number;
  /** The part of `error` that rounding alone causes, where that was measured. */
  rounding: number;
  solvability: Solvability;
}

export interface ToleranceSettings {
  tolerance: number;
  budget: Budget;
  onProgress: (fraction: number) => void;
  /** A rough solution to refine, in place of the one that a user expects. */
  from?: DiscreteSolution;
}

/** The check errs too, so the difference from it is multiplied by this; and the relative error of the data. */
export const SAFETY = 2.5;
const DATA_ERROR = 1e-14;
const MOST_ROUNDS = 6;
/** For the generic right side: at first, and once the system has been seen to magnify. */
const PROBE_TARGETS = [1e-4, 1e-9];
/** The equations are changed by this share of their terms, and the answer scaled back to that of rounding. */
const [NOISE, ROUNDING] = [2 ** -44, 2 * Number.EPSILON];
/** After two rounds have failed, errors made where u is small must be growing later. The floor then falls by this factor. */
const FLOOR_FALL = 1e-5;
/**
 * A solution below this size is resolved in its own unit, although the tolerance is then absolute. Otherwise two meshes
 * that both miss a layer, or the start of a growth, would agree within it.
 */
const SMALL = 0.1;

/** Relative differences of two solutions, both empirical: they are the same one, and they have no correct digit. */
const [AGREEMENT, MEANINGLESS] = [1e-3, 0.05];
/** A pole with a larger exponent is taken to be 1/distance, which is not integrable. */
const STRONGEST_POLE = 0.97;
/** From this tolerance up, panels have few points. */
const [LOOSE_TOLERANCE, LOOSE_PANEL_POINTS] = [1e-5, 8];
/** The check has this many more points in each panel. */
const CHECK_POINTS = 4;
/** An estimate above this share of the tolerance is confirmed at more points. */
const CLOSE_CALL = 0.05;
/** With fewer nodes a third solve costs little, and less suspicion calls for one. */
const CHEAP_NODES = 600;
/** A further round must lower the error by this factor, or the error is put down to rounding. */
const WORTHWHILE_GAIN = 1.5;
/** A panel that is narrower than this share of its distance from 0 cannot be cut for the check. */
const UNCUTTABLE = 1e-11;
export const PANEL_POINTS = 12;
const WIDE_PANEL_POINTS = 24;

/**
 * A linear Volterra equation of the second kind, made of exponentials and polynomials, has a solution with no
 * singularity. Over more than a few radians, fewer panels of twice the degree are quicker.
 */
function suitsWidePanels(model: GeneralEquation): boolean {
  const { initial, linear, compact, fields, length } = model;
  const frequencies = fields.map((field) =>
    field.kind === 'known'
      ? field.frequency
      : field.kind === 'integral'
        ? (field.operator.frequency ?? NaN)
        : isHighest(field)
          ? 0
          : NaN,
  );
  return initial !== undefined && linear && compact && Math.max(...frequencies) * length > 4;
}

export function schemeFor(model: GeneralEquation, size: number): CollocationPoints {
  const fadesOnDiagonal = (): boolean =>
    model.fields.every(
      (field) =>
        field.kind !== 'integral' ||
        probePoints([0, model.length], 3).every(
          (t) =>
            Math.abs(valueAt(field.operator.integrand.row, t, t, 1e-30 * t)) * t <
            1e-9 * field.operator.integrand.magnitude,
        ),
    );
  const kind = !model.initial ? 'gauss' : isFirstKind(model) && fadesOnDiagonal() ? 'leaning' : 'radau';
  return collocationPoints(kind, size);
}

export function solveToTolerance(model: GeneralEquation, settings: ToleranceSettings): CheckedSolution {
  const first = solveAbove(1, model, settings);
  const size = sizeOf(first);
  if (settings.from || !(size > 0 && size < SMALL && first.error > settings.tolerance * size)) return first;
  // A solution that is nothing but rounding has no unit of its own, and would use up any budget.
  const second = attempt(() =>
    solveAbove(size, model, { ...settings, budget: new Budget(MOST_OPERATIONS / 6) }),
  );
  if (second instanceof Failure && second.code !== 'too-large') throw second;
  return second instanceof Failure || (second.error > first.error && sizeOf(second) < 2 * size)
    ? first
    : second;
}

/**
 * Solves to a target for the error indicators, and checks the result against a solve of higher degree on a finer
 * mesh. While they differ by more than the tolerance, and it helps, the target is tightened. The result is the
 * first of the two, since that is the one whose error is known.
 */
function solveAbove(
  floor: number,
  model: GeneralEquation,
  { tolerance, budget, onProgress, from }: ToleranceSettings,
): CheckedSolution {
  const size =
    tolerance >= LOOSE_TOLERANCE && !from
      ? LOOSE_PANEL_POINTS
      : suitsWidePanels(model)
        ? WIDE_PANEL_POINTS
        : PANEL_POINTS;
  const [scheme, checkScheme] = [size, size + CHECK_POINTS].map((points) => schemeFor(model, points));
  const candidates = possiblePoles(model);
  // Treat every candidate as a pole at first; the first solution shows which ones are.
  const plan: RefinementGoal = {
    target: tolerance,
    floor,
    probeTarget: model.linear && !isFirstKind(model) ? PROBE_TARGETS[0] : undefined,
    poles: candidates.filter((point) => !model.initial || point < model.length),
    budget,
    onProgress,
  };
  let best: CheckedSolution | undefined;

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const verified = attempt(() => {
      const pass = model.initial
        ? march(model, scheme, plan)
        : refine(best?.solution ?? from ?? solveFirst(model, scheme, plan), plan);
      return verify(pass, checkScheme, plan, candidates, tolerance);
    });
    if (verified instanceof Failure) {
      if (!best || verified.code === 'singular') throw verified;
      break;
    }
    if (
      verified.solvability.verdict !== 'solvable' &&
      plan.probeTarget === PROBE_TARGETS[0] &&
      !isBeyondPrecision(verified.solvability.norm)
    ) {
      // A norm that still grows may settle once the mode behind it is resolved.
      [plan.probeTarget, from] = [PROBE_TARGETS[1], verified.solution];
      best = undefined;
      round--;
      continue;
    }
    if (verified.solvability.verdict === 'singular') throw singularFailure();
    const worst = verified.solution.indications.reduce((most, { error }) => Math.max(most, error), 0);
    const wasRelaxed = plan.poles.length > new Set(verified.poles.map(({ at }) => at)).size;
    const hasHelped = !best || verified.error < best.error / WORTHWHILE_GAIN;
    if (!best || verified.error < best.error) best = verified;
    if (
      best.error <= tolerance ||
      verified.solution.exhausted ||
      budget.isMostlySpent ||
      verified.error <= SAFETY * verified.rounding ||
      (!hasHelped && (round > (model.initial ? 2 : 1) || (model.initial && worst > verified.error / 100)))
    )
      break;

    plan.poles = verified.poles.map(({ at }) => at);
    if (round > 0 && model.initial) plan.floor! *= FLOOR_FALL;
    plan.target = Math.max(
      1e-16,
      Math.min(plan.target, worst || Infinity) *
        clamp((0.3 * tolerance) / verified.error, wasRelaxed ? 0.1 : 1e-3, 0.3),
    );
  }
  requireMeaning(best!);
  return best!;
}

/** The largest |u| of any unknown, away from its poles. */
function sizeOf({ solution: { grid }, poles }: CheckedSolution): number {
  const at = poles.map((pole) => pole.at);
  return Math.max(...grid.model.outputs.map((id) => bulkSize(grid, grid.values[id], at)));
}

function verify(
  pass: DiscreteSolution,
  scheme: CollocationPoints,
  plan: RefinementGoal,
  candidates: number[],
  tolerance: number,
): CheckedSolution {
  const { grid, system, indications } = pass;
  const { model } = grid;
  const solveAgain = (panels: Panel[], noise?: number): DiscreteSolution | undefined => {
    const goal = { ...plan, noise, probeTarget: undefined };
    return system ? solveOn(panels, pass, goal) : marchOn(model, panels, goal, grid);
  };
  const check = solveAgain(checkPanels(pass, scheme));
  if (!check)
    throw model.linear && system
      ? singularFailure()
      : new Failure(
          'diverged',
          `The solution found on one mesh is lost on a finer one, so it is not a true one.${model.linear ? '' : ' The equation may be just past a fold, and have none.'}`,
        );
  const poles = polesOf(pass, candidates);
  const at = poles.map((pole) => pole.at);
  const scales = scalesOf(grid, at);
  const points = testPoints(pass, at);
  const differences = [differenceOf(pass, check, points, scales, at)];
  const first = SAFETY * differences[0].pointwise;
  if (first <= tolerance && first > CLOSE_CALL * tolerance)
    differences.push(differenceOf(pass, check, testPoints(pass, at, 'more'), scales, at));

  // Two solutions may round alike by chance. So a difference that the indicators do not explain is measured a second way.
  const unexplained = first / indications.reduce((most, { error }) => Math.max(most, error), 0);
  const isUnexplained =
    grid.nodes.length < CHEAP_NODES
      ? first > CLOSE_CALL ** 2 * tolerance && (unexplained > 1 || plan.target < tolerance)
      : first > CLOSE_CALL * tolerance && unexplained > 1 / CLOSE_CALL;
  const shaken = isUnexplained ? solveAgain(grid.panels, NOISE) : undefined;
  const shake = shaken ? differenceOf(pass, shaken, points, scales, at) : { pointwise: 0, overall: 0 };

  const [own, finer] = [system, check.system].map((each) => (each ? amplificationOf(each) : 1));
  // The check has a higher degree as well as other nodes, which counts as two halvings. Two solutions of a nonlinear
  // equation that agree are one solution, whatever its linearisation does.
  const isSettled = !model.linear && differences[0].overall <= AGREEMENT;
  const solvability = solvabilityOf([{ norm: finer, growth: isSettled ? 1 : Math.sqrt(finer / own) }]);
  // A panel that is too narrow to cut has the same error in the check.
  const uncut = grid.panels.reduce(
    (most, { width, right }, j) => (width < UNCUTTABLE * right ? Math.max(most, indications[j].error) : most),
    0,
  );
  // A pulse's width is the difference of its two breaks, and each of those is rounded.
  const placing = model.breaks
    .slice(1)
    .reduce(
      (most, t, k) =>
        Math.max(most, (2 * Number.EPSILON * (Math.abs(model.start) + t)) / (t - model.breaks[k])),
      0,
    );
  const [error, overall] = (['pointwise', 'overall'] as const).map((measure) => {
    const largest = Math.max(
      ...differences.map((each) => SAFETY * each[measure]),
      (shake[measure] * ROUNDING) / NOISE,
      DATA_ERROR * Math.max(1, Math.min(own, finer) / 10),
      uncut / 10,
      placing,
    );
    return Number.isNaN(largest) ? Infinity : largest;
  });
  return {
    solution: pass,
    check,
    poles,
    scales,
    error,
    overall,
    rounding: Math.max(placing, (shake.pointwise * ROUNDING) / NOISE),
    solvability,
  };
}

/** No answer is better than one with no correct digit, or one that is not a function. */
function requireMeaning({
  solution: { grid, indications },
  poles,
  error,
  overall,
  rounding,
}: CheckedSolution): void {
  const pole = poles.find(({ exponent }) => exponent > STRONGEST_POLE);
  if (pole && grid.model.fields.some(({ kind }) => kind === 'integral'))
    throw new Failure(
      'singular',
      `The equation has no integrable solution: it would grow like 1/distance, or faster, at ${describePlace(grid.model, pole.at)}. Check that the right side has the value there that the equation forces.`,
    );
  if (overall < MEANINGLESS) return;
  if (error <= 100 * rounding)
    throw new Failure(
      'diverged',
      'The equation magnifies rounding errors until they are as large as its solution, so double precision cannot solve it. Shorten the interval.',
    );
  const worst = indications.reduce(
    (most, { error: each }, j) => (each > indications[most].error ? j : most),
    0,
  );
  const { left, width } = grid.panels[worst];
  throw new Failure(
    'diverged',
    `No solution could be resolved: two meshes still differ by ${formatError(overall / SAFETY, 1)} of its size, with the most trouble near ${describePlace(grid.model, left + width / 2)}. The equation may have no bounded solution, or be too sensitive to rounding.`,
  );
}
