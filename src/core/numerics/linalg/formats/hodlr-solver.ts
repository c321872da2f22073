import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../dense';
import { addScaled, dot, scale, type LinearMap, type Vector } from '../vector';
import { halves, LEAF_SIZE, type HierarchicalMatrix, type Leaf } from './hierarchical';
import { LowRankMatrix } from './low-rank';

/**
 * Factors I + αA for a square HODLR matrix, in O(k²N log² N) operations (Ambikasaran and Darve 2013). With D the two
 * diagonal halves and UVᵀ the two blocks beside them, (D + UVᵀ)⁻¹ = (I − Z(I + VᵀZ)⁻¹Vᵀ)D⁻¹ for Z = D⁻¹U.
 * Undefined if a diagonal block is singular.
 */
export function factorHodlr(
  { rows: size, leaves }: HierarchicalMatrix,
  alpha: number,
): LinearMap | undefined {
  const byCorner = new Map(leaves.map(({ row, column, matrix }) => [row * size + column, matrix]));
  /** A solver that overwrites its right side. */
  const factor = (first: number, n: number): ((x: Vector) => void) | undefined => {
    if (n <= LEAF_SIZE) {
      const { values } = byCorner.get(first * size + first) as DenseMatrix;
      const lu = factorLu(denseMatrix(n, (i, j) => Number(i === j) + alpha * values[i * n + j]));
      return lu && ((x) => x.set(solveLu(lu, x)));
    }
    const [[top, above], [bottom, below]] = halves(first, n);
    const solvers = [factor(top, above), factor(bottom, below)];
    if (!solvers[0] || !solvers[1]) return undefined;
    const terms = [top * size + bottom, bottom * size + top].flatMap((corner, half) => {
      const { left, right, rank } = asFactors(byCorner.get(corner)!);
      return Array.from({ length: rank }, (_, k) => {
        const z = scale(left.row(k).slice(), alpha);
        solvers[half]!(z);
        return { half, z, v: right.row(k) };
      });
    });
    const lu = factorLu(
      denseMatrix(
        terms.length,
        (i, j) => Number(i === j) + (terms[i].half === terms[j].half ? 0 : dot(terms[i].v, terms[j].z)),
      ),
    );
    return (
      lu &&
      ((x) => {
        const parts = [x.subarray(0, above), x.subarray(above)];
        parts.forEach((part, half) => solvers[half]!(part));
        const weights = solveLu(
          lu,
          terms.map(({ half, v }) => dot(v, parts[1 - half])),
        );
        terms.forEach(({ half, z }, k) => addScaled(parts[half], -weights[k], z));
      })
    );
  };
  const solve = factor(0, size);
  return (
    solve &&
    ((b) => {
      const x = b.slice();
      solve(x);
      return x;
    })
  );
}

/** A dense block is the identity times itself. */
function asFactors(matrix: Leaf['matrix']): LowRankMatrix {
  return matrix instanceof LowRankMatrix
    ? matrix
    : new LowRankMatrix(
        denseMatrix(matrix.rows, (i, j) => Number(i === j)),
        matrix,
      );
}
