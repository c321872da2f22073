// The data at the collocation points, and what is made of them at the pixels.
import type { Raster } from '../../../io/types';
import { RowMatrix, type Run } from '../../../numerics/linalg/formats/row-matrix';
import type { LinearMap } from '../../../numerics/linalg/vector';
import { seededRandom } from '../../../numerics/random';
import { latest, perObject } from '../../../support/cache';
import { busiestRow, separably, type Channel } from './channel';
import { blurring, thirdPoints, type BlurAxis } from './gaussian';
import { interpolation, resampling, sampling } from './sampling';
import type { Subject } from './subject';

export type Axes = (BlurAxis | null)[];

/** What is added after blurring: noise uniform on [0, δ]. */
export interface Degradation {
  noise: number;
  seed: number;
}

/** What a method may know of a subject: where and how finely it was sampled, its blurred data, and how to show a result. */
export interface Scene extends Pick<Subject, 'positions' | 'channels' | 'quantum'> {
  /** For a signal. */
  times?: { variable: string; points: number[] };
  axes: Axes;
  /** A channel of h^δ at the nodes. */
  data: (channel: number) => Channel;
  /** From the nodes to the pixels, across and down. */
  toPixels: LinearMap[];
  /** The data as a picture, with the given scan line. */
  observed: (row: number) => Rendering;
  /** The scan line that shows most. */
  busiestRow: () => number;
  render: (row: number, planeOf: (channel: number) => Channel) => Rendering;
}

/** The channels at the nodes are kept between solves up to this many values in all. */
export const MOST_KEPT = 2 ** 24;

export const nodesAlong = (axis: BlurAxis | null): number => (axis ? 2 * axis.cells : 1);

/** A map for each axis. Along a side of one pixel, nothing happens. */
export function alongAxes(axes: Axes, make: (axis: BlurAxis, k: number) => LinearMap): LinearMap[] {
  return axes.map((axis, k) => (axis ? make(axis, k) : (line) => line));
}

export function asMap(rows: RowMatrix | Run[]): LinearMap {
  const matrix = rows instanceof RowMatrix ? rows : RowMatrix.ofRuns(rows);
  return (line) => matrix.apply(line);
}

const busiestRowOf = perObject((subject: Subject) => busiestRow(subject.plane(0)));

/** Without a degradation, the subject is taken as already blurred. */
export function sceneOf(subject: Subject, axes: Axes, degradation?: Degradation): Scene {
  const { positions, channels, quantum, table } = subject;
  const toNodes = alongAxes(axes, (axis, k) =>
    asMap(degradation ? blurring(axis, positions[k]) : resampling(positions[k], axis.cells)),
  );
  const kept: (Channel | undefined)[] = [];
  const data = (channel: number): Channel => {
    if (kept[channel]) return kept[channel];
    const grid = separably(subject.plane(channel), toNodes);
    if (degradation?.noise) {
      // The stride keeps the channels of one seed apart from the next seeds.
      const { uniform } = seededRandom((degradation.seed + 0x9e3779b9 * channel) | 0);
      for (let i = 0; i < grid.values.length; i++) grid.values[i] += degradation.noise * uniform();
    }
    if (channels.length * grid.values.length <= MOST_KEPT) kept[channel] = grid;
    return grid;
  };
  const toPixels = alongAxes(axes, ({ cells }, k) => asMap(sampling(cells, positions[k])));
  const observed = latest((row: number) => {
    // The data are smooth, and linear pieces would show them sharper than they are.
    const maps = alongAxes(axes, ({ cells }, k) =>
      asMap(interpolation([...thirdPoints(cells)], positions[k], 4)),
    );
    return render(subject, row, (c) => separably(data(c), maps));
  });
  return {
    positions,
    channels,
    quantum,
    times: table && { variable: table.columns[0], points: table.values[0] },
    axes,
    data,
    toPixels,
    observed,
    busiestRow: () => busiestRowOf(subject),
    render: (row, planeOf) => render(subject, row, planeOf),
  };
}

export interface Rendering {
  /** For a picture: clipped to [0, 1], with the original's alpha. */
  raster?: Raster;
  /** One row of each channel, not clipped, in the user's units. For a signal that is all of it. */
  lines: number[][];
  /** Against the subject, over its visible pixels, not clipped. */
  psnr: number;
}

/** −10 log₁₀ of the mean squared error, for a peak of 1. It stops at 200 dB, so that it is always a number. */
export const decibels = (squares: number, count: number): number =>
  -10 * Math.log10(Math.max(1e-20, squares / Math.max(1, count)));

/** Takes the channels one at a time, so that only one is ever in memory. */
function render(subject: Subject, row: number, planeOf: (channel: number) => Channel): Rendering {
  const { picture, channels } = subject;
  const rgba = picture?.rgba.slice();
  const copies = channels.length === 1 ? 3 : 1;
  let [squares, count] = [0, 0];
  const lines = channels.map(({ unscale }, c) => {
    const { width, values } = planeOf(c);
    const original = subject.plane(c).values;
    for (let i = 0; i < values.length; i++) {
      if (rgba?.[4 * i + 3] === 0) continue;
      squares += (values[i] - original[i]) ** 2;
      count++;
      if (rgba) for (let k = 0; k < copies; k++) rgba[4 * i + c + k] = 255 * values[i];
    }
    return Array.from(values.subarray(row * width, (row + 1) * width), unscale);
  });
  return { raster: picture && { ...picture, rgba: rgba! }, lines, psnr: decibels(squares, count) };
}
