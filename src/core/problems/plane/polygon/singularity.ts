import type { Rule } from '../../../numerics/quadrature/gauss';
import { radialGauss } from '../../../numerics/quadrature/plane';
import { gradedRule } from '../../../numerics/quadrature/rays';
import type { Point } from '../../../numerics/triangles/geometry';
import type { OffsetIntegrand } from '../../../numerics/triangles/quadrature';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';

/** A kernel grows like r^−σ, perhaps times a logarithm. σ is 0 for a bounded one. */
export interface RadialSingularity {
  sigma: number;
  hasLog: boolean;
}

/** A segment inside the polygon along which a kernel is examined: from x, by a unit vector, for a length. */
export interface Probe {
  x: Point;
  direction: Point;
  room: number;
}

export function describeRadialSingularity({ sigma, hasLog }: RadialSingularity): string {
  const power = sigma === 0 ? '' : sigma === 1 ? '1/r' : `1/r^${formatNumber(sigma)}`;
  return [power, hasLog ? 'log r' : ''].filter(Boolean).join(' · ');
}

/** Reads the growth off the kernel's values at three tiny distances, and refuses one that is not integrable. */
export function findRadialSingularity(K: OffsetIntegrand, probes: readonly Probe[]): RadialSingularity {
  const sizeAt = (share: number): number =>
    Math.max(
      ...probes.map(({ x, direction: [c, s], room }) =>
        Math.abs(K(x[0], x[1], share * room * c, share * room * s, share * room)),
      ),
    );
  // A formula that cancels, such as (sin x1 − sin y1)/r², can only be read further out.
  for (const decades of [10, 1.5]) {
    const sizes = [2, 3, 4].map((k) => sizeAt(10 ** (-k * decades)));
    if (!sizes.every((size) => size > 0 && size < Infinity)) continue;
    // The model is r^−σ (log r)^m.
    const [first, second] = [0, 1].map((k) => Math.log(sizes[k + 1] / sizes[k]));
    const m = (first - second) / Math.log(9 / 8);
    const hasLog = m > 0.5;
    const growth = (second - (hasLog ? m * Math.log(4 / 3) : 0)) / (decades * Math.LN10);
    const sigma = Number(growth.toFixed(hasLog || decades < 10 ? 2 : 9));
    if (sigma >= 2) throw notIntegrable(`like 1/r^${formatNumber(sigma, 3)}`);
    return { sigma: Math.max(0, sigma), hasLog: hasLog && sigma >= 0 };
  }
  if (sizeAt(1e-6) === Infinity && sizeAt(0.5) < Infinity) throw notIntegrable('faster than any power');
  return { sigma: 0, hasLog: false };
}

function notIntegrable(how: string): Failure {
  return new Failure(
    'not-integrable',
    `The kernel is not integrable: it grows ${how} as y nears x. In the plane it must grow more slowly than 1/r².`,
    { option: 'kernel' },
  );
}

/** The shortest rule for ∫ρ g dρ from x that meets a tolerance along the probes' rays of up to a given length. */
export function radialRules(
  g: OffsetIntegrand,
  { sigma }: RadialSingularity,
  probes: readonly Probe[],
): (length: number, tolerance: number) => Rule {
  const thorough = gradedRule(sigma - 1);
  const integrals = ({ nodes, weights }: Rule, length: number): number[] =>
    probes.map(({ x, direction: [c, s], room }) =>
      nodes.reduce((sum, t, i) => {
        const r = t * Math.min(length, room);
        const term = weights[i] * r * g(x[0], x[1], r * c, r * s, r);
        // Where a formula cancels to 0/0 there is next to nothing to add.
        return Number.isFinite(term) ? sum + term : sum;
      }, 0),
    );
  return (length, tolerance) => {
    const wanted = integrals(thorough, length);
    const allowed = tolerance * Math.max(...wanted.map(Math.abs));
    for (const points of [3, 4, 5, 6, 8, 10, 13, 16, 20, 26, 32])
      for (const q of [1, 2, 3, 4]) {
        const rule = radialGauss(sigma, q, points);
        if (integrals(rule, length).every((value, i) => Math.abs(value - wanted[i]) <= allowed)) return rule;
      }
    return thorough;
  };
}
