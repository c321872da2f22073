import type { Interval } from './interval';

// All empirical.
/** A row is compared with the median of this many around it, and stands out by this factor. */
const [NEIGHBOURS, STANDS_OUT] = [256, 30];
/** The ends of the cells, in rows from a spike. A spline rings beside one, by a quarter as much with each row. */
const OFFSETS = [-24, -16, -12, ...Array.from({ length: 21 }, (_, k) => k - 10), 12, 16, 24];
const MOST_SPIKES = 100;

/** Narrow cells around the rows of a table whose fourth difference is far above that of their neighbours. */
export function cellsAroundSpikes(x: readonly number[], y: readonly number[]): Interval[] {
  const n = x.length;
  const differences = Float64Array.from(y);
  for (let order = 1; order <= 4; order++)
    for (let i = 0; i + order < n; i++)
      differences[i] = (differences[i + 1] - differences[i]) / (x[i + order] - x[i]);
  const count = Math.max(0, n - 4);
  const sizes = differences
    .subarray(0, count)
    .map((value, i) => Math.abs(value) * (x[i + 4] - x[i]) ** 4 || 0);
  const spikes: number[] = [];
  for (let first = 0; first < count; first += NEIGHBOURS) {
    const block = sizes.slice(Math.max(0, Math.min(first, count - NEIGHBOURS)), first + NEIGHBOURS).sort();
    const least = STANDS_OUT * block[block.length >> 1];
    for (let i = first; i < Math.min(count, first + NEIGHBOURS); i++)
      if (
        sizes[i] > least + 1e-11 * Math.abs(y[i + 2]) &&
        sizes[i] < Infinity &&
        sizes.subarray(Math.max(0, i - 8), i + 9).every((other) => other <= sizes[i])
      )
        spikes.push(i);
  }
  return spikes
    .sort((p, q) => sizes[q] - sizes[p])
    .slice(0, MOST_SPIKES)
    .flatMap((i) => {
      const ends = OFFSETS.map((offset) => i + 2 + offset).filter((row) => row >= 0 && row < n);
      return ends.slice(1).map((row, k): Interval => [x[ends[k]], x[row]]);
    });
}
