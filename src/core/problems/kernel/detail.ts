// Samples can miss a peak or a layer. A formula can be bounded instead, and its interval cut until nothing can hide.

import { boundOf, type Bound, type Enclosure } from '../../language/enclosure';
import type { Expr } from '../../language/syntax';
import {
  lengthOf,
  midpointOf,
  type Interval,
  type RealFunction,
} from '../../numerics/approximation/interval';
import { halved } from '../../numerics/approximation/mesh';
import { signChangesAmong } from '../../numerics/nonlinear/sign-changes';
import { once } from '../../support/cache';
import { summands } from '../normal-form/terms';

/** A formula along one line: its enclosure between two points. */
export type Slice = (from: number, to: number, excused?: boolean) => Enclosure;

export const alongT =
  (bound: Bound, s = 0): Slice =>
  (from, to, excused) =>
    bound([from, to, s, s], excused);
export const alongS =
  (bound: Bound, t: number): Slice =>
  (from, to, excused) =>
    bound([t, t, from, to], excused);

/** Each term of a sum is searched alone, so that a large one hides no small one. */
export const boundsOfTerms = (expr: Expr): Bound[] => summands(expr).map((term) => boundOf(term.expr));

/** Of the formula's own size, or of its mean or 1 if it is smaller than those. */
const NEGLIGIBLE = 1e-16;
/** Of the distance from 0, and at 0 of the interval. */
const [FINEST, FINEST_AT_ZERO] = [2 ** -44, 2 ** -70];
const MOST_BOUNDS = 20_000;

let abandoned = 0;
/** How many searches have run out of work so far, for whoever must say that only samples were seen. */
export const abandonedSearches = (): number => abandoned;

export const leastOf = ({ low, high }: Enclosure): number => Math.max(low, -high, 0);
export const hidesNothing = (enclosure: Enclosure, floor = 0): boolean =>
  !(enclosure.hidden > NEGLIGIBLE * Math.max(leastOf(enclosure), floor) + 1e-300);

const rounding = (point: number): number => 4 * Number.EPSILON * Math.abs(point);

export const isSingularAt = (slice: Slice, point: number): boolean =>
  slice(point - rounding(point), point + rounding(point)).isSingular;

/**
 * Cells on each of which a dozen samples show all that the formula does. None for a stretch that needs no cut.
 * `breaks` are where it may be singular; grading towards those is the mesh's own task.
 */
export function detailCells(
  slice: Slice,
  [a, b]: Interval,
  breaks: readonly number[] = [],
  most = MOST_BOUNDS,
): Interval[] {
  const points = [a, ...breaks.filter((point) => point > a && point < b).sort((p, q) => p - q), b];

  let [mass, work] = [0, 0];
  const cells = points.slice(1).flatMap((end, k) => {
    const start = points[k];
    const [first, last] = [start, end].map((point) => once(() => isSingularAt(slice, point)));
    const boundOn = (from: number, to: number): Enclosure => {
      work++;
      const [before, after] = [from === start && first(), to === end && last()];
      return slice(before ? from - rounding(from) : from, after ? to + rounding(to) : to, before || after);
    };
    const floor = (): number => Math.min(1, mass / (b - a));
    const knots = [start];
    /** The places where cutting did not help: singular points that the bounds cannot see to be harmless. */
    const bottoms: number[] = [];
    const cut = (from: number, to: number): void => {
      const enclosure = boundOn(from, to);
      const isClear = hidesNothing(enclosure, floor());
      if (
        !isClear &&
        work < most &&
        to - from > Math.max(FINEST * Math.abs(from), FINEST_AT_ZERO * (b - a))
      ) {
        cut(from, (from + to) / 2);
        return cut((from + to) / 2, to);
      }
      if (!isClear) bottoms.push(from);
      mass += Math.min(leastOf(enclosure), 1e300) * (to - from);
      knots.push(to);
    };
    if (start < end) cut(start, end);
    if (knots.length <= 2 || work >= most) return [];
    const kept = [start];
    for (let j = 1; j < knots.length - 1; j++)
      if (!hidesNothing(boundOn(kept.at(-1)!, knots[j + 1]), floor())) kept.push(knots[j]);
    const all = bottoms.reduce(withoutDescent, [...kept, end]);
    return all.length > 2 ? all.slice(1).map((to, j): Interval => [all[j], to]) : [];
  });
  if (work >= most) abandoned++;
  return cells;
}

/** Takes out the knots that close in on a point geometrically. */
function withoutDescent(knots: number[], point: number): number[] {
  const distances = knots.map((knot) => Math.abs(knot - point)).sort((p, q) => p - q);
  const least = 64 * Math.max(FINEST * Math.abs(point), FINEST_AT_ZERO * distances.at(-1)!);
  // Both sides may descend, so every second distance is compared.
  const reach =
    distances.find((distance, k) => distance > least && !(distances[k + 2] > 4 * distance)) ?? Infinity;
  return knots.filter((knot, j) => j === 0 || j === knots.length - 1 || Math.abs(knot - point) >= reach);
}

/** Each run of touching cells that are narrower than `width`, and its middle. */
export function peaksAmong(cells: readonly Interval[], width: number): { at: number; run: Interval }[] {
  const runs: [number, number][] = [];
  for (const [from, to] of cells.filter((each) => lengthOf(each) < width).sort(([p], [q]) => p - q)) {
    const last = runs.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else runs.push([from, to]);
  }
  return runs.map((run) => ({ at: midpointOf(run), run }));
}

const DEEPEST_ZERO = 2 ** -34;
const MOST_BOUNDS_FOR_ZEROS = 4000;

/** Where f changes sign, however close together. Undefined if its bounds cannot tell. */
export function boundedZeros(slice: Slice, f: RealFunction, [a, b]: Interval): number[] | undefined {
  const points = [a];
  let [work, size] = [0, 0];
  const cut = (from: number, to: number): void => {
    const { low, high, byT, byS, rest } = slice(from, to);
    const isPlain = low >= 0 || high <= 0 || rest <= Math.abs(byT + byS) / 16;
    if (isPlain || to - from <= DEEPEST_ZERO * (b - a) || ++work > MOST_BOUNDS_FOR_ZEROS) {
      if (high - low < Infinity) size = Math.max(size, -low, high);
      return void points.push(to);
    }
    cut(from, (from + to) / 2);
    cut((from + to) / 2, to);
  };
  cut(a, b);
  if (work > MOST_BOUNDS_FOR_ZEROS) return undefined;
  // The middles too, since a cell's end may be a zero.
  const zeros = signChangesAmong(f, halved(points));
  // Rounding makes a double zero change sign to and fro.
  const isFlat = (k: number): boolean => Math.abs(f((zeros[k] + zeros[k + 1]) / 2)) <= 1e-15 * size;
  for (let k = 0; k + 1 < zeros.length; k++) if (isFlat(k)) zeros.splice(k--, 2);
  return zeros;
}
