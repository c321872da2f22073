import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { addScaled, dot, norm2, scale, type Vector } from './vector';

/** A = Σ σⱼ uⱼ vⱼᵀ, by falling σ. */
export interface Svd {
  values: number[];
  left: Vector[];
  right: Vector[];
}

/** What is left of a matrix below this share of its norm is rounding. */
const ROUNDING = 1e-14;

/**
 * The singular triples of a matrix that stand above rounding. Pivoted Gram–Schmidt on the rows finds the rank r
 * first, so an m × n matrix costs O(mnr): next to nothing for a smooth kernel.
 */
export function thinSvd(rows: readonly Vector[]): Svd {
  const rest = rows.map((row) => row.slice());
  const size = Math.max(0, ...rest.map(norm2));
  const basis: Vector[] = [];
  const weights: number[][] = [];
  while (size > 0 && basis.length < Math.min(rows.length, rows[0].length)) {
    const norms = rest.map(norm2);
    const largest = Math.max(...norms);
    if (!(largest > ROUNDING * size)) break;
    const q = rest[norms.indexOf(largest)].slice();
    for (const earlier of basis) addScaled(q, -dot(q, earlier), earlier);
    basis.push(scale(q, 1 / norm2(q)));
    weights.push(
      rest.map((row) => {
        const weight = dot(row, q);
        addScaled(row, -weight, q);
        return weight / size;
      }),
    );
  }
  if (basis.length === 0) return { values: [], left: [], right: [] };
  const small = new SingularValueDecomposition(new Matrix(weights).transpose());
  const { diagonal, leftSingularVectors, rightSingularVectors } = small;
  // After an abrupt fall, what is left is the error of the entries, even if it is a little above rounding.
  const end = diagonal.findIndex(
    (value, j) =>
      value <= ROUNDING * diagonal[0] || (value < 1e-11 * diagonal[0] && value < 1e-8 * diagonal[j - 1]),
  );
  const values = diagonal.slice(0, end < 0 ? undefined : end).map((value) => value * size);
  return {
    values,
    left: values.map((_, j) => Float64Array.from(leftSingularVectors.getColumn(j))),
    right: values.map((_, j) => combination(basis, rightSingularVectors.getColumn(j), rows[0].length)),
  };
}

/** Σ cⱼxⱼ, in its first `length` entries. */
export function combination(vectors: readonly Vector[], c: ArrayLike<number>, length: number): Vector {
  const sum = new Float64Array(length);
  vectors.forEach((x, j) => addScaled(sum, c[j], x));
  return sum;
}
