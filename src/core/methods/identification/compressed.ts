import { denseMatrix, factorLu, solveLu } from '../../numerics/dense';
import { addScaled, type Vector } from '../../numerics/vector';
import { compose, decompose, simplexSize, simplexWavelets } from '../../numerics/wavelets/simplex';
import { applyAdjoint, levelsOf, type KernelOperator } from './operator';
import { diagonalOf, type Penalty } from './penalty';

/** A column of the compressed matrix that is not empty. */
export interface KeptColumn {
  kernel: number;
  index: number;
  /** For each kernel, the entries that are kept: the functionals of U*Uw up to some level. */
  entries: Vector[];
  /** For each kernel, the wavelet coefficients of the interpolant that they define. */
  coefficients: Vector[];
}

/** The paper's rule (25), 2i + i′ ≤ l: the number of a kernel's rows that a column of level i keeps. */
function keptRows(row: KernelOperator, column: KernelOperator, level: number): number {
  return column.order === 0
    ? row.size
    : simplexSize(row.order, Math.min(row.level, column.level - 2 * level));
}

/** The functionals of a function with these wavelet coefficients, in place. */
export function functionalsOf({ order }: KernelOperator, coefficients: Vector): Vector {
  const { wavelets, functionals } = simplexWavelets(order);
  return decompose(functionals, compose(wavelets, coefficients));
}

export function keptColumns(kernels: KernelOperator[]): KeptColumn[] {
  return kernels.flatMap((column, kernel) =>
    [...levelsOf(column)]
      .filter((level) => 2 * level <= column.level)
      .map((level, index) => {
        const output = column.forward.map((row) => row[index]);
        const all = kernels.map((row) => functionalsOf(row, applyAdjoint(row, output)));
        const entries = kernels.map((row, k) => all[k].slice(0, keptRows(row, column, level)));
        const coefficients = kernels.map(({ order }, k) => {
          const { wavelets, functionals } = simplexWavelets(order);
          return decompose(wavelets, compose(functionals, all[k].fill(0, entries[k].length)));
        });
        return { kernel, index, entries, coefficients };
      }),
  );
}

export const countEntries = (columns: KeptColumn[]): number =>
  columns.flatMap(({ entries }) => entries).reduce((sum, { length }) => sum + length, 0);

/** Only the coarse columns are left beside Λ, so their unknowns are solved for first and the others follow. */
export function solveCompressed(
  kernels: KernelOperator[],
  columns: KeptColumn[],
  penalty: Penalty,
  output: Vector,
): Vector[] | undefined {
  const diagonals = kernels.map((kernel) => diagonalOf(kernel, penalty));
  const sides = kernels.map((kernel) => applyAdjoint(kernel, output));
  const lu = factorLu(
    denseMatrix(columns.length, (i, j) => {
      const { kernel, index } = columns[i];
      return columns[j].coefficients[kernel][index] + (i === j ? diagonals[kernel][index] : 0);
    }),
  );
  if (!lu) return undefined;
  const coarse = solveLu(
    lu,
    columns.map(({ kernel, index }) => sides[kernel][index]),
  );
  const solution = sides.map((side, k) =>
    columns
      .reduce((rest, { coefficients }, j) => addScaled(rest, -coarse[j], coefficients[k]), side)
      .map((value, i) => value / diagonals[k][i]),
  );
  // Substitution would divide the rounding of a difference by a small λ.
  columns.forEach(({ kernel, index }, j) => (solution[kernel][index] = coarse[j]));
  return solution;
}
