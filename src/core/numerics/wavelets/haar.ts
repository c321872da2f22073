import type { Vector } from '../linalg/vector';

// Index 0 is the constant, and the indices 2ᵏ⁻¹ ≤ i < 2ᵏ make level k. Both transforms are orthogonal, and O(N).

export const haarLevel = (index: number): number => 32 - Math.clz32(index);

/** From the coefficients of the normalised indicators of 2ⁿ equal cells to those of the Haar functions. */
export function toHaar(cells: Vector): Vector {
  const sums = cells.slice();
  const coefficients = new Float64Array(cells.length);
  for (let size = cells.length >> 1; size >= 1; size >>= 1)
    for (let j = 0; j < size; j++) {
      coefficients[size + j] = Math.SQRT1_2 * (sums[2 * j] - sums[2 * j + 1]);
      sums[j] = Math.SQRT1_2 * (sums[2 * j] + sums[2 * j + 1]);
    }
  coefficients[0] = sums[0];
  return coefficients;
}

export function fromHaar(coefficients: Vector): Vector {
  const cells = coefficients.slice();
  for (let size = 1; size < cells.length; size *= 2)
    for (let j = size - 1; j >= 0; j--) {
      const sum = cells[j];
      cells[2 * j] = Math.SQRT1_2 * (sum + coefficients[size + j]);
      cells[2 * j + 1] = Math.SQRT1_2 * (sum - coefficients[size + j]);
    }
  return cells;
}
