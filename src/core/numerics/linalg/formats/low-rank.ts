import type { DenseMatrix } from '../dense';
import { evenIndices, type Operator } from '../operator';
import { productOf, transposed, viewOf, type StridedBlock } from '../product';
import { addScaled, dot, type Vector } from '../vector';

/** Σ uₖvₖᵀ over the first `rank` rows of `left` and `right`. */
export class LowRankMatrix implements Operator {
  readonly rows: number;
  readonly columns: number;
  readonly stored: number;

  constructor(
    readonly left: DenseMatrix,
    readonly right: DenseMatrix,
    readonly rank = left.rows,
  ) {
    this.rows = left.columns;
    this.columns = right.columns;
    this.stored = rank * (this.rows + this.columns);
  }

  /** It shares the factors. */
  truncated(rank: number): LowRankMatrix {
    return new LowRankMatrix(this.left, this.right, rank);
  }

  apply(x: Vector): Vector {
    const y = new Float64Array(this.rows);
    for (let k = 0; k < this.rank; k++) addScaled(y, dot(this.right.row(k), x), this.left.row(k));
    return y;
  }

  applyTransposed(y: Vector): Vector {
    return new LowRankMatrix(this.right, this.left, this.rank).apply(y);
  }

  block(row: number, column: number, height: number, width: number): Vector {
    const { left, right, rank } = this;
    return productOf(transposed(viewOf(left, 0, row, rank, height)), viewOf(right, 0, column, rank, width))
      .values;
  }

  sample(rows: Int32Array, columns: Int32Array): Vector {
    const terms = evenIndices(this.rank, this.rank);
    const part = (factor: DenseMatrix, at: Int32Array): StridedBlock =>
      viewOf({ values: factor.sample(terms, at), rows: this.rank, columns: at.length });
    return productOf(transposed(part(this.left, rows)), part(this.right, columns)).values;
  }
}
