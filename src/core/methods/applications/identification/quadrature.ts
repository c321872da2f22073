// Section 7 of Brenner, Jiang and Xu (2008): the entries of a finer row are smaller, so a coarser quadrature will do.
import { dot, type Vector } from '../../../numerics/linalg/vector';
import { gaussJacobi } from '../../../numerics/quadrature/gauss';
import { decompose, simplexCells, simplexWavelets } from '../../../numerics/wavelets/simplex';
import { recent } from '../../../support/cache';
import type { ColumnOutputs } from './compressed';
import type { Excitation } from './response';

/** The paper's least order p is as low as 1, which at its own levels would take 2²⁴ cells for the first kernel. */
const FEWEST_POINTS = 2;

/**
 * The rule over a column's kernel n, of finest level l, for the rows of level i′ of kernel n′. Its order p, twice its
 * points in each direction, is at least 3n/n′. Its cells have the level 3(l − i′)/p, or resolve the kept wavelets.
 */
function ruleForRows(
  rowOrder: number,
  rowLevel: number,
  column: { order: number; level: number },
): { points: number; level: number } {
  const points = Math.max(FEWEST_POINTS, Math.ceil((3 * column.order) / (2 * rowOrder)));
  const gap = column.level - rowLevel;
  return { points, level: Math.max(Math.ceil((3 * gap) / (2 * points)), Math.floor(gap / 2)) };
}

/** The outputs of the kept wavelets by those rules. All the columns of a kernel share the values of the input. */
export function outputsByLevel(training: Excitation): ColumnOutputs {
  const outputs = recent<Vector[]>(1);
  return (rowOrder, rowLevel, column) => {
    const { order } = column;
    const { points, level } = ruleForRows(rowOrder, rowLevel, column);
    return outputs([order, level, points], () =>
      gaussMoments(order, level, points, training).map((row) =>
        decompose(simplexWavelets(order).moments, row),
      ),
    );
  };
}

/** A conical product of Gauss rules on 1 ≥ x₁ ≥ … ≥ xₙ ≥ 0, exact to the degree 2·points − 1. */
function simplexRule(n: number, points: number): { x: number[]; weight: number }[] {
  if (n === 0) return [{ x: [], weight: 1 }];
  const { nodes, weights } = gaussJacobi(points, 0, n - 1);
  return simplexRule(n - 1, points).flatMap(({ x, weight }) =>
    Array.from(nodes, (first, k) => ({
      x: [first, ...x.map((share) => first * share)],
      weight: weight * weights[k],
    })),
  );
}

/** What `responseMoments` gives, by one such rule on each cell. */
export function gaussMoments(
  n: number,
  level: number,
  points: number,
  { input, times, memory }: Excitation,
): Vector[] {
  const [rule, width] = [simplexRule(n, points), memory / 2 ** level];
  const cells = simplexCells(n, level);
  const weightedBasis = simplexWavelets(n).lagrange.map(([constant, ...slopes]) =>
    Float64Array.from(
      rule,
      ({ x, weight }) => weight * width ** n * slopes.reduce((sum, slope, r) => sum + slope * x[r], constant),
    ),
  );
  const products = new Float64Array(rule.length);
  return times.map((t) => {
    const moments = new Float64Array(cells.length * (n + 1));
    cells.forEach((cell, index) => {
      products.fill(1);
      for (let k = 0; k < rule.length; k++)
        for (let r = 0; r < n; r++) {
          const time = t - (cell[r] + rule[k].x[r]) * width;
          products[k] *= time > 0 ? input(time) : 0;
        }
      weightedBasis.forEach((weights, a) => (moments[index * (n + 1) + a] = dot(weights, products)));
    });
    return moments;
  });
}
