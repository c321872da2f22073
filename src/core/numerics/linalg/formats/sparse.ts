import type { DenseMatrix } from '../dense';
import { RunMatrix, type RunVisitor } from '../operator';
import type { Vector } from '../vector';

/** Any pattern of entries, in compressed rows. */
export class SparseMatrix extends RunMatrix {
  readonly stored: number;

  constructor(
    columns: number,
    /** Row i has the entries from starts[i] to starts[i + 1]. */
    readonly starts: Int32Array,
    /** The column of each entry. */
    readonly indices: Int32Array,
    readonly values: Vector,
  ) {
    super(starts.length - 1, columns);
    this.stored = values.length;
  }

  /** From each row's columns and values. */
  static ofRows(columns: number, rows: readonly (readonly (readonly [number, number])[])[]): SparseMatrix {
    const starts = new Int32Array(rows.length + 1);
    rows.forEach(({ length }, i) => (starts[i + 1] = starts[i] + length));
    const all = rows.flat();
    return new SparseMatrix(
      columns,
      starts,
      Int32Array.from(all, ([column]) => column),
      Float64Array.from(all, ([, value]) => value),
    );
  }

  /** The entries of a dense matrix that pass a test. */
  static keeping(
    { rows, columns, values }: DenseMatrix,
    isKept: (row: number, column: number) => boolean,
  ): SparseMatrix {
    const starts = new Int32Array(rows + 1);
    const [indices, kept]: number[][] = [[], []];
    for (let i = 0; i < rows; starts[++i] = kept.length)
      for (let j = 0; j < columns; j++)
        if (isKept(i, j)) {
          indices.push(j);
          kept.push(values[i * columns + j]);
        }
    return new SparseMatrix(columns, starts, Int32Array.from(indices), Float64Array.from(kept));
  }

  /** The first `rows` rows times x. With the columns of each row in order, a short x stands for the leading ones. */
  override apply(x: Vector, rows = this.rows): Vector {
    const { starts, indices, values } = this;
    const y = new Float64Array(rows);
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let at = starts[i], end = starts[i + 1]; at < end && indices[at] < x.length; at++)
        sum += values[at] * x[indices[at]];
      y[i] = sum;
    }
    return y;
  }

  transposed(): SparseMatrix {
    const rows = Array.from({ length: this.columns }, (): [number, number][] => []);
    this.forEachRun(0, this.rows, (row, column, _count, values, at) => rows[column].push([row, values[at]]));
    return SparseMatrix.ofRows(this.rows, rows);
  }

  forEachRun(first: number, end: number, visit: RunVisitor): void {
    const { starts, indices, values } = this;
    for (let i = first; i < end; i++)
      for (let at = starts[i]; at < starts[i + 1]; at++) visit(i, indices[at], 1, values, at);
  }
}
