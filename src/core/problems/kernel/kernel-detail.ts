// The narrow features of a kernel: those of t or s alone, ridges, which every row crosses, and spots, which few do.

import { compile } from '../../language/compile';
import { boundOf, isBounded, type Bound } from '../../language/enclosure';
import { contains, dependsOn, mapArgs, type Expr } from '../../language/syntax';
import {
  lengthOf,
  midpointOf,
  probePoints,
  thinned,
  type Interval,
  type RealFunction,
} from '../../numerics/approximation/interval';
import { signChanges } from '../../numerics/nonlinear/sign-changes';
import type { Integrand } from '../../numerics/quadrature/integrand';
import type { Ranges } from '../../numerics/quadrature/survey';
import { breakpointsOf, breaksIn } from './breakpoints';
import { alongS, alongT, boundsOfTerms, detailCells, hidesNothing, peaksAmong, type Slice } from './detail';
import { frequencyBound } from './frequency-bound';

export interface KernelDetail {
  /** By true bounds, and not by samples. */ isSearched: boolean;
  /** Narrow cells of its parts that depend on one variable. */
  cells: Interval[];
  /** Values of t at which a row has something that others have not. */
  rows: number[];
  /** The values of s at its spots. */
  columns: number[];
  /** The narrow cells of one row. Undefined if no row has any. */
  ofRow?: (t: number, range: Interval) => Interval[];
  /** The cells of one column. */
  ofColumn(s: number): Interval[];
}

/** Of a range: the quadrature's own checks see what is wider. */
export const NARROW_SHARE = 1 / 16;
/** A formula whose frequency covers no more radians than this has nothing that a first mesh could miss. */
export const FEATURELESS = 40;
const [PROBED_ROWS, MOST_ROWS] = [8, 32];
const MOST_BOUNDS_IN_A_ROW = 3000;

const NO_DETAIL: KernelDetail = { isSearched: false, cells: [], rows: [], columns: [], ofColumn: () => [] };

export function kernelDetail(
  expr: Expr,
  domain: Interval,
  ranges: Ranges,
  breaks: Integrand['breaks'],
): KernelDetail {
  const all = [...domain, ...probePoints(domain, 3)].flatMap(ranges);
  const across: Interval = [Math.min(...all), Math.max(...all)];
  const length = Math.max(lengthOf(domain), lengthOf(across));
  const isPlain = ['t', 's'].every((name) => frequencyBound(expr, name, length) * length <= FEATURELESS);
  if (isPlain) return { ...NO_DETAIL, isSearched: true };
  if (!(lengthOf(across) > 0) || contains(expr, ({ type, args }) => type === 'native' && args.length > 1))
    return NO_DETAIL;

  const terms = boundsOfTerms(expr);
  const alone = (name: string, other: string, interval: Interval): Interval[] =>
    partsWithout(expr, other)
      .filter((part) => dependsOn(part, name))
      .flatMap((part) => detailOf(part, name, interval));
  const [inT, inS] = [alone('t', 's', domain), alone('s', 't', across)];
  const ofRow = (t: number, range: Interval): Interval[] => {
    const singular = [t, ...breaks(t, range)];
    return terms
      .flatMap((term) => detailCells(alongS(term, t), range, singular, MOST_BOUNDS_IN_A_ROW))
      .filter((cell) => lengthOf(cell) < NARROW_SHARE * lengthOf(range));
  };
  const spots = lengthOf(domain) > 0 ? terms.flatMap((term) => spotsOf(term, domain, across, ranges)) : [];
  const switches = breakpointsOf(expr).map((each) => compile(each.expr, ['t', 's']));
  const ofColumn = (s: number): Interval[] => {
    const singular = [s, ...switches.flatMap((g) => signChanges((t) => g(t, s), domain, 48))];
    return terms.flatMap((term) => detailCells(alongT(term, s), domain, singular));
  };
  const columns = spots.flatMap(([t, s]) => [
    s,
    ...peaksAmong(ofRow(t, ranges(t)), Infinity).map(({ at }) => at),
  ]);
  const special = [...inT, ...columns.flatMap(ofColumn)].filter(
    (cell) => lengthOf(cell) < 4 * NARROW_SHARE * lengthOf(domain),
  );
  const rows = [...spots.map(([t]) => t), ...thinned(special.map(midpointOf), MOST_ROWS)];
  const hasNarrowRows = [...rows, ...probePoints(domain, PROBED_ROWS), ...domain].some(
    (t) => ofRow(t, ranges(t)).length > 0,
  );
  return {
    isSearched: isBounded(expr),
    cells: [...inT, ...inS],
    rows,
    columns,
    ofRow: hasNarrowRows ? ofRow : undefined,
    ofColumn,
  };
}

/** The largest parts of a formula that are free of one variable. */
const partsWithout = (expr: Expr, name: string): Expr[] =>
  dependsOn(expr, name)
    ? expr.args.flatMap((arg) => partsWithout(arg, name))
    : expr.args.length > 0
      ? [expr]
      : [];

