import type { GeneralEquation, KnownField } from '../../problems/classes/general/model';
import { attempt } from '../../support/failure';
import { singularPoints } from './mesh';

/**
 * The points at which an unknown may be unbounded. Where theory excludes it, it is better not to look: over the
 * distances that can be sampled, a bounded 1 − t^0.1 + … grows like a logarithm.
 */
export function possiblePoles(model: GeneralEquation): number[] {
  const { orders, fields, compact, linear, initial, length } = model;
  if (!orders.includes(0)) return [];
  const isBoundedAt = ({ at }: KnownField, point: number): boolean => {
    // Only at 0 is the point exact. Elsewhere a pole may round to a finite value, which then stands out.
    const beside = [point - 1e-7 * length, point + 1e-7 * length].filter((t) => t > 0 && t < length);
    const most = (): number =>
      point === 0 ? Infinity : 1.001 * Math.min(...beside.map((t) => Math.abs(at(t))));
    return attempt(() => Math.abs(at(point)) <= most()) === true;
  };
  // The solution of an equation with a compact operator is as bounded as its data; a nonlinear one, at its start.
  const inherits = (point: number): boolean => compact && (linear || (initial !== undefined && point === 0));
  return singularPoints(model).filter(
    (point) =>
      !inherits(point) || fields.some((field) => field.kind === 'known' && !isBoundedAt(field, point)),
  );
}
