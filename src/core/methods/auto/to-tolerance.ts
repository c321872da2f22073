import { solvabilityOf, type Solvability } from '../../diagnostics/solvability';
import { clamp, probePoints } from '../../numerics/approximation/interval';
import { valueAt } from '../../numerics/quadrature/integrand';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { isFirstKind, isHighest } from '../../problems/classes/general/traits';
import { attempt, Failure } from '../../support/failure';
import { formatError, formatNumber } from '../../support/format';
import { amplificationOf, checkPanels, differenceOf, testPoints } from './check';
import { polesOf, scalesOf, type DiscreteSolution, type Pole } from './discrete-solution';
import { singularFailure } from './first-root';
import { refine, solveFirst, solveOn } from './global-solve';
import { march, marchOn } from './march';
import type { Budget, RefinementGoal } from './mesh';
import { collocationPoints, type CollocationPoints } from './panel';
import { possiblePoles } from './poles';

/** A solution, and the finer one that it was checked against. */
export interface CheckedSolution {
  solution: DiscreteSolution;
  check: DiscreteSolution;
  poles: Pole[];
  /** max(1, |u|) for each unknown, and the estimated error relative to it. */
  scales: number[];
  error: number;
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
const MOST_ROUNDS = 5;
/** Relative differences of two solutions, both empirical: they are the same one, and they have no correct digit. */
const [AGREEMENT, MEANINGLESS] = [1e-3, 0.05];
/** A pole with a larger exponent is taken to be 1/distance, which is not integrable. */
const STRONGEST_POLE = 0.97;
/** From this tolerance up, panels have few points. */
const [LOOSE_TOLERANCE, LOOSE_PANEL_POINTS] = [1e-5, 8];
/** The check has this many more points in each panel. */
const CHECK_POINTS = 4;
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

/**
 * Solves to a target for the error indicators, and checks the result against a solve of higher degree on a finer
 * mesh. While they differ by more than the tolerance, and it helps, the target is tightened. The result is the
 * first of the two, since that is the one whose error is known.
 */
export function solveToTolerance(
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
      return verify(pass, checkScheme, plan, candidates);
    });
    if (verified instanceof Failure) {
      if (!best || verified.code === 'singular') throw verified;
      break;
    }
    const wasRelaxed = plan.poles.length > new Set(verified.poles.map(({ at }) => at)).size;
    const hasHelped = !best || verified.error < best.error / WORTHWHILE_GAIN;
    if (!best || verified.error < best.error) best = verified;
    if (
      best.error <= tolerance ||
      verified.solution.exhausted ||
      budget.isMostlySpent ||
      (!hasHelped && round > 1)
    )
      break;
    const worst = Math.max(...verified.solution.indications.map(({ error }) => error));
    plan.poles = verified.poles.map(({ at }) => at);
    plan.target = Math.max(
      1e-16,
      Math.min(plan.target, worst || Infinity) *
        clamp((0.3 * tolerance) / verified.error, wasRelaxed ? 0.1 : 1e-3, 0.3),
    );
  }
  requireMeaning(best!);
  return best!;
}

function verify(
  pass: DiscreteSolution,
  scheme: CollocationPoints,
  plan: RefinementGoal,
  candidates: number[],
): CheckedSolution {
  const { grid, system, indications } = pass;
  const { model } = grid;
  const panels = checkPanels(pass, scheme);
  const check = system ? solveOn(panels, pass, plan) : marchOn(model, panels, plan, grid);
  if (!check)
    throw model.linear
      ? singularFailure()
      : new Failure(
          'diverged',
          'The solution found on one mesh is lost on a finer one, so it is not a true one. The equation may be just past a fold, and have none.',
        );

  const poles = polesOf(pass, candidates);
  const at = poles.map((pole) => pole.at);
  const scales = scalesOf(grid, at);
  const difference = differenceOf(pass, check, testPoints(pass, at), scales);
  const [own, finer] = [system, check.system].map((each) => (each ? amplificationOf(each) : 1));
  // The check has a higher degree as well as other nodes, which counts as two halvings. Two solutions of a nonlinear
  // equation that agree are one solution, whatever its linearisation does.
  const isSettled = !model.linear && difference <= AGREEMENT;
  const solvability = solvabilityOf([{ norm: finer, growth: isSettled ? 1 : Math.sqrt(finer / own) }]);
  if (solvability.verdict === 'singular') throw singularFailure();
  // A panel that is too narrow to cut has the same error in the check.
  const uncut = grid.panels.map((panel, j) =>
    panel.width < UNCUTTABLE * panel.right ? indications[j].error : 0,
  );
  const error = Math.max(
    SAFETY * difference,
    DATA_ERROR * Math.max(1, Math.min(own, finer) / 10),
    ...uncut.map((each) => each / 10),
  );
  return {
    solution: pass,
    check,
    poles,
    scales,
    error: Number.isNaN(error) ? Infinity : error,
    solvability,
  };
}

/** No answer is better than one with no correct digit, or one that is not a function. */
function requireMeaning({ solution: { grid, indications }, poles, error }: CheckedSolution): void {
  const { variable, start } = grid.model;
  const pole = poles.find(({ exponent }) => exponent > STRONGEST_POLE);
  if (pole && grid.model.fields.some(({ kind }) => kind === 'integral'))
    throw new Failure(
      'singular',
      `The equation has no integrable solution: it would grow like 1/distance, or faster, at ${variable} = ${formatNumber(start + pole.at)}. Check that the right side has the value there that the equation forces.`,
    );
  if (error < MEANINGLESS) return;
  const worst = indications.reduce(
    (most, { error: each }, j) => (each > indications[most].error ? j : most),
    0,
  );
  const { left, width } = grid.panels[worst];
  throw new Failure(
    'diverged',
    `No solution could be resolved: two meshes still differ by ${formatError(error / SAFETY, 1)} of its size, with the most trouble near ${variable} = ${formatNumber(start + left + width / 2)}. The equation may have no bounded solution, or be too sensitive to rounding.`,
  );
}
