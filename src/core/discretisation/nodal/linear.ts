import { unresolvedAtNodes } from '../../diagnostics/unresolved-data';
import type { Monitor } from '../../methods/descriptor/monitor';
import type { RealFunction } from '../../numerics/approximation/interval';
import type { DenseMatrix } from '../../numerics/linalg/dense';
import type { Vector } from '../../numerics/linalg/vector';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { withLimits } from '../../problems/normal-form/known-function';
import { once } from '../../support/cache';
import type { PiecewiseSpace } from '../space';
import { iteratedSolution, nodalMatrix, type WeightsAt } from './operator';

/** The rows of u = g + Ku at some points, for u given at the nodes of a space. */
export interface AffineRows {
  K: DenseMatrix;
  /** f, and the integral of the part of ψ that holds no u. */
  g: () => Vector;
}

export interface LinearDiscretisation {
  space: PiecewiseSpace;
  rowsAt(points: Vector, monitor?: Monitor): AffineRows;
  /** g + Ku at any point: Nyström's interpolant. */
  iterate: (u: Vector) => RealFunction;
  hiddenError: (u: Vector) => number;
}

export function discretise(
  equation: Hammerstein,
  space: PiecewiseSpace,
  weightsAt: WeightsAt,
): LinearDiscretisation {
  const atNodes = (f: RealFunction): Vector => space.nodes.map(withLimits(f, 'The integrand', equation));
  const slopes = atNodes((s) => equation.psiU(s, 0));
  const constants = atNodes((s) => equation.psi(s, 0));
  const psi = (u: Vector): Vector => u.map((value, j) => constants[j] + slopes[j] * value);
  const iterate = (u: Vector): RealFunction => iteratedSolution(equation, weightsAt, psi(u));
  return {
    space,
    iterate,
    hiddenError: (u) => unresolvedAtNodes(equation, space, psi(u), iterate(u)),
    rowsAt(points, monitor) {
      const K = nodalMatrix(space, weightsAt, monitor, points);
      const known = K.apply(constants);
      for (const row of K.lines()) for (let j = 0; j < row.length; j++) row[j] *= slopes[j];
      return { K, g: once(() => points.map((t, i) => equation.f(t) + known[i])) };
    },
  };
}
