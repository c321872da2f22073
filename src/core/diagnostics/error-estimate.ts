// diagnostics/ answers three questions about any result, each in one place: how large is its error (this file),
// has the equation one solution (solvability.ts), and is there detail that no mesh has seen (unresolved-data.ts).
import type { Approximation, ErrorEstimate } from '../methods/descriptor/result';
import { clamp, uniformPoints, type Interval } from '../numerics/approximation/interval';
import { maxDistance, maxNorm } from '../numerics/linalg/vector';
import { attempt } from '../support/failure';
import { formatCount } from '../support/format';

/** Where results are compared: evenly, and nearer the ends, where solutions are most often singular. */
export function comparisonPoints([a, b]: Interval): number[] {
  const nearEnds = [3e-3, 1e-3, 1e-4, 1e-5].flatMap((share) => [a + share * (b - a), b - share * (b - a)]);
  return [...uniformPoints([a, b], 101), ...nearEnds];
}

/** A result, with the values of all its unknowns at the comparison points. */
export interface Sampled {
  result: Approximation;
  values: number[];
}

/** `points` are for functions of one variable. The other kinds of solution have points of their own. */
export function sampled(result: Approximation, points: readonly number[]): Sampled {
  const { solution, plane, curves } = result;
  const values =
    plane?.points.map(([x, y]) => plane.evaluate(x, y)) ??
    (curves ? Object.values(curves.values).flat() : solution.flatMap((u) => points.map((t) => u(t))));
  return { result, values };
}

/** The slowest fall of the error from one size to the next that an estimate assumes; empirical. */
const SLOWEST_RATE = 1.1;

/** The factor by which the error falls at each refinement, as three successive results show it. */
function observedRate(ladder: readonly Sampled[], order: number | undefined, isUneven: boolean): number {
  if (ladder.length < 3) return 2;
  const [coarse, middle, fine] = ladder.slice(-3).map(({ values }) => values);
  // A difference is the error's slope times the step in log N. Gauss nodes are spaced like 1/(N + ½).
  const sizes = ladder.slice(-3).map(({ result }) => result.n + 0.5);
  const [first, second] = isUneven ? [0, 1].map((k) => Math.log(sizes[k + 1] / sizes[k])) : [1, 1];
  const slopes = maxDistance(coarse, middle) / first / (maxDistance(middle, fine) / second);
  const rate = slopes ** ((2 * second) / (first + second));
  return clamp(Number.isNaN(rate) ? 2 : rate, SLOWEST_RATE, 2 ** (order ?? 4));
}

/**
 * Richardson's estimate for one of the last two of successively finer results. If the error falls by the
 * factor r at each step, the last difference d means an error d·r/(r − 1) before it and d/(r − 1) after. With `isUneven`
 * the steps differ in their ratio, as between degrees.
 */
export function richardson(
  ladder: readonly Sampled[],
  target: Sampled,
  order: number | undefined,
  isUneven = false,
): ErrorEstimate {
  const [before, last] = ladder.slice(-2);
  const rate = observedRate(ladder, order, isUneven);
  const factor = (target === last ? 1 : rate) / (rate - 1);
  // Two results may agree by chance, so the last difference is not believed to fall faster than theory allows.
  const earlier =
    target === last && ladder.length > 2 ? maxDistance(ladder.at(-3)!.values, before.values) / rate : 0;
  const difference = Math.max(maxDistance(before.values, last.values), rate > SLOWEST_RATE ? earlier : 0);
  const rounding = 1e-14 * maxNorm(last.values);
  return {
    largest: Math.max(factor * difference, rounding, target.result.errorFloor?.() ?? 0),
    pointwise: last.result.solution.map(
      (u, i) => (t) => factor * Math.abs(u(t) - before.result.solution[i](t)),
    ),
    source: `estimated from N = ${formatCount((target === last ? before : last).result.n)}`,
  };
}

/** Where |u| is below this share of its largest value, the largest error says little, and the estimate there is asked. */
const FAR_SMALLER = 0.1;

/** An estimate of the error at each point, by unknown. Unlike `pointwise` it does not vanish where the error changes sign. */
export function errorsAtPoints(
  { largest, relative, pointwise }: ErrorEstimate,
  points: readonly number[],
  values: number[][],
  sizes: number[],
): number[][] {
  return values.map((u, i) =>
    u.map((value, k) => {
      const own = Math.max(1, Math.abs(value));
      if (relative !== undefined) return Math.min(largest, relative * own);
      const share = own / Math.max(1, sizes[i]);
      const local = share < FAR_SMALLER ? attempt(() => 2 * pointwise[i](points[k])) : largest;
      return typeof local === 'number' && local < largest ? Math.max(local, share * largest) : largest;
    }),
  );
}
