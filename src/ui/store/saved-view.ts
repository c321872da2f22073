import * as v from 'valibot';
import { FORMAT_IDS, WAVELET_NAMES } from '../../core/methods/applications/compression/descriptors';
import { PANE_CONTENTS, type Pane } from '../../core/methods/descriptor/laboratory';

/** The square of a matrix that is on the screen. */
export interface Viewport {
  row: number;
  column: number;
  span: number;
}

const count = (least: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(2 ** 30));

const end = v.pipe(v.number(), v.finite());

const point = v.object({ x: end, y: end, z: end });

const content = v.picklist(Object.keys(PANE_CONTENTS) as Pane['content'][]);
const range = v.optional(v.tuple([end, end]));

/** What a link keeps of the view. A part that cannot be read gives way to its default. */
const SAVED_VIEW = v.object({
  /** The tab. One that the result does not have gives way to the overview. */
  view: v.fallback(v.string(), 'Overview'),
  matrix: v.fallback(
    v.object({
      id: v.optional(v.string()),
      style: v.picklist(['magnitude', 'pattern']),
      showDropped: v.boolean(),
      /** What the other pane shows: a matrix's id, `pinned` or `none`. */
      beside: v.optional(v.string()),
      /** The chosen entry, and the size of the matrix that it was chosen on. */
      entry: v.optional(
        v.object({ row: count(0), column: count(0), size: count(1), pane: v.optional(count(0)) }),
      ),
      /** With the size of the matrix that it was chosen on, so that it can be carried to another. */
      zoom: v.optional(v.object({ row: count(0), column: count(0), span: count(1), size: count(1) })),
    }),
    { style: 'magnitude', showDropped: false },
  ),
  /** The two panes of a matrix document. The right one has the document's format and wavelets. */
  panes: v.fallback(
    v.object({
      left: content,
      right: content,
      format: v.picklist(FORMAT_IDS),
      wavelet: v.picklist(Object.keys(WAVELET_NAMES)),
      /** Where the player stops the transform. */
      level: v.optional(count(0)),
    }),
    { left: 'original', right: 'format', format: 'hodlr', wavelet: 'haar' },
  ),
  /** By the label of the plot: its axes' ranges or its camera, how its field is drawn, and its frame. */
  plots: v.fallback(
    v.record(
      v.string(),
      v.object({
        zoom: v.optional(v.object({ xaxis: range, yaxis: range, yaxis2: range })),
        as: v.optional(v.picklist(['map', 'surface'])),
        frame: v.optional(count(0)),
        camera: v.optional(v.object({ eye: point, center: v.optional(point), up: v.optional(point) })),
        scale: v.optional(v.picklist(['log', 'linear'])),
      }),
    ),
    {},
  ),
  /** The wavelet that the Basis view magnifies. */
  member: v.fallback(v.optional(v.object({ level: count(0), index: count(0) })), undefined),
  showOthers: v.fallback(v.boolean(), false),
  paper: v.fallback(v.optional(v.string()), undefined),
});

export type SavedView = v.InferOutput<typeof SAVED_VIEW>;

export type MatrixSettings = SavedView['matrix'];

export type PaneSettings = SavedView['panes'];
export type PlotSettings = SavedView['plots'][string];

export function readView(value: object = {}): SavedView {
  return v.parse(SAVED_VIEW, value);
}
