import { hiddenError } from '../discretisation/nodal/operator';
import { spaceWeights } from '../discretisation/nodal/rows';
import { interpolant, type PiecewiseSpace } from '../discretisation/space';
import { probePoints, type RealFunction } from '../numerics/approximation/interval';
import { cellAt } from '../numerics/approximation/mesh';
import { maxNorm, type Vector } from '../numerics/linalg/vector';
import type { Hammerstein } from '../problems/classes/hammerstein';

/** An error that a comparison of two grids can miss, for nodal values z of ψ(·, u). */
export function hiddenInCells(
  equation: Hammerstein,
  space: PiecewiseSpace,
  z: Vector,
  u: RealFunction,
): number {
  return Math.max(atBreaks(equation, space, z, u), byAliasing(equation, space, z, u));
}

/** What breaks and spikes of the data hide inside cells of any width. */
function atBreaks(equation: Hammerstein, space: PiecewiseSpace, z: Vector, u: RealFunction): number {
  const [a] = space.domain;
  const points = [...equation.breaks, ...equation.spikes()];
  const every = Math.ceil(points.length / 8);
  const around = (point: number): number => {
    const cell = cellAt(space.knots, point - a);
    const domain = [a + space.knots[cell], a + space.knots[cell + 1]] as const;
    const alone = { ...equation, domain, breaks: [point], spikes: () => [] };
    return hiddenError(alone, { cells: 1, nodes: space.local }, z.subarray(cell * space.stride), u);
  };
  return points.filter((_, i) => i % every === 0).reduce((sum, point) => sum + every * around(point), 0);
}

const PROBES = 16;
/** A mean misfit of this share of the integrand is no interpolation error any more; empirical. */
const UNRESOLVED = 0.2;

/**
 * Even grids all take an oscillation whose period divides their cells for a constant. The solution at other points
 * shows it, and the error is then about ‖K‖ times its mean distance from the interpolant.
 */
function byAliasing(equation: Hammerstein, space: PiecewiseSpace, z: Vector, u: RealFunction): number {
  const points = probePoints(space.domain, PROBES);
  const values = points.map((s) => equation.psi(s, u(s)));
  const seen = interpolant(space, z);
  const misfit = points.reduce((sum, s, i) => sum + Math.abs(values[i] - seen(s)), 0) / PROBES;
  if (!(misfit > UNRESOLVED * Math.max(maxNorm(values), maxNorm(z)))) return 0;
  const weightsAt = spaceWeights(equation, space);
  const row = z.slice();
  const masses = probePoints(space.domain, 4).map((t) => {
    weightsAt(t, row);
    return row.reduce((sum, weight) => sum + Math.abs(weight), 0);
  });
  return misfit * maxNorm(masses);
}
