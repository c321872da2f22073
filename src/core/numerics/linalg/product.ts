import { DenseMatrix, type LuFactors } from './dense';
import { BLOCK, luWorkspace, STRIDE } from './lu-workspace';
import { addScaled, scale, type Vector } from './vector';

/** A block of a dense matrix, or its transpose: entry (i, j) is values[at + i·down + j·across]. */
export interface StridedBlock {
  values: Vector;
  at: number;
  rows: number;
  columns: number;
  down: number;
  across: number;
}

export function viewOf(
  matrix: Pick<DenseMatrix, 'values' | 'rows' | 'columns'>,
  row = 0,
  column = 0,
  rows = matrix.rows - row,
  columns = matrix.columns - column,
): StridedBlock {
  return {
    values: matrix.values,
    at: row * matrix.columns + column,
    rows,
    columns,
    down: matrix.columns,
    across: 1,
  };
}

export function transposed({ values, at, rows, columns, down, across }: StridedBlock): StridedBlock {
  return { values, at, rows: columns, columns: rows, down: across, across: down };
}

/** Rows of C that are in the workspace at once. */
const HEIGHT = 256;
/** Measured: with fewer multiplications, copying to the workspace costs more than it saves. */
const LEAST_BLOCKED = 20_000;

/** C ← C + αAB, by the kernel of the blocked LU. */
export function addProduct(C: StridedBlock, alpha: number, A: StridedBlock, B: StridedBlock): void {
  if (C.rows * C.columns * A.columns < LEAST_BLOCKED || Math.min(C.rows, C.columns, A.columns) < 4)
    return addSmallProduct(C, alpha, A, B);
  const { values: space, update } = luWorkspace(BLOCK + HEIGHT);
  // B lies in the first rows; below it, A and C lie side by side.
  const [a, c] = [BLOCK * STRIDE, BLOCK * STRIDE + BLOCK];
  for (let top = 0; top < C.rows; top += HEIGHT) {
    const height = Math.min(HEIGHT, C.rows - top);
    for (let left = 0; left < C.columns; left += BLOCK) {
      const width = Math.min(BLOCK, C.columns - left);
      for (let i = 0; i < height; i++) space.fill(0, c + i * STRIDE, c + i * STRIDE + width);
      for (let k = 0; k < A.columns; k += BLOCK) {
        const depth = Math.min(BLOCK, A.columns - k);
        if (left === 0 || A.columns > BLOCK) pack(A, top, k, height, depth, space, a);
        pack(B, k, left, depth, width, space, 0);
        update(c, a, 0, height, width, depth);
      }
      const { values, across } = C;
      for (let i = 0; i < height; i++)
        for (
          let j = 0, to = C.at + (top + i) * C.down + left * across, from = c + i * STRIDE;
          j < width;
          j++, to += across
        )
          values[to] -= alpha * space[from + j];
    }
  }
}

function pack(
  { values, at, down, across }: StridedBlock,
  row: number,
  column: number,
  height: number,
  width: number,
  space: Vector,
  to: number,
): void {
  const first = at + row * down + column * across;
  if (across === 1)
    for (let i = 0; i < height; i++)
      for (let j = 0, from = first + i * down, line = to + i * STRIDE; j < width; j++)
        space[line + j] = values[from + j];
  else
    for (let j = 0; j < width; j++)
      for (let i = 0, from = first + j * across; i < height; i++)
        space[to + i * STRIDE + j] = values[from + i * down];
}

function addSmallProduct(C: StridedBlock, alpha: number, A: StridedBlock, B: StridedBlock): void {
  const { values: c, columns, across: cStep } = C;
  const { values: b, across: bStep } = B;
  for (let i = 0; i < C.rows; i++)
    for (let k = 0; k < A.columns; k++) {
      const factor = alpha * A.values[A.at + i * A.down + k * A.across];
      for (
        let j = 0, to = C.at + i * C.down, from = B.at + k * B.down;
        j < columns;
        j++, to += cStep, from += bStep
      )
        c[to] += factor * b[from];
    }
}

export function productOf(A: StridedBlock, B: StridedBlock, alpha = 1): DenseMatrix {
  const C = new DenseMatrix(A.rows, B.columns);
  addProduct(viewOf(C), alpha, A, B);
  return C;
}

/** Rows that are substituted one by one, between two products. */
const STRIP = 32;

/** A⁻¹ from its factors, in 2n³ operations. */
export function inverseOf({ size: n, values, rows }: LuFactors): DenseMatrix {
  const [LU, X] = [new DenseMatrix(n, n, values), new DenseMatrix(n, n)];
  const lines = X.lines();
  rows.forEach((j, i) => (lines[i][j] = 1));
  /** Solves with the lower or the upper triangle of the rows from ≤ i < to. */
  const substitute = (from: number, to: number, isLower: boolean): void => {
    if (to - from > STRIP) {
      const middle = (from + to) >> 1;
      const [[a, b], [c, d]] = isLower
        ? [
            [from, middle],
            [middle, to],
          ]
        : [
            [middle, to],
            [from, middle],
          ];
      substitute(a, b, isLower);
      addProduct(viewOf(X, c, 0, d - c), -1, viewOf(LU, c, a, d - c, b - a), viewOf(X, a, 0, b - a));
      substitute(c, d, isLower);
    } else if (isLower) {
      for (let i = from; i < to; i++)
        for (let k = from; k < i; k++) addScaled(lines[i], -values[i * n + k], lines[k]);
    } else
      for (let i = to - 1; i >= from; i--) {
        for (let k = i + 1; k < to; k++) addScaled(lines[i], -values[i * n + k], lines[k]);
        scale(lines[i], 1 / values[i * n + i]);
      }
  };
  substitute(0, n, true);
  substitute(0, n, false);
  return X;
}
