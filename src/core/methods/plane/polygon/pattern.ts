import {
  cellNumbered,
  membersOn,
  sizeUpTo,
  supportsOf,
  type TriangleCell,
} from '../../../numerics/triangles/cells';
import { areWithin, diameterOf, distance } from '../../../numerics/triangles/geometry';

export type TruncationRule =
  'none' | 'block' | 'strategy-1' | 'strategy-2' | 'strategy-3' | 'theoretical' | 'copied';

export interface PolygonTruncation {
  rule: TruncationRule;
  nu: number;
  a: number;
  b: number;
  /** Nothing is dropped between levels up to this one. */
  wholeUpTo: number;
}

/** Whether the block of two supports is kept. If it is not, neither is that of a child of either. */
export type Keeps = (
  rowLevel: number,
  row: TriangleCell,
  columnLevel: number,
  column: TriangleCell,
) => boolean;

/** The truncation rules of Wang (2003), sections 4.5 and 4.6, for a matrix with levels 0 … n. */
export function keepsOf(
  roots: readonly TriangleCell[],
  n: number,
  { rule, nu, a, b, wholeUpTo }: PolygonTruncation,
): Keeps {
  // The thesis measures in legs of the unit triangle. Taken from the diameter, the leg also serves thin ones.
  const legs = nu / Math.SQRT2;
  const unit = diameterOf(roots.flatMap(({ corners }) => corners)) / Math.SQRT2;
  const strategy2: Keeps = (_i, p, _j, q) => areNear(p, q, legs * Math.max(p.diameter, q.diameter));
  const rules: Record<TruncationRule, Keeps> = {
    none: () => true,
    'strategy-1': (_i, p, _j, q) => areNear(p, q, legs * (p.diameter + q.diameter)),
    'strategy-2': strategy2,
    'strategy-3': (_i, p, _j, q) => areNear(p, q, legs * Math.min(p.diameter, q.diameter)),
    theoretical: (i, p, j, q) =>
      areNear(p, q, Math.max(a * unit * 2 ** (b * (n - i) - j), nu * (p.diameter + q.diameter))),
    // Squares mean nothing across two triangles, so there the true distance decides.
    block: (i, p, j, q) => (p.root === q.root ? areInOnePatch(p, q) : strategy2(i, p, j, q)),
    copied: (_i, p, _j, q) => areInOnePatch(p, q),
  };
  const keeps = rules[rule];
  // On one triangle every rule keeps the rows and columns of levels 0 and 1. They must also be kept between
  // distant triangles: level 0 has no vanishing moments, and no finer level makes up for what is dropped there.
  return (i, p, j, q) => Math.min(i, j) <= 1 || Math.max(i, j) <= wholeUpTo || keeps(i, p, j, q);
}

function areNear(p: TriangleCell, q: TriangleCell, reach: number): boolean {
  // Ties are common on a regular mesh, and are kept.
  const generous = reach + 1e-7 * Math.min(p.diameter, q.diameter);
  const between = distance(p.centre, q.centre);
  if (between > generous + p.radius + q.radius) return false;
  return between <= generous || p.contains(q) || q.contains(p) || areWithin(p.corners, q.corners, generous);
}

/** Whether the two lie in the same or in adjacent squares of the coarser one's grid. */
function areInOnePatch({ place: p, depth }: TriangleCell, { place: q, depth: other }: TriangleCell): boolean {
  const squares = 1 << Math.min(depth, other);
  return (
    Math.abs(Math.floor(squares * p[0]) - Math.floor(squares * q[0])) <= 1 &&
    Math.abs(Math.floor(squares * p[1]) - Math.floor(squares * q[1])) <= 1
  );
}

/** For each level up to n, the supports that a row's support keeps. A dropped branch is not descended. */
export function keptSupports(
  roots: readonly TriangleCell[],
  n: number,
  keeps: Keeps,
  rowLevel: number,
  row: TriangleCell,
): TriangleCell[][] {
  const kept: TriangleCell[][] = [];
  for (let level = 0; level <= n; level++) {
    const cells: TriangleCell[] = [];
    if (level < 2) cells.push(...roots.filter((cell) => keeps(rowLevel, row, level, cell)));
    else
      for (const parent of kept[level - 1])
        for (const cell of parent.children) if (keeps(rowLevel, row, level, cell)) cells.push(cell);
    kept.push(cells);
  }
  return kept;
}

export const widthOf = (columns: TriangleCell[][]): number =>
  columns.reduce((sum, cells, level) => sum + membersOn(level) * cells.length, 0);

/** The exact number of kept entries, without computing one. */
export function countKept(roots: readonly TriangleCell[], n: number, keeps: Keeps): number {
  let count = 0;
  for (let level = 0; level <= n; level++)
    for (const row of supportsOf(roots, level))
      count += membersOn(level) * widthOf(keptSupports(roots, n, keeps, level, row));
  return count;
}

const SAMPLED_ROWS = 96;

/** The same from a sample of each level's supports: exact for a small matrix, and quick for any. */
export function estimateKept(roots: readonly TriangleCell[], n: number, keeps: Keeps): number {
  if (sizeUpTo(roots, n) <= 3072) return countKept(roots, n, keeps);
  const transposed: Keeps = (i, p, j, q) => keeps(j, q, i, p);
  let count = 0;
  for (let level = 0; level <= n; level++) {
    const supports = roots.length * 4 ** Math.max(0, level - 1);
    const samples = Math.min(supports, SAMPLED_ROWS);
    for (let k = 0; k < samples; k++) {
      const index = samples === supports ? k : Math.floor(supports * ((0.6180339887 * (k + 1)) % 1));
      const cell = cellNumbered(roots, level - 1, index);
      // A support meets few coarser ones, so each pair is counted from its finer side.
      const width =
        widthOf(keptSupports(roots, level, keeps, level, cell)) +
        widthOf(keptSupports(roots, level - 1, transposed, level, cell));
      count += (membersOn(level) * width * supports) / samples;
    }
  }
  return Math.min(Math.round(count), sizeUpTo(roots, n) ** 2);
}
