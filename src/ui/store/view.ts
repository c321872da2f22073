import * as v from 'valibot';
import { create } from 'zustand';

export const VIEWS = [
  'Overview',
  'Solution',
  'Matrix',
  'Basis',
  'Mesh',
  'Spectrum',
  'Regularisation',
  'Error',
  'Paper',
] as const;
export type ViewName = (typeof VIEWS)[number];

/** The square of a matrix that is on the screen. */
export interface Viewport {
  row: number;
  column: number;
  span: number;
}

const count = (least: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(2 ** 30));
const end = v.pipe(v.number(), v.finite());
const range = v.optional(v.tuple([end, end]));

/** What a link keeps of the view. A part that cannot be read gives way to its default. */
const SAVED_VIEW = v.object({
  view: v.fallback(v.picklist(VIEWS), 'Overview'),
  matrix: v.fallback(
    v.object({
      id: v.optional(v.string()),
      style: v.picklist(['magnitude', 'pattern']),
      showDropped: v.boolean(),
      /** With the size of the matrix that it was chosen on, so that it can be carried to another. */
      zoom: v.optional(v.object({ row: count(0), column: count(0), span: count(1), size: count(1) })),
    }),
    { style: 'magnitude', showDropped: false },
  ),
  /** By the label of the plot: its axes' ranges, how its field is drawn, and its frame. */
  plots: v.fallback(
    v.record(
      v.string(),
      v.object({
        zoom: v.optional(v.object({ xaxis: range, yaxis: range, yaxis2: range })),
        as: v.optional(v.picklist(['map', 'surface'])),
        frame: v.optional(count(0)),
        scale: v.optional(v.picklist(['log', 'linear'])),
      }),
    ),
    {},
  ),
  showOthers: v.fallback(v.boolean(), false),
  paper: v.fallback(v.optional(v.string()), undefined),
});

export type SavedView = v.InferOutput<typeof SAVED_VIEW>;
export type MatrixSettings = SavedView['matrix'];
export type PlotSettings = SavedView['plots'][string];

export function readView(value: object = {}): SavedView {
  return v.parse(SAVED_VIEW, value);
}

export const PAGES = ['explorer', 'gallery', 'lessons'] as const;
export const MODES = ['normal', 'present', 'embed'] as const;

interface ViewState extends SavedView {
  page: (typeof PAGES)[number];
  mode: (typeof MODES)[number];
  /** Steps count from 1. */
  lesson?: { id: string; step: number };
  theme: 'light' | 'dark';
  /** About a link or a file, until it is dismissed. */
  message?: { kind: 'failure' | 'warning'; text: string };
  /** The functional and the basis function of the matrix entry under the pointer. */
  focus?: { row: number; column: number };
}

const THEME_KEY = 'kernelscope-theme';

/** A page in a sandboxed frame may not touch storage. */
function withStorage<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

const chosenTheme = withStorage((storage) => storage.getItem(THEME_KEY));

export const useView = create<ViewState>(() => ({
  ...readView(),
  page: 'explorer',
  mode: 'normal',
  theme: (chosenTheme ? chosenTheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches)
    ? 'dark'
    : 'light',
}));

export function setTheme(theme: ViewState['theme']): void {
  useView.setState({ theme });
  withStorage((storage) => storage.setItem(THEME_KEY, theme));
}

export function setMatrixSettings(change: Partial<MatrixSettings>): void {
  useView.setState(({ matrix }) => ({ matrix: { ...matrix, ...change } }));
}

const UNSET: PlotSettings = {};

export function usePlotSettings(label: string): [PlotSettings, (change: PlotSettings) => void] {
  return [
    useView(({ plots }) => (Object.hasOwn(plots, label) ? plots[label] : UNSET)),
    (change) =>
      useView.setState(({ plots }) => ({ plots: { ...plots, [label]: { ...plots[label], ...change } } })),
  ];
}

export function tell(kind: 'failure' | 'warning', text: string): void {
  useView.setState({ message: { kind, text } });
}
