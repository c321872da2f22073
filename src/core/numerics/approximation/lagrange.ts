/** A basis of polynomials on [0, 1]. */
export interface PolynomialBasis {
  size: number;
  /** The value of each member at x. The array is reused by the next call. */
  at(x: number): Float64Array;
  /** A quicker `combine`, where the basis has one. */
  combined?(coefficients: ArrayLike<number>, first: number, x: number): number;
}

/** The Lagrange polynomials of a few distinct nodes. */
export function lagrangeBasis(nodes: ArrayLike<number>): PolynomialBasis {
  const size = nodes.length;
  const points = Float64Array.from(nodes);
  const weights = points.map((xi, i) => 1 / points.reduce((p, xj, j) => (i === j ? p : p * (xi - xj)), 1));
  const values = new Float64Array(size);
  return {
    size,
    at(x) {
      for (let i = 0; i < size; i++) {
        let product = weights[i];
        for (let j = 0; j < size; j++) if (j !== i) product *= x - points[j];
        values[i] = product;
      }
      return values;
    },
  };
}

export const CONSTANT_BASIS = lagrangeBasis([0.5]);

/** Σ cᵢ φᵢ(x), with the coefficients taken from `first` on. */
export function combine(
  basis: PolynomialBasis,
  coefficients: ArrayLike<number>,
  first: number,
  x: number,
): number {
  if (basis.combined) return basis.combined(coefficients, first, x);
  const values = basis.at(x);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i] * coefficients[first + i];
  return sum;
}

/** The same polynomials by the barycentric formula: O(n) for all n of them, and stable for many clustered nodes. */
export function barycentricBasis(nodes: ArrayLike<number>): PolynomialBasis {
  const size = nodes.length;
  const points = Float64Array.from(nodes);
  // The factor 4 is the inverse capacity of [0, 1], which keeps long products in range.
  const weights = points.map(
    (xi, i) => 1 / points.reduce((p, xj, j) => (i === j ? p : p * 4 * (xi - xj)), 1),
  );
  const values = new Float64Array(size);
  return {
    size,
    at(x) {
      let sum = 0;
      for (let i = 0; i < size; i++) {
        if (x === points[i]) return values.fill(0).fill(1, i, i + 1);
        sum += values[i] = weights[i] / (x - points[i]);
      }
      const share = 1 / sum;
      for (let i = 0; i < size; i++) values[i] *= share;
      return values;
    },
    combined: (coefficients, first, x) => barycentricSum(points, weights, coefficients, first, x),
  };
}

function barycentricSum(
  points: Float64Array,
  weights: Float64Array,
  values: ArrayLike<number>,
  first: number,
  x: number,
): number {
  let above = 0;
  let below = 0;
  for (let i = 0; i < points.length; i++) {
    if (x === points[i]) return values[first + i];
    const share = weights[i] / (x - points[i]);
    above += share * values[first + i];
    below += share;
  }
  return above / below;
}

/** Σ |ℓₖ(x)|: the most by which interpolation magnifies an error at x. */
export function lebesgueFunction(basis: PolynomialBasis, x: number): number {
  return basis.at(x).reduce((sum, value) => sum + Math.abs(value), 0);
}