/** The narrow cells of a formula in one variable. */
export function detailOf(
  expr: Expr,
  variable: string,
  domain: Interval,
  breaks = breaksIn(expr, variable, domain),
): Interval[] {
  if (frequencyBound(expr, variable, lengthOf(domain)) * lengthOf(domain) <= FEATURELESS) return [];
  const along = (bound: Bound): Slice => (variable === 't' ? alongT(bound) : alongS(bound, 0));
  // A table that is read at a linear function of the variable keeps its own cells, whose ends are its knots.
  const known: Interval[] = [];
  const withoutCells = (node: Expr): Expr => {
    if (node.type !== 'native' || !node.detail) return mapArgs(node, withoutCells);
    const { centre, byT, byS, rest } = along(boundOf(node.args[0]))(-1, 1);
    if (rest !== 0) return node;
    for (const cell of node.detail())
      known.push(cell.map((x) => (x - centre) / (byT + byS)).sort((p, q) => p - q) as [number, number]);
    return { ...node, detail: undefined };
  };
  return [
    ...boundsOfTerms(withoutCells(expr)).flatMap((term) => detailCells(along(term), domain, breaks)),
    ...known,
  ];
}

/** A group of more boxes than this lies along a ridge. */
const LARGEST_SPOT = 40;
const [DEEPEST_LEVEL, MOST_BOXES] = [24, 5000];

/** Quarters the boxes in which something may hide. Around a spot they stay few, and along a ridge they double. */
function spotsOf(bound: Bound, domain: Interval, across: Interval, ranges: Ranges): [t: number, s: number][] {
  const spots: [number, number][] = [];
  let work = 0;
  const search = (boxes: number[][], level: number): void => {
    const at = (interval: Interval, index: number): number =>
      interval[0] + (lengthOf(interval) * index) / 2 ** level;
    const wild = boxes.filter(([i, j]) => {
      const box = [at(domain, i), at(domain, i + 1), at(across, j), at(across, j + 1)] as const;
      const reached = [...ranges(box[0]), ...ranges(box[1])];
      return (
        box[2] <= Math.max(...reached) && box[3] >= Math.min(...reached) && !hidesNothing(bound(box, true))
      );
    });
    work += boxes.length;
    const note = (group: number[][]): void => {
      const [i, j] = group[group.length >> 1];
      const spans = [0, 1].map(
        (k) => Math.max(...group.map((box) => box[k])) - Math.min(...group.map((box) => box[k])),
      );
      if (Math.min(...spans) < 2 ** level / 4) spots.push([at(domain, i + 0.5), at(across, j + 0.5)]);
    };
    if (wild.length === 0 && level > 3) note(boxes);
    for (const group of touchingGroups(wild))
      if (group.length > LARGEST_SPOT || level === DEEPEST_LEVEL || work > MOST_BOXES) note(group);
      else
        search(
          group.flatMap(([i, j]) => [0, 1, 2, 3].map((k) => [2 * i + (k >> 1), 2 * j + (k & 1)])),
          level + 1,
        );
  };
  search([[0, 0]], 0);
  return thinned(spots, MOST_ROWS);
}

function touchingGroups(boxes: number[][]): number[][][] {
  const left = new Set(boxes);
  return Array.from(left.keys(), (first) => {
    const group = left.delete(first) ? [first] : [];
    for (const [i, j] of group)
      for (const other of left)
        if (Math.abs(other[0] - i) <= 1 && Math.abs(other[1] - j) <= 1 && left.delete(other))
          group.push(other);
    return group;
  }).filter((group) => group.length > 0);
}

const MOST_SOURCES = 48;

/**
 * The narrow cells of an integral's result, and of all that it then causes: a kernel carries a peak, a break or an
 * end at s to wherever its column at s has detail. `maps` are limits and arguments, which carry it too.
 */
export function spreadDetail(
  given: Interval[],
  points: number[],
  kernels: KernelDetail[],
  maps: RealFunction[],
  domain: Interval,
): Interval[] {
  const cells = [...given, ...kernels.flatMap((kernel) => kernel.cells)];
  const narrow = NARROW_SHARE * lengthOf(domain);
  const sources = [
    ...[...points, ...kernels.flatMap(({ columns }) => columns)].map((at) => ({
      at,
      run: [at, at] as Interval,
    })),
    ...peaksAmong(cells, narrow),
  ];
  for (let k = 0; k < Math.min(sources.length, MOST_SOURCES); k++) {
    const { at, run } = sources[k];
    const half = lengthOf(run) / 4;
    const images = half > 0 ? maps.flatMap((map) => signChanges((t) => map(t) - at, domain, 128)) : [];
    const caused = [
      ...kernels.flatMap((kernel) => kernel.ofColumn(at)),
      ...images.flatMap((t) => [-2, -1, 0, 1].map((j): Interval => [t + j * half, t + (j + 1) * half])),
    ];
    cells.push(...caused);
    sources.push(
      ...peaksAmong(caused, narrow).filter((peak) =>
        sources.every(({ run: [from, to] }) => to < peak.run[0] || from > peak.run[1]),
      ),
    );
  }
  return cells;
}
