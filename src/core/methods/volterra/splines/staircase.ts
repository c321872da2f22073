import type { Collocation } from '../../../discretisation/marching/collocation';
import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import type { Volterra } from '../../../problems/classes/volterra';
import type { Monitor } from '../../descriptor/monitor';
import { collocateSplines } from './scheme';
import { Staircase, twoSidedGrid } from './sigmoids';

/** Collocation by constants at the left end of each cell: the explicit product rectangle rule. */
export function marchSteps(equation: Volterra, cells: number, monitor?: Monitor): Collocation {
  return collocateSplines(
    equation,
    { cells, eta: [0], grading: 1, smoothing: 1, interpolated: 'solution' },
    monitor,
  );
}

/** One unknown's N + 1 heights on the user's domain. The last belongs to the right end alone. */
export function staircaseOf(collocation: Collocation, unknown = 0): Staircase {
  const { values, equation } = collocation;
  const { start, length } = equation;
  return new Staircase(twoSidedGrid([start, start + length], values.length), [
    ...values.map((cell) => cell[unknown]),
    collocation.iterate(length, unknown),
  ]);
}

/** The equations in the jumps: mᵢₖ = 1 − ∫ from tₖ to tᵢ of K(tᵢ, s) ds for k ≤ i, with K linearised at the solution. */
export function jumpMatrix(collocation: Collocation): DenseMatrix {
  const { knots, equation } = collocation;
  const d = equation.g.length;
  const matrix = denseMatrix(knots.length * d);
  knots.forEach((t, i) => {
    const block = denseMatrix(d, (row, column) => Number(row === column)).values;
    for (let k = i; k >= 0; k--) {
      if (k < i) collocation.negatedSlopes(t, k).forEach((slope, at) => (block[at] += slope));
      for (let row = 0; row < d; row++)
        matrix.values.set(block.subarray(row * d, (row + 1) * d), (i * d + row) * matrix.size + k * d);
    }
  });
  return matrix;
}
