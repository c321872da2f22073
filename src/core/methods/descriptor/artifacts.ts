import type { Interval } from '../../numerics/approximation/interval';
import type { Block } from '../../numerics/linalg/formats/hierarchical';
import type { Operator } from '../../numerics/linalg/operator';
import { once } from '../../support/cache';
import type { FigureArtifact } from './figure';
import type { Laboratory } from './laboratory';

/** What a method shows beside its solution. Each is made on request, so a solve does not pay for it. */
export interface Artifacts {
  matrices?: MatrixArtifact[];
  basis?: () => BasisArtifact;
  /** In the place of a basis, for functions of two variables. */
  supports?: () => SupportsArtifact;
  iterations?: IterationHistory[];
  mesh?: MeshArtifact;
  figures?: FigureArtifact[];
  laboratory?: Laboratory;
}

export interface MeshArtifact {
  /** The ends of the cells, as distances from the left end of the domain: they can be far below its rounding. */
  knots: number[];
  /** The collocation points, in the same way. */
  nodes: number[];
  /** The first unknown by one cell's own formula, at such a distance. At a knot this chooses the side. */
  onCell?: (cell: number, distance: number) => number;
}

export interface MatrixInfo {
  id: string;
  label: string;
  /** A sentence on what the entries are. */
  caption: string;
  /** Where one id stands for changing entries: it changes whenever they do. */
  edition?: string; /** Of the longer side. */
  size: number;
  /** The rows and columns, if they differ. */
  shape?: [number, number];
  /** The number of entries that are stored; the others are dropped. */
  entries: number;
  /** Where each level, or block, begins. */
  blocks: number[];
  /** The same for the columns, if they differ from the rows. */
  columnBlocks?: number[];
  /** In the place of the levels' numbers. With names, the blocks are marked in the margin alone. */
  blockNames?: string[];
  /** The rows of the leading block that is factored, where the rest is not. It is drawn with an outline. */
  coarse?: number;
  /** Row i is functional i, and column j function j, of the basis artifact. */
  inBasis?: boolean;
  /** The id of the matrix that also holds the dropped entries, where it fits in memory. */
  completedBy?: string;
  /** It serves another matrix, and is not listed by itself. */
  hidden?: boolean;
}

export interface MatrixArtifact extends MatrixInfo {
  /** May take as long as a solve, the first time. */
  load: () => Operator;
  /** Blocks to draw an outline round. */
  outlines?: () => BlockOutline[];
}

export interface BlockOutline extends Block {
  /** Of a low-rank block. */
  rank?: number;
}

export interface Curve {
  x: number[];
  /** null breaks the line, at a jump. */
  y: (number | null)[];
}

/** `supports` equal parts of the domain, each with a copy of every shape. All is given on [0, 1]. */
export interface BasisLevel {
  /** The index of its first function. Functions that belong to no level, such as singular ones, come before level 0. */
  first: number;
  supports: number;
  shapes: Curve[];
  /** None for a Galerkin method, whose rows belong to the basis functions themselves. */
  functionals?: { points: number[]; weights: number[] }[];
}

export interface BasisArtifact {
  domain: Interval;
  levels: BasisLevel[];
  /** The method's option that sets the order of the basis. */
  orderOption?: string;
  /** What the coefficients expand. */
  expands: string;
  coefficients: Float64Array;
}

/** Where in the plane each row and column of a matrix `inBasis` lives. */
export interface SupportsArtifact {
  /** The domain's vertices, as x₀, y₀, x₁, y₁, …. */
  outline: number[];
  /** Six coordinates for each triangle. */
  triangles: Float64Array;
  /** For each function, the triangle that is its support, and its functional's. */
  triangleOf: Int32Array;
}

export interface IterationHistory {
  label: string;
  /** The largest residual at the start and after each step. */
  residuals: number[];
  /** The factor by which a linearly convergent iteration shrinks its error at each step, as it was observed. */
  contraction?: number;
}

/** Zeros that the structure of the matrix leaves, as above the diagonal, are drawn as empty. */
export function denseArtifact(
  about: Pick<MatrixInfo, 'id' | 'label' | 'caption'> & Partial<MatrixInfo>,
  size: number,
  matrix: () => Operator,
): MatrixArtifact {
  return { size, entries: size * size, blocks: [0], ...about, load: once(matrix) };
}

export const matrixArtifact = (
  id: string,
  label: string,
  caption: string,
  matrix: Operator,
): MatrixArtifact => denseArtifact({ id, label, caption }, matrix.rows, () => matrix);

/** The largest N at which the dropped entries are computed for display: 2,048 wavelets and a border, 34 MB. */
const LARGEST_COMPLETED = 2080;

/** A truncated matrix, and where it fits the `full` one that shows what was dropped. */
export function withCompletion(kept: MatrixArtifact, full: () => Operator): MatrixArtifact[] {
  const { size, entries } = kept;
  if (entries === size * size || size > LARGEST_COMPLETED) return [kept];
  const id = `${kept.id}-full`;
  return [
    { ...kept, completedBy: id },
    { ...kept, id, entries: size * size, hidden: true, load: once(full) },
  ];
}
