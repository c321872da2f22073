import { uniformPoints } from '../../../numerics/approximation/interval';
import { lagrangeBasis, lebesgueFunction } from '../../../numerics/approximation/lagrange';
import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import { eigenvalues } from '../../../numerics/linalg/eigen';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import type { Cordial } from '../../../problems/classes/cordial';
import { Failure } from '../../../support/failure';
import { formatNumber, formatShare } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';

/**
 * (Dᵢ)ⱼₖ = ∫ φ(x) Lₖ(θx − i) dx over i/θ ≤ x ≤ 1, with θ = i + τⱼ: what cell i contributes to its own equations.
 * It does not depend on the width of the cells.
 */
export function diagonalBlock({ core }: Cordial, tau: Vector, i: number): DenseMatrix {
  const basis = lagrangeBasis(tau);
  const block = denseMatrix(tau.length);
  tau.forEach((point, j) => {
    const theta = i + point;
    const row = block.values.subarray(j * tau.length, (j + 1) * tau.length);
    core([i === 0 ? 0 : i / theta, 1], (x, weight) => addScaled(row, weight, basis.at(theta * x - i)));
  });
  return block;
}

export interface Applicability {
  /** The blocks before this one were examined. */
  examined: number;
  /** The bound ‖Dᵢ‖ < |μ| holds from there on, so the verdict stands for every number of cells. */
  isComplete: boolean;
  /** The eigenvalue nearest to μ, in a block after the first. */
  nearest?: { block: number; distance: number };
}

/** The test of Diogo and Vainikko (2013): collocation is applicable when μ is an eigenvalue of no Dᵢ. */
export function testApplicability(equation: Cordial, tau: Vector, cells: number): Applicability {
  const { core, mu } = equation;
  const basis = lagrangeBasis(tau);
  const last = tau[tau.length - 1];
  const lebesgue = Math.max(...uniformPoints([0, last], 201).map((x) => lebesgueFunction(basis, x)));
  let nearest: Applicability['nearest'];
  for (let block = 1; ; block++) {
    let mass = 0;
    core([block / (block + last), 1], (_x, weight) => (mass += Math.abs(weight)));
    const isComplete = lebesgue * mass < Math.abs(mu);
    if (isComplete || block >= cells) return { examined: block, isComplete, nearest };
    for (const { re, im } of eigenvalues(diagonalBlock(equation, tau, block))) {
      const distance = Math.hypot(re - mu, im);
      if (!nearest || distance < nearest.distance) nearest = { block, distance };
    }
  }
}

/** Distances from μ, as shares of |μ|: what quadrature cannot tell from zero, and an empirical margin. */
const SINGULAR = 1e-9;
const CLOSE = 0.02;

/** Throws if a block is singular, and warns if one nearly is. */
export function requireApplicable({ nearest }: Applicability, mu: number): Warning[] {
  if (!nearest || nearest.distance > CLOSE * Math.abs(mu)) return [];
  const share = nearest.distance / Math.abs(mu);
  const eigenvalue = `an eigenvalue of the diagonal block i = ${nearest.block}`;
  const remedy = 'The block is the same for every number of cells, so choose other collocation points.';
  if (share <= SINGULAR)
    throw new Failure(
      'singular',
      `Collocation at these points is not applicable: μ = ${formatNumber(mu)} is ${eigenvalue}. ${remedy}`,
    );
  return [
    warn(
      'ill-conditioned',
      `μ = ${formatNumber(mu)} is within ${formatShare(share)} of ${eigenvalue}, which magnifies the error. ${remedy}`,
    ),
  ];
}
