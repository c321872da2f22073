import { clamp } from '../../../numerics/approximation/interval';
import type { Vector } from '../../../numerics/linalg/vector';
import { cellsAt, type TriangleCell } from '../../../numerics/triangles/cells';
import {
  coordinatesIn,
  distanceToSegment,
  pointIn,
  UNIT_TRIANGLE,
  type Point,
} from '../../../numerics/triangles/geometry';
import type { PlaneFunction } from '../../../problems/plane/polygon/formulas';
import { formatPoint, RESOLUTION } from '../../../problems/plane/polygon/outline';
import { Failure } from '../../../support/failure';
import type { PlaneSolution } from '../../descriptor/result';
import { nodalValue } from './wavelets';

/** A function that is linear on each cell of a level, by its values at their points. */
export class PiecewiseLinear {
  constructor(
    readonly roots: readonly TriangleCell[],
    readonly level: number,
    readonly values: Vector,
  ) {}

  /** At a point in the coordinates of one of the finest cells. */
  onCell(index: number, point: Point): number {
    let sum = 0;
    for (let j = 0; j < 3; j++) sum += this.values[3 * index + j] * nodalValue(j, point);
    return sum;
  }

  /** At a point in the coordinates of a root. */
  onRoot({ index }: TriangleCell, [s, t]: Point): number {
    for (let depth = 0; depth < this.level; depth++) {
      const child = s + t <= 0.5 ? 0 : s >= 0.5 ? 1 : t >= 0.5 ? 2 : 3;
      index = 4 * index + child;
      s = child === 3 ? 1 - 2 * s : 2 * s - Number(child === 1);
      t = child === 3 ? 1 - 2 * t : 2 * t - Number(child === 2);
    }
    return this.onCell(index, [s, t]);
  }

  at(point: Point): number {
    const slack = 10 * RESOLUTION * Math.max(...this.roots.map(({ diameter }) => diameter));
    const holds = ({ corners }: TriangleCell): boolean => {
      const [s, t] = coordinatesIn(corners, point);
      return s >= 0 && t >= 0 && s + t <= 1;
    };
    const grazes = ({ corners }: TriangleCell): boolean =>
      corners.some((corner, k) => distanceToSegment(point, corner, corners[(k + 1) % 3]) <= slack);
    const root = this.roots.find(holds) ?? this.roots.find(grazes);
    if (!root) throw new Failure('usage', `The point ${formatPoint(point)} lies outside the polygon.`);
    const [s, t] = coordinatesIn(root.corners, point);
    return this.onRoot(root, [clamp(s, 0, 1), clamp(t, 0, 1)]);
  }

  /** The largest distance from u on a grid of step 1/97 in each triangle, which matches the errors of the thesis. */
  sampledDistance(u: PlaneFunction): number {
    let largest = 0;
    for (const root of this.roots)
      for (const point of GRID)
        largest = larger(largest, this.onRoot(root, point) - u(...pointIn(root.corners, point)));
    return largest;
  }

  /** The same at the corners of the cells, where the error of a linear piece peaks. */
  cornerDistance(u: PlaneFunction): number {
    let largest = 0;
    for (const { corners, index } of cellsAt(this.roots, this.level))
      for (let k = 0; k < 3; k++)
        largest = larger(largest, this.onCell(index, UNIT_TRIANGLE[k]) - u(...corners[k]));
    return largest;
  }

  plane(): PlaneSolution {
    const steps = Math.ceil(Math.sqrt(600 / this.roots.length));
    // Offsets that keep the points off the edges of the cells, where the solution jumps.
    const inside = lattice(steps).map(([s, t]): Point => [s + 0.31 / steps, t + 0.37 / steps]);
    return {
      variables: ['x1', 'x2'],
      unknown: 'u',
      points: this.roots.flatMap(({ corners }) =>
        inside.map((point): [number, number] => [...pointIn(corners, point)]),
      ),
      evaluate: (x, y) => this.at([x, y]),
    };
  }
}

/** A formula may have no value on the boundary, as x log x has none at 0. */
const larger = (largest: number, difference: number): number =>
  Number.isFinite(difference) ? Math.max(largest, Math.abs(difference)) : largest;

/** (a, b)/steps for a + b < steps. */
function lattice(steps: number): Point[] {
  return Array.from({ length: steps }, (_, a) =>
    Array.from({ length: steps - a }, (_, b): Point => [a / steps, b / steps]),
  ).flat();
}

const GRID = lattice(97);
