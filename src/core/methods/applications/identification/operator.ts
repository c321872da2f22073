import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import { addScaled, scale, type Vector } from '../../../numerics/linalg/vector';
import { decompose, simplexSize, simplexWavelets } from '../../../numerics/wavelets/simplex';
import { recent } from '../../../support/cache';
import { projectedValues, responseMoments, responseValues, type Excitation } from './response';

/** The record that a model is fitted to. */
export interface Training extends Excitation {
  /** The weight of each sample in ‖·‖². */
  weight: number;
  /** U* is interpolated, as in the paper, or projected, which is stable for an input that the cells do not resolve. */
  adjoint: 'collocation' | 'galerkin';
}

/** The operator Uₙ of one kernel and its adjoint, in wavelets, through the samples in time. Order 0 is a constant. */
export interface KernelOperator {
  order: number;
  level: number;
  size: number;
  /** For each time, the output of every wavelet. */
  forward: Vector[];
  /** For each time, the wavelet coefficients of Uₙ* applied to that sample. */
  adjoint: Vector[];
  /** Σ growth⁻ⁱ Uₙ Qᵢ Uₙ* over the levels from ≤ i ≤ to. It is kept, so that a new λ costs no assembly. */
  gram(from: number, to: number, growth: number): DenseMatrix;
}

export function kernelOperator(order: number, level: number, training: Training): KernelOperator {
  const basis = simplexWavelets(order);
  const moments = responseMoments(order, level, training);
  const values =
    training.adjoint === 'collocation'
      ? responseValues(order, level, training)
      : moments.map((row) => projectedValues(order, level, training.memory, row));
  const adjoint = values.map((row) => scale(decompose(basis.wavelets, row), training.weight));
  const forward = moments.map((row) => decompose(basis.moments, row));
  const grams = recent<DenseMatrix>(3);
  const gram = (from: number, to: number, growth: number): DenseMatrix =>
    grams([from, to, growth], () => {
      const sum = denseMatrix(forward.length);
      for (let i = from; i <= to; i++)
        addProducts(sum, growth ** -i, forward, adjoint, simplexSize(order, i - 1), simplexSize(order, i));
      return sum;
    });
  return { order, level, size: simplexSize(order, level), forward, adjoint, gram };
}

/** sum[p][q] += factor·Σⱼ left[p][j] right[q][j] over first ≤ j < end, in tiles of 2 × 2, which halve the loads. */
function addProducts(
  { size, values }: DenseMatrix,
  factor: number,
  left: Vector[],
  right: Vector[],
  first: number,
  end: number,
): void {
  for (let p = 0; p < size; p += 2)
    for (let q = 0; q < size; q += 2) {
      const a = left[p];
      const b = left[Math.min(p + 1, size - 1)];
      const c = right[q];
      const d = right[Math.min(q + 1, size - 1)];
      let ac = 0,
        ad = 0,
        bc = 0,
        bd = 0;
      for (let j = first; j < end; j++) {
        ac += a[j] * c[j];
        ad += a[j] * d[j];
        bc += b[j] * c[j];
        bd += b[j] * d[j];
      }
      values[p * size + q] += factor * ac;
      if (q + 1 < size) values[p * size + q + 1] += factor * ad;
      if (p + 1 < size) values[(p + 1) * size + q] += factor * bc;
      if (p + 1 < size && q + 1 < size) values[(p + 1) * size + q + 1] += factor * bd;
    }
}

/** The wavelet coefficients of Uₙ* f. */
export function applyAdjoint({ adjoint, size }: KernelOperator, f: ArrayLike<number>): Vector {
  return adjoint.reduce((sum, row, q) => addScaled(sum, f[q], row), new Float64Array(size));
}

/** The level of each of a kernel's wavelets. */
export function levelsOf({ order, level, size }: KernelOperator): Vector {
  const levels = new Float64Array(size);
  for (let i = 1; i <= level; i++) levels.fill(i, simplexSize(order, i - 1));
  return levels;
}
