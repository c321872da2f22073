import { seededRandom } from '../random';
import { factorLu, type DenseMatrix } from './dense';
import { inverseOf } from './product';
import { maxNorm, norm2, scale, type Vector } from './vector';

/** The largest singular value, from below, by the power method: to about a percent where the largest ones cluster. */
export function spectralNorm(A: DenseMatrix): number {
  const { normal } = seededRandom(1);
  let [x, size]: [Vector, number] = [new Float64Array(A.columns).map(normal), 0];
  for (let step = 0; step < 100; step++) {
    const y = A.apply(scale(x, 1 / norm2(x)));
    const before = size;
    size = norm2(y);
    if (!(size - before > 1e-5 * size)) break;
    x = A.applyTransposed(scale(y, 1 / size));
  }
  return size;
}

/** ‖A‖·‖A⁻¹‖, with the inverse formed. Infinite for a singular matrix. */
export function conditionNumber(A: DenseMatrix, norm: (matrix: DenseMatrix) => number): number {
  const lu = factorLu({ size: A.size, values: A.values.slice() });
  return lu ? norm(A) * norm(inverseOf(lu)) : Infinity;
}

/** The largest sum of magnitudes along a row. */
export function rowSumNorm(matrix: DenseMatrix): number {
  return maxNorm(matrix.lines().map((row) => row.reduce((sum, value) => sum + Math.abs(value), 0)));
}
