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

  forEachRun(first: number, end: number, visit: RunVisitor): void {
    const { starts, indices, values } = this;
    for (let i = first; i < end; i++)
      for (let at = starts[i]; at < starts[i + 1]; at++) visit(i, indices[at], 1, values, at);
  }
}
