import { nodalMatrix, productWeights } from '../discretisation/nodal/operator';
import { compositeNodes } from '../numerics/approximation/interval';
import { denseMatrix, inverseNorm } from '../numerics/linalg/dense';
import { gaussLegendre } from '../numerics/quadrature/gauss';
import type { Hammerstein } from '../problems/classes/hammerstein';
import { perObject } from '../support/cache';
import { Failure } from '../support/failure';
import { formatError } from '../support/format';

/** Empirical bounds on ‖(I − K)⁻¹‖∞: no cause for concern, worth a warning, and beyond double precision. */
const HARMLESS = 50;
const SENSITIVE = 1e4;
const HOPELESS = 1e11;

/**
 * ‖(I − K)⁻¹‖∞ of a linear equation, measured on small fixed meshes. At an eigenvalue a discrete system is
 * seldom exactly singular and solves to a large, wrong answer; what shows it is that this norm grows without
 * bound as the mesh is refined.
 */
export const amplification = perObject((equation: Hammerstein): number =>
  equation.linear ? settledNorm((cells) => inverseNormOn(equation, cells)) : 1,
);

/** The norm of a discrete inverse once it stops growing with the number of cells, and ∞ if it does not. */
export function settledNorm(normOn: (cells: number) => number): number {
  const norms: number[] = [];
  const grew = (k: number): boolean => norms[k] > 1.7 * norms[k - 1];
  for (const cells of [4, 8, 16, 32]) {
    norms.push(normOn(cells));
    if (norms.length > 1 && (norms.at(-1)! < HARMLESS || !grew(norms.length - 1))) break;
  }
  return norms.length === 4 && grew(3) && norms[3] > SENSITIVE ? Infinity : norms.at(-1)!;
}

function inverseNormOn(equation: Hammerstein, cells: number): number {
  const space = { cells, nodes: gaussLegendre(6).nodes };
  const nodes = compositeNodes(equation.domain, cells, space.nodes);
  const { size, values } = nodalMatrix(nodes, productWeights(equation, space));
  const slopes = nodes.map((s) => equation.psiU(s, 0));
  return inverseNorm(denseMatrix(size, (i, j) => Number(i === j) - values[i * size + j] * slopes[j]));
}

/** Fredholm's alternative: refuses an equation at an eigenvalue, and returns a warning for one near it. */
export function checkAlternative(equation: Hammerstein): string[] {
  return checkAmplification(
    amplification(equation),
    'The equation is singular, as far as the computation can tell: 1 is an eigenvalue of its integral operator, so it has no solution or infinitely many. Change the factor in front of the integral.',
  );
}

export function checkAmplification(norm: number, refusal: string): string[] {
  if (norm > HOPELESS) throw new Failure('singular', refusal);
  return norm > SENSITIVE
    ? [
        `The equation magnifies changes in its data about ${formatError(norm, 1)} times: it is close to an eigenvalue, or its solutions grow fast.`,
      ]
    : [];
}
