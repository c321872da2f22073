import { denseMatrix, type DenseMatrix } from './dense';
import { dot, norm2, scale, type Vector } from './vector';

/**
 * Modified Gram–Schmidt on some rows, in place: rows = L·Q, with L lower triangular. A row that loses most of its
 * length is taken through again, which keeps Q orthonormal to rounding (Parlett 1980, §6.9). One that still shrinks
 * depends on the earlier ones, and becomes zero. A single pass is enough where only L is needed.
 */
export function orthonormalise(rows: readonly Vector[], passes = 3): DenseMatrix {
  const L = denseMatrix(rows.length);
  rows.forEach((row, i) => {
    const weights = L.row(i);
    const size = norm2(row);
    let [before, rest] = [Infinity, size];
    for (let pass = 0; pass < passes && rest < before / 2; pass++) {
      for (let k = 0, weight = i > 0 ? dot(row, rows[0]) : 0; k < i; k++) {
        weights[k] += weight;
        weight = subtractAndDot(row, weight, rows[k], rows[Math.min(k + 1, i - 1)]);
      }
      [before, rest] = [rest, norm2(row)];
    }
    const isNew = rest > Math.max(1e-290, Number.EPSILON * size) && (passes === 1 || rest >= before / 2);
    weights[i] = isNew ? rest : 0;
    scale(row, weights[i] && 1 / rest);
  });
  return L;
}

/** x ← x − αp, and then x·q, in one sweep. Two sums, since one alone would wait on its own additions. */
function subtractAndDot(x: Vector, alpha: number, p: Vector, q: Vector): number {
  const n = x.length;
  let even = 0;
  let odd = 0;
  for (let i = 0; i + 1 < n; i += 2) {
    even += (x[i] -= alpha * p[i]) * q[i];
    odd += (x[i + 1] -= alpha * p[i + 1]) * q[i + 1];
  }
  return even + odd + (n % 2 ? (x[n - 1] -= alpha * p[n - 1]) * q[n - 1] : 0);
}
