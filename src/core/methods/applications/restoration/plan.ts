// The discretisation and its cost, from the options and the shape alone.
import { LARGEST_DOUBLE } from '../../../problems/applications/image/channel';
import { REACH, type BlurAxis, type Edges } from '../../../problems/applications/image/gaussian';
import { MOST_KEPT, nodesAlong } from '../../../problems/applications/image/scene';
import type { Shape } from '../../../problems/applications/image/subject';
import { Failure } from '../../../support/failure';
import { formatCount } from '../../../support/format';
import type { Cost } from '../../descriptor/cost';
import type { RestorationOptions } from './options';
import { ruleGrid, triedAxes } from './rule';
import { marginOf } from './system';

export interface RestorationPlan {
  /** As a share of the longer side, and in its pixels. */
  sigma: number;
  pixels: number;
  cells: number;
  edges: Edges;
  /** Across and down. A side of one pixel has no axis: nothing is blurred along it. */
  axes: (BlurAxis | null)[];
}

// The paper has σ = 0.01 on 256 pixel widths and 128 cells.
const PAPER = { sigma: 0.01, pixels: 2.56, cellsPerSigma: 1.28, cells: 128 };
/** Of σ, on a picture of few pixels. */
const WIDEST_DEFAULT = 0.05;
/** Past this, finer cells only widen the band. */
const MOST_CELLS_PER_SIGMA = 5;
const MOST_COMPRESSED_CELLS = 512;

export function restorationPlan(
  { size, isSignal, isStandIn }: Shape,
  options: RestorationOptions,
): RestorationPlan {
  const length = Math.max(1, ...size.map((count) => count - 1));
  const usualSigma = isSignal ? PAPER.sigma : Math.min(WIDEST_DEFAULT, PAPER.pixels / length);
  const sigma = options.pixels === undefined ? (options.sigma ?? usualSigma) : options.pixels / length;
  if (sigma >= 0.5)
    throw new Failure(
      'invalid-option',
      `A blur of ${options.pixels} pixels is half the longer side or more, and leaves nothing to restore. Lower the option pixels.`,
    );
  const fewest = (isSignal ? 2 : 1) * PAPER.cells;
  const wanted = Math.max(PAPER.cellsPerSigma / sigma, Math.min(fewest, MOST_CELLS_PER_SIGMA / sigma));
  const rounded = (count: number): number => {
    const whole = Math.ceil(count * (1 - 1e-12));
    return options.compress ? 2 ** Math.ceil(Math.log2(whole)) : whole;
  };
  const cells = rounded(options.cells ?? Math.min(wanted, isSignal ? Math.max(fewest, length) : length));
  const edgesOfOwnData = options.task === 'blur' || options.compress ? 'mirror' : 'open';
  const edges = options.edges === 'auto' ? (isStandIn ? 'dark' : edgesOfOwnData) : options.edges;
  if (options.compress && (edges === 'open' || cells > MOST_COMPRESSED_CELLS))
    throw new Failure(
      'invalid-option',
      `The compressed matrix takes up to ${MOST_COMPRESSED_CELLS} cells and known edges, not ${edges === 'open' ? 'an unknown scene' : formatCount(cells)}. Switch compress off.`,
    );
  const axes = size.map((count) => {
    const share = (count - 1) / length;
    return count === 1
      ? null
      : { cells: rounded(cells * share), sigma: sigma / share, edges, quadrature: options.quadrature };
  });
  return { sigma, pixels: sigma * length, cells, edges, axes };
}

/** The operations in one integral over a cell, the bytes of a row beside its entries, and of a pixel being decoded. */
const [INTEGRAL, ROW_BYTES, DECODING_BYTES] = [200, 300, 32];

/** Of factoring along one axis, and of solving one line. */
function lineCost(
  axis: BlurAxis | null,
  isFull: boolean,
): { factor: number; solve: number; entries: number; bytes: number } {
  if (!axis) return { factor: 0, solve: 1, entries: 0, bytes: 0 };
  const outside = 4 * marginOf(axis);
  const n = nodesAlong(axis) + outside;
  const band = isFull ? n : Math.min(n, 2 * REACH * axis.sigma * axis.cells + 3);
  const entries = n * Math.min(n, 2 * band);
  const solve = 10 * entries + 4 * outside * n;
  return {
    factor: 12 * n * band ** 2 + outside * solve + outside ** 3,
    solve,
    entries,
    bytes: 80 * n * band + 16 * outside * n + 3 * ROW_BYTES * n,
  };
}

function solveCost(axes: RestorationPlan['axes'], channels: number, isFull: boolean): number {
  return axes.reduce((sum, axis, k) => {
    const { factor, solve } = lineCost(axis, isFull);
    return sum + factor + channels * nodesAlong(axes[1 - k]) * solve;
  }, 0);
}

export function restorationCost(shape: Shape, options: RestorationOptions): Cost {
  const { size, channels, isSignal } = shape;
  const { axes } = restorationPlan(shape, options);
  const [pixels, n] = [size[0] * size[1], nodesAlong(axes[0]) * nodesAlong(axes[1])];
  const longest = axes.map((axis, k) => Math.max(size[k], nodesAlong(axis)));
  const largest = longest[0] * longest[1];
  const lines = axes.map((axis) => lineCost(axis, options.compress));
  // Along each axis: the integrals over cells that the blur takes, and the entries that they add up to.
  const integrals = axes.map((axis, k) =>
    axis ? 2 * axis.cells * (2 * REACH * axis.sigma * longest[k] + 2) : 0,
  );
  const blurEntries = integrals.map((count, k) => Math.min(count, nodesAlong(axes[k]) * size[k]));
  const tried = triedAxes(axes);
  const trials = ruleGrid(options.noise ?? 0, options).length + 1;
  // The grids in flight, the kept data, the rule's solutions, the blur, the factors, and the rows of the bands.
  const working =
    3 * largest * (largest > LARGEST_DOUBLE ? 4 : 8) +
    8 * Math.min(channels * n, MOST_KEPT) +
    8 * trials * nodesAlong(tried[0]) * nodesAlong(tried[1]) +
    8 * (blurEntries[0] + blurEntries[1]) +
    2 * (lines[0].bytes + lines[1].bytes) +
    (size[0] + size[1]) * (2 * ROW_BYTES + 64 * channels);
  return {
    n,
    entries: lines[0].entries + lines[1].entries,
    // The original, in up to 16 bits and in 8, and the blurred and the restored picture.
    bytes: Math.max(isSignal ? 0 : DECODING_BYTES * pixels, 20 * pixels + working),
    operations:
      solveCost(axes, channels, options.compress) +
      trials * solveCost(tried, 1, false) +
      2 * INTEGRAL * (integrals[0] + integrals[1]) +
      6 * channels * (blurEntries[0] * longest[1] + blurEntries[1] * longest[0]),
  };
}
