import type { LinearMap } from '../../../numerics/linalg/vector';

/** One channel of a picture, by rows from the top. A signal has one row. */
export interface Channel {
  width: number;
  height: number;
  values: Float64Array | Float32Array;
}

export interface Region {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A grid of more values than this is held in single precision. The arithmetic is always double. */
export const LARGEST_DOUBLE = 2 ** 22;

export function emptyChannel(width: number, height: number): Channel {
  const count = width * height;
  return { width, height, values: new (count > LARGEST_DOUBLE ? Float32Array : Float64Array)(count) };
}

/** Maps each row, and makes it a column. */
function turnRows(
  { width, height, values }: Channel,
  map: LinearMap,
  progress?: (share: number) => void,
): Channel {
  const line = new Float64Array(width);
  let turned: Channel | undefined;
  for (let row = 0; row < height; row++) {
    line.set(values.subarray(row * width, (row + 1) * width));
    const mapped = map(line);
    turned ??= emptyChannel(height, mapped.length);
    for (let i = 0; i < mapped.length; i++) turned.values[i * height + row] = mapped[i];
    if (row % 64 === 0) progress?.(row / height);
  }
  return turned!;
}

/** Applies the first map along every row, then the second along every column. */
export function separably(
  grid: Channel,
  [across, down]: LinearMap[],
  progress?: (share: number) => void,
): Channel {
  const turned = turnRows(grid, across, (share) => progress?.(share / 2));
  return turnRows(turned, down, (share) => progress?.((1 + share) / 2));
}

export function crop(grid: Channel, { left, top, width, height }: Region): Channel {
  const part = emptyChannel(width, height);
  for (let row = 0; row < height; row++) {
    const at = (top + row) * grid.width + left;
    part.values.set(grid.values.subarray(at, at + width), row * width);
  }
  return part;
}

/** Of regions of one size that overlap by about half, the one that varies most. Its corner is a multiple of `step`. */
export function busiestRegion(
  grid: Channel,
  size: readonly number[],
  step = 1,
): Region & { activity: number } {
  const [width, height] = [Math.min(size[0], grid.width), Math.min(size[1], grid.height)];
  const starts = (whole: number, part: number): number[] =>
    Array.from({ length: Math.ceil((2 * (whole - part)) / part) + 1 }, (_, k) =>
      Math.min(whole - part, step * Math.floor((k * part) / (2 * step))),
    );
  let best = { left: 0, top: 0, width, height, activity: -1 };
  for (const top of starts(grid.height, height))
    for (const left of starts(grid.width, width)) {
      const activity = activityIn(grid, { left, top, width, height });
      if (activity > best.activity) best = { left, top, width, height, activity };
    }
  return best;
}

/** The middle one of five rows that vary most along their length, so that it is not the very edge of a feature. */
export function busiestRow(grid: Channel): number {
  const { width, height } = grid;
  const rows = Array.from({ length: height }, (_, top) =>
    activityIn(grid, { left: 0, top, width, height: 1 }),
  );
  const around = rows.map((_, row) =>
    rows.slice(Math.max(0, row - 2), row + 3).reduce((sum, each) => sum + each),
  );
  return around.reduce((best, activity, row) => (activity > around[best] ? row : best), 0);
}

function activityIn({ width: stride, values }: Channel, { left, top, width, height }: Region): number {
  let sum = 0;
  for (let y = 0; y < height; y++)
    for (let x = 0, at = (top + y) * stride + left; x < width; x++, at++) {
      if (x > 0) sum += (values[at] - values[at - 1]) ** 2;
      if (y > 0) sum += (values[at] - values[at - stride]) ** 2;
    }
  return sum;
}
