import { lagrangeBasis } from '../numerics/approximation/lagrange';
import { powerMap, type SmoothingMap } from '../numerics/approximation/mesh';
import type { Vector } from '../numerics/linalg/vector';

/** A cell of a discontinuous spline, with a basis that is 1 at one of its collocation points and 0 at the others. */
export interface SplineCell {
  left: number;
  right: number;
  points: Vector;
  /** The array is reused by the next call. */
  basisAt(t: number): Vector;
}

/** Polynomials in σ on the cells between `knots`, where t = map.forward(σ), collocated at `parameters` ⊂ [0, 1]. */
export function lagrangeCells(
  knots: readonly number[],
  parameters: ArrayLike<number>,
  map: SmoothingMap = powerMap(1, 1),
): SplineCell[] {
  const basis = lagrangeBasis(parameters);
  return knots.slice(1).map((to, j) => {
    const from = knots[j];
    return {
      left: map.forward(from),
      right: map.forward(to),
      points: Float64Array.from(parameters, (eta) => map.forward(eta === 1 ? to : from + eta * (to - from))),
      basisAt: (t) => basis.at((map.inverse(t) - from) / (to - from)),
    };
  });
}

/** Every unknown, from its values at a cell's points (those of unknown i from i·m on) and the basis at some point. */
export function combineUnknowns(
  values: Vector,
  basis: Vector,
  into: Vector = new Float64Array(values.length / basis.length),
): Vector {
  for (let i = 0, k = 0; i < into.length; i++) {
    let sum = 0;
    for (let l = 0; l < basis.length; l++) sum += values[k++] * basis[l];
    into[i] = sum;
  }
  return into;
}
