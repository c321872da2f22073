import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import { clamp } from '../../../core/numerics/approximation/interval';
import type { MatrixSettings, Viewport } from '../../store/saved-view';

/** The nearest viewport of whole entries that lies within the matrix. */
export function clampedViewport({ row, column, span }: Viewport, size: number): Viewport {
  const whole = clamp(Math.round(span), 1, size);
  return {
    row: clamp(Math.round(row), 0, size - whole),
    column: clamp(Math.round(column), 0, size - whole),
    span: whole,
  };
}

/** The same part of a matrix of another size. */
export function viewportOn(zoom: MatrixSettings['zoom'], size: number): Viewport {
  if (!zoom) return { row: 0, column: 0, span: size };
  const scale = size / zoom.size;
  return clampedViewport(
    { row: zoom.row * scale, column: zoom.column * scale, span: zoom.span * scale },
    size,
  );
}

/** A row and a column. */
export type EntryIndex = Pick<Viewport, 'row' | 'column'>;

/** Scales the viewport so that an entry lies at the shares (x, y) of its width and height: by default the one that is there. */
export function zoomed(
  { row, column, span }: Viewport,
  factor: number,
  x: number,
  y: number,
  size: number,
  anchor: EntryIndex = { row: row + Math.floor(y * span), column: column + Math.floor(x * span) },
): Viewport {
  const next = clamp(factor < 1 ? Math.floor(span * factor) : Math.ceil(span * factor), 1, size);
  return clampedViewport(
    { row: anchor.row - Math.floor(y * next), column: anchor.column - Math.floor(x * next), span: next },
    size,
  );
}

/** The same about an entry where it stands, if it is in sight; else about the middle. */
export function zoomedOn(viewport: Viewport, factor: number, size: number, entry?: EntryIndex): Viewport {
  const shares =
    entry && [entry.column - viewport.column, entry.row - viewport.row].map((k) => (k + 0.5) / viewport.span);
  const [x, y] = shares?.every((share) => share > 0 && share < 1) ? shares : [0.5, 0.5];
  return zoomed(viewport, factor, x, y, size);
}

export const dimensionsOf = ({ shape, size }: MatrixInfo): [rows: number, columns: number] =>
  shape ?? [size, size];

/** The same entry of a matrix of another size. */
export function entryOn({ row, column, size }: EntryIndex & { size: number }, info: MatrixInfo): EntryIndex {
  const [i, j] = [row, column].map((index, side) =>
    Math.min(dimensionsOf(info)[side] - 1, Math.floor(((index + 0.5) * info.size) / size)),
  );
  return { row: i, column: j };
}
