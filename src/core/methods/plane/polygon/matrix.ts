import { RunMatrix, type RunVisitor } from '../../../numerics/linalg/operator';
import type { Vector } from '../../../numerics/linalg/vector';
import {
  firstOn,
  membersOn,
  pointsOf,
  sizeUpTo,
  supportsOf,
  type TriangleCell,
} from '../../../numerics/triangles/cells';
import type { Moments } from '../../../numerics/triangles/closed-form';
import { keptSupports, widthOf, type Keeps } from './pattern';
import { FUNCTIONALS, NODAL_AT_CORNERS, WAVELETS_AT_CORNERS } from './wavelets';

/** The rows of one support. They keep the same columns. */
interface Strip {
  first: number;
  rows: number;
  width: number;
  /** The first column and the length of each run of kept columns, in increasing order. */
  runs: Int32Array;
  /** By rows. */
  values: Float64Array;
}

/** K = [ℓ(∫ K(·, y) w(y) dy)], with only the blocks that a rule keeps. */
export class KernelMatrix extends RunMatrix {
  readonly stored: number;

  constructor(
    readonly roots: readonly TriangleCell[],
    readonly level: number,
    private readonly strips: readonly Strip[],
  ) {
    super(sizeUpTo(roots, level), sizeUpTo(roots, level));
    this.stored = strips.reduce((sum, { values }) => sum + values.length, 0);
  }

  /** Subtracts rows from ≤ i < end of Kx from y. Both ends begin a level; a short x stands for a coarser level. */
  subtractRows(x: Vector, y: Vector, from: number, end: number): void {
    const gathered = new Float64Array(x.length);
    for (const { first, rows, width, runs, values } of this.strips) {
      if (first < from || first >= end) continue;
      let count = 0;
      for (let k = 0; k < runs.length; k += 2)
        for (let j = runs[k], last = Math.min(x.length, j + runs[k + 1]); j < last; j++)
          gathered[count++] = x[j];
      for (let row = 0; row < rows; row += 3) {
        const at = row * width;
        let a = 0;
        let b = 0;
        let c = 0;
        for (let j = 0; j < count; j++) {
          a += values[at + j] * gathered[j];
          b += values[at + width + j] * gathered[j];
          c += values[at + 2 * width + j] * gathered[j];
        }
        y[first + row] -= a;
        y[first + row + 1] -= b;
        y[first + row + 2] -= c;
      }
    }
  }

  forEachRun(from: number, end: number, visit: RunVisitor): void {
    for (const { first, rows, width, runs, values } of this.strips)
      for (let row = Math.max(first, from); row < Math.min(first + rows, end); row++)
        for (let k = 0, at = (row - first) * width; k < runs.length; at += runs[k + 1], k += 2)
          visit(row, runs[k], runs[k + 1], values, at);
  }
}

/** Each block is C·G·W, where G holds the moments of the column's cells at the row's points. A dropped one is never visited. */
export function assemble(
  roots: readonly TriangleCell[],
  n: number,
  keeps: Keeps,
  moments: readonly Moments[],
  progress?: (fraction: number) => void,
): KernelMatrix {
  const strips: Strip[] = [];
  for (let level = 0; level <= n; level++) {
    const supports = supportsOf(roots, level);
    for (const support of supports) {
      strips.push(stripOf(roots, level, support, keptSupports(roots, n, keeps, level, support), moments));
      if (support.index % 16 === 0)
        progress?.((2 ** (level + support.index / supports.length) - 1) / 2 ** (n + 1));
    }
  }
  return new KernelMatrix(roots, n, strips);
}

const cellsOf = (level: number, support: TriangleCell): TriangleCell[] =>
  level === 0 ? [support] : support.children;

function stripOf(
  roots: readonly TriangleCell[],
  level: number,
  support: TriangleCell,
  columns: TriangleCell[][],
  moments: readonly Moments[],
): Strip {
  const [rows, width] = [membersOn(level), widthOf(columns)];
  const values = new Float64Array(rows * width);
  const images = new Float64Array(width);
  cellsOf(level, support)
    .flatMap(({ corners }) => pointsOf(corners))
    .forEach(([x1, x2], m) => {
      writeImages(x1, x2, columns, moments, images);
      for (let row = 0; row < rows; row++) {
        const weight = level === 0 ? Number(row === m) : FUNCTIONALS[row][m];
        if (weight !== 0) for (let j = 0; j < width; j++) values[row * width + j] += weight * images[j];
      }
    });

  const runs: number[] = [];
  columns.forEach((cells, columnLevel) => {
    for (const cell of cells) {
      const first = firstOn(roots, columnLevel, cell);
      if (runs.length === 0 || runs[runs.length - 2] + runs[runs.length - 1] !== first) runs.push(first, 0);
      runs[runs.length - 1] += membersOn(columnLevel);
    }
  });
  return { first: firstOn(roots, level, support), rows, width, runs: Int32Array.from(runs), values };
}

const ofCell = new Float64Array(3);

/** (Kw)(x) for every function w on the given supports. Each cell is integrated alone, so no rule crosses a jump. */
function writeImages(
  x1: number,
  x2: number,
  columns: TriangleCell[][],
  moments: readonly Moments[],
  images: Float64Array,
): void {
  images.fill(0);
  for (let level = 0, at = 0; level < columns.length; level++) {
    const members = membersOn(level);
    const shapes = level === 0 ? NODAL_AT_CORNERS : WAVELETS_AT_CORNERS;
    const stride = shapes.length / members;
    for (const support of columns[level]) {
      const cells = cellsOf(level, support);
      for (let e = 0; e < cells.length; e++) {
        moments[level](x1, x2, cells[e], ofCell);
        for (let l = 0, k = 3 * e; l < members; l++, k += stride)
          images[at + l] += shapes[k] * ofCell[0] + shapes[k + 1] * ofCell[1] + shapes[k + 2] * ofCell[2];
      }
      at += members;
    }
  }
}
