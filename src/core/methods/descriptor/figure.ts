import type { Raster } from '../../io/types';
import type { RealFunction } from '../../numerics/approximation/interval';

/** The view that a figure belongs to. */
export type FigureView = 'Solution' | 'Matrix' | 'Basis' | 'Mesh' | 'Spectrum' | 'Regularisation' | 'Error';

export type ViewName = FigureView | 'Overview' | 'Paper';

export interface FigureInfo {
  /** Unique within a result. */
  id: string;
  view: FigureView;
  title: string;
  /** What to notice, in a sentence. */
  caption?: string;
}

/** A picture of a method's own, as plain data that one view can draw for every method. */
export interface FigureArtifact extends FigureInfo {
  /** Runs when the figure is looked at, and may solve again. */
  draw(context: FigureContext): Figure;
}

export interface FigureContext {
  /** The user's letters. */
  variable: string;
  unknowns: string[];
  /** What to draw errors against: the exact solution, or else a far more accurate one. It comes after the solve, for display only. */
  reference: () => { solution: RealFunction[]; isExact: boolean };
}

export interface FigureAxis {
  title: string;
  log?: boolean;
  /** Default: wide enough for the data. */
  range?: [number, number];
  /** Names for the values 0, 1, 2, …, as for groups of bars. */
  categories?: string[];
}

export interface FigureSeries {
  /** Series with the same label share a colour and one entry in the legend. */
  label: string;
  x: number[];
  /** null breaks the line. */
  y: (number | null)[];
  /**
   * Default: line. `guide` is thin, dashed and black, for exact curves and theory. `faint` is thin, for bundles.
   * `printed` is open black marks, for a paper's values.
   */
  style?: 'line' | 'points' | 'marked' | 'guide' | 'faint' | 'region' | 'bars' | 'printed';
  /** A few characters beside each point. */
  text?: string[];
}

/** A function of two variables that is linear on each triangle. Triangles with corners of their own may jump. */
export interface FigureField {
  label: string;
  x: number[];
  y: number[];
  z: number[];
  /** Three indices into x, y and z for each triangle. */
  triangles: number[];
  /** How it is first shown; the user can switch. Default: as a map. */
  as?: 'map' | 'surface';
}

/** One step of a figure that can be played. */
export interface FigureFrame {
  /** What happens in this step, in a few words. */
  label: string;
  series: FigureSeries[];
}

export interface Figure {
  x: FigureAxis;
  y: FigureAxis;
  series: FigureSeries[];
  /** A colour map under the series: z[row][column] at (x[column], y[row]). */
  map?: { label: string; x: number[]; y: number[]; z: (number | null)[][] };
  /** Under the series, on the same scale in x and y. */
  field?: FigureField;
  /** Drawn one at a time over the series, on axes that hold them all. */
  frames?: FigureFrame[];
  /** The frame that is shown until the user picks another. Default: the first. */
  openingFrame?: number;
  /** Pictures side by side, in the place of a plot. One with a `file` name can be saved. */
  images?: { label: string; raster: Raster; file?: string }[];
  /** The same scale on both axes, as for the complex plane. */
  isSquare?: boolean;
}

/** The graph of a function. A value that is not finite leaves a gap. */
export function graphOf(
  label: string,
  x: readonly number[],
  f: RealFunction,
  style?: FigureSeries['style'],
): FigureSeries {
  return { label, x: [...x], y: x.map((t) => f(t)).map((y) => (Number.isFinite(y) ? y : null)), style };
}

/** The first unknown of the reference solution. */
export function referenceSolution(context: FigureContext): RealFunction {
  return context.reference().solution[0];
}

/** A value for a logarithmic axis. A zero is not drawn there, but stays in the plot's table. */
export function positive(y: number | null): number | null {
  return y !== null && y >= 0 && y < Infinity ? y : null;
}

/** For a logarithmic axis, on which zero and overflow leave a gap. */
export function logSeries(
  label: string,
  x: Iterable<number>,
  y: Iterable<number | undefined>,
  style: FigureSeries['style'] = 'marked',
): FigureSeries {
  return {
    label,
    x: [...x],
    y: [...y].map((value) => (value && Number.isFinite(value) ? Math.abs(value) : null)),
    style,
  };
}
