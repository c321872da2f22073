import type { DenseMatrix } from '../dense';
import type { Operator } from '../operator';
import { addScaled, type Vector } from '../vector';
import type { LowRankMatrix } from './low-rank';

/** Where a block lies in its matrix. */
export interface Block {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export interface Leaf extends Block {
  matrix: DenseMatrix | LowRankMatrix;
}

export const LEAF_SIZE = 32;

/**
 * Halves the rows and the columns together, down to leaves; the largest blocks come first. A block is far, and is
 * not cut, once it lies `gap` blocks from the diagonal: 1 gives HODLR, 2 an H-matrix, and 0 a single block.
 */
export function blockTree(rows: number, columns: number, gap: number): (Block & { isFar: boolean })[] {
  const blocks: (Block & { isFar: boolean })[] = [];
  const queue = [{ row: 0, column: 0, rows, columns, offset: 0 }];
  for (const { offset, ...block } of queue) {
    const isFar = Math.abs(offset) >= gap;
    if (
      isFar ||
      Math.max(block.rows, block.columns) <= LEAF_SIZE ||
      Math.min(block.rows, block.columns) < 2
    ) {
      blocks.push({ ...block, isFar });
      continue;
    }
    halves(block.row, block.rows).forEach(([row, rows], i) =>
      halves(block.column, block.columns).forEach(([column, columns], j) =>
        queue.push({ row, column, rows, columns, offset: 2 * offset + i - j }),
      ),
    );
  }
  return blocks;
}

/** The first index and the length of each. */
export const halves = (first: number, length: number): [number, number][] => [
  [first, length >> 1],
  [first + (length >> 1), length - (length >> 1)],
];

/** A matrix of dense and low-rank blocks. */
export class HierarchicalMatrix implements Operator {
  readonly stored: number;

  constructor(
    readonly rows: number,
    readonly columns: number,
    readonly leaves: readonly Leaf[],
  ) {
    this.stored = leaves.reduce((sum, { matrix }) => sum + matrix.stored, 0);
  }

  apply(x: Vector): Vector {
    const y = new Float64Array(this.rows);
    for (const { row, column, rows, columns, matrix } of this.leaves)
      addScaled(y.subarray(row, row + rows), 1, matrix.apply(x.subarray(column, column + columns)));
    return y;
  }

  applyTransposed(y: Vector): Vector {
    const x = new Float64Array(this.columns);
    for (const { row, column, rows, columns, matrix } of this.leaves)
      addScaled(x.subarray(column, column + columns), 1, matrix.applyTransposed(y.subarray(row, row + rows)));
    return x;
  }

  block(row: number, column: number, height: number, width: number): Vector {
    const out = new Float64Array(height * width);
    for (const leaf of this.leaves) {
      const [top, left] = [Math.max(row, leaf.row), Math.max(column, leaf.column)];
      const [h, w] = [
        Math.min(row + height, leaf.row + leaf.rows) - top,
        Math.min(column + width, leaf.column + leaf.columns) - left,
      ];
      if (h > 0 && w > 0)
        paste(
          leaf.matrix.block(top - leaf.row, left - leaf.column, h, w),
          w,
          out,
          (top - row) * width + left - column,
          width,
        );
    }
    return out;
  }

  sample(rows: Int32Array, columns: Int32Array): Vector {
    const out = new Float64Array(rows.length * columns.length);
    for (const { row, column, matrix } of this.leaves) {
      const [top, bottom] = [countBelow(rows, row), countBelow(rows, row + matrix.rows)];
      if (top === bottom) continue;
      const [left, right] = [countBelow(columns, column), countBelow(columns, column + matrix.columns)];
      if (left === right) continue;
      const part = matrix.sample(
        rows.slice(top, bottom).map((i) => i - row),
        columns.slice(left, right).map((j) => j - column),
      );
      paste(part, right - left, out, top * columns.length + left, columns.length);
    }
    return out;
  }
}

function paste(part: Vector, width: number, out: Vector, at: number, stride: number): void {
  for (let from = 0; from < part.length; from += width, at += stride)
    out.set(part.subarray(from, from + width), at);
}

function countBelow(sorted: Int32Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
