import beta from '@stdlib/math-base-special-beta';
import { gaussLegendre } from '../quadrature/gauss';
import type { SmoothingMap } from './mesh';

/** A point of [0, 1] with its distance from 1, each to full relative accuracy. */
export interface UnitPoint {
  x: number;
  rest: number;
}

/** A map of [0, 1] onto itself that is flat at both ends. Each `rest` is 1 minus the argument before it. */
export interface BetaMap extends SmoothingMap {
  at(t: number, rest?: number): UnitPoint;
  slope(t: number, rest?: number): number;
  inverse(x: number, rest?: number): number;
  /** (φ(t) − φ(s))/(t − s), and φ′(t) at s = t. Pass `offset` = t − s where s has lost it to rounding. */
  dividedDifference(t: number, s: number, offset?: number): number;
}

/** a − b, from the end at which the two have more digits. */
export function separation(a: UnitPoint, b: UnitPoint): number {
  return a.x + b.x > 1 ? b.rest - a.rest : a.x - b.x;
}

/**
 * The regularised incomplete beta function φ(t) = I_t(p₀, p₁) for whole p₀, p₁ ≥ 1:
 *   φ′(t) = t^(p₀−1) (1 − t)^(p₁−1) / B(p₀, p₁).
 * φ and 1 − φ are the two tails of a binomial distribution, so neither involves a subtraction.
 */
export function betaMap(p0: number, p1: number): BetaMap {
  const [below, above] = [lowerTail(p0, p1), lowerTail(p1, p0)];
  const { nodes, weights } = gaussLegendre(Math.ceil((p0 + p1 - 1) / 2));
  const slope = (t: number, rest = 1 - t): number => below.slope(t, rest);
  return {
    forward: (t) => below.value(t, 1 - t),
    at: (t, rest = 1 - t) => ({ x: below.value(t, rest), rest: above.value(rest, t) }),
    slope,
    inverse: (x, rest = 1 - x) => (x <= rest ? below.inverse(x) : 1 - above.inverse(rest)),
    // The mean of the polynomial φ′, which this rule gives exactly.
    dividedDifference: (t, s, offset = t - s) =>
      weights.reduce(
        (mean, weight, j) => mean + weight * slope(s + (1 - nodes[j]) * offset, 1 - t + nodes[j] * offset),
        0,
      ),
  };
}

interface Tail {
  value(t: number, rest: number): number;
  slope(t: number, rest: number): number;
  /** For values up to ½. */
  inverse(x: number): number;
}

function lowerTail(p: number, q: number): Tail {
  const degree = p + q - 1;
  const scale = 1 / beta(p, q);
  const slope = (t: number, rest: number): number => scale * t ** (p - 1) * rest ** (q - 1);
  const value = (t: number, rest: number): number => {
    // Σ C(degree, j) tʲ rest^(degree−j) over j ≥ p, by Horner's rule from j = degree down.
    let sum = 1;
    for (let j = degree, term = 1; j > p; j--) {
      term *= (rest * j) / (degree - j + 1);
      sum = sum * t + term;
    }
    return sum * t ** p;
  };
  const inverse = (x: number): number => {
    if (!(x > 0)) return 0;
    // log φ is concave in log t, so Newton's method climbs to the root from the leading term's.
    let t = x ** (1 / p) * (p / scale) ** (1 / p);
    for (let count = 0, step = 1; count < 50 && Math.abs(step) > 1e-9; count++) {
      const reached = value(t, 1 - t);
      if (reached === 0) break;
      step = (Math.log(x / reached) * reached) / (t * slope(t, 1 - t));
      t *= Math.exp(step);
    }
    return t;
  };
  return { value, slope, inverse };
}
