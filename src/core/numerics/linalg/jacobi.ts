import { DenseMatrix, denseMatrix } from './dense';
import { addScaled, dot, norm2, scale, type Vector } from './vector';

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
      for (let k = 0; k < i; k++) {
        const weight = dot(row, rows[k]);
        addScaled(row, -weight, rows[k]);
        weights[k] += weight;
      }
      [before, rest] = [rest, norm2(row)];
    }
    const isNew = rest > Math.max(1e-290, Number.EPSILON * size) && (passes === 1 || rest >= before / 2);
    weights[i] = isNew ? rest : 0;
    scale(row, weights[i] && 1 / rest);
  });
  return L;
}

const MOST_SWEEPS = 30;

/**
 * The singular values of a wide matrix with entries of about 1 or less, falling, and its left singular vectors as
 * rows. One-sided Jacobi on the triangular factor (Drmač and Veselić 2008): quick for the thousands of tiny
 * matrices of a hierarchical format. A value below `least` is left out.
 */
export function leftSingularVectors(
  matrix: DenseMatrix,
  least: number,
): { values: number[]; vectors: Vector[] } {
  const k = matrix.rows;
  const L = orthonormalise(new DenseMatrix(k, matrix.columns, matrix.values.slice()).lines(), 1);
  const columns = denseMatrix(k, (j, i) => L.values[i * k + j]).lines();
  const negligible = Math.max(1e-280, (1e-3 * least) ** 2);
  for (let sweep = 0, isDone = false; sweep < MOST_SWEEPS && !isDone; sweep++) {
    isDone = true;
    const squares = columns.map((column) => dot(column, column));
    for (let p = 0; p < k; p++)
      for (let q = p + 1; q < k; q++) {
        if (squares[p] < negligible || squares[q] < negligible) continue;
        const product = dot(columns[p], columns[q]);
        if (Math.abs(product) <= 1e-15 * Math.sqrt(squares[p]) * Math.sqrt(squares[q])) continue;
        isDone = false;
        const cotangent = (squares[q] - squares[p]) / (2 * product);
        const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.hypot(1, cotangent));
        rotate(columns[p], columns[q], tangent);
        squares[p] -= tangent * product;
        squares[q] += tangent * product;
      }
  }
  const pairs = columns
    .map((vector) => ({ vector, value: norm2(vector) }))
    .filter(({ value }) => value > least)
    .sort((p, q) => q.value - p.value);
  return {
    values: pairs.map(({ value }) => value),
    vectors: pairs.map(({ vector, value }) => scale(vector, 1 / value)),
  };
}

function rotate(x: Vector, y: Vector, tangent: number): void {
  const c = 1 / Math.sqrt(1 + tangent * tangent);
  const s = c * tangent;
  for (let i = 0; i < x.length; i++) {
    const first = x[i];
    const second = y[i];
    x[i] = c * first - s * second;
    y[i] = s * first + c * second;
  }
}
