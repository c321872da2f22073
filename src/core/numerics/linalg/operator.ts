// numerics/ holds the mathematics that knows nothing of equations or documents: linear algebra, Newton's method,
// approximation, quadrature, wavelets and special functions. Every matrix in it meets the interface below.
import { addScaled, dot, type Vector } from './vector';

/** Receives consecutive entries of one row; values[at] is the one in `column`. */
export type RunVisitor = (
  row: number,
  column: number,
  count: number,
  values: Float64Array,
  at: number,
) => void;

/** What every matrix offers, however it is stored. Views, files and iterative solvers know nothing more of one. */
export interface Operator {
  readonly rows: number;
  readonly columns: number;
  /** How many numbers it holds. */
  readonly stored: number;
  /** Ax, as a new vector. */
  apply(x: Vector): Vector;
  applyTransposed(y: Vector): Vector;
  /** The entries of a block, by rows. One that was dropped is 0. */
  block(row: number, column: number, height: number, width: number): Vector;
  /** The entries at some increasing rows and columns, where that is quicker than asking for each. */
  sample?(rows: Int32Array, columns: Int32Array): Vector;
  /** Visits the kept entries of rows first ≤ i < end, in a matrix that keeps entries and not factors or a formula. */
  forEachRun?(first: number, end: number, visit: RunVisitor): void;
}

/** A matrix that stores runs of entries. A format says where they lie, and may override the rest to be quicker. */
export abstract class RunMatrix implements Operator {
  abstract readonly stored: number;

  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {}

  abstract forEachRun(first: number, end: number, visit: RunVisitor): void;

  apply(x: Vector): Vector {
    const y = new Float64Array(this.rows);
    this.forEachRun(0, this.rows, (row, column, count, values, at) => {
      let sum = 0;
      for (let k = 0; k < count; k++) sum += values[at + k] * x[column + k];
      y[row] += sum;
    });
    return y;
  }

  applyTransposed(y: Vector): Vector {
    const x = new Float64Array(this.columns);
    this.forEachRun(0, this.rows, (row, column, count, values, at) => {
      const factor = y[row];
      for (let k = 0; k < count; k++) x[column + k] += factor * values[at + k];
    });
    return x;
  }

  block(row: number, column: number, height: number, width: number): Vector {
    const out = new Float64Array(height * width);
    this.forEachRun(row, row + height, (i, first, count, values, at) => {
      const [line, end] = [(i - row) * width - column, Math.min(first + count, column + width)];
      for (let j = Math.max(first, column); j < end; j++) out[line + j] = values[at + j - first];
    });
    return out;
  }
}

/** A dense matrix that is never stored: an entry is computed when it is needed. */
export class EntryMatrix implements Operator {
  readonly stored = 0;

  constructor(
    readonly rows: number,
    readonly columns: number,
    /** It is called row by row, so it may keep what a row shares. */
    readonly entry: (row: number, column: number) => number,
  ) {}

  apply(x: Vector): Vector {
    return new Float64Array(this.rows).map((_, i) => dot(this.block(i, 0, 1, this.columns), x));
  }

  applyTransposed(y: Vector): Vector {
    const x = new Float64Array(this.columns);
    for (let i = 0; i < this.rows; i++) addScaled(x, y[i], this.block(i, 0, 1, this.columns));
    return x;
  }

  block(row: number, column: number, height: number, width: number): Vector {
    const out = new Float64Array(height * width);
    for (let i = 0, at = 0; i < height; i++)
      for (let j = 0; j < width; j++) out[at++] = this.entry(row + i, column + j);
    return out;
  }

  sample(rows: Int32Array, columns: Int32Array): Vector {
    return new Float64Array(rows.length * columns.length).map((_, k) =>
      this.entry(rows[Math.floor(k / columns.length)], columns[k % columns.length]),
    );
  }
}

/** The entries at some increasing rows and columns, by rows. */
export function entriesAt(matrix: Operator, rows: Int32Array, columns: Int32Array): Vector {
  if (matrix.sample) return matrix.sample(rows, columns);
  const out = new Float64Array(rows.length * columns.length);
  rows.forEach((row, i) => {
    const line = matrix.block(row, 0, 1, matrix.columns);
    columns.forEach((column, j) => (out[i * columns.length + j] = line[column]));
  });
  return out;
}

/** The middles of `count` equal parts of the indices from `first` on. */
export function evenIndices(length: number, count: number, first = 0): Int32Array {
  return new Int32Array(count).map((_, k) => first + Math.floor(((k + 0.5) * length) / count));
}
