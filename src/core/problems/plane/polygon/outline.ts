import {
  diameterOf,
  distance,
  distanceToSegment,
  turn,
  type Point,
} from '../../../numerics/triangles/geometry';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';

/** Details of a polygon below this share of its diameter are taken for rounding. */
export const RESOLUTION = 1e-7;

export const formatPoint = (point: Point): string => `(${point.map((x) => formatNumber(x)).join(', ')})`;

const refusal = (message: string): Failure => new Failure('invalid-option', message, { option: 'polygon' });

/** The corners of a simple polygon in the given order, without repeated vertices and those inside an edge. */
export function cornersOf(coordinates: readonly number[]): Point[] {
  const given = coordinates.flatMap((x, i): Point[] => (i % 2 ? [] : [[x, coordinates[i + 1]]]));
  const diameter = diameterOf(given);
  const slack = RESOLUTION * diameter;
  const far = given.find((p) => distance(p, given[0]) >= 0.4 * diameter)!;
  if (diameter > 1e9 || (diameter > 0 && diameter < 1e-9))
    throw refusal('The polygon must be between 1e-9 and 1e9 across. Choose other units.');
  if (given.every((p) => Math.abs(turn(given[0], far, p)) <= 4 * slack * diameter))
    throw refusal('The polygon has no area: its vertices lie on one line. Move one of them off it.');
  if (coordinates.some((x) => Math.abs(x) > 1e7 * diameter))
    throw refusal('The polygon is too small for its distance from the origin. Move it nearer.');

  const corners = given.filter((p, i) => distance(p, given[(i + 1) % given.length]) > slack);
  const isStraight = (p: Point, i: number): boolean =>
    distanceToSegment(p, corners.at(i - 1)!, corners[(i + 1) % corners.length]) <= slack;
  for (let i; corners.length > 3 && (i = corners.findIndex(isStraight)) >= 0;) corners.splice(i, 1);
  requireSimple(corners, slack);
  return corners;
}

function requireSimple(corners: readonly Point[], slack: number): void {
  const edges = corners.map((p, i) => [p, corners[(i + 1) % corners.length]]);
  const name = (edge: Point[]): string => `from ${edge.map(formatPoint).join(' to ')}`;
  for (const [a, b] of edges) {
    const touching = corners.find((p) => p !== a && p !== b && distanceToSegment(p, a, b) <= slack);
    if (touching)
      throw refusal(
        `The polygon touches or crosses itself: the vertex ${formatPoint(touching)} lies on the edge ${name([a, b])}. Move that vertex.`,
      );
  }
  const straddles = ([a, b]: Point[], [c, d]: Point[]): boolean => {
    const sides = [turn(a, b, c), turn(a, b, d)];
    const noise = 1e-6 * slack * distance(a, b);
    return Math.min(...sides) < -noise && Math.max(...sides) > noise;
  };
  for (const edge of edges) {
    const crossing = edges.find((other) => straddles(edge, other) && straddles(other, edge));
    if (crossing)
      throw refusal(
        `The polygon crosses itself: the edge ${name(edge)} meets the edge ${name(crossing)}. List the vertices in order around the boundary.`,
      );
  }
}

/** The same corners anticlockwise from the lowest of the leftmost, so that nothing depends on how they were listed. */
export function inStandardOrder(corners: readonly Point[]): Point[] {
  const first = corners.indexOf(corners.toSorted((p, q) => p[0] - q[0] || p[1] - q[1])[0]);
  const [start, ...rest] = [...corners.slice(first), ...corners.slice(0, first)];
  return [start, ...(turn(rest.at(-1)!, start, rest[0]) > 0 ? rest : rest.reverse())];
}
