// Figures of the plane in SVG, whose y runs downwards.

export type ScreenPoint = [number, number];

export interface PlaneBounds {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function verticesOf(coordinates: ArrayLike<number>): ScreenPoint[] {
  return Array.from({ length: coordinates.length / 2 }, (_, i) => [
    coordinates[2 * i],
    coordinates[2 * i + 1],
  ]);
}

/** With a margin that is a share of the larger side. */
export function boxAround(points: ScreenPoint[], share: number): PlaneBounds {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [width, height] = [xs, ys].map((values) => Math.max(...values) - Math.min(...values));
  const margin = share * (Math.max(width, height) || 1);
  return {
    left: Math.min(...xs) - margin,
    top: Math.max(...ys) + margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
  };
}

export function pathOf(points: ScreenPoint[], isClosed = true): string {
  return points.length === 0
    ? ''
    : `M${points.map(([x, y]) => `${x} ${-y}`).join('L')}${isClosed ? 'Z' : ''}`;
}
