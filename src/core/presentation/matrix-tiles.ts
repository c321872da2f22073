import type { BlockOutline, MatrixArtifact } from '../methods/descriptor/artifacts';
import type { Pane } from '../methods/descriptor/laboratory';
import type { Result } from '../methods/descriptor/result';
import { entriesAt, evenIndices } from '../numerics/linalg/operator';
import { Failure } from '../support/failure';
import { formatList } from '../support/format';

export function findMatrix(
  { artifacts: { matrices = [], laboratory } }: Pick<Result, 'artifacts'>,
  id?: string,
): MatrixArtifact {
  // A pane's id is the pane itself.
  if (laboratory && id?.startsWith('{')) return laboratory.pane(JSON.parse(id) as Pane);
  const matrix = id === undefined ? matrices[0] : matrices.find((candidate) => candidate.id === id);
  if (matrix) return matrix;
  const ids = matrices.filter(({ hidden }) => !hidden).map((candidate) => candidate.id);
  throw new Failure(
    'usage',
    ids.length
      ? `This method has no matrix “${id}”. It has ${formatList(ids, 'and')}.`
      : 'This method has no matrix to show.',
  );
}

/** The square of `span` rows and columns from (row, column), cut into pixels × pixels blocks. */
export interface TileWindow {
  row: number;
  column: number;
  span: number;
  pixels: number;
}

export interface Tile extends TileWindow {
  /** log₁₀ of the largest |entry| of each block, by rows. NaN where none is stored, −∞ where all are zero. */
  magnitudes: Float32Array;
  /** The entries themselves, when each block is a single one. */
  values?: Float64Array;
  /** Each block shows one of its entries, not the largest. */
  sampled: boolean;
  /** Those in the window that are large enough to see. */
  outlines: BlockOutline[];
}

/** In pixels. */
const LEAST_OUTLINED = 4;

export function tileOf(artifact: MatrixArtifact, window: TileWindow): Tile {
  const { row, column, span } = window;
  const pixels = Math.min(window.pixels, span);
  const matrix = artifact.load();
  const largest = new Float64Array(pixels * pixels).fill(NaN);
  const blockOf = Int32Array.from({ length: span }, (_, k) => Math.floor((k * pixels) / span));
  if (!matrix.forEachRun) {
    const [rows, columns] = [
      [row, matrix.rows],
      [column, matrix.columns],
    ].map(([first, end]) => evenIndices(span, pixels, first).filter((index) => index < end));
    const entries = entriesAt(matrix, rows, columns);
    rows.forEach((_, y) =>
      largest.set(entries.subarray(y * columns.length, (y + 1) * columns.length), y * pixels),
    );
  } else {
    matrix.forEachRun(row, Math.min(matrix.rows, row + span), (i, first, count, values, at) => {
      const line = blockOf[i - row] * pixels;
      const end = Math.min(first + count, column + span);
      for (let j = Math.max(first, column); j < end; j++) {
        const block = line + blockOf[j - column];
        const value = values[at + j - first];
        if (!(Math.abs(largest[block]) >= Math.abs(value))) largest[block] = value;
      }
    });
  }
  const magnitudes = new Float32Array(largest.length);
  for (let k = 0; k < largest.length; k++) magnitudes[k] = Math.log10(Math.abs(largest[k]));
  return {
    ...window,
    pixels,
    magnitudes,
    values: pixels === span ? largest : undefined,
    sampled: !matrix.forEachRun && pixels < span,
    outlines: (artifact.outlines?.() ?? []).filter(
      (block) =>
        block.rows * pixels >= LEAST_OUTLINED * span &&
        block.row < row + span &&
        block.row + block.rows > row &&
        block.column < column + span &&
        block.column + block.columns > column,
    ),
  };
}

export interface Entry {
  row: number;
  column: number;
  /** Undefined if the entry was dropped. */
  value?: number;
}

/** The largest entry of a small square: the one that gave its pixel its colour. */
export function peakOf(artifact: MatrixArtifact, row: number, column: number, span: number): Entry {
  const values = tileOf(artifact, { row, column, span, pixels: span }).values!;
  let best = 0;
  values.forEach((value, k) => {
    if (!Number.isNaN(value) && !(Math.abs(values[best]) >= Math.abs(value))) best = k;
  });
  return {
    row: row + Math.floor(best / span),
    column: column + (best % span),
    value: Number.isNaN(values[best]) ? undefined : values[best],
  };
}
