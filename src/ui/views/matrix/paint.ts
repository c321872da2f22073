import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import type { Entry, Tile } from '../../../core/presentation/matrix-tiles';
import { formatCount } from '../../../core/support/format';
import {
  cssColour,
  DROPPED_RAMP,
  MAGNITUDE_RAMP,
  rampColour,
  type Palette,
  type Rgb,
} from '../../plots/palette';
import type { MatrixSettings, Viewport } from '../../store/saved-view';

/** The room above and to the left of the matrix, for the labels of its levels. */
export const GUTTER = 18;

/** A tile of the stored entries, and one of the whole matrix if the dropped entries are shown. */
export interface Tiles {
  kept: Tile;
  all?: Tile;
}

/** The powers of ten at the two ends of the colour scale. */
export type Range = readonly [number, number];

/** From the largest entry down to all but the smallest few, over at most 16 decades. */
export function magnitudeRange({ kept, all = kept }: Tiles): Range {
  const { magnitudes } = all;
  const some: number[] = [];
  let largest = -Infinity;
  for (let k = 0; k < magnitudes.length; k++) {
    if (magnitudes[k] > largest) largest = magnitudes[k];
    if (k % 7 === 0 && Number.isFinite(magnitudes[k])) some.push(magnitudes[k]);
  }
  const sample = Float32Array.from(some).sort();
  const top = Number.isFinite(largest) ? Math.ceil(largest) : 0;
  return [
    Math.min(top - 1, Math.max(top - 16, Math.floor(sample[Math.floor(0.01 * sample.length)] ?? top - 1))),
    top,
  ];
}

const SHADES = 128;
const shadesOf = (ramp: readonly Rgb[]): Rgb[] =>
  Array.from({ length: SHADES }, (_, i) => rampColour(ramp, i / (SHADES - 1)));
const [KEPT_SHADES, DROPPED_SHADES] = [shadesOf(MAGNITUDE_RAMP), shadesOf(DROPPED_RAMP)];
const PATTERN_COLOURS: { kept: Rgb; dropped: Rgb } = {
  kept: [42, 120, 182],
  dropped: [252, 190, 150],
};

export interface Look {
  style: MatrixSettings['style'];
  range: Range;
}

function colourAt({ kept, all }: Tiles, k: number, { style, range }: Look): Rgb | undefined {
  const isKept = !Number.isNaN(kept.magnitudes[k]);
  if ((!isKept && !all) || kept.magnitudes[k] === -Infinity) return undefined;
  if (style === 'pattern') return isKept ? PATTERN_COLOURS.kept : PATTERN_COLOURS.dropped;
  const share = ((isKept ? kept : all!).magnitudes[k] - range[0]) / (range[1] - range[0]);
  return (isKept ? KEPT_SHADES : DROPPED_SHADES)[Math.round(Math.min(1, Math.max(0, share)) * (SHADES - 1))];
}

