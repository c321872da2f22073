import { BLOCK, luWorkspace, STRIDE, type Workspace } from './lu-workspace';

/** Columns that are eliminated one by one. Every split falls on a multiple of it, as `update` needs. */
const LEAF = 4;

/** The number of rows, and how two of them change places. */
interface Pivoting {
  n: number;
  swap: (i: number, k: number) => void;
}

const middleOf = (first: number, end: number): number => first + LEAF * Math.ceil((end - first) / (2 * LEAF));

/**
 * PA = LU in place, with the interchanges made in `rows` too; false when a pivot is zero. Each block of columns
 * is copied to the workspace, updated by the blocks to its left, and factored by halving, so that nearly
 * all of the work is in products of matrices.
 */
export function factorBlocked(a: Float64Array, n: number, rows: Int32Array): boolean {
  const workspace = luWorkspace(n);
  const w = workspace.values;
  const spare = new Float64Array(n);
  for (let first = 0; first < n; first += BLOCK) {
    const end = Math.min(n, first + BLOCK);
    const width = end - first;
    for (let i = 0; i < n; i++) w.set(a.subarray(i * n + first, i * n + end), i * STRIDE);

    for (let left = 0; left < first; left += BLOCK) {
      for (let i = left; i < n; i++)
        w.set(a.subarray(i * n + left, i * n + left + BLOCK), i * STRIDE + BLOCK);
      eliminateWith(workspace, BLOCK - left, left, left + BLOCK, n, 0, width);
    }

    const swap = (i: number, k: number): void => {
      swapRows(w, i * STRIDE, k * STRIDE, width, spare);
      swapRows(a, i * n, k * n, n, spare);
      [rows[i], rows[k]] = [rows[k], rows[i]];
    };
    if (!factorColumns(workspace, -first, first, end, { n, swap })) return false;
    for (let i = 0; i < n; i++) a.set(w.subarray(i * STRIDE, i * STRIDE + width), i * n + first);
  }
  return true;
}

function swapRows(values: Float64Array, p: number, q: number, length: number, spare: Float64Array): void {
  spare.set(values.subarray(p, p + length));
  values.copyWithin(p, q, q + length).set(spare.subarray(0, length), q);
}

// Below, column k of the matrix is column k + shift of the workspace.

function factorColumns(
  workspace: Workspace,
  shift: number,
  first: number,
  end: number,
  pivoting: Pivoting,
): boolean {
  if (end - first <= LEAF) return eliminateColumns(workspace.values, STRIDE, shift, first, end, pivoting);
  const middle = middleOf(first, end);
  if (!factorColumns(workspace, shift, first, middle, pivoting)) return false;
  eliminateWith(workspace, shift, first, middle, pivoting.n, middle + shift, end - middle);
  return factorColumns(workspace, shift, middle, end, pivoting);
}

/** Gaussian elimination within columns first ≤ k < end; false when a pivot is zero. */
export function eliminateColumns(
  a: Float64Array,
  stride: number,
  shift: number,
  first: number,
  end: number,
  { n, swap }: Pivoting,
): boolean {
  for (let k = first; k < end; k++) {
    const diagonal = k * stride + k + shift;
    let best = k;
    let largest = Math.abs(a[diagonal]);
    for (let i = k + 1, at = diagonal + stride; i < n; i++, at += stride) {
      if (!(Math.abs(a[at]) > largest)) continue;
      best = i;
      largest = Math.abs(a[at]);
    }
    if (!(largest > 0)) return false;
    if (best !== k) swap(best, k);
    const pivot = a[diagonal];
    for (let i = k + 1, at = diagonal + stride; i < n; i++, at += stride) {
      const factor = (a[at] /= pivot);
      for (let j = 1; j < end - k; j++) a[at + j] -= factor * a[diagonal + j];
    }
  }
  return true;
}

/** Applies the factored columns first ≤ k < end to the rows above `bottom` of `width` columns of the workspace, from `target` on. */
function eliminateWith(
  workspace: Workspace,
  shift: number,
  first: number,
  end: number,
  bottom: number,
  target: number,
  width: number,
): void {
  if (end - first > LEAF) {
    const middle = middleOf(first, end);
    eliminateWith(workspace, shift, first, middle, end, target, width);
    eliminateWith(workspace, shift, middle, end, end, target, width);
  } else substituteLeaf(workspace.values, first * STRIDE + first + shift, first * STRIDE + target, width);
  if (bottom === end) return;
  const below = end * STRIDE;
  workspace.update(
    below + target,
    below + first + shift,
    first * STRIDE + target,
    bottom - end,
    width,
    end - first,
  );
}

/** Forward substitution in four rows from `top`, with the unit triangle that starts at `corner`. */
function substituteLeaf(w: Float64Array, corner: number, top: number, width: number): void {
  const [second, third, fourth] = [corner + STRIDE, corner + 2 * STRIDE, corner + 3 * STRIDE];
  for (let at = top; at < top + width; at++) {
    const x0 = w[at];
    const x1 = (w[at + STRIDE] -= w[second] * x0);
    const x2 = (w[at + 2 * STRIDE] -= w[third] * x0 + w[third + 1] * x1);
    w[at + 3 * STRIDE] -= w[fourth] * x0 + w[fourth + 1] * x1 + w[fourth + 2] * x2;
  }
}
