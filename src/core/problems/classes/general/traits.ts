import { attempt, Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { isLinear, isPlainFredholm } from '../../describe';
import { Objection, type Problem } from '../../problem';
import { asGeneral } from './index';
import type { DerivativeField, GeneralEquation, IntegralOperator } from './model';

/** Some unknown stands under integrals only. */
export function isFirstKind({ unknowns, fields, equations }: GeneralEquation): boolean {
  return unknowns.some(
    (_, i) =>
      !equations.some(({ rows }) => rows.some((id) => isHighest(fields[id]) && fields[id].unknown === i)),
  );
}

/** A field that is an unknown's highest derivative at the point itself, and so needs no row. */
export function isHighest(
  field: GeneralEquation['fields'][number],
): field is DerivativeField & { operator: undefined; argument: undefined } {
  return field.kind === 'value' && !field.operator && !field.argument;
}

/** The problem as `auto` reads it, if it can. */
export function modelOf(problem: Problem): GeneralEquation | undefined {
  const model = attempt(() => asGeneral(problem));
  return model instanceof Failure || model instanceof Objection ? undefined : model;
}

/** A linear equation has one solution, and so has one that is marched from its start. */
export function mayHaveOthers(problem: Problem): boolean {
  if (isLinear(problem)) return false;
  // This is asked for every picture, and the model takes as long to make as a small solve.
  if (isPlainFredholm(problem)) return true;
  const model = modelOf(problem);
  return model !== undefined && !model.initial;
}

/** A Fredholm equation of the second kind has one. A compact Volterra operator has no eigenvalue to show. */
export function hasSpectrum(problem: Problem): boolean {
  if (isPlainFredholm(problem)) return true;
  const model = modelOf(problem);
  return (
    model !== undefined && !model.initial && !isFirstKind(model) && model.orders.every((order) => order === 0)
  );
}

/** The size of each constant that goes with a highest derivative of size 1. */
export function constantUnits({ orders, length }: GeneralEquation): number[] {
  return orders.flatMap((order) => Array.from({ length: Math.ceil(order) }, (_, k) => length ** (order - k)));
}

/** Whether the range of an integral moves with t. */
export const isVolterra = ({ limits }: IntegralOperator, length: number): boolean =>
  String(limits(0)) !== String(limits(length));

/** The user's variable at some distance from where the model starts. */
export const placeOf = ({ start, isMirrored }: GeneralEquation, t: number): number =>
  isMirrored ? 0 - (start + t) : start + t;

/** The same in words, as in "t = 2". */
export const describePlace = (model: GeneralEquation, t: number, digits?: number): string =>
  `${model.variable} = ${formatNumber(placeOf(model, t), digits)}`;
