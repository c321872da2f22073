import {
  diameterOf,
  distance,
  pointIn,
  quarters,
  UNIT_TRIANGLE,
  type Point,
  type Triangle,
} from './geometry';

const CENTROID: Point = [1 / 3, 1 / 3];

/** A triangle of the four-way tree. Its children are made when first asked for. */
export class TriangleCell {
  readonly centre: Point;
  readonly diameter: number;
  /** From the centre to the farthest corner. */
  readonly radius: number;
  /** The centre in the coordinates of the root. */
  readonly place: Point;
  readonly root: TriangleCell;
  private made: TriangleCell[] | undefined = undefined;

  constructor(
    readonly corners: Triangle,
    /** Among all cells of its depth. Its children are 4·index … 4·index + 3. */
    readonly index: number,
    readonly depth = 0,
    /** The corners in the coordinates of the root. */
    readonly reference = UNIT_TRIANGLE,
    root?: TriangleCell,
  ) {
    this.centre = pointIn(corners, CENTROID);
    this.diameter = diameterOf(corners);
    this.radius = Math.max(...corners.map((corner) => distance(corner, this.centre)));
    this.place = pointIn(reference, CENTROID);
    this.root = root ?? this;
  }

  get children(): TriangleCell[] {
    if (this.made) return this.made;
    const references = quarters(this.reference);
    return (this.made = quarters(this.corners).map(
      (corners, e) => new TriangleCell(corners, 4 * this.index + e, this.depth + 1, references[e], this.root),
    ));
  }

  contains(other: TriangleCell): boolean {
    return other.depth >= this.depth && other.index >> (2 * (other.depth - this.depth)) === this.index;
  }
}

export function cellsAt(roots: readonly TriangleCell[], depth: number): readonly TriangleCell[] {
  return depth <= 0 ? roots : cellsAt(roots, depth - 1).flatMap((cell) => cell.children);
}

export function cellNumbered(roots: readonly TriangleCell[], depth: number, index: number): TriangleCell {
  return depth <= 0 ? roots[index] : cellNumbered(roots, depth - 1, index >> 2).children[index & 3];
}

/** The supports of a level's wavelets. Levels 0 and 1 both have the whole triangles. */
export const supportsOf = (roots: readonly TriangleCell[], level: number): readonly TriangleCell[] =>
  cellsAt(roots, level - 1);

/** The number of functions on one support. */
export const membersOn = (level: number): number => (level === 0 ? 3 : 9);

/** The number of functions up to a level, which is also where the next level starts. */
export const sizeUpTo = (roots: readonly unknown[], level: number): number =>
  level < 0 ? 0 : 3 * roots.length * 4 ** level;

/** The index of the first function on a support. */
export const firstOn = (roots: readonly TriangleCell[], level: number, support: TriangleCell): number =>
  sizeUpTo(roots, level - 1) + membersOn(level) * support.index;

/** The collocation points of the unit triangle. Those of its children include them, and none lies on an edge. */
const POINTS: readonly Point[] = [
  [1 / 7, 4 / 7],
  [2 / 7, 1 / 7],
  [4 / 7, 2 / 7],
];

export const pointsOf = (triangle: Triangle): Point[] => POINTS.map((point) => pointIn(triangle, point));
