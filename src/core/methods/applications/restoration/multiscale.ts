// The blur in the multiscale basis of Liu, Shen, Xu and Yang (2015), and their rule for dropping entries.
import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import type { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import type { LinearMap, Vector } from '../../../numerics/linalg/vector';
import { signChanges } from '../../../numerics/nonlinear/sign-changes';
import { multiwavelet, supportsBefore, supportsOn } from '../../../numerics/wavelets/multiwavelet';
import { valuesFromCoefficients, waveletCoefficients } from '../../../numerics/wavelets/pyramid';
import { gaussian } from '../../../problems/applications/image/gaussian';

export const WAVELET = multiwavelet(2);

/** The constants a and α′ of the truncation rule; its α is 1. */
export interface BlurTruncation {
  a: number;
  alpha: number;
}

// Without its update step, the wavelet transform leaves the differences ⟨ℓ, ·⟩.
const DIFFERENCES = { ...WAVELET, update: new Float64Array(4) };
export const waveletFunctionals = (values: Vector): Vector => waveletCoefficients(DIFFERENCES, values);

/** [⟨ℓᵢ, Awⱼ⟩], for an operator A on values at the nodes. */
function inWaveletBasis(size: number, operator: LinearMap): DenseMatrix {
  const matrix = denseMatrix(size);
  for (let j = 0; j < size; j++) {
    const wavelet = valuesFromCoefficients(WAVELET, new Float64Array(size).fill(1, j, j + 1));
    waveletFunctionals(operator(wavelet)).forEach((value, i) => (matrix.values[i * size + j] = value));
  }
  return matrix;
}

export const waveletKernel = (nodal: RowMatrix): DenseMatrix =>
  inWaveletBasis(nodal.rows, (values) => nodal.apply(values));

/** E = [⟨ℓᵢ, wⱼ⟩]. */
export const waveletIdentity = (size: number): DenseMatrix => inWaveletBasis(size, (values) => values);

const TURNING_POINTS = [Math.sqrt(3 - Math.sqrt(6)), Math.sqrt(3 + Math.sqrt(6))];

/** G(t) = ∫ₜ^∞ |g⁗|: the total variation of g‴ beyond t. */
export function tailOfFourthDerivative(t: number): number {
  const third = [t, ...TURNING_POINTS.filter((z) => z > t)].map((z) => (z ** 3 - 3 * z) * gaussian(z));
  return third.reduce((sum, value, k) => sum + Math.abs(value - (third[k + 1] ?? 0)), 0);
}

/** Whether entry (i, j) is kept: the supports lie within σd of each other, where G(d) is the block's tolerance. */
export function keptEntries(
  level: number,
  sigma: number,
  { a, alpha }: BlurTruncation,
): (i: number, j: number) => boolean {
  const levels = Array.from({ length: level + 1 }, (_, i) => i);
  const distances = levels.map((row) =>
    levels.map((column) => {
      const tolerance = (a * 2 ** (alpha * (level - row) - column)) ** -3 * sigma ** 4;
      return sigma * (signChanges((t) => tailOfFourthDerivative(t) - tolerance, [0, 30], 1)[0] ?? 0);
    }),
  );
  const supports = levels.flatMap((own) =>
    Array.from({ length: supportsOn(own) }, (_, k) => ({
      level: own,
      from: k / supportsOn(own),
      to: (k + 1) / supportsOn(own),
    })),
  );
  return (i, j) => {
    const [row, column] = [supports[i >> 1], supports[j >> 1]];
    return Math.max(row.from - column.to, column.from - row.to) <= distances[row.level][column.level];
  };
}

/** The index of the first wavelet of each level. */
export function levelStarts(level: number): number[] {
  return Array.from({ length: level + 1 }, (_, own) => 2 * supportsBefore(own));
}

export function countWhere(size: number, isKept: (i: number, j: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) if (isKept(i, j)) count++;
  return count;
}
