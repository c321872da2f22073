import type { Vector } from '../../../numerics/linalg/vector';
import { pointsOf } from '../../../numerics/triangles/cells';
import { quarters, UNIT_TRIANGLE, type Point } from '../../../numerics/triangles/geometry';
import { compose, decompose, type TwoScale } from '../../../numerics/wavelets/simplex';

/** a + bx + cy. */
type Linear = readonly [number, number, number];
const valueOf = ([a, b, c]: Linear, [x, y]: Point): number => a + b * x + c * y;

const NODAL: readonly Linear[] = [
  [0, -1, 2],
  [2, -2, -3],
  [-1, 3, 1],
];

export const CHILDREN = quarters(UNIT_TRIANGLE);

export const CHILD_POINTS = CHILDREN.flatMap(pointsOf);
/** Where the parent's points are among the children's. */
const INHERITED = [7, 2, 3];

/** Eight times each wavelet: the child on which it is special, its form there, and on the other three. */
// prettier-ignore
const WAVELETS: readonly (readonly [number, Linear, Linear])[] = [
  [3, [22, -45, -15], [-2, 3, 1]],
  [3, [-23, 30, 45], [1, -2, -3]],
  [3, [7, 15, -30], [-1, -1, 2]],
  [2, [-14, 45, 11], [2, -3, -5]],
  [2, [-15, -15, 26], [1, 1, -6]],
  [1, [-30, 41, 15], [2, -7, -1]],
  [1, [31, -34, -45], [-1, -2, 3]],
  [0, [11, -26, -41], [-5, 6, 7]],
  [0, [-3, -11, 34], [-3, 5, 2]],
];

export const nodalValue = (j: number, point: Point): number => valueOf(NODAL[j], point);

/** Wavelet l by its formula on one child. */
export function triangleWaveletValue(l: number, child: number, point: Point): number {
  const [special, there, elsewhere] = WAVELETS[l];
  return valueOf(child === special ? there : elsewhere, point) / 8;
}

/** C, 9 × 12: a functional is the value at a new point less the linear interpolant of the old ones there. */
export const FUNCTIONALS: readonly number[][] = [11, 10, 9, 8, 6, 5, 4, 1, 0].map((fresh) =>
  CHILD_POINTS.map((_, m) =>
    INHERITED.includes(m)
      ? -Math.round(2 * nodalValue(INHERITED.indexOf(m), CHILD_POINTS[fresh])) / 2
      : Number(m === fresh),
  ),
);

/** `down` is the inherited values over C, and `up` is [P W]. The two are not inverses: their product gives E. */
export const TWO_SCALE: TwoScale = {
  coarse: 3,
  size: 12,
  down: Float64Array.from(
    [...INHERITED.map((kept) => CHILD_POINTS.map((_, m) => Number(m === kept))), ...FUNCTIONALS].flat(),
  ),
  up: Float64Array.from(
    CHILD_POINTS.flatMap((point, m) => [
      ...NODAL.map((_, j) => nodalValue(j, point)),
      ...WAVELETS.map((_, l) => triangleWaveletValue(l, Math.floor(m / 3), point)),
    ]),
  ),
};

/** For each function of a support, its values at the corners of its cells: level 0 has one cell, the others four. */
export const NODAL_AT_CORNERS = Float64Array.from(
  NODAL.flatMap((_, j) => UNIT_TRIANGLE.map((corner) => nodalValue(j, corner))),
);
export const WAVELETS_AT_CORNERS = Float64Array.from(
  WAVELETS.flatMap((_, l) =>
    CHILDREN.flatMap((child, e) => child.map((corner) => triangleWaveletValue(l, e, corner))),
  ),
);

/** V: from coefficients to the values at the points of the finest cells. O(N). */
export const fromTriangleWavelets = (c: Vector, triangles: number): Vector =>
  compose(TWO_SCALE, c.slice(), triangles);

/** L: from such values to the functionals. O(N). */
export const toTriangleWavelets = (values: Vector, triangles: number): Vector =>
  decompose(TWO_SCALE, values.slice(), triangles);

/** E = LV, the functionals of the wavelets themselves: unit upper triangular, and never truncated. */
export const applyIdentity = (c: Vector, triangles: number): Vector =>
  decompose(TWO_SCALE, fromTriangleWavelets(c, triangles), triangles);
