import type { UserData } from '../document/schema';
import { toBase64 } from '../io/base64';
import { requireFiniteGrid } from '../io/matrix/grid';
import { writeNpy } from '../io/matrix/npy';
import type { Operator } from '../numerics/linalg/operator';

/** A matrix in Matrix Market coordinate format, a row at a time. */
export function* matrixMarket(
  matrix: Pick<Operator, 'rows' | 'columns' | 'block' | 'forEachRun'>,
  entries: number,
): Generator<string> {
  const { rows, columns } = matrix;
  yield `%%MatrixMarket matrix coordinate real general\n${rows} ${columns} ${entries}\n`;
  for (let row = 0; row < rows; row++) {
    let text = '';
    const write = (column: number, value: number): void =>
      void (text += `${row + 1} ${column + 1} ${value}\n`);
    if (!matrix.forEachRun) matrix.block(row, 0, 1, columns).forEach((value, column) => write(column, value));
    else
      matrix.forEachRun(row, row + 1, (_, first, count, values, at) => {
        for (let k = 0; k < count; k++) write(first + k, values[at + k]);
      });
    yield text;
  }
}

/** A method's matrix as the data of a document of the kind `matrix`. */
export function matrixAsData(matrix: Operator, name: string): UserData {
  const { rows, columns } = matrix;
  return {
    name,
    matrix: toBase64(
      writeNpy(requireFiniteGrid(name, { rows, columns, values: matrix.block(0, 0, rows, columns) })),
    ),
  };
}
