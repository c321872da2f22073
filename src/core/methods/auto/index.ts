// `auto`: collocation by polynomials on panels, refined until a second solve confirms the tolerance.
//
// 1. The problem is lowered to fields: each unknown's highest derivative, and the values and integrals that the
//    equations read (problems/classes/general).
// 2. A first-kind Fredholm equation with a continuous kernel is ill-posed, and goes to regularisation/ instead.
// 3. The first knots are the ends, the breaks, and the ends of the narrow cells that bounds on the formulas have
//    found (problems/kernel/detail.ts, mesh.ts). A panel has PANEL_POINTS, and carries the state that it starts with.
// 4. A causal equation is marched at Radau points, backwards if it reads only later values: each panel is as wide as
//    its error indicator and the growth of the solution allow (march.ts). Any other is solved at once at Gauss points,
//    from the root that a user expects (first-root.ts). Panels that miss the target, or that do not resolve a generic
//    right side, are cut, geometrically towards a singular point, up to MOST_UNKNOWNS (global-solve.ts).
// 5. The indicator weighs the last Chebyshev coefficients of each function on a panel, and the jumps at its ends, by
//    how far they can move u, relative to max(1, |u|) there (error-indicator.ts).
// 6. The check solves again with CHECK_POINTS more points and further grading. SAFETY times the difference, point by
//    point, is the error estimate. If rounding may be its cause, a third solve measures that. The first two systems
//    are the meshes of the test for solvability (to-tolerance.ts, sensitivity.ts).
// 7. While the estimate is above the tolerance and still falls, the target is tightened and steps 4 to 6 are
//    repeated, MOST_ROUNDS times at most and within MOST_OPERATIONS.
// 8. A missed tolerance is a warning. An error above MEANINGLESS is a refusal, and so is a second solution from the
//    same start (uniqueness.ts).
import { probePoints } from '../../numerics/approximation/interval';
import { maxNorm } from '../../numerics/linalg/vector';
import { asCordial, checkSpectrum } from '../../problems/classes/cordial';
import { inMarchingOrder } from '../../problems/classes/general/index';
import type { Field, GeneralEquation } from '../../problems/classes/general/model';
import { describePlace, isFirstKind } from '../../problems/classes/general/traits';
import { Objection, type Problem } from '../../problems/problem';
import { attempt, Failure } from '../../support/failure';
import type { Warning } from '../../support/warning';
import { defineMethod } from '../descriptor/solver';
import { autoDescriptor } from './descriptors';
import { piecewiseCollocation } from './fixed-mesh';
import { isIllPosed, regularisable } from './ill-posed';
import { budgetFor, MOST_OPERATIONS } from './mesh';
import { regularise } from './regularisation/regularise';
import { resultOf } from './result';
import { solveToTolerance } from './to-tolerance';
import { requireUnique } from './uniqueness';

export const auto = defineMethod(autoDescriptor, {
  order: () => undefined,
  cost: () => ({ n: 2000, entries: 4e6, bytes: 3e8, operations: MOST_OPERATIONS }),
  solve({ problem, model: given }, _options, monitor) {
    if (isIllPosed(given)) return regularise(regularisable(problem), problem.tolerance, monitor);
    const model = inMarchingOrder(problem, given);
    requireConsistentStart(model);
    const warnings = monitor.stage('estimate', () => cordialWarnings(problem, given));
    const { tolerance } = problem;
    const verified = monitor.stage('solve', () =>
      solveToTolerance(model, {
        tolerance,
        budget: budgetFor(problem),
        onProgress: (done) => monitor.progress(done),
      }),
    );
    monitor.stage('estimate', () => requireUnique(verified.solution, tolerance));
    const result = resultOf(verified, tolerance);
    return { ...result, warnings: [...warnings, ...result.warnings] };
  },
});

/** Data below this share of their size count as zero. */
const ZERO_AT_START = 1e-10;

/** With a bounded kernel, ∫ₐᵗ vanishes at a for every integrable solution, so a first-kind equation's data must too. */
function requireConsistentStart(model: GeneralEquation): void {
  const { fields, equations, length } = model;
  const isBounded = (field: Field): boolean =>
    field.kind === 'known' ||
    (field.kind === 'integral' &&
      field.operator.singularity.kind === 'smooth' &&
      !field.operator.singularity.elsewhere);
  for (const { rows, evaluate } of model.initial ? equations : []) {
    if (!rows.every((id) => isBounded(fields[id]))) continue;
    const dataAt = (t: number): number =>
      evaluate(t, 0, ...rows.map((id) => (fields[id].kind === 'known' ? fields[id].at(t) : 0)));
    const first = attempt(() => dataAt(0));
    if (
      typeof first === 'number' &&
      Math.abs(first) > ZERO_AT_START * maxNorm(probePoints([0, length], 9).map(dataAt))
    )
      throw new Failure(
        'singular',
        `The equation has no solution: its integral vanishes at ${describePlace(model, 0)}, so its right side must vanish at ${describePlace(model, 0)} too.`,
      );
  }
}

function cordialWarnings(problem: Problem, model: GeneralEquation): Warning[] {
  if (
    !model.initial ||
    !model.linear ||
    model.compact ||
    model.orders.some((order) => order > 0) ||
    isFirstKind(model)
  )
    return [];
  const cordial = attempt(() => asCordial(problem));
  return cordial instanceof Failure || cordial instanceof Objection ? [] : checkSpectrum(cordial);
}

export default [auto, piecewiseCollocation];
