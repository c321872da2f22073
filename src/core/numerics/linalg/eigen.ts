import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import type { Complex } from '../complex';
import type { DenseMatrix } from './dense';

export interface Eigenpair {
  value: Complex;
  /** Not normalised. */
  vector: Complex[];
}

/** The eigenvalues and right eigenvectors of a real matrix with finite entries, by the QR algorithm in O(n³). */
export function eigenpairs({ size, values }: DenseMatrix): Eigenpair[] {
  const found = new EigenvalueDecomposition(Matrix.from1DArray(size, size, values));
  const columns = found.eigenvectorMatrix;
  return found.realEigenvalues.map((re, j) => {
    const im = found.imaginaryEigenvalues[j];
    // A conjugate pair shares two columns: the real and the imaginary part of the first one's vector.
    const first = im < 0 ? j - 1 : j;
    const vector = Array.from({ length: size }, (_, i) => ({
      re: columns.get(i, first),
      im: im === 0 ? 0 : Math.sign(im) * columns.get(i, first + 1),
    }));
    return { value: { re, im }, vector };
  });
}

export function eigenvalues(matrix: DenseMatrix): Complex[] {
  return eigenpairs(matrix).map(({ value }) => value);
}
