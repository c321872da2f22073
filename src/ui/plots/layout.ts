import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { clamp } from '../../core/numerics/approximation/interval';
import type { PlotSettings } from '../store/saved-view';
import type { Size } from '../useSize';
import { wrapped } from './fit';
import { levelRange } from './level';
import type { Palette } from './palette';
import { plainText } from './text';

export type PlotAxis = Omit<Partial<LayoutAxis>, 'title'> & { title: string };

/** A plot as plain data. */
export interface PlotContent {
  traces: Data[];
  x: PlotAxis;
  y: PlotAxis;
  /** A second plot below the first, on the same x axis, for traces with `yaxis: 'y2'`. */
  below?: PlotAxis;
  /** The title of a third axis makes it a plot in space. */
  z?: string;
  legend?: boolean;
  /** The error of the values on the y axis, if it is known. */
  noise?: number;
}

export function layoutOf(
  { traces, x, y, below, z, legend = true, noise }: PlotContent,
  { ink, muted, grid, surface }: Palette,
  { fontSize, width, height }: Size & { fontSize: number },
  { zoom = {}, camera: turned }: PlotSettings,
): Partial<Layout> {
  const axis = (
    { title, ...rest }: PlotAxis,
    room: number,
    range?: [number, number],
  ): Partial<LayoutAxis> => ({
    title: {
      text: wrapped(plainText(title), room, 1.1 * fontSize),
      standoff: 6,
      font: { size: 1.1 * fontSize },
    },
    gridcolor: grid,
    linecolor: muted,
    zerolinecolor: grid,
    showline: true,
    exponentformat: 'power',
    automargin: true,
    // Otherwise every label is measured on every redraw.
    ticklabeloverflow: 'allow',
    ...rest,
    ...(range && { range, autorange: false, dtick: undefined }),
  });
  const steps = (share: number): number =>
    clamp(Math.floor((share * (height - 7 * fontSize)) / (2.2 * fontSize)), 1, 6);
  // The two plots' nearest labels must not touch.
  const gap = clamp((1.5 * fontSize) / (height - 7 * fontSize), 0.07, 0.2);
  const shared: Partial<Layout> = {
    width,
    height,
    font: { family: 'system-ui, sans-serif', size: fontSize, color: ink },
    paper_bgcolor: surface,
    plot_bgcolor: surface,
    hoverlabel: { bgcolor: surface, font: { color: ink } },
    showlegend: legend,
    legend: {
      orientation: 'h',
      x: 0,
      y: 1.01,
      yanchor: 'bottom',
      font: { size: 0.96 * fontSize },
      tracegroupgap: 0,
      bgcolor: 'rgba(0,0,0,0)',
    },
  };
  if (z !== undefined) {
    const [xaxis, yaxis, zaxis] = [x.title, y.title, z].map((title) => ({
      title: { text: plainText(title) },
      gridcolor: muted,
      nticks: 5,
      exponentformat: 'e' as const,
      tickfont: { size: 0.9 * fontSize },
    }));
    const { x: xs = [], y: ys = [] } = traces[0] as { x?: number[]; y?: number[] };
    const [across, depth] = [xs, ys].map((all) => greatest(all) - least(all));
    const aspectratio = {
      x: (1.3 * across) / Math.max(across, depth),
      y: (1.3 * depth) / Math.max(across, depth),
      z: 0.65,
    };
    const camera = { eye: { x: -0.9, y: -1.45, z: 0.85 }, center: { x: 0, y: 0, z: -0.2 }, ...turned };
    const level = levelRange((traces[0] as { z: number[] }).z);
    return {
      ...shared,

      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: { xaxis, yaxis, zaxis: { ...zaxis, ...(level && { range: level }) }, aspectratio, camera },
    };
  }
  return {
    ...shared,
    // On a touch screen a drag must scroll the page.
    dragmode: matchMedia('(pointer: coarse)').matches ? false : 'zoom',
    margin: { l: 5.2 * fontSize, r: 12, t: 8, b: 3.5 * fontSize },
    xaxis: axis(
      { ...thinned(x, traces, (width - 6 * fontSize) / (3.6 * fontSize)), anchor: below ? 'y2' : 'y' },
      width - 6 * fontSize,
      zoom.xaxis,
    ),
    yaxis: axis(
      {
        ...levelAxis(y, traces, noise),
        ...wholeDecades(y, traces, 'y', steps(below ? 0.56 : 1)),
        domain: below ? [0.4 + gap / 2, 1] : [0, 1],
      },
      height - 3 * fontSize,
      zoom.yaxis,
    ),
    ...(below
      ? {
          yaxis2: axis(
            { ...wholeDecades(below, traces, 'y2', steps(0.37)), domain: [0, 0.4 - gap / 2] },
            0.37 * height,
            zoom.yaxis2,
          ),
        }
      : {}),
  };
}

