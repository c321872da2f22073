import { denseMatrix, factorLu, solveLu } from '../../../numerics/linalg/dense';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { compose, decompose, simplexSize, simplexWavelets } from '../../../numerics/wavelets/simplex';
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

/** For each time, the outputs of a kernel's kept wavelets, as they are integrated for one level of a kernel's rows. */
export type ColumnOutputs = (rowOrder: number, rowLevel: number, column: KernelOperator) => Vector[];

/** The same for all rows: those of the full matrix. */
export const exactOutputs: ColumnOutputs = (_order, _level, column) => column.forward;

/** The paper's rule (25), 2i + i′ ≤ l: the finest level of a kernel's rows that a column of level i keeps. */
function finestKept(row: KernelOperator, column: KernelOperator, level: number): number {
  return column.order === 0 ? row.level : Math.min(row.level, column.level - 2 * level);
}

/** The functionals of a function with these wavelet coefficients, in place. */
export function functionalsOf({ order }: KernelOperator, coefficients: Vector): Vector {
  const { wavelets, functionals } = simplexWavelets(order);
  return decompose(functionals, compose(wavelets, coefficients));
}

export function keptColumns(kernels: KernelOperator[], outputsFor: ColumnOutputs): KeptColumn[] {
  const adjoints = kernels.map((row) => row.adjoint.map((sample) => functionalsOf(row, sample.slice())));
  return kernels.flatMap((column, kernel) => {
    const outputs = kernels.map((row) =>
      Array.from({ length: finestKept(row, column, 0) + 1 }, (_, i) => outputsFor(row.order, i, column)),
    );
    const keptLevels = [...levelsOf(column)].filter((level) => 2 * level <= column.level);
    return keptLevels.map((level, index) => {
      const entries = kernels.map((row, k) =>
        levelsOf(row)
          .subarray(0, simplexSize(row.order, finestKept(row, column, level)))
          .map((i, j) =>
            adjoints[k].reduce((sum, sample, q) => sum + sample[j] * outputs[k][i][q][index], 0),
          ),
      );
      const coefficients = kernels.map((row, k) => interpolantOf(row, entries[k]));
      return { kernel, index, entries, coefficients };
    });
  });
}

/** The wavelet coefficients of the function whose first functionals are these, and whose others are zero. */
function interpolantOf({ order, size }: KernelOperator, first: Vector): Vector {
  const { wavelets, functionals } = simplexWavelets(order);
  const all = new Float64Array(size);
  all.set(first);
  return decompose(wavelets, compose(functionals, all));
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
