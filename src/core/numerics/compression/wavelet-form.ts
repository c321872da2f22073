import { once } from '../../support/cache';
import { DenseMatrix } from '../linalg/dense';
import type { SparseMatrix } from '../linalg/formats/sparse';
import type { Operator } from '../linalg/operator';
import type { Vector } from '../linalg/vector';
import type { DiscreteTransform } from '../wavelets/discrete';

/** Where a run of a row of coefficients lies: in the transformed array, and in the matrix that is stored and drawn. */
export type SegmentVisitor = (row: number, column: number, at: number, count: number) => void;

/** Columns that are transformed together, so that their rows stay in the cache. */
const STRIP = 256;

/**
 * The two forms of Beylkin, Coifman and Rokhlin (1991). The standard one is W A Wᵀ, with the coarsest level first.
 * The non-standard one takes a level on both sides, and goes on with the block of averages alone. It is laid out as
 * they draw it: each level has rows and columns of its own, the finest first, and details before averages.
 */
export class WaveletBasis {
  readonly levels: number;

  constructor(
    readonly sides: readonly [rows: DiscreteTransform, columns: DiscreteTransform],
    readonly isStandard: boolean,
  ) {
    this.levels = Math.max(...sides.map(({ steps }) => steps.length));
  }

  /** The averages of one side after some steps. A side that has run out of steps stays as it is. */
  lengthAt(side: number, level: number): number {
    return this.sides[side].lengths[level] ?? this.sides[side].lengths.at(-1)!;
  }

  /** Where a level begins in the non-standard layout. */
  offsetAt(side: number, level: number): number {
    return level === 0 ? 0 : this.offsetAt(side, level - 1) + this.lengthAt(side, level - 1);
  }

  /** The rows or columns of the stored matrix. */
  extent(side: number): number {
    return this.isStandard ? this.lengthAt(side, 0) : this.offsetAt(side, Math.max(1, this.levels));
  }

  /** Takes the first `levels` steps on both sides, or undoes them, in place. */
  transform(matrix: DenseMatrix, levels = this.levels, isInverse = false): DenseMatrix {
    for (let k = 0; k < levels; k++) {
      const level = isInverse ? levels - 1 - k : k;
      const [down, across] = this.sides
        .map(({ steps }) => steps.at(level)?.matrix)
        .map((step) => (isInverse ? step?.transposed() : step));
      if (across) stepAcross(matrix, across, this.lengthAt(0, this.isStandard ? 0 : level));
      if (down) stepDown(matrix, down, this.lengthAt(1, this.isStandard ? 0 : level));
    }
    return matrix;
  }

  /** Visits every coefficient of an array that has had `levels` steps, in the order of the stored matrix. */
  forEachSegment(levels: number, visit: SegmentVisitor): void {
    const [rows, columns] = [0, 1].map((side) => this.lengthAt(side, 0));
    if (this.isStandard || levels === 0) {
      for (let i = 0; i < rows; i++) visit(i, 0, i * columns, columns);
      return;
    }
    for (let level = 0; level < levels; level++) {
      const [[height, high, top], [width, wide, left]] = [0, 1].map((side) => [
        this.lengthAt(side, level),
        this.lengthAt(side, level + 1),
        this.offsetAt(side, level),
      ]);
      for (let k = 0; k < height; k++) {
        const i = (k + high) % height;
        visit(top + k, left, i * columns + wide, width - wide);
        if (i >= high || level === levels - 1) visit(top + k, left + width - wide, i * columns, wide);
      }
    }
  }

  /** The inner products of x with the function of every row, or column, of the stored matrix. */
  expand(side: number, x: Vector): Vector {
    const work = x.slice();
    const all = new Float64Array(this.extent(side));
    for (let level = 0; level < this.levels; level++) {
      const step = this.sides[side].steps.at(level);
      if (step) work.set(step.matrix.apply(work));
      if (this.isStandard) continue;
      const [length, averages, first] = [
        this.lengthAt(side, level),
        this.lengthAt(side, level + 1),
        this.offsetAt(side, level),
      ];
      for (let k = 0; k < length; k++) all[first + k] = work[(k + averages) % length];
    }
    return this.isStandard || this.levels === 0 ? work : all;
  }