/** Gives a logarithmic x axis at most `most` of its ticks, so that their labels need not be turned. */
function thinned(axis: PlotAxis, traces: Data[], most: number): PlotAxis {
  const { type, tickvals, ticktext } = axis;
  const dtick: unknown = axis.dtick;
  if (type !== 'log') return axis;
  if (Array.isArray(tickvals) && Array.isArray(ticktext)) {
    const stride = Math.ceil((tickvals.length - 1) / Math.max(1, most));
    const isKept = (_: unknown, i: number): boolean => i % Math.max(1, stride) === 0;
    return {
      ...axis,
      tickvals: (tickvals as number[]).filter(isKept),
      ticktext: (ticktext as string[]).filter(isKept),
    };
  }
  const logs = logsOf((traces as Curve[]).flatMap(({ x = [] }) => x));
  if (typeof dtick !== 'number' || logs.length === 0) return axis;
  const [low, high] = [least(logs), greatest(logs)];
  // Fewer than two powers of ten would leave the axis without a scale.
  if (Math.floor(high) <= Math.ceil(low))
    return { ...axis, dtick: high - low > 0.7 ? 'D2' : undefined, minorloglabels: 'complete', nticks: 4 };
  return { ...axis, dtick: Math.max(dtick, Math.ceil((high - low) / Math.max(1, most))) };
}

interface Curve {
  x?: (number | null)[];
  y?: (number | null)[];
  yaxis?: string;
}

const logsOf = (values: (number | null)[]): number[] =>
  values.map((value) => Math.log10(value ?? 0)).filter(Number.isFinite);
// A plot may have more points than a call can have arguments.
const least = (values: number[]): number => values.reduce((p, q) => Math.min(p, q));
const greatest = (values: number[]): number => values.reduce((p, q) => Math.max(p, q));

/** Makes a logarithmic axis span whole decades, with at most `most` steps, so that only powers of ten label it. */
function wholeDecades(axis: PlotAxis, traces: Data[], id: string, most: number): PlotAxis {
  const logs = logsOf((traces as Curve[]).flatMap(({ y = [], yaxis = 'y' }) => (yaxis === id ? y : [])));
  if (axis.type !== 'log' || logs.length === 0 || traces.some(({ type }) => type === 'heatmap')) return axis;
  const top = Math.ceil(greatest(logs));
  const bottom = Math.min(top - 1, Math.max(top - 20, Math.floor(least(logs))));
  const margin = 0.03 * (top - bottom);
  return {
    range: [bottom - margin, top + margin],
    tick0: top,
    dtick: Math.ceil((top - bottom) / most),
    ...axis,
  };
}

function levelAxis({ type }: PlotAxis, traces: Data[], noise?: number): Partial<PlotAxis> {
  if (type === 'log' || traces.some((trace) => trace.type !== 'scatter')) return {};
  const range = levelRange(
    (traces as Curve[]).flatMap(({ y = [], yaxis = 'y' }) => (yaxis === 'y' ? y : [])),
    noise,
  );
  return range ? { range } : {};
}
