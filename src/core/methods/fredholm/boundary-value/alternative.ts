import {
  checkSolvability,
  onMeshes,
  solvabilityOf,
  type Solvability,
} from '../../../diagnostics/solvability';
import { etaOf } from '../../../discretisation/marching/options';
import { clamp, probePoints } from '../../../numerics/approximation/interval';
import { inverseNorm } from '../../../numerics/linalg/dense';
import type { BoundaryValue } from '../../../problems/classes/boundary-value';
import { endDistanceOf } from '../../../problems/normal-form/end-distance';
import { perObject } from '../../../support/cache';
import type { Warning } from '../../../support/warning';
import { ProductSystem } from './system';

const solvability = perObject((equation: BoundaryValue): Solvability => {
  const eta = etaOf({ points: 6 });
  const grading = equation.regularity() < 3 ? 2 : 1;
  const fineness = clamp(Math.ceil((grading * phaseOf(equation)) / 16), 1, 4);
  const normOn = (cells: number): number =>
    inverseNorm(
      new ProductSystem(equation, { cells: fineness * cells, grading, eta, xi: eta }).assemble().matrix,
    );
  return solvabilityOf(onMeshes([4, 8, 16, 32], normOn));
});

/** Refuses a problem at an eigenvalue, and returns a warning for one near it. */
export function checkSolvable(equation: BoundaryValue): Warning[] {
  return checkSolvability(
    solvability(equation),
    'The problem is singular, as far as the computation can tell: it is at an eigenvalue, where it has no solution or infinitely many, or its solutions grow beyond double precision. Change a coefficient, a condition or the interval.',
  );
}

/** About how many radians a solution can turn through. A mesh that does not resolve them would miss an eigenvalue. */
function phaseOf({ order, local, domain }: BoundaryValue): number {
  const rates = local.flatMap(({ derivative, coefficient }) =>
    probePoints(domain, 8).map(
      (t) => Math.abs(coefficient.at(endDistanceOf(t, domain))) ** (1 / (order - derivative)),
    ),
  );
  return (domain[1] - domain[0]) * Math.max(0, ...rates);
}
