import { clamp } from '../approximation/interval';

export type Point = readonly [number, number];
/** The image of the unit triangle under (s, t) → a + s(b − a) + t(c − a). The order of the corners matters. */
export type Triangle = readonly [a: Point, b: Point, c: Point];

export const UNIT_TRIANGLE: Triangle = [
  [0, 0],
  [1, 0],
  [0, 1],
];

/** Twice the signed area: positive if the points run anticlockwise. */
export function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function distance(p: Point, q: Point): number {
  return Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2);
}

export function diameterOf(points: readonly Point[]): number {
  let largest = 0;
  for (const p of points) for (const q of points) largest = Math.max(largest, distance(p, q));
  return largest;
}

export function pointIn([a, b, c]: Triangle, [s, t]: Point): Point {
  return [a[0] + s * (b[0] - a[0]) + t * (c[0] - a[0]), a[1] + s * (b[1] - a[1]) + t * (c[1] - a[1])];
}

/** The inverse of `pointIn`. */
export function coordinatesIn([a, b, c]: Triangle, p: Point): Point {
  const whole = turn(a, b, c);
  return [turn(a, p, c) / whole, turn(a, b, p) / whole];
}

/** The four halved copies, in the order and with the corners of the maps φ₀ … φ₃ of Wang (2003). */
export function quarters([a, b, c]: Triangle): Triangle[] {
  const middle = (p: Point, q: Point): Point => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
  const [ab, ac, bc] = [middle(a, b), middle(a, c), middle(b, c)];
  return [
    [a, ab, ac],
    [ab, b, bc],
    [ac, bc, c],
    [bc, ac, ab],
  ];
}

export function distanceToSegment(p: Point, a: Point, b: Point): number {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const t = clamp(((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy), 0, 1);
  return Math.sqrt((a[0] + t * dx - p[0]) ** 2 + (a[1] + t * dy - p[1]) ** 2);
}

/** Whether two triangles that do not overlap are at most `reach` apart. */
export function areWithin(p: Triangle, q: Triangle, reach: number): boolean {
  for (let i = 0; i < 3; i++)
    for (let j = 0; j < 3; j++)
      if (
        distanceToSegment(p[i], q[j], q[(j + 1) % 3]) <= reach ||
        distanceToSegment(q[i], p[j], p[(j + 1) % 3]) <= reach
      )
        return true;
  return false;
}
