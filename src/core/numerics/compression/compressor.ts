// Every format answers one question: how few numbers give ‖A − Ã‖ ≤ ε‖A‖ in the Frobenius norm?

import type { DenseMatrix } from '../linalg/dense';
import type { Operator } from '../linalg/operator';
import { addScaled, norm2 } from '../linalg/vector';

/** ε; or the size below which a coefficient or a singular value is dropped. */
export type Cutoff =
  { tolerance: number; threshold?: undefined } | { threshold: number; tolerance?: undefined };

export interface StorageFigures {
  /** Floating-point values. */
  stored: number;
  /** ‖A − Ã‖/‖A‖. */
  error: number;
}

export interface Compressed extends StorageFigures {
  /** Ã, in the original basis. */
  matrix: Operator;
  /** With the indices. */
  bytes: number;
  errorIsEstimate: boolean;
}

/** One matrix in one format. What does not depend on the cutoff is done once. */
export interface Compressor {
  at(cutoff: Cutoff): Compressed;
  /** The same figures, without building the matrix. */
  storageAt(tolerance: number): StorageFigures;
  /** Some of the coefficients or singular values by falling size, as their place in that order and their size. */
  sorted(): [place: number, size: number][];
}

/** What a transform or a factorisation may lose to rounding, as a share of ‖A‖; empirical. */
const ROUNDING = 3e-15;

/** The share of ‖A‖² that may be dropped. */
export const budgetOf = (tolerance: number): number => Math.max(0, tolerance - ROUNDING) ** 2;

/** Below this error, rounding may count beside what was dropped. */
const NEAR_ROUNDING = 1e-11;

/**
 * The error against the whole matrix. What was dropped is orthogonal to what is kept, so its norm is the error,
 * unless that is so small that only the entries themselves can tell.
 */
export function measuredError(
  A: DenseMatrix,
  norm: number,
  approximation: Operator,
  dropped: number,
): number {
  if (dropped > NEAR_ROUNDING || norm === 0) return dropped;
  const strips: number[] = [];
  for (let row = 0; row < A.rows; row += 256) {
    const height = Math.min(256, A.rows - row);
    strips.push(
      norm2(
        addScaled(approximation.block(row, 0, height, A.columns), -1, A.values.subarray(row * A.columns)),
      ),
    );
  }
  return Math.hypot(...strips) / norm;
}
