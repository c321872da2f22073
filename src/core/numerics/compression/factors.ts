import { DenseMatrix } from '../linalg/dense';
import { LowRankMatrix } from '../linalg/formats/low-rank';
import { leftSingularVectors } from '../linalg/golub-kahan';
import { productOf, viewOf } from '../linalg/product';
import { norm2 } from '../linalg/vector';

/** A block as a truncated SVD. Sizes are shares of the whole matrix's norm, so that no square overflows. */
export interface BlockFactors {
  /** Its left factor is orthonormal. */
  matrix: LowRankMatrix;
  /** Falling. */
  singularValues: number[];
  /** The Frobenius norm of what it leaves of the block. */
  residual: number;
}

/** How well a block must be approximated: to this Frobenius norm, or until the singular values fall below it. */
export interface Accuracy {
  size: number;
  isSpectral: boolean;
}

/** The SVD of QᵀB, where Q has orthonormal rows. `unit` takes the factors back to the matrix's own scale. A tail of the norm `least` is left out. */
export function factorsOf(
  Q: DenseMatrix,
  B: DenseMatrix,
  residual: number,
  unit: number,
  least = 1e-17 * norm2(B.values),
): BlockFactors {
  const { values, vectors } = leftSingularVectors(B, 1e-17 * norm2(B.values));
  let rank = values.length;
  for (let tail = 0; rank > 0 && (tail = Math.hypot(tail, values[rank - 1])) <= least;) rank--;
  const W = new DenseMatrix(rank, B.rows);
  vectors.slice(0, rank).forEach((vector, k) => W.row(k).set(vector));
  return {
    matrix: new LowRankMatrix(productOf(viewOf(W), viewOf(Q)), productOf(viewOf(W), viewOf(B), unit)),
    singularValues: values.slice(0, rank),
    residual: Math.hypot(residual, ...values.slice(rank)),
  };
}

/** From this rank on, the factors hold as many numbers as the block. */
export const breakEvenRank = (rows: number, columns: number): number => (rows * columns) / (rows + columns);
