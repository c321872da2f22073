// All that is drawn over a matrix's entries, as plain shapes: the canvas and the saved picture draw the same ones.

import type { BlockOutline, MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import { clamp } from '../../../core/numerics/approximation/interval';
import type { Block } from '../../../core/numerics/linalg/formats/hierarchical';
import { formatCount } from '../../../core/support/format';
import type { Palette } from '../../plots/palette';
import type { Viewport } from '../../store/saved-view';
import { colourAt, type Look, type Tiles } from './colours';
import { dimensionsOf, type EntryIndex } from './viewport';

/** The room above and to the left of the matrix, for the labels of its levels. */
export const GUTTER = 18;

export interface MatrixScene {
  info: MatrixInfo;
  viewport: Viewport;
  /** The side of the matrix on the screen. */
  side: number;
  /** It may be of an earlier viewport, and is then drawn where it belongs in this one. */
  drawn?: { tiles: Tiles; look: Look; image: HTMLCanvasElement };
  marked: EntryIndex[];
  palette: Palette;
  fontSize: number;
}

export interface ScreenBox {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A rectangle, which is a line if it has no width or no height; or a centred text. */
export type MatrixMark =
  | (ScreenBox & { fill?: string; opacity?: number; stroke?: string; lineWidth?: number; text?: undefined })
  | { x: number; y: number; text: string; fontSize: number; fill: string; isUpright?: boolean };

/** Where a block lies on the screen. */
export function rectangleOf(
  { viewport, side }: MatrixScene,
  { row, column, rows, columns }: Block,
): ScreenBox {
  const cell = side / viewport.span;
  return {
    x: GUTTER + (column - viewport.column) * cell,
    y: GUTTER + (row - viewport.row) * cell,
    width: columns * cell,
    height: rows * cell,
  };
}

export const imageRectangle = (scene: MatrixScene, { row, column, span }: Viewport): ScreenBox =>
  rectangleOf(scene, { row, column, rows: span, columns: span });

/** The part of a rectangle that is in sight, or just beyond: a canvas cannot draw one of a million pixels. */
function inSight({ side }: MatrixScene, { x, y, width, height }: ScreenBox, beyond = 0): ScreenBox {
  const [left, right, top, bottom] = [x, x + width, y, y + height].map((at) =>
    clamp(at, GUTTER - beyond, GUTTER + side + beyond),
  );
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** About, for digits and lower case. */
const widthOf = (text: string, fontSize: number): number => 0.58 * fontSize * text.length;

/** The marks on the matrix, which are cut off at its edge. */
export function innerMarks(scene: MatrixScene): MatrixMark[] {
  const { info, viewport, side, drawn, marked } = scene;
  const cell = side / viewport.span;
  const showsValues = !!drawn?.tiles.kept.values && cell >= 52 && drawn.tiles.kept.span <= 32;
  const outline = (rectangle: ScreenBox): MatrixMark[] => [
    { ...inSight(scene, rectangle, 5), stroke: '#fff', lineWidth: 3.5 },
    { ...inSight(scene, rectangle, 5), stroke: '#d1344b', lineWidth: 1.5 },
  ];
  const size = Math.max(cell, 7);
  return [
    ...(showsValues ? valueMarks(scene, drawn, cell) : []),
    ...(drawn?.tiles.kept.outlines ?? []).flatMap((block) => blockMarks(scene, block, showsValues)),
    ...(info.coarse ? outline(imageRectangle(scene, { row: 0, column: 0, span: info.coarse })) : []),
    ...marked.flatMap((entry) => {
      const { x, y } = imageRectangle(scene, { ...entry, span: 1 });
      return outline({ x: x + (cell - size) / 2, y: y + (cell - size) / 2, width: size, height: size });
    }),
  ];
}

function valueMarks(
  scene: MatrixScene,
  { tiles, look }: NonNullable<MatrixScene['drawn']>,
  cell: number,
): MatrixMark[] {
  const { row, column, span, values } = tiles.kept;
  const [rows, columns] = dimensionsOf(scene.info);
  return [...values!].flatMap((stored, k): MatrixMark[] => {
    const at = { row: row + Math.floor(k / span), column: column + (k % span), span: 1 };
    if (at.row >= rows || at.column >= columns) return [];
    const value = Number.isNaN(stored) ? (tiles.all?.values?.[k] ?? NaN) : stored;
    const colour = colourAt(tiles, k, look);
    const rectangle = imageRectangle(scene, at);
    const fill = !colour
      ? scene.palette.muted
      : 0.3 * colour[0] + 0.59 * colour[1] + 0.11 * colour[2] > 135
        ? '#000'
        : '#fff';
    const text = Number.isNaN(value) ? 'dropped' : value.toExponential(cell > 150 ? 4 : 1);
    return [
      {
        x: rectangle.x + cell / 2,
        y: rectangle.y + cell / 2,
        text,
        fill,
        fontSize: Math.min(22, cell / 5.2),
      },
      { ...rectangle, stroke: scene.palette.grid, lineWidth: 0.5 },
    ];
  });
}

/** A low-rank block is pale, but for two strips that hold as many numbers as its factors. */
function blockMarks(scene: MatrixScene, block: BlockOutline, showsValues: boolean): MatrixMark[] {
  const { row, column, rows, columns, rank } = block;
  const { surface, ink, muted } = scene.palette;
  const whole = rectangleOf(scene, block);
  const frame: MatrixMark = { ...inSight(scene, whole, 2), stroke: muted, lineWidth: 0.6 };
  if (rank === undefined || showsValues || rank >= Math.min(rows, columns)) return [frame];
  const pale = inSight(
    scene,
    rectangleOf(scene, {
      row: row + rank,
      column: column + rank,
      rows: rows - rank,
      columns: columns - rank,
    }),
  );
  const { x, y, width, height } = pale;
  const text = width > 110 ? `rank ${rank}` : String(rank);
  const fontSize = Math.min(1.5 * scene.fontSize, 0.9 * height, (0.95 * width) / widthOf(text, 1));
  return [
    { ...pale, fill: surface, opacity: 0.68 },
    frame,
    ...(fontSize >= 7 ? [{ x: x + width / 2, y: y + height / 2, text, fontSize, fill: ink }] : []),
  ];
}

/** The frame, the lines between the levels, and the labels. */
export function outerMarks(scene: MatrixScene): MatrixMark[] {
  const [rows, columns] = dimensionsOf(scene.info);
  const frame = inSight(scene, rectangleOf(scene, { row: 0, column: 0, rows, columns }));
  return [
    ...levelMarks(scene, frame, true),
    ...levelMarks(scene, frame, false),
    { ...frame, stroke: scene.palette.muted, lineWidth: 1 },
  ];
}

function levelMarks(
  { info, viewport, side, palette, fontSize }: MatrixScene,
  frame: ScreenBox,
  ofRows: boolean,
): MatrixMark[] {
  const [start, length] = ofRows
    ? [viewport.row, dimensionsOf(info)[0]]
    : [viewport.column, dimensionsOf(info)[1]];
  const blocks = (!ofRows && info.columnBlocks) || info.blocks;
  const along = (index: number): number => GUTTER + clamp((index - start) / viewport.span, 0, 1) * side;
  const label = (texts: string[], from: number, to: number): MatrixMark[] => {
    const text = texts.find((candidate) => widthOf(candidate, fontSize) + 4 < to - from);
    const [x, y] = ofRows ? [GUTTER / 2 - 1, (from + to) / 2] : [(from + to) / 2, GUTTER / 2 - 1];
    return text ? [{ x, y, text, fontSize, fill: palette.muted, isUpright: ofRows }] : [];
  };
  const line = (at: number): MatrixMark => {
    const first = GUTTER - (info.inBasis ? 6 : 0);
    const reach = GUTTER + (info.blockNames ? 0 : ofRows ? frame.width : frame.height) - first;
    const place = ofRows
      ? { x: first, y: at, width: reach, height: 0 }
      : { x: at, y: first, width: 0, height: reach };
    return { ...place, stroke: palette.muted, lineWidth: 0.6 };
  };
  const levels = blocks.flatMap((first, level) => {
    const [from, to] = [along(first), along(blocks[level + 1] ?? length)];
    const name = info.blockNames?.[level];
    const names = !info.inBasis
      ? []
      : name === undefined
        ? [`level ${level}`, String(level)]
        : [name, name.slice(0, 1)];
    const isSeen = from > GUTTER && from < GUTTER + side && to - from > (info.inBasis ? 2 : 12);
    return [...(isSeen ? [line(from)] : []), ...label(names, from, to)];
  });
  const range = `${formatCount(start + 1)} to ${formatCount(Math.min(length, start + viewport.span))}`;
  const title = label([`${ofRows ? 'rows' : 'columns'} ${range}`, range], GUTTER, along(length));
  return info.inBasis ? levels : [...levels, ...title];
}
