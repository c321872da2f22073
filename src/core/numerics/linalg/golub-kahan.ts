import { DenseMatrix, denseMatrix } from './dense';
import { orthonormalise } from './gram-schmidt';
import { addScaled, dot, norm2, scale, type Vector } from './vector';

/**
 * The singular values of a wide matrix, falling, and its left singular vectors as rows: the method of Golub and
 * Kahan (1965) on its triangular factor. A value below `least` is left out.
 */
export function leftSingularVectors(
  matrix: DenseMatrix,
  least: number,
): { values: number[]; vectors: Vector[] } {
  const L = orthonormalise(new DenseMatrix(matrix.rows, matrix.columns, matrix.values.slice()).lines(), 1);
  const size = norm2(L.values);
  if (size === 0) return { values: [], vectors: [] };
  scale(L.values, 1 / size);
  const U = denseMatrix(L.size, (i, j) => Number(i === j));
  const { d, e } = bidiagonalise(L, U);
  const vectors = U.lines();
  diagonalise(d, e, vectors);
  const pairs = vectors
    .map((vector, k) => ({ vector, value: size * Math.abs(d[k]) }))
    .filter(({ value }) => value > least)
    .sort((p, q) => q.value - p.value);
  return { values: pairs.map(({ value }) => value), vectors: pairs.map(({ vector }) => vector) };
}

/** Turns x into the v of norm √2 for which (I − vvᵀ)x = βe₁, and returns β. */
function reflector(x: Vector): number {
  const beta = x[0] > 0 ? -norm2(x) : norm2(x);
  if (Math.abs(beta) < 1e-140) return (x.fill(0), 0);
  x[0] -= beta;
  scale(x, 1 / Math.sqrt(-beta * x[0]));
  return beta;
}

/** The diagonal d and the superdiagonal e that Householder reflections leave of A. Those on the left also act on U. */
function bidiagonalise(A: DenseMatrix, U: DenseMatrix): { d: Vector; e: Vector } {
  const n = A.size;
  const [d, e, v, w] = [0, 1, 2, 3].map(() => new Float64Array(n));

  const a = A.values;
  for (let k = 0; k < n; k++) {
    for (let i = k; i < n; i++) v[i] = a[i * n + k];
    d[k] = reflector(v.subarray(k));
    reflectRows(A, v, k, k + 1, w);
    reflectRows(U, v, k, 0, w);
    if (k === n - 1) break;
    v.set(A.row(k));
    e[k] = reflector(v.subarray(k + 1));
    const tail = v.subarray(k + 1);
    for (let i = k + 1; i < n; i++) {
      const row = a.subarray(i * n + k + 1, (i + 1) * n);
      addScaled(row, -dot(row, tail), tail);
    }
  }
  return { d, e };
}

/** Multiplies the block from (row, column) on by I − vvᵀ, from the left. `w` is room to work in. */
function reflectRows(
  { size: n, values }: DenseMatrix,
  v: Vector,
  row: number,
  column: number,
  w: Vector,
): void {
  w.fill(0);
  for (let i = row; i < n; i++) {
    const weight = v[i];
    for (let j = column, at = i * n + column; j < n; j++) w[j] += weight * values[at++];
  }
  for (let i = row; i < n; i++) {
    const weight = v[i];
    for (let j = column, at = i * n + column; j < n; j++) values[at++] -= weight * w[j];
  }
}

/** Of a matrix of norm 1. */
const NEGLIGIBLE = Number.EPSILON / 8;

/** Implicit QR steps with Wilkinson's shift, until e is negligible. The rotations on the left also act on U. */
function diagonalise(d: Vector, e: Vector, U: Vector[]): void {
  for (let end = d.length - 1, steps = 0; end > 0 && steps < 40 * d.length;) {
    if (Math.abs(e[end - 1]) <= NEGLIGIBLE) {
      end--;
      continue;
    }
    steps++;
    let start = end - 1;
    while (start > 0 && Math.abs(e[start - 1]) > NEGLIGIBLE && Math.abs(d[start]) > NEGLIGIBLE) start--;
    if (Math.abs(d[start]) <= NEGLIGIBLE) clearRow(d, e, U, start, end);
    else chaseBulge(d, e, U, start, end);
  }
}

/** A zero on the diagonal lets the rest of its row be rotated away, which splits the matrix. */
function clearRow(d: Vector, e: Vector, U: Vector[], row: number, end: number): void {
  let f = e[row];
  e[row] = 0;
  for (let k = row + 1; k <= end && f !== 0; k++) {
    const r = Math.hypot(d[k], f);
    const [c, s] = [d[k] / r, f / r];
    d[k] = r;
    f = -s * e[k];
    e[k] *= c;
    rotate(U[k], U[row], c, s);
  }
}

function chaseBulge(d: Vector, e: Vector, U: Vector[], start: number, end: number): void {
  const corner = d[end] ** 2 + e[end - 1] ** 2;
  const half = (d[end - 1] ** 2 + (end - 1 > start ? e[end - 2] ** 2 : 0) - corner) / 2;
  const beside = d[end - 1] * e[end - 1];
  const shift = corner - beside ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, beside));
  let f = d[start] ** 2 - shift;
  let g = d[start] * e[start];
  for (let k = start; k < end; k++) {
    let r = Math.sqrt(f * f + g * g);
    let c = r > 0 ? f / r : 1;
    let s = r > 0 ? g / r : 0;
    if (k > start) e[k - 1] = r;
    f = c * d[k] + s * e[k];
    e[k] = c * e[k] - s * d[k];
    g = s * d[k + 1];
    d[k + 1] *= c;
    r = d[k] = Math.sqrt(f * f + g * g);
    c = r > 0 ? f / r : 1;
    s = r > 0 ? g / r : 0;
    f = c * e[k] + s * d[k + 1];
    d[k + 1] = c * d[k + 1] - s * e[k];
    if (k + 1 < end) {
      g = s * e[k + 1];
      e[k + 1] *= c;
    }
    rotate(U[k], U[k + 1], c, s);
  }
  e[end - 1] = f;
}

function rotate(x: Vector, y: Vector, c: number, s: number): void {
  for (let i = 0; i < x.length; i++) {
    const first = x[i];
    const second = y[i];
    x[i] = c * first + s * second;
    y[i] = c * second - s * first;
  }
}
