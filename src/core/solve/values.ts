import type { Approximation } from '../methods/descriptor/result';
import { uniformPoints, type Interval, type RealFunction } from '../numerics/approximation/interval';
import { maxNorm } from '../numerics/linalg/vector';
import { Failure } from '../support/failure';
import { formatNumber } from '../support/format';

export function valuesAt(functions: readonly RealFunction[], points: readonly number[]): number[][] {
  return functions.map((u) => points.map((t) => u(t)));
}

/** The values that are shown as the answer. One may be infinite where the solution is unbounded, but not beside it too. */
export function answerAt(
  { solution }: Approximation,
  points: readonly number[],
  [a, b]: Interval,
): number[][] {
  const beside = (t: number): number => t + (t < (a + b) / 2 ? 1e-6 : -1e-6) * (b - a);
  return solution.map((u) =>
    points.map((t) => {
      const value = u(t);
      if (Number.isFinite(value) || (!Number.isNaN(value) && Number.isFinite(u(beside(t))))) return value;
      throw new Failure(
        'not-finite',
        `The computed solution overflows, or has no value, at ${formatNumber(t)}. Scale the equation, or shorten the interval.`,
      );
    }),
  );
}

/** A point at which the solution is unbounded is left out. */
export function largestError(values: number[][], exact: number[][]): number {
  return maxNorm(
    values.flatMap((u, i) =>
      u.map((value, k) => (Math.abs(exact[i][k]) === Infinity ? 0 : value - exact[i][k])),
    ),
  );
}

export function reportPoints(domain: Interval): number[] {
  return uniformPoints(domain, 101);
}

/** A point that misses the domain only by rounding is moved onto its end. */
export function insideDomain(t: number, [a, b]: Interval): number {
  const slack = 1e-12 * (b - a);
  if (t >= a - slack && t <= b + slack) return Math.min(b, Math.max(a, t));
  throw new Failure(
    'usage',
    `The point ${t} lies outside the domain [${formatNumber(a, 15)}, ${formatNumber(b, 15)}].`,
  );
}
