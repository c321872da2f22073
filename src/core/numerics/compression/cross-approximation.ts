import { DenseMatrix } from '../linalg/dense';
import type { Block } from '../linalg/formats/hierarchical';
import { orthonormalise } from '../linalg/gram-schmidt';
import type { Operator } from '../linalg/operator';
import { productOf, transposed, viewOf } from '../linalg/product';
import { addScaled, norm2, scale, type Vector } from '../linalg/vector';
import type { Random } from '../random';
import { factorsOf, type BlockFactors } from './factors';

/** Of the first cross: smaller ones are rounding. */
const ROUNDING = 4e-15;

/**
 * Factors a block from a few of its rows and columns, by adaptive cross approximation (Bebendorf 2000), and
 * recompresses the result. By itself that stops early on zero rows, a narrow ridge or a few large corners. So when it
 * stops, the edges, some random lines and the `suspects` among the rows are checked, and it goes on from any that fails.
 * `size` is the Frobenius norm that may be left, as a share of `unit`. Undefined past the rank `most`.
 */
export function factorByCrosses(
  A: Operator,
  { row, column, rows, columns }: Block,
  size: number,
  unit: number,
  random: Random,
  most: number,
  suspects: readonly number[] = [],
): BlockFactors | undefined {
  /** The factors that run along the rows, and along the columns. */
  const [V, U]: Vector[][] = [[], []];
  const rowAt = (i: number): Vector =>
    U.reduce(
      (rest, u, k) => addScaled(rest, -u[i], V[k]),
      scale(A.block(row + i, column, 1, columns), 1 / unit),
    );
  const columnAt = (j: number): Vector =>
    V.reduce(
      (rest, v, k) => addScaled(rest, -v[j], U[k]),
      scale(A.block(row, column + j, rows, 1), 1 / unit),
    );
  const checks = Math.ceil(Math.log2(rows + columns) / 4);
  let [allowed, residual, cleared] = [size, 0, 0];

  /** The residual of a row that shows more than is allowed, if the checks find one. */
  const failing = (): Vector | undefined => {
    for (; cleared < suspects.length; cleared++) {
      const line = rowAt(suspects[cleared] - row);
      if (
        norm2(line) >
        allowed / Math.sqrt(rows) + (ROUNDING * norm2(A.block(suspects[cleared], column, 1, columns))) / unit
      )
        return line;
    }
    let squares = 0;
    for (let k = -2; k < checks; k++)
      for (const isRow of [true, false]) {
        const count = isRow ? rows : columns;
        const index = k < 0 ? -(k + 1) * (count - 1) : Math.floor(((k + random.uniform()) * count) / checks);
        const line = isRow ? rowAt(Math.abs(index)) : columnAt(Math.abs(index));
        // A random line stands for all the others, and an edge for itself.
        const seen = norm2(line) * (k < 0 ? 2 : Math.sqrt(count));
        if (seen > allowed) return isRow ? line : rowAt(largestAt(line));
        if (k >= 0) squares += seen ** 2 / (2 * checks);
      }
    residual = Math.sqrt(squares);
    return undefined;
  };

  for (let line = failing(); line;) {
    const j = largestAt(line);
    if (line[j] === 0) break;
    if (U.length >= most) return undefined;
    const u = columnAt(j);
    const [pivot, cross] = [line[j], (norm2(u) * norm2(line)) / Math.abs(line[j])];
    U.push(u);
    V.push(line.map((value) => value / pivot));
    allowed = Math.max(allowed, ROUNDING * cross);
    const next: Vector | undefined = cross > allowed ? rowAt(largestAt(u, pivot)) : undefined;
    line = next && norm2(next) > allowed / Math.sqrt(rows) ? next : failing();
  }

  const [Q, right] = [[U, rows] as const, [V, columns] as const].map(([lines, length]) =>
    lines.length > 0 ? DenseMatrix.ofRows(lines) : new DenseMatrix(0, length),
  );
  const L = orthonormalise(Q.lines());
  // What is far below the tolerance would only take memory.
  return factorsOf(Q, productOf(transposed(viewOf(L)), viewOf(right)), residual, unit, 6 * size);
}

/** Where |x| is largest, passing over entries that equal `used`. */
function largestAt(x: Vector, used = NaN): number {
  let [best, most] = [0, -1];
  for (let k = 0; k < x.length; k++) {
    const size = Math.abs(x[k]);
    if (size > most && !(Math.abs(x[k] - used) <= 1e-9 * size)) {
      best = k;
      most = size;
    }
  }
  return best;
}
