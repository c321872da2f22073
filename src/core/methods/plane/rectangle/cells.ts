import type { CellQuadrature } from '../../../discretisation/multigrid/options';
import {
  compositeNodes,
  pairsOf,
  uniformPoints,
  type Interval,
} from '../../../numerics/approximation/interval';
import { planeConvolution } from '../../../numerics/linalg/convolution';
import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { addScaled, dot, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { cellRule, type BoxIntegral } from '../../../numerics/quadrature/plane';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { RectangleTerm, Surface } from '../../../problems/plane/rectangle/kernel';
import { Failure } from '../../../support/failure';
import type { Monitor } from '../../descriptor/monitor';

/** The integral operator on functions that are constant on each of cells × cells equal cells; x runs fastest. */
export interface CellOperator {
  cells: number;
  centroids: [number, number][];
  T: (u: Vector) => Vector;
  /** The entries of T′(u). */
  slopes(u: Vector): (i: number, j: number) => number;
  derivative: (u: Vector) => DenseMatrix;
  /** T(u) at any point. */
  anywhere(u: Vector): Surface;
}

/** Products with such a term go by FFT, and its matrix is never stored. */
export const goesByFft = ({ isDifference, isCoupled }: RectangleTerm): boolean => isDifference && !isCoupled;

/** The exponent of h in Tamme's ε, but for a logarithm. */
export const planeSmoothing = ({ terms }: RectangleEquation): number =>
  Math.min(1, ...terms.flatMap(({ nu, lines }) => [2 - nu, ...lines.map((exponent) => 1 - (exponent ?? 0))]));

export function cellOperator(
  { domain, terms }: RectangleEquation,
  cells: number,
  quadrature: CellQuadrature,
  monitor?: Monitor,
): CellOperator {
  const [xs, ys] = domain.map((side) => compositeNodes(side, cells, [0.5]));
  const centroids = pairsOf(xs, ys);
  const n = centroids.length;
  const edges = domain.map((side) => uniformPoints(side, cells + 1));
  const widths = domain.map(([a, b]) => (b - a) / cells);
  /** The range of x − p on each cell. A point that misses an edge only by rounding is on it. */
  const offsets = (axis: number, t: number): Interval[] => {
    const gaps = edges[axis].map((edge) => (Math.abs(t - edge) < 1e-11 * widths[axis] ? 0 : t - edge));
    return gaps.slice(1).map((gap, k) => [gap, gaps[k]]);
  };
  const rowAt = (rule: BoxIntegral, x: number, y: number): Vector => {
    const [across, along] = [offsets(0, x), offsets(1, y)];
    const row = new Float64Array(n);
    for (let l = 0; l < cells; l++)
      for (let k = 0; k < cells; k++) row[l * cells + k] = rule(x, y, across[k], along[l]);
    return requireFiniteIntegrand(row);
  };

  const parts = terms.map((term) => {
    const ruleOf = (extra: number): BoxIntegral =>
      quadrature === 'product'
        ? cellRule(term.kernel, term, extra)
        : oneNodeRule(term, Math.hypot(...widths));
    const rule = ruleOf(0);
    const outer = requireFiniteIntegrand(Float64Array.from(centroids, ([x, y]) => term.outer(x, y)));
    const densityAt = (x: number, y: number, u: Vector): Vector =>
      u.map((value, j) => term.density(x, y, centroids[j][0], centroids[j][1], value));
    const { weight, times } = term.isDifference
      ? differenceWeights(ruleOf(1), cells, widths)
      : storedWeights(
          centroids.map(([x, y], i) => {
            if (i % cells === 0) monitor?.progress(i / n);
            return rowAt(rule, x, y);
          }),
        );
    const coupled = (u: Vector): Vector =>
      u.map((_, i) => densityAt(...centroids[i], u).reduce((sum, value, j) => sum + weight(i, j) * value, 0));
    const T = (u: Vector): Vector =>
      (term.isCoupled ? coupled(u) : times(densityAt(0, 0, u))).map((value, i) => outer[i] * value);
    return { term, rule, outer, weight, densityAt, T };
  });

  const slopes: CellOperator['slopes'] = (u) => (i, j) => {
    let sum = 0;
    for (const { term, outer, weight } of parts) {
      const slope = term.slope(centroids[i][0], centroids[i][1], centroids[j][0], centroids[j][1], u[j]);
      // An infinite slope, as of √u at 0, says nothing of use about a finite correction.
      if (Math.abs(slope) !== Infinity) sum += outer[i] * weight(i, j) * slope;
    }
    return sum;
  };
  return {
    cells,
    centroids,
    T: (u) => parts.reduce<Vector>((sum, { T }) => addScaled(sum, 1, T(u)), new Float64Array(n)),
    slopes,
    derivative: (u) => denseMatrix(n, slopes(u)),
    anywhere(u) {
      const fixed = parts.map(({ term, densityAt }) => (term.isCoupled ? undefined : densityAt(0, 0, u)));
      return (x, y) => {
        const values = parts.map(
          ({ term, rule, densityAt }, k) =>
            term.outer(x, y) * dot(rowAt(rule, x, y), fixed[k] ?? densityAt(x, y, u)),
        );
        return requireFiniteIntegrand(Float64Array.from(values)).reduce((sum, value) => sum + value, 0);
      };
    },
  };
}

interface Weights {
  weight: (i: number, j: number) => number;
  times: (z: Vector) => Vector;
}

const storedWeights = (rows: Vector[], matrix = new RowMatrix(rows)): Weights => ({
  weight: (i, j) => rows[i][j],
  times: (z) => matrix.apply(z),
});

function differenceWeights(rule: BoxIntegral, cells: number, widths: number[]): Weights {
  const side = 2 * cells - 1;
  const [across, along] = widths.map((h) =>
    Array.from({ length: side }, (_, k): Interval => [(k - cells + 0.5) * h, (k - cells + 1.5) * h]),
  );
  const table = requireFiniteIntegrand(
    new Float64Array(side * side).map((_, k) => rule(0, 0, across[k % side], along[Math.floor(k / side)])),
  );
  const at = (di: number, dj: number): number => table[(dj + cells - 1) * side + di + cells - 1];
  return {
    weight: (i, j) => at((i % cells) - (j % cells), Math.floor(i / cells) - Math.floor(j / cells)),
    times: planeConvolution(cells, at),
  };
}

/** Tamme's (25): the value at the centroid, and nothing from the cells within a diameter of the point. */
function oneNodeRule({ kernel }: RectangleTerm, diameter: number): BoxIntegral {
  return (x, y, [a0, a1], [b0, b1]) => {
    if (Math.max(a0, -a1, 0) ** 2 + Math.max(b0, -b1, 0) ** 2 < diameter ** 2 * (1 - 1e-9)) return 0;
    const [dx, dy] = [(a0 + a1) / 2, (b0 + b1) / 2];
    return (a1 - a0) * (b1 - b0) * kernel(x, y, x - dx, y - dy, dx, dy);
  };
}

/** The values, unless one of them is not a finite number. */
export function requireFiniteIntegrand(values: Vector): Vector {
  if (Number.isFinite(maxNorm(values))) return values;
  throw new Failure(
    'not-finite',
    'The integrand is not a finite number on part of the rectangle. Look for a division by zero, or a root or logarithm of a negative number.',
    { option: 'equation' },
  );
}