/** One pixel for each block of the tile; a dropped block is transparent. */
export function tileImage(tiles: Tiles, look: Look): HTMLCanvasElement {
  const { pixels } = tiles.kept;
  const image = new ImageData(pixels, pixels);
  const { data } = image;
  for (let k = 0; k < pixels * pixels; k++) {
    const colour = colourAt(tiles, k, look);
    if (!colour) continue;
    for (let channel = 0; channel < 3; channel++) data[4 * k + channel] = colour[channel];
    data[4 * k + 3] = 255;
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

export interface MatrixScene {
  info: MatrixInfo;
  viewport: Viewport;
  /** The side of the matrix on the screen. */
  side: number;
  /** It may be of an earlier viewport, and is then drawn where it belongs in this one. */
  drawn?: { tiles: Tiles; look: Look; image: HTMLCanvasElement };
  pointed?: Entry;
  palette: Palette;
}

export function paint(context: CanvasRenderingContext2D, scene: MatrixScene): void {
  const { info, viewport, side, drawn, pointed, palette } = scene;
  const cell = side / viewport.span;
  const x = (column: number): number => GUTTER + (column - viewport.column) * cell;
  const y = (row: number): number => GUTTER + (row - viewport.row) * cell;
  context.clearRect(0, 0, GUTTER + side + 1, GUTTER + side + 1);
  Object.assign(context, { textAlign: 'center', textBaseline: 'middle', imageSmoothingEnabled: false });

  context.save();
  context.beginPath();
  context.rect(GUTTER, GUTTER, side, side);
  context.clip();
  if (drawn) {
    const { row, column, span, values } = drawn.tiles.kept;
    context.drawImage(drawn.image, x(column), y(row), span * cell, span * cell);
    if (values && cell >= 52 && span <= 32) paintValues(context, drawn, x(column), y(row), cell, palette);
  }
  const outline = (left: number, top: number, size: number): void => {
    Object.assign(context, { strokeStyle: '#fff', lineWidth: 3.5 }).strokeRect(left, top, size, size);
    Object.assign(context, { strokeStyle: '#d1344b', lineWidth: 1.5 }).strokeRect(left, top, size, size);
  };
  if (info.coarse) outline(x(0), y(0), info.coarse * cell);
  if (pointed) {
    const mark = Math.max(cell, 7);
    outline(x(pointed.column + 0.5) - mark / 2, y(pointed.row + 0.5) - mark / 2, mark);
  }
  context.restore();

  paintBlocks(context, scene, viewport.column, false);
  paintBlocks(context, scene, viewport.row, true);
  Object.assign(context, { strokeStyle: palette.muted, lineWidth: 1 }).strokeRect(GUTTER, GUTTER, side, side);
}

function paintValues(
  context: CanvasRenderingContext2D,
  { tiles, look }: NonNullable<MatrixScene['drawn']>,
  left: number,
  top: number,
  cell: number,
  palette: Palette,
): void {
  const { span, values } = tiles.kept;
  context.font = `${Math.min(22, cell / 5.2)}px system-ui, sans-serif`;
  values!.forEach((stored, k) => {
    const value = Number.isNaN(stored) ? (tiles.all?.values?.[k] ?? NaN) : stored;
    const colour = colourAt(tiles, k, look);
    const [x, y] = [left + (k % span) * cell, top + Math.floor(k / span) * cell];
    context.fillStyle = !colour
      ? palette.muted
      : cssColour(0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2] > 135 ? [0, 0, 0] : [255, 255, 255]);
    context.fillText(
      Number.isNaN(value) ? 'dropped' : value.toExponential(cell > 150 ? 4 : 1),
      x + cell / 2,
      y + cell / 2,
    );
    Object.assign(context, { strokeStyle: palette.grid, lineWidth: 0.5 }).strokeRect(x, y, cell, cell);
  });
}

/** The lines between the levels along one axis, and the number of each level that has room for it. */
function paintBlocks(
  context: CanvasRenderingContext2D,
  { info, viewport, side, palette }: MatrixScene,
  start: number,
  isVertical: boolean,
): void {
  const along = (index: number): number =>
    GUTTER + Math.min(1, Math.max(0, (index - start) / viewport.span)) * side;
  context.save();
  Object.assign(context, {
    font: `${document.documentElement.dataset.mode === 'present' ? 14 : 11}px system-ui, sans-serif`,
    fillStyle: palette.muted,
    strokeStyle: palette.muted,
    lineWidth: 0.6,
  });
  // A quarter turn lets the rows be drawn as if they were columns.
  if (isVertical) context.transform(0, -1, 1, 0, 0, 2 * GUTTER + side);
  const place = (position: number): number => (isVertical ? 2 * GUTTER + side - position : position);
  info.blocks.forEach((first, level) => {
    const [from, to] = [along(first), along(info.blocks[level + 1] ?? info.size)];
    if (from > GUTTER && from < GUTTER + side && to - from > (info.inBasis ? 2 : 12)) {
      context.beginPath();
      context.moveTo(place(from), GUTTER - (info.inBasis ? 6 : 0));
      context.lineTo(place(from), GUTTER + side);
      context.stroke();
    }
    const names = info.inBasis ? [`level ${level}`, String(level)] : [];
    const text = names.find((candidate) => context.measureText(candidate).width + 4 < to - from);
    if (text) context.fillText(text, place((from + to) / 2), GUTTER / 2);
  });
  const range = `${isVertical ? 'rows' : 'columns'} ${formatCount(start + 1)} to ${formatCount(start + viewport.span)}`;
  if (!info.inBasis) context.fillText(range, GUTTER + side / 2, GUTTER / 2 - 2);
  context.restore();
}