  /** The transpose: the sum of those functions with some weights. */
  fold(side: number, weights: Vector): Vector {
    const x =
      this.isStandard || this.levels === 0 ? weights.slice() : new Float64Array(this.lengthAt(side, 0));
    for (let level = this.levels - 1; level >= 0; level--) {
      const [length, averages, first] = [
        this.lengthAt(side, level),
        this.lengthAt(side, level + 1),
        this.offsetAt(side, level),
      ];
      if (!this.isStandard) for (let k = 0; k < length; k++) x[(k + averages) % length] += weights[first + k];
      const step = this.sides[side].steps.at(level);
      if (step) x.set(step.matrix.applyTransposed(x));
    }
    return x;
  }

  /** The step that made a row or column of the stored matrix, and which row of that step it is. */
  locate(side: number, index: number): { level: number; place: number } {
    const { lengths, steps } = this.sides[side];
    if (this.isStandard)
      return {
        level: Math.min(
          steps.length - 1,
          lengths.findLastIndex((length) => index < length),
        ),
        place: index,
      };
    let level = 0;
    while (index >= this.offsetAt(side, level + 1)) level++;
    return {
      level,
      place:
        (index - this.offsetAt(side, level) + this.lengthAt(side, level + 1)) % this.lengthAt(side, level),
    };
  }

  /** The reverse. */
  indexOf(side: number, level: number, place: number): number {
    const length = this.lengthAt(side, level);
    return this.isStandard
      ? place
      : this.offsetAt(side, level) + ((place + length - this.lengthAt(side, level + 1)) % length);
  }
}

function stepAcross(
  { values, columns }: DenseMatrix,
  { starts, indices, values: weights, rows: length }: SparseMatrix,
  height: number,
): void {
  const line = new Float64Array(length);
  for (let i = 0, first = 0; i < height; i++, first += columns) {
    line.set(values.subarray(first, first + length));
    for (let j = 0, at = 0; j < length; j++) {
      let sum = 0;
      for (const end = starts[j + 1]; at < end; at++) sum += weights[at] * line[indices[at]];
      values[first + j] = sum;
    }
  }
}

function stepDown(
  { values, columns }: DenseMatrix,
  { starts, indices, values: weights, rows: length }: SparseMatrix,
  width: number,
): void {
  const strip = new Float64Array(length * STRIP);
  for (let left = 0; left < width; left += STRIP) {
    const count = Math.min(STRIP, width - left);
    for (let i = 0; i < length; i++)
      strip.set(values.subarray(i * columns + left, i * columns + left + count), i * STRIP);
    for (let i = 0; i < length; i++) {
      const to = i * columns + left;
      values.fill(0, to, to + count);
      // Two taps at a time halve the passes over the row.
      for (let at = starts[i], end = starts[i + 1]; at < end; at += 2) {
        const next = Math.min(at + 1, end - 1);
        // prettier-ignore
        const p = weights[at], q = next > at ? weights[next] : 0, first = indices[at] * STRIP, second = indices[next] * STRIP;
        for (let j = 0; j < count; j++) values[to + j] += p * strip[first + j] + q * strip[second + j];
      }
    }
  }
}

/** A matrix that is held by some of its wavelet coefficients. */
export class WaveletForm implements Operator {
  readonly rows: number;
  readonly columns: number;
  readonly stored: number;

  /** All its entries, by the inverse transform. */
  readonly dense = once((): DenseMatrix => {
    const { starts, indices, values } = this.coefficients;
    const array = new DenseMatrix(this.rows, this.columns);
    this.basis.forEachSegment(this.basis.levels, (row, column, at, count) => {
      for (let k = starts[row]; k < starts[row + 1]; k++)
        if (indices[k] >= column && indices[k] < column + count)
          array.values[at + indices[k] - column] = values[k];
    });
    return this.basis.transform(array, this.basis.levels, true);
  });

  constructor(
    readonly basis: WaveletBasis,
    readonly coefficients: SparseMatrix,
  ) {
    this.rows = basis.lengthAt(0, 0);
    this.columns = basis.lengthAt(1, 0);
    this.stored = coefficients.stored;
  }

  apply(x: Vector): Vector {
    return this.basis.fold(0, this.coefficients.apply(this.basis.expand(1, x)));
  }

  applyTransposed(y: Vector): Vector {
    return this.basis.fold(1, this.coefficients.applyTransposed(this.basis.expand(0, y)));
  }

  block(row: number, column: number, height: number, width: number): Vector {
    return this.dense().block(row, column, height, width);
  }

  sample(rows: Int32Array, columns: Int32Array): Vector {
    return this.dense().sample(rows, columns);
  }
}
