import { hiddenInCells } from '../../diagnostics/unresolved-in-cells';
import type { Monitor } from '../../methods/descriptor/monitor';
import type { RealFunction } from '../../numerics/approximation/interval';
import { dot, type Vector } from '../../numerics/linalg/vector';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { withLimits } from '../../problems/normal-form/known-function';
import { once } from '../../support/cache';
import type { PiecewiseSpace } from '../space';
import { iteratedSolution, type WeightsAt } from './operator';
import { weightRows, type Rows } from './rows';

/** The rows of u = g + Ku at some points, for u given at the nodes of a space. */
export interface AffineRows {
  K: Rows;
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
    hiddenError: (u) => hiddenInCells(equation, space, psi(u), iterate(u)),
    rowsAt(points, monitor) {
      const K = weightRows(space, weightsAt, points, monitor);
      const known = K.map((row) => dot(row, constants));
      for (const row of K) for (let j = 0; j < row.length; j++) row[j] *= slopes[j];
      return { K, g: once(() => points.map((t, i) => equation.f(t) + known[i])) };
    },
  };
}
