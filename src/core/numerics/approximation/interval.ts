export type Interval = readonly [number, number];
export type RealFunction = (t: number) => number;

/** `count` equally spaced points that include both ends exactly. */
export function uniformPoints([a, b]: Interval, count: number): number[] {
  // A plain loop: every search for a kernel's breaks calls this, and Array.from is ten times slower.
  const points: number[] = [];
  for (let i = 0; i < count; i++) points.push(i === count - 1 ? b : a + ((b - a) * i) / (count - 1));
  return points;
}

/** `count` interior points, spread evenly but clear of every simple fraction, for probing a function. */
export function probePoints([a, b]: Interval, count: number): number[] {
  const golden = (Math.sqrt(5) - 1) / 2;
  const points: number[] = [];
  for (let i = 0; i < count; i++) {
    const turns = (i + 1) * golden;
    points.push(a + ((b - a) * (i + (turns - Math.floor(turns)))) / count);
  }
  return points;
}

/** The images of `nodes` ⊂ [0, 1] in each of `cells` equal cells, from left to right. */
export function compositeNodes([a, b]: Interval, cells: number, nodes: ArrayLike<number>): Float64Array {
  const h = (b - a) / cells;
  const m = nodes.length;
  return new Float64Array(cells * m).map((_, i) => a + (Math.floor(i / m) + nodes[i % m]) * h);
}

export function clamp(x: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, x));
}

export function pairsOf(xs: ArrayLike<number>, ys: ArrayLike<number>): [number, number][] {
  return Array.from(ys).flatMap((y) => Array.from(xs, (x): [number, number] => [x, y]));
}

export const lengthOf = ([from, to]: Interval): number => to - from;

export const midpointOf = ([from, to]: Interval): number => (from + to) / 2;

/** At most `most` of the items, evenly spread, with the first and the last. */
export function thinned<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return Array.from({ length: most }, (_, i) => items[Math.round((i * (items.length - 1)) / (most - 1))]);
}
