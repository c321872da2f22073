import { determinant } from '../../numerics/linalg/dense';
import type { Field, GeneralEquation, KnownField } from '../../problems/classes/general/model';
import { attempt } from '../../support/failure';
import { LocalEquations } from './local-equations';
import { singularPoints } from './mesh';

/**
 * The points at which an unknown may be unbounded. Where theory excludes it, it is better not to look: over the
 * distances that can be sampled, a bounded 1 − t^0.1 + … grows like a logarithm.
 */
export function possiblePoles(model: GeneralEquation): number[] {
  const { orders, compact, linear, initial } = model;
  if (!orders.includes(0)) return [];
  // The solution of an equation with a compact operator is as bounded as its data; a nonlinear one, at its start.
  const inherits = (point: number): boolean =>
    (linear || (initial !== undefined && point === 0)) && (compact || isRegularAt(model, point));
  return singularPoints(model).filter((point) => !inherits(point) || !hasBoundedData(model, point));
}

const besideOf = ({ length }: GeneralEquation, point: number): number[] =>
  [point - 1e-7 * length, point + 1e-7 * length].filter((t) => t > 0 && t < length);

function hasBoundedData(model: GeneralEquation, point: number): boolean {
  const isBounded = ({ at, isSmoothAt }: KnownField): boolean => {
    if (isSmoothAt(point)) return true;
    // Only at 0 is the point exact. Elsewhere a pole may round to a finite value, which then stands out.
    const most = (): number =>
      point === 0 ? Infinity : 1.001 * Math.min(...besideOf(model, point).map((t) => Math.abs(at(t))));
    return attempt(() => Math.abs(at(point)) <= most()) === true;
  };
  return model.fields.every((field) => field.kind !== 'known' || isBounded(field));
}

/** The data are bounded at a point, the equations can be solved there for the highest derivatives, and no kernel is singular off its diagonal. */
export function isRegularAt(model: GeneralEquation, point: number): boolean {
  const { fields } = model;
  const isRough = (field: Field): boolean =>
    field.kind === 'integral' && field.operator.singularity.elsewhere;
  if (fields.some(isRough) || !hasBoundedData(model, point)) return false;
  const sizeAt = (t: number): number =>
    Math.abs(
      determinant(
        new LocalEquations(model, t, (id) => (fields[id].kind === 'known' ? fields[id].at(t) : 1)).factor(),
      ),
    );
  return (
    attempt(
      () => sizeAt(point) > (point === 0 ? 0 : 1e-3 * Math.max(...besideOf(model, point).map(sizeAt))),
    ) === true
  );
}
