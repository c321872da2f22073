import type { Vector } from '../linalg/vector';
import type { Multiwavelet } from './multiwavelet';

// A piecewise polynomial on 2ⁿ cells is held by its values at the nodes, from left to right.
// Each transform below takes O(N) operations.

/** The coefficients, level by level, of the piecewise polynomial in the wavelet basis. */
export function waveletCoefficients(wavelet: Multiwavelet, values: Vector): Vector {
  const { order, kept, added, predict, update } = wavelet;
  const coefficients = new Float64Array(values.length);
  let fine = values;
  for (let size = values.length / 2; size >= order; size /= 2) {
    const coarse = new Float64Array(size);
    for (let at = 0; at < size; at += order) {
      for (let i = 0; i < order; i++) coarse[at + i] = fine[2 * at + kept[i]];
      for (let j = 0; j < order; j++) {
        let detail = fine[2 * at + added[j]];
        for (let i = 0; i < order; i++) detail -= predict[j * order + i] * fine[2 * at + kept[i]];
        coefficients[size + at + j] = detail;
        for (let i = 0; i < order; i++) coarse[at + i] += update[j * order + i] * detail;
      }
    }
    fine = coarse;
  }
  coefficients.set(fine);
  return coefficients;
}

/** The same polynomial pieces on cells of half the width, plus `details` at the new nodes. */
function refineOnce({ order, kept, added, predict }: Multiwavelet, coarse: Vector, details?: Vector): Vector {
  const fine = new Float64Array(2 * coarse.length);
  for (let at = 0; at < coarse.length; at += order) {
    for (let j = 0; j < order; j++) {
      let value = details ? details[at + j] : 0;
      for (let i = 0; i < order; i++) value += predict[j * order + i] * coarse[at + i];
      fine[2 * at + added[j]] = value;
      fine[2 * at + kept[j]] = coarse[at + j];
    }
  }
  return fine;
}

/** The values at the nodes of a function whose functionals ⟨ℓ, ·⟩ are given, level by level. */
export function valuesFromFunctionals(wavelet: Multiwavelet, functionals: Vector): Vector {
  let values: Vector = functionals.slice(0, wavelet.order);
  while (values.length < functionals.length)
    values = refineOnce(wavelet, values, functionals.subarray(values.length));
  return values;
}

/** The inverse of `waveletCoefficients`. */
export function valuesFromCoefficients(wavelet: Multiwavelet, coefficients: Vector): Vector {
  const { order, update } = wavelet;
  let values: Vector = coefficients.slice(0, order);
  while (values.length < coefficients.length) {
    const details = coefficients.subarray(values.length);
    for (let at = 0; at < values.length; at += order)
      for (let j = 0; j < order; j++)
        for (let i = 0; i < order; i++) values[at + i] -= update[j * order + i] * details[at + j];
    values = refineOnce(wavelet, values, details);
  }
  return values;
}

/** The same piecewise polynomial, by its values at the nodes of a finer level. */
export function prolong(wavelet: Multiwavelet, values: Vector, level: number): Vector {
  while (values.length < wavelet.order << level) values = refineOnce(wavelet, values);
  return values;
}

/** The values at the nodes of a coarser level: the interpolation projection P. */
export function restrict({ order, kept }: Multiwavelet, values: Vector, level: number): Vector {
  let fine = values;
  while (fine.length > order << level) {
    const coarse = new Float64Array(fine.length / 2);
    for (let at = 0; at < coarse.length; at += order)
      for (let i = 0; i < order; i++) coarse[at + i] = fine[2 * at + kept[i]];
    fine = coarse;
  }
  return fine;
}
