// A jump, a spike or a fast oscillation can lie between the nodes of every mesh that an error estimate compares, and
// then they all agree. The probe looks there: at the places that the formulas show, and at points on no grid.
import { productWeights } from '../discretisation/nodal/operator';
import { PiecewiseSpace } from '../discretisation/space';
import {
  clamp,
  compositeNodes,
  probePoints,
  type Interval,
  type RealFunction,
} from '../numerics/approximation/interval';
import { cellAt } from '../numerics/approximation/mesh';
import { maxNorm, type Vector } from '../numerics/linalg/vector';
import type { Hammerstein } from '../problems/classes/hammerstein';
import { attempt, Failure } from '../support/failure';
import { formatNumber } from '../support/format';
import { warn, type Warning } from '../support/warning';

/** What a solution leaves of its equation at one place, and ‖K‖ there, or 0 to take the residual at its full size. */
export interface ResidualProbe {
  residual: number;
  mass: number;
}

/**
 * An error that a solution must have: an error e leaves the residual e − Ke, so |e| ≥ |residual|/(1 + ‖K‖).
 * A place where the residual has no finite value is passed over.
 */
export function unresolvedError<Place>(
  places: readonly Place[],
  probeAt: (place: Place) => ResidualProbe[],
): number {
  const bounds = places.flatMap((place) => {
    const probes = attempt(() => probeAt(place));
    return probes instanceof Failure
      ? []
      : probes.map(({ residual, mass }) => Math.abs(residual) / (1 + mass));
  });
  return Math.max(0, ...bounds.filter(Number.isFinite));
}

/** Just before and just after each point. */
export function besidePoints(points: readonly number[], [a, b]: Interval): number[] {
  return points.flatMap((t) => [-1e-9, 1e-9].map((share) => clamp(t + share * (b - a), a, b)));
}

/** The probe for u = f + Kz, where z holds ψ(·, u) at the nodes of a space. The residual is K applied to what z misses. */
export function unresolvedAtNodes(
  equation: Hammerstein,
  space: PiecewiseSpace,
  z: Vector,
  u: RealFunction,
): number {
  const seen = space.interpolant(z);
  const integrand = (s: number): number => equation.psi(s, u(s));
  const residuals = [
    () => missedAtRoughPoints(equation, space, (s) => integrand(s) - seen(s)),
    () => missedByAliasing(equation, space, z, integrand),
  ];
  return unresolvedError(residuals, (residual) => [{ residual: residual(), mass: 0 }]);
}

/** Of more rough points than this, a sample stands for all. */
const MOST_PROBED = 8;

/** ∫|misfit| over a cell's width on each side of every kink, jump and spike, times the kernel's mean there. */
function missedAtRoughPoints(
  equation: Hammerstein,
  { domain, knots }: PiecewiseSpace,
  misfit: RealFunction,
): number {
  const [a, b] = domain;
  const mass = new Float64Array(1);
  const around = (point: number): number => {
    const cell = cellAt(knots, point - a, 'right');
    const [start, h] = [a + knots[cell], knots[cell + 1] - knots[cell]];
    let defect = 0;
    for (const reach of [Math.max(-h, a - point), Math.min(h, b - point)])
      for (let k = 0; k < 14; k++)
        defect += Math.abs((misfit(point + (0.75 * reach) / 2 ** k) * reach) / 2 ** (k + 1));
    const alone: Interval = [start, start + h];
    const massAt = productWeights({ ...equation, domain: alone }, new PiecewiseSpace(alone, 1, [0.5]));
    const masses = [start + h / 3, ...compositeNodes(domain, 4, [0.4])].map((t) => {
      massAt(t, mass);
      return mass[0];
    });
    return (defect * maxNorm(masses)) / h || 0;
  };
  const points = [...equation.breaks, ...equation.spikes()];
  const stride = Math.ceil(points.length / MOST_PROBED);
  return stride * points.reduce((total, point, i) => (i % stride ? total : total + around(point)), 0);
}

const PROBES = 16;
/** A mean misfit of this share of the integrand is no interpolation error any more; empirical. */
const ALIASED = 0.2;

/** Even grids all take an oscillation whose period divides their cells for a constant: ‖K‖ times the mean misfit, if that is large. */
function missedByAliasing(
  equation: Hammerstein,
  space: PiecewiseSpace,
  z: Vector,
  integrand: RealFunction,
): number {
  const points = probePoints(space.domain, PROBES);
  const [values, seen] = [integrand, space.interpolant(z)].map((f) => points.map((s) => f(s)));
  const misfit = values.reduce((sum, value, i) => sum + Math.abs(value - seen[i]), 0) / PROBES;
  if (!(misfit > ALIASED * Math.max(maxNorm(values), maxNorm(z)))) return 0;
  const weightsAt = productWeights(equation, space);
  const row = z.slice();
  const masses = probePoints(space.domain, 4).map((t) => {
    weightsAt(t, row);
    return row.reduce((sum, weight) => sum + Math.abs(weight), 0);
  });
  return misfit * maxNorm(masses);
}

/** Points in all at which a function is looked at. */
const SAMPLES = 2 ** 15;
/** A share that is worth a warning; empirical. */
const LARGEST_SHARE = 0.1;
/** Steps by the inverse powers of this number cover a square evenly, and fall on no grid. */
const PLASTIC = 1.324717957244746;

/** A function, and what the method takes it for, at the point (s, t) of the unit square laid over a cell. */
export type CellSample = (cell: number, s: number, t: number) => [value: number, seen: number];

/**
 * The probe in the plane, where formulas do not show their rough points. It compares the mean on each cell with what those points give.
 */
export function unseenDataWarnings(
  name: string,
  cells: number,
  sample: CellSample,
  option: string,
): Warning[] {
  const pairs = Math.ceil(SAMPLES / (2 * cells));
  let [missed, whole] = [0, 0];
  for (let cell = 0, k = 1; cell < cells; cell++) {
    let misfit = 0;
    for (let pair = 0; pair < pairs; pair++, k++) {
      const [s, t] = [(k / PLASTIC) % 1, (k / PLASTIC ** 2) % 1];
      // Opposite points cancel the slope.
      for (const [value, seen] of [sample(cell, s, t), sample(cell, 1 - s, 1 - t)]) {
        misfit += value - seen;
        whole += Math.max(Math.abs(value), Math.abs(seen));
      }
    }
    missed += Math.abs(misfit);
  }
  return missed > LARGEST_SHARE * whole
    ? [
        warn(
          'unresolved',
          `${name} varies too fast for these cells, which get about ${formatNumber((100 * missed) / whole, 2)}% of its integral wrong. The error may be far above its estimate. Raise ${option}.`,
        ),
      ]
    : [];
}
