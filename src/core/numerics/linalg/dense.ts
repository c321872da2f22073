import { eliminateColumns, factorBlocked } from './lu-blocked';
import { RunMatrix, type RunVisitor } from './operator';
import type { Vector } from './vector';

/** Stored by rows. */
export class DenseMatrix extends RunMatrix {
  /** Of a square matrix. */
  readonly size: number;
  readonly stored: number;

  constructor(
    rows: number,
    columns: number,
    readonly values: Vector = new Float64Array(rows * columns),
  ) {
    super(rows, columns);
    this.size = rows;
    this.stored = rows * columns;
  }

  /** A matrix with these rows. */
  static ofRows(rows: readonly Vector[]): DenseMatrix {
    const matrix = new DenseMatrix(rows.length, rows[0].length);
    rows.forEach((row, i) => matrix.values.set(row, i * row.length));
    return matrix;
  }

  /** A view of a row, which shares its memory. */
  row(i: number): Vector {
    return this.values.subarray(i * this.columns, (i + 1) * this.columns);
  }

  /** Views of all the rows. */
  lines(): Vector[] {
    return Array.from({ length: this.rows }, (_, i) => this.row(i));
  }

  override apply(x: Vector): Vector {
    const { rows, columns, values } = this;
    const y = new Float64Array(rows);
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let j = 0, at = i * columns; j < columns; j++) sum += values[at + j] * x[j];
      y[i] = sum;
    }
    return y;
  }

  sample(rows: Int32Array, columns: Int32Array): Vector {
    const out = new Float64Array(rows.length * columns.length);
    for (let i = 0, at = 0; i < rows.length; i++)
      for (let j = 0, line = rows[i] * this.columns; j < columns.length; j++)
        out[at++] = this.values[line + columns[j]];
    return out;
  }

  forEachRun(first: number, end: number, visit: RunVisitor): void {
    for (let row = first; row < end; row++) visit(row, 0, this.columns, this.values, row * this.columns);
  }
}

export function denseMatrix(size: number, entry?: (i: number, j: number) => number): DenseMatrix {
  const values = new Float64Array(size * size);
  if (entry) for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) values[i * size + j] = entry(i, j);
  return new DenseMatrix(size, size, values);
}

/** PA = LU, both factors in `values`. */
export interface LuFactors extends Pick<DenseMatrix, 'size' | 'values'> {
  /** Row i of PA is row `rows[i]` of A. */
  rows: Int32Array;
}

const PANEL = 4;
/** Measured: below this size, copying to the workspace costs more than it saves. */
const LEAST_BLOCKED = 64;

/** Gaussian elimination with partial pivoting, in place; ⅔n³ operations. Undefined when a pivot is zero. */
export function factorLu({ size, values }: Pick<DenseMatrix, 'size' | 'values'>): LuFactors | undefined {
  const rows = new Int32Array(size);
  for (let i = 0; i < size; i++) rows[i] = i;
  const factor = size < LEAST_BLOCKED ? factorSmall : factorBlocked;
  return factor(values, size, rows) ? { size, values, rows } : undefined;
}

/** Four columns are eliminated in one sweep of the trailing matrix, which quarters its memory traffic. */
function factorSmall(a: Float64Array, n: number, rows: Int32Array): boolean {
  const swap = (i: number, k: number): void => {
    for (let j = 0; j < n; j++) {
      const entry = a[i * n + j];
      a[i * n + j] = a[k * n + j];
      a[k * n + j] = entry;
    }
    [rows[i], rows[k]] = [rows[k], rows[i]];
  };
  for (let first = 0; first < n; first += PANEL) {
    const end = Math.min(first + PANEL, n);
    if (!eliminateColumns(a, n, 0, first, end, { n, swap })) return false;
    for (let k = first; k < end; k++)
      for (let i = k + 1; i < end; i++)
        for (let j = end; j < n; j++) a[i * n + j] -= a[i * n + k] * a[k * n + j];
    updateTrailing(a, n, first);
  }
  return true;
}

function updateTrailing(a: Float64Array, n: number, first: number): void {
  const top = first * n;
  for (let i = first + PANEL; i < n; i++) {
    const row = i * n;
    const l0 = a[row + first];
    const l1 = a[row + first + 1];
    const l2 = a[row + first + 2];
    const l3 = a[row + first + 3];
    for (let j = first + PANEL; j < n; j++) {
      const u = top + j;
      a[row + j] -= l0 * a[u] + l1 * a[u + n] + l2 * a[u + 2 * n] + l3 * a[u + 3 * n];
    }
  }
}

export function solveLu({ size: n, values: a, rows }: LuFactors, b: ArrayLike<number>): Vector {
  const x = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    let sum = b[rows[i]];
    for (let j = 0; j < i; j++) sum -= a[i * n + j] * x[j];
    x[i] = sum;
  }
  for (let i = n - 1; i >= 0; i--) {
    let sum = x[i];
    for (let j = i + 1; j < n; j++) sum -= a[i * n + j] * x[j];
    x[i] = sum / a[i * n + i];
  }
  return x;
}

/** ‖A⁻¹‖∞, exactly, in O(n³): for small matrices. Overwrites A. */
export function inverseNorm(matrix: DenseMatrix): number {
  const lu = factorLu(matrix);
  if (!lu) return Infinity;
  const rowSums = new Float64Array(matrix.size);
  for (let j = 0; j < matrix.size; j++) {
    const unit = new Float64Array(matrix.size).fill(1, j, j + 1);
    solveLu(lu, unit).forEach((value, i) => (rowSums[i] += Math.abs(value)));
  }
  return Math.max(...rowSums);
}

/** Of a factored matrix; 0 for one that could not be factored. */
export function determinant(lu: LuFactors | undefined): number {
  if (!lu) return 0;
  const { size, values, rows } = lu;
  let product = 1;
  for (let i = 0; i < size; i++) {
    product *= values[i * size + i];
    for (let j = 0; j < i; j++) if (rows[j] > rows[i]) product = -product;
  }
  return product;
}
