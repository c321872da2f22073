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

/** Scales the viewport so that the entry at the shares (x, y) of its width and height stays there. */
export function zoomed(
  { row, column, span }: Viewport,
  factor: number,
  x: number,
  y: number,
  size: number,
): Viewport {
  const next = clamp(factor < 1 ? Math.floor(span * factor) : Math.ceil(span * factor), 1, size);
  const keep = (start: number, share: number): number =>
    start + Math.floor(share * span) - Math.floor(share * next);
  return clampedViewport({ row: keep(row, y), column: keep(column, x), span: next }, size);
}
