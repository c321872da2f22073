import { diameterOf, distance, turn, type Point, type Triangle } from '../../../numerics/triangles/geometry';
import { Failure } from '../../../support/failure';
import { inStandardOrder, RESOLUTION } from './outline';

/** The constrained Delaunay triangulation, by ear clipping and edge flips. It adds no vertex. */
export function delaunayTriangles(corners: readonly Point[]): Triangle[] {
  const triangles = clipEars(inStandardOrder(corners));
  while (flipAnEdge(triangles));
  return triangles.map(fromWidestAngle);
}

function clipEars(ring: Point[]): Triangle[] {
  const noise = 1e-3 * RESOLUTION * diameterOf(ring);
  const isLeft = (a: Point, b: Point, p: Point): boolean => turn(a, b, p) > noise * distance(a, b);
  const isEar = ([a, b, c]: Triangle): boolean =>
    isLeft(c, a, b) &&
    ring.every((p) => p === a || p === b || p === c || isLeft(b, a, p) || isLeft(c, b, p) || isLeft(a, c, p));
  const triangles: Triangle[] = [];
  while (ring.length >= 3) {
    const ear = ring.map((p, i): Triangle => [ring.at(i - 1)!, p, ring[(i + 1) % ring.length]]).find(isEar);
    if (!ear)
      throw new Failure('invalid-option', 'The polygon is too thin to cut into triangles. Widen it.', {
        option: 'polygon',
      });
    triangles.push(ear);
    ring.splice(ring.indexOf(ear[1]), 1);
  }
  return triangles;
}

const rotations = ([a, b, c]: Triangle): Triangle[] => [
  [a, b, c],
  [b, c, a],
  [c, a, b],
];

function firstAngle([a, b, c]: Triangle): number {
  return Math.atan2(turn(a, b, c), (b[0] - a[0]) * (c[0] - a[0]) + (b[1] - a[1]) * (c[1] - a[1]));
}

/** An edge is flipped when the two angles that face it add up to more than π. */
function flipAnEdge(triangles: Triangle[]): boolean {
  for (let i = 0; i < triangles.length; i++)
    for (let j = 0; j < i; j++)
      for (const [a, b, c] of rotations(triangles[i])) {
        if (!triangles[j].includes(b) || !triangles[j].includes(c)) continue;
        const d = triangles[j].find((p) => p !== b && p !== c)!;
        if (firstAngle([a, b, c]) + firstAngle([d, c, b]) <= Math.PI + 1e-9) continue;
        [triangles[i], triangles[j]] = [
          [a, b, d],
          [a, d, c],
        ];
        return true;
      }
  return false;
}

/** The widest angle takes the place of the right one, so that the block rule's squares are least distorted. */
function fromWidestAngle(triangle: Triangle): Triangle {
  return rotations(triangle).reduce((best, next) =>
    firstAngle(next) > firstAngle(best) + 1e-9 ? next : best,
  );
}

/**
 * The fan from the first vertex, or undefined if that vertex does not see all the others. In a mirrored fan
 * a shared edge has the same place in both its triangles; a quadrangle's is the hypotenuse.
 */
export function fanTriangles(corners: readonly Point[], isMirrored: boolean): Triangle[] | undefined {
  const fan = corners.slice(2).map((p, i): Triangle => [corners[0], corners[i + 1], p]);
  const least = RESOLUTION * diameterOf(corners) ** 2;
  if (![1, -1].some((sign) => fan.every((triangle) => sign * turn(...triangle) > least))) return undefined;
  if (!isMirrored) return fan;
  const mirrored = fan.map(([a, b, c], i): Triangle => (i % 2 ? [a, c, b] : [a, b, c]));
  return fan.length === 2 ? mirrored.map(([a, b, c]) => [b, c, a]) : mirrored;
}
