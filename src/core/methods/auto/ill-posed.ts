import { asFirstKind, type FirstKind } from '../../problems/classes/first-kind';
import type { GeneralEquation, IntegralOperator } from '../../problems/classes/general/model';
import { isFirstKind, isVolterra } from '../../problems/classes/general/traits';
import { Objection, type Problem } from '../../problems/problem';
import { Failure } from '../../support/failure';

const CAUSE =
  'This Fredholm equation of the first kind has a bounded, continuous kernel, so it is ill-posed: the least change in its right side changes its solution entirely.';

/** A first-kind Fredholm equation keeps its solution's detail only through a kernel that is unbounded, or jumps, at s = t. */
export function isIllPosed(model: GeneralEquation): boolean {
  if (model.initial || !isFirstKind(model) || model.unknowns.length > 1 || model.orders[0] > 0) return false;
  const operators = model.fields.flatMap((field) => (field.kind === 'integral' ? [field.operator] : []));
  const keepsDetail = (operator: IntegralOperator): boolean =>
    isVolterra(operator, model.length) ||
    ['log', 'jump'].includes(operator.singularity.kind) ||
    operator.singularity.exponent > 0;
  return operators.length > 0 && !operators.some(keepsDetail);
}

/** For a method that does not regularise. */
export function requireWellPosed(model: GeneralEquation): void {
  if (isIllPosed(model))
    throw new Failure(
      'ill-posed',
      `${CAUSE} A finer mesh does not help. The methods auto and tikhonov-augmentation regularise it.`,
    );
}

/** An ill-posed equation in the form that can be regularised, or a Failure that says why it has none. */
export function regularisable(problem: Problem): FirstKind {
  const equation = asFirstKind(problem);
  if (!(equation instanceof Objection)) return equation;
  throw new Failure(
    'ill-posed',
    `${CAUSE} Regularisation does not apply. ${equation.reason} Take what the kernel multiplies as the unknown, or add a small multiple of the unknown.`,
  );
}
