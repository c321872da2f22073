import { SparseMatrix } from '../../../numerics/linalg/formats/sparse';
import { EntryMatrix, type Operator } from '../../../numerics/linalg/operator';
import { dot, type Vector } from '../../../numerics/linalg/vector';
import { simplexSize } from '../../../numerics/wavelets/simplex';
import { once } from '../../../support/cache';
import type { MatrixArtifact } from '../../descriptor/artifacts';
import { countEntries, functionalsOf } from './compressed';
import type { VolterraSeriesModel } from './model';

/** The matrix of U*U, and before it what compression keeps, if that is in use. */
export function identificationMatrices(model: VolterraSeriesModel, compress: boolean): MatrixArtifact[] {
  const { kernels } = model;
  const starts = kernels.map((_, k) => kernels.slice(0, k).reduce((sum, { size }) => sum + size, 0));
  const size = kernels.reduce((sum, kernel) => sum + kernel.size, 0);
  const blocks = kernels.flatMap(({ order, level }, k) =>
    Array.from({ length: level + 1 }, (_, i) => starts[k] + simplexSize(order, i - 1)),
  );
  const full: MatrixArtifact = {
    id: 'full',
    label: 'Full',
    caption: 'The functionals of U*U applied to the wavelets, kernel by kernel and level by level.',
    size,
    blocks,
    entries: size * size,
    load: once(() => fullMatrix(model)),
  };
  if (!compress) return [full];
  const load = once((): Operator => {
    const rows = kernels.flatMap(({ size: length }, k) =>
      Array.from({ length }, (_, i) =>
        model
          .columns()
          .filter(({ entries }) => i < entries[k].length)
          .map(({ kernel, index, entries }) => [starts[kernel] + index, entries[k][i]] as const),
      ),
    );
    return SparseMatrix.ofRows(size, rows);
  });
  const caption = 'In each pair of kernels, only the coarsest rows and columns are kept.';
  const entries = countEntries(model.columns());
  return [
    { id: 'compressed', label: 'Compressed', caption, size, blocks, entries, completedBy: 'full', load },
    full,
  ];
}

/** It has the rank of the samples in time, so an entry is one inner product over them. */
function fullMatrix({ kernels }: VolterraSeriesModel): Operator {
  const transposed = (rows: Vector[]): Vector[] =>
    Array.from(rows[0], (_, j) => Float64Array.from(rows, (row) => row[j]));
  const left = kernels.flatMap((kernel) =>
    transposed(kernel.adjoint.map((row) => functionalsOf(kernel, row.slice()))),
  );
  const right = kernels.flatMap(({ forward }) => transposed(forward));
  return new EntryMatrix(left.length, right.length, (row, column) => dot(left[row], right[column]));
}
