import { inverse, Matrix } from 'ml-matrix';
import { once } from '../../support/cache';
import type { Vector } from '../linalg/vector';

/**
 * Linear multiwavelets on the simplex 1 ≥ x₁ ≥ … ≥ xₙ ≥ 0, for n ≤ 3. Its 2ⁿ children are the images of
 * x ↦ (x + e)/2, sorted downward, for e ∈ {0, 1}ⁿ. A function is held by its values at n + 1 points in each cell.
 */
export interface SimplexWavelets {
  /** They are among the points of the children, so the levels are nested. */
  points: number[][];
  /** Row a holds the coefficients of 1, x₁, …, xₙ in the Lagrange function of point a. */
  lagrange: number[][];
  inverseMass: number[][];
  /** Values ↔ coefficients of wavelets, which are orthogonal to the coarser levels and dual to the functionals. */
  wavelets: TwoScale;
  /** Values ↔ functionals: the value at a new point minus the parent's interpolant there. */
  functionals: TwoScale;
  /** Integrals against the Lagrange functions ↔ integrals against the wavelets. */
  moments: TwoScale;
}

/** From the numbers of all the children to the parent's n + 1 and the details, and back; square, by rows. */
export interface TwoScale {
  coarse: number;
  size: number;
  down: Vector;
  up: Vector;
}

const POINTS = [
  [[]],
  [[1], [2]],
  [
    [2, 1],
    [4, 1],
    [4, 2],
  ],
  [
    [4, 2, 1],
    [8, 2, 1],
    [8, 4, 1],
    [8, 4, 2],
  ],
].map((points, n) => points.map((point) => point.map((x) => x / (2 ** (n + 1) - 1))));

const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
const bit = (child: number, r: number): number => (child >> r) & 1;
const intoChild = (child: number, x: number[]): number[] =>
  x.map((value, r) => (value + bit(child, r)) / 2).sort((p, q) => q - p);

function build(n: number): SimplexWavelets {
  const [points, m, children] = [POINTS[n], n + 1, 2 ** n];
  const monomials = (at: number[][]): Matrix => new Matrix(at.map((x) => [1, ...x]));
  const toMonomials = inverse(monomials(points));
  const fine = range(children).flatMap((child) => points.map((x) => intoChild(child, x)));
  const prolong = monomials(fine).mmul(toMonomials);
  const identity = Matrix.eye(fine.length).to2DArray();
  const old = points.map((x) => fine.findIndex((y) => y.every((value, r) => Math.abs(value - x[r]) < 1e-12)));
  const restrict = new Matrix(old.map((i) => identity[i]));
  const details = Matrix.eye(fine.length)
    .sub(prolong.mmul(restrict))
    .to2DArray()
    .filter((_, i) => !old.includes(i));
  // Products of barycentric coordinates integrate to (1 + δ)/(n + 2)!.
  const atCorners = monomials(range(m).map((k) => range(n).map((r) => Number(r < k)))).mmul(toMonomials);
  const barycentric = Matrix.ones(m, m)
    .add(Matrix.eye(m))
    .div(range(n + 2).reduce((all, k) => all * (k + 1), 1));
  const mass = atCorners.transpose().mmul(barycentric).mmul(atCorners);
  const fineMass = Matrix.eye(children).kroneckerProduct(mass).div(children);
  const project = inverse(mass).mmul(prolong.transpose()).mmul(fineMass);
  const analysis = new Matrix([...project.to2DArray(), ...details]);
  const twoScale = (down: Matrix): TwoScale => ({
    coarse: m,
    size: fine.length,
    down: Float64Array.from(down.to1DArray()),
    up: Float64Array.from(inverse(down).to1DArray()),
  });
  return {
    points,
    lagrange: toMonomials.transpose().to2DArray(),
    inverseMass: inverse(mass).to2DArray(),
    wavelets: twoScale(analysis),
    functionals: twoScale(new Matrix([...restrict.to2DArray(), ...details])),
    moments: twoScale(inverse(analysis).transpose()),
  };
}

const BUILT = POINTS.map((_, n) => once(() => build(n)));

/** Dimension 0 is a point, and its one function a constant. */
export const simplexWavelets = (dimension: number): SimplexWavelets => BUILT[dimension]();

/** The number of functions up to a level, which is also where the next level starts. */
export const simplexSize = (n: number, level: number): number => (level < 0 ? 0 : (n + 1) * 2 ** (n * level));

/** For each cell of a level, the whole numbers k such that its points are (k + x)/2^level, up to their order. */
export function simplexCells(n: number, level: number): number[][] {
  if (level === 0) return [range(n).fill(0)];
  return simplexCells(n, level - 1).flatMap((parent) =>
    range(2 ** n).map((child) => {
      const ranks = range(n).sort((r, s) => bit(child, s) - bit(child, r));
      return range(n).map((r) => 2 * parent[ranks.indexOf(r)] + bit(child, r));
    }),
  );
}

/** The function with these values, at a point of the simplex. */
export function simplexValue(values: Vector, point: number[]): number {
  const n = point.length;
  let [cell, x] = [0, point];
  for (let size = n + 1; size < values.length; size *= 2 ** n) {
    const halves = x.map((y) => (y > 0.5 ? [2 * y - 1, 1] : [2 * y, 0])).sort(([p], [q]) => q - p);
    cell = halves.reduce((index, [, e], r) => index + (e << r), cell * 2 ** n);
    x = halves.map(([y]) => y);
  }
  return simplexWavelets(n).lagrange.reduce(
    (sum, [constant, ...slopes], a) =>
      sum + values[cell * (n + 1) + a] * slopes.reduce((line, slope, r) => line + slope * x[r], constant),
    0,
  );
}

/** From the finest cells to levels 0, 1, 2, …, in place and in O(N), on `roots` simplices. */
export function decompose(scales: TwoScale, x: Vector, roots = 1): Vector {
  for (let count = x.length; count > roots * scales.coarse; count = (count * scales.coarse) / scales.size)
    transformLevel(scales, x, count, true);
  return x;
}

/** The inverse of `decompose`. */
export function compose(scales: TwoScale, x: Vector, roots = 1): Vector {
  for (let count = roots * scales.coarse; count < x.length;) {
    count = (count * scales.size) / scales.coarse;
    transformLevel(scales, x, count, false);
  }
  return x;
}

function transformLevel(
  { coarse, size, down, up }: TwoScale,
  x: Vector,
  count: number,
  isDown: boolean,
): void {
  const [matrix, source, local] = [isDown ? down : up, x.slice(0, count), new Float64Array(size)];
  const parents = count / size;
  for (let parent = 0; parent < parents; parent++) {
    const details = parents * coarse + parent * (size - coarse) - coarse;
    for (let j = 0; j < size; j++)
      local[j] = source[isDown ? parent * size + j : j + (j < coarse ? parent * coarse : details)];
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j < size; j++) sum += matrix[i * size + j] * local[j];
      x[isDown ? i + (i < coarse ? parent * coarse : details) : parent * size + i] = sum;
    }
  }
}
