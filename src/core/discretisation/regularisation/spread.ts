import type { ErrorEstimate } from '../../methods/descriptor/result';
import { uniformPoints, type Interval, type RealFunction } from '../../numerics/approximation/interval';
import { maxNorm } from '../../numerics/linalg/vector';
import { formatNumber } from '../../support/format';
import { warn, type Warning } from '../../support/warning';

/** Other parameters show a part of the error only; empirical. */
const SAFETY = 2;

/** The error of u, from the solutions that other credible parameters give, plus whatever else is known of it. */
export function spreadEstimate(
  u: RealFunction,
  rivals: RealFunction[],
  domain: Interval,
  further: RealFunction,
  points: number[] = [],
): ErrorEstimate {
  const pointwise = (t: number): number => SAFETY * maxNorm(rivals.map((v) => v(t) - u(t))) + further(t);
  return {
    largest: maxNorm([...uniformPoints(domain, 401), ...points].map(pointwise)),
    pointwise: [pointwise],
    source: 'from the spread between credible parameters',
  };
}

export function sizeOf(u: RealFunction, domain: Interval): number {
  return maxNorm(uniformPoints(domain, 401).map((t) => u(t)));
}

export function estimateCaveat({ largest }: ErrorEstimate, size: number): Warning {
  return warn(
    'regularised',
    largest > 0.3 * size
      ? `The data leave the solution uncertain: in places its error may be ${formatNumber(largest, 2)}, beside a size of ${formatNumber(size, 2)}.`
      : 'The error estimate is a guide, not a bound: detail that the kernel smooths away leaves no trace in the data.',
  );
}
