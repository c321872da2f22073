import type { Monitor } from '../../methods/descriptor/method';
import type { RealFunction } from '../../numerics/approximation/interval';
import { dot, type Vector } from '../../numerics/linalg/vector';
import { asHammerstein, type Hammerstein } from '../../problems/classes/hammerstein';
import type { Singularity } from '../../problems/kernel/singularity';
import { withLimits } from '../../problems/normal-form/known-function';
import { equationClass, Objection } from '../../problems/problem';
import { once } from '../../support/cache';
import type { Space } from '../space';
import { iteratedSolution, type WeightsAt } from './operator';
import { weightRows, type Rows } from './rows';
import { hiddenInCells } from './unresolved';

export const asLinearFredholm = equationClass((problem): Hammerstein | Objection => {
  const equation = asHammerstein(problem);
  if (equation instanceof Objection || equation.linear) return equation;
  return new Objection(`Takes linear equations only, and this one is nonlinear in ${problem.unknowns[0]}.`);
});

/** How many derivatives the integral gains: α for the kernel |t − s|^(α−1). */
export function smoothingOf({ kind, exponent }: Singularity): number {
  return { smooth: Infinity, kink: 2, jump: 1, log: 1, algebraic: 1 - exponent }[kind];
}

/** The power γ of the term (distance to an end)^γ that such a kernel puts into a solution, or ∞. */
export function endPowerOf(singularity: Singularity): number {
  return ['log', 'algebraic'].includes(singularity.kind) ? smoothingOf(singularity) : Infinity;
}

/** The rows of u = g + Ku at some points, for u given at the nodes of a space. */
export interface AffineRows {
  K: Rows;
  /** f, and the integral of the part of ψ that holds no u. */
  g: () => Vector;
}

export interface Discretisation {
  space: Space;
  rowsAt(points: Vector, monitor?: Monitor): AffineRows;
  /** g + Ku at any point: Nyström's interpolant. */
  iterate: (u: Vector) => RealFunction;
  hiddenError: (u: Vector) => number;
}

export function discretise(equation: Hammerstein, space: Space, weightsAt: WeightsAt): Discretisation {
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
