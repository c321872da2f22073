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
export class Cell {
  readonly centre: Point;
  readonly diameter: number;
  /** From the centre to the farthest corner. */
  readonly radius: number;
  /** The centre in the coordinates of the root. */
  readonly place: Point;
  readonly root: Cell;
  private made: Cell[] | undefined = undefined;

  constructor(
    readonly corners: Triangle,
    /** Among all cells of its depth. Its children are 4·index … 4·index + 3. */
    readonly index: number,
    readonly depth = 0,
    /** The corners in the coordinates of the root. */
    readonly reference = UNIT_TRIANGLE,
    root?: Cell,
  ) {
    this.centre = pointIn(corners, CENTROID);
    this.diameter = diameterOf(corners);
    this.radius = Math.max(...corners.map((corner) => distance(corner, this.centre)));
    this.place = pointIn(reference, CENTROID);
    this.root = root ?? this;
  }

  get children(): Cell[] {
    if (this.made) return this.made;
    const references = quarters(this.reference);
    return (this.made = quarters(this.corners).map(
      (corners, e) => new Cell(corners, 4 * this.index + e, this.depth + 1, references[e], this.root),
    ));
  }

  contains(other: Cell): boolean {
    return other.depth >= this.depth && other.index >> (2 * (other.depth - this.depth)) === this.index;
  }
}

export function cellsAt(roots: readonly Cell[], depth: number): readonly Cell[] {
  return depth <= 0 ? roots : cellsAt(roots, depth - 1).flatMap((cell) => cell.children);
}

export function cellNumbered(roots: readonly Cell[], depth: number, index: number): Cell {
  return depth <= 0 ? roots[index] : cellNumbered(roots, depth - 1, index >> 2).children[index & 3];
}

/** The supports of a level's wavelets. Levels 0 and 1 both have the whole triangles. */
export const supportsOf = (roots: readonly Cell[], level: number): readonly Cell[] =>
  cellsAt(roots, level - 1);

/** The number of functions on one support. */
export const membersOn = (level: number): number => (level === 0 ? 3 : 9);

/** The number of functions up to a level, which is also where the next level starts. */
export const sizeUpTo = (roots: readonly unknown[], level: number): number =>
  level < 0 ? 0 : 3 * roots.length * 4 ** level;

/** The index of the first function on a support. */
export const firstOn = (roots: readonly Cell[], level: number, support: Cell): number =>
  sizeUpTo(roots, level - 1) + membersOn(level) * support.index;
