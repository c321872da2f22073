import type { RowMatrix } from './formats/row-matrix';
import type { Vector } from './vector';

export interface ComplexVector {
  re: Vector;
  im: Vector;
}

/** Rows are swapped only for a pivot this many times larger, which keeps most of the band narrow. */
const PIVOT_GAIN = 4;
/** Added to the right side, it keeps a solution that dies away out of the slow subnormal numbers. */
const TINY = 1e-150;

/**
 * Factors A + iB by Gaussian elimination with threshold pivoting, and gives the solver for real right sides.
 * With b entries on each side of the diagonal: 8nb² operations, and 16nb a solve. Undefined when a pivot is zero.
 */
export function factorComplexBand(A: RowMatrix, B: RowMatrix): ((rhs: Vector) => ComplexVector) | undefined {
  const n = A.rows;
  const reachOf = ({ lines, firsts }: RowMatrix): number =>
    lines.reduce((most, { length }, i) => Math.max(most, i - firsts[i], firsts[i] + length - 1 - i), 0);
  const b = Math.max(reachOf(A), reachOf(B));
  // Entry (i, j) is at i·stride + j + b: a row has room for b columns on the left and, after swaps, 2b on the right.
  const stride = 3 * b;
  const re = new Float64Array(n * (stride + 1));
  const im = new Float64Array(re.length);
  const ends = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    re.set(A.lines[i], i * stride + A.firsts[i] + b);
    im.set(B.lines[i], i * stride + B.firsts[i] + b);
    ends[i] = Math.min(n, i + b + 1);
  }
  const swaps = new Int32Array(n);
  for (let k = 0; k < n; k++) {
    const [top, below] = [k * stride + b, Math.min(n, k + b + 1)];
    const size = (i: number): number => Math.abs(re[i * stride + b + k]) + Math.abs(im[i * stride + b + k]);
    let best = k;
    for (let i = k + 1; i < below; i++) if (size(i) > size(best)) best = i;
    if (!(size(best) > 0)) return undefined;
    swaps[k] = size(best) > PIVOT_GAIN * size(k) ? best : k;
    if (swaps[k] !== k) {
      const end = Math.max(ends[k], ends[best]);
      for (let j = k; j < end; j++) for (const part of [re, im]) swap(part, top + j, best * stride + b + j);
      swap(ends, k, best);
    }
    // The diagonal holds the pivot's reciprocal.
    const square = re[top + k] ** 2 + im[top + k] ** 2;
    const [pr, pi] = [(re[top + k] /= square), (im[top + k] /= -square)];
    for (let i = k + 1; i < below; i++) {
      const row = i * stride + b;
      const fr = re[row + k] * pr - im[row + k] * pi;
      const fi = re[row + k] * pi + im[row + k] * pr;
      re[row + k] = fr;
      im[row + k] = fi;
      for (let j = k + 1, end = ends[k]; j < end; j++) {
        re[row + j] -= fr * re[top + j] - fi * im[top + j];
        im[row + j] -= fr * im[top + j] + fi * re[top + j];
      }
      ends[i] = Math.max(ends[i], ends[k]);
    }
  }
  return (rhs) => substitute(re, im, b, swaps, ends, rhs);
}

function substitute(
  re: Vector,
  im: Vector,
  b: number,
  swaps: Int32Array,
  ends: Int32Array,
  rhs: Vector,
): ComplexVector {
  const [n, stride] = [rhs.length, 3 * b];
  const xr = new Float64Array(n);
  const xi = new Float64Array(n);
  for (let k = 0; k < n; k++) xr[k] = rhs[k] + TINY;
  for (let k = 0; k < n; k++) {
    swap(xr, k, swaps[k]);
    swap(xi, k, swaps[k]);
    const yr = xr[k];
    const yi = xi[k];
    const below = Math.min(n, k + b + 1);
    for (let i = k + 1, at = i * stride + b + k; i < below; i++, at += stride) {
      xr[i] -= re[at] * yr - im[at] * yi;
      xi[i] -= re[at] * yi + im[at] * yr;
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    const row = k * stride + b;
    let sr = xr[k];
    let si = xi[k];
    for (let j = k + 1, end = ends[k]; j < end; j++) {
      sr -= re[row + j] * xr[j] - im[row + j] * xi[j];
      si -= re[row + j] * xi[j] + im[row + j] * xr[j];
    }
    xr[k] = sr * re[row + k] - si * im[row + k];
    xi[k] = sr * im[row + k] + si * re[row + k];
  }
  return { re: xr, im: xi };
}

/** Room for a real matrix with b entries on each side of the diagonal. Entry (i, j) is at 3b·i + j + b. */
export function packedBand(n: number, b: number): Vector {
  return new Float64Array(n * (3 * b + 1));
}

/**
 * Solves one real system in 2nb² to 4nb² operations, with the same pivoting, and overwrites the matrix. For the many
 * small systems of a time march, whose factors are never used twice. Undefined when a pivot is zero.
 */
export function solvePackedBand(a: Vector, b: number, rhs: Vector): Vector | undefined {
  const n = rhs.length;
  const stride = 3 * b;
  const x = rhs.slice();
  let end = 0;
  for (let k = 0; k < n; k++) {
    const top = k * stride + b;
    const below = Math.min(n, k + b + 1);
    let best = k;
    let most = PIVOT_GAIN * Math.abs(a[top + k]);
    for (let i = k + 1; i < below; i++) {
      const size = Math.abs(a[i * stride + b + k]);
      if (size > most) {
        most = size;
        best = i;
      }
    }
    if (!(most > 0)) return undefined;
    end = Math.max(end, Math.min(n, best + b + 1));
    if (best !== k) {
      for (let j = k; j < end; j++) swap(a, top + j, best * stride + b + j);
      swap(x, k, best);
    }
    const reciprocal = (a[top + k] = 1 / a[top + k]);
    for (let i = k + 1, row = top + stride; i < below; i++, row += stride) {
      const factor = a[row + k] * reciprocal;
      if (factor === 0) continue;
      for (let j = k + 1; j < end; j++) a[row + j] -= factor * a[top + j];
      x[i] -= factor * x[k];
    }
  }
  for (let k = n - 1; k >= 0; k--) {
    const row = k * stride + b;
    let sum = x[k];
    for (let j = Math.min(n - 1, k + 2 * b); j > k; j--) sum -= a[row + j] * x[j];
    x[k] = sum * a[row + k];
  }
  return x;
}

function swap(array: Vector | Int32Array, i: number, j: number): void {
  const held = array[i];
  array[i] = array[j];
  array[j] = held;
}
