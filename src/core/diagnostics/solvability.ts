// Fredholm's alternative, for every method. At an eigenvalue a discrete system is seldom exactly singular, and solves
// to a large, wrong answer. What shows it is that the norm of the inverse grows without bound as the mesh is refined.

import { nodalMatrix, productWeights } from '../discretisation/nodal/operator';
import { PiecewiseSpace } from '../discretisation/space';
import { clamp, lengthOf } from '../numerics/approximation/interval';
import { denseMatrix, inverseNorm } from '../numerics/linalg/dense';
import { gaussLegendre } from '../numerics/quadrature/gauss';
import type { Hammerstein } from '../problems/classes/hammerstein';
import { perObject } from '../support/cache';
import { Failure } from '../support/failure';
import { formatError } from '../support/format';
import { warn, type Warning } from '../support/warning';

/** What one mesh shows. */
export interface Amplification {
  /** How much the system magnifies a change in its data: the norm of its inverse. */
  norm: number;
  /** The factor by which that grows when the mesh width is halved. */
  growth: number;
}

// All empirical.
/** A norm that grows by less has settled. At an eigenvalue it doubles even for |t − s|^−½. */
const GROWING = 1.7;
/** Below this a norm is harmless even if it still grows. */
const HARMLESS = 20;
/** Above this it is worth a warning. */
const SENSITIVE = 400;
/** One that is above this and still grows is taken to be unbounded. */
const UNBOUNDED = 1e4;
/** This is beyond double precision. */
const HOPELESS = 1e11;

export const isBeyondPrecision = (norm: number): boolean => !(norm < HOPELESS);

export interface Solvability {
  /** `undecided`: the norm still grows on the finest mesh, but is not yet large. */
  verdict: 'solvable' | 'undecided' | 'singular';
  norm: number;
}

/**
 * Looks at finer and finer meshes until the norm has settled. `gain` is the growth at an eigenvalue, if the order of
 * the discretisation is known: a norm that grows at just that rate is unbounded, however small it still is.
 */
export function solvabilityOf(meshes: Iterable<Amplification>, gain = NaN): Solvability {
  let [norm, growth] = [1, 1];
  for ({ norm, growth } of meshes) {
    if (isBeyondPrecision(norm)) return { verdict: 'singular', norm };
    if (!(growth > GROWING)) return { verdict: 'solvable', norm };
  }
  if (norm < HARMLESS) return { verdict: 'solvable', norm };
  return { verdict: norm > UNBOUNDED || Math.abs(growth / gain - 1) < 0.09 ? 'singular' : 'undecided', norm };
}

/** The amplification on each of some meshes after the first, each with twice the cells of the one before. */
export function* onMeshes(
  cells: readonly number[],
  normOn: (cells: number) => number,
): Generator<Amplification> {
  let before = normOn(cells[0]);
  for (const count of cells.slice(1)) {
    const norm = normOn(count);
    yield { norm, growth: norm / before };
    before = norm;
  }
}

/** Throws the refusal for a singular equation, and warns of one that is near to it. */
export function checkSolvability(
  { verdict, norm }: Solvability,
  refusal: string,
  cause = 'it is close to an eigenvalue, or its solutions grow fast',
): Warning[] {
  if (verdict === 'singular') throw new Failure('singular', refusal);
  if (verdict === 'solvable' && norm <= SENSITIVE) return [];
  const more = verdict === 'undecided' ? ', and more on finer meshes' : '';
  return [
    warn(
      'ill-conditioned',
      `The equation magnifies changes in its data about ${formatError(norm, 1)} times${more}: ${cause}.`,
    ),
  ];
}

/** The first mesh has about this many cells at most. A kernel that needs more is most often a narrow ridge, with smooth modes. */
const MOST_FIRST_CELLS = 32;

/** Measured on small meshes that resolve the kernel, once for each equation. */
const solvabilityAtNodes = perObject((equation: Hammerstein): Solvability => {
  const normOn = (cells: number): number => {
    const space = new PiecewiseSpace(equation.domain, cells, gaussLegendre(6).nodes);
    const { size, values } = nodalMatrix(space, productWeights(equation, space));
    const slopes = space.nodes.map((s) => equation.psiU(s, 0));
    return inverseNorm(denseMatrix(size, (i, j) => Number(i === j) - values[i * size + j] * slopes[j]));
  };
  const needed = lengthOf(equation.domain) / equation.kernel.scale / 2;
  const first =
    needed > 2 * MOST_FIRST_CELLS ? 4 : clamp(2 ** Math.floor(Math.log2(needed)), 4, MOST_FIRST_CELLS);
  const cells = [4, 8, 16, 32, 64, 128].filter((count) => count >= first && count <= Math.max(32, 4 * first));
  return solvabilityOf(equation.linear ? onMeshes(cells, normOn) : []);
});

/** The test for a linear equation of the second kind on an interval. */
export function checkAlternative(equation: Hammerstein): Warning[] {
  return checkSolvability(
    solvabilityAtNodes(equation),
    'The equation is singular, as far as the computation can tell: 1 is an eigenvalue of its integral operator, so it has no solution or infinitely many. Change the factor in front of the integral.',
  );
}
