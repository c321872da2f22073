import { probePoints } from '../../numerics/approximation/interval';
import { maxNorm } from '../../numerics/linalg/vector';
import { asCordial, checkSpectrum } from '../../problems/classes/cordial';
import type { Field, GeneralEquation } from '../../problems/classes/general/model';
import { isFirstKind } from '../../problems/classes/general/traits';
import { Objection, type Problem } from '../../problems/problem';
import { attempt, Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { defineMethod } from '../descriptor/solver';
import { autoDescriptor } from './descriptors';
import { piecewiseCollocation } from './fixed-mesh';
import { isIllPosed, regularisable } from './ill-posed';
import { budgetFor, MOST_OPERATIONS } from './mesh';
import { regularise } from './regularisation/regularise';
import { resultOf } from './result';
import { solveToTolerance } from './to-tolerance';

export const auto = defineMethod(autoDescriptor, {
  order: () => undefined,
  cost: () => ({ n: 2000, entries: 4e6, bytes: 3e8, operations: MOST_OPERATIONS }),
  solve({ problem, model }, _options, monitor) {
    if (isIllPosed(model)) return regularise(regularisable(problem), problem.tolerance, monitor);
    requireConsistentStart(model);
    const warnings = monitor.stage('estimate', () => cordialWarnings(problem, model));
    const { tolerance } = problem;
    const verified = monitor.stage('solve', () =>
      solveToTolerance(model, {
        tolerance,
        budget: budgetFor(problem),
        onProgress: (done) => monitor.progress(done),
      }),
    );
    const result = resultOf(verified, tolerance);
    return { ...result, warnings: [...warnings, ...result.warnings] };
  },
});

/** With a bounded kernel, ∫ₐᵗ vanishes at a for every integrable solution, so a first-kind equation's data must too. */
function requireConsistentStart(model: GeneralEquation): void {
  const { fields, equations, variable, start, length } = model;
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
      Math.abs(first) > 1e-10 * maxNorm(probePoints([0, length], 9).map(dataAt))
    )
      throw new Failure(
        'singular',
        `The equation has no solution: its integral vanishes at ${variable} = ${formatNumber(start)}, so its right side must vanish at ${variable} = ${formatNumber(start)} too.`,
      );
  }
}

function cordialWarnings(problem: Problem, model: GeneralEquation): string[] {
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
