import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { clamp } from '../../core/numerics/interval';
import type { PlotSettings } from '../store/view';
import type { Size } from '../useSize';
import type { Palette } from './palette';
import { plainText } from './text';

export type Axis = Omit<Partial<LayoutAxis>, 'title'> & { title: string };

/** A plot as plain data. */
export interface Drawing {
  traces: Data[];
  x: Axis;
  y: Axis;
  /** A second plot below the first, on the same x axis, for traces with `yaxis: 'y2'`. */
  below?: Axis;
  /** The title of a third axis makes it a plot in space. */
  z?: string;
  legend?: boolean;
}

export function layoutOf(
  { traces, x, y, below, z, legend = true }: Drawing,
  { ink, muted, grid, surface }: Palette,
  { fontSize, width, height }: Size & { fontSize: number },
  zoom: PlotSettings['zoom'] = {},
): Partial<Layout> {
  const axis = ({ title, ...rest }: Axis, range?: [number, number]): Partial<LayoutAxis> => ({
    title: { text: plainText(title), standoff: 6 },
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
    const [across, depth] = [xs, ys].map(
      (all) => all.reduce((p, q) => Math.max(p, q)) - all.reduce((p, q) => Math.min(p, q)),
    );
    const aspectratio = {
      x: (1.3 * across) / Math.max(across, depth),
      y: (1.3 * depth) / Math.max(across, depth),
      z: 0.65,
    };
    const camera = { eye: { x: -0.9, y: -1.45, z: 0.85 }, center: { x: 0, y: 0, z: -0.2 } };
    // With one revision, the camera stays where the user turned it.
    return {
      ...shared,
      uirevision: 1,
      margin: { l: 0, r: 0, t: 0, b: 0 },
      scene: { xaxis, yaxis, zaxis, aspectratio, camera },
    };
  }
  return {
    ...shared,
    // On a touch screen a drag must scroll the page.
    dragmode: matchMedia('(pointer: coarse)').matches ? false : 'zoom',
    margin: { l: 5.2 * fontSize, r: 12, t: 8, b: 3.5 * fontSize },
    xaxis: axis({ ...x, anchor: below ? 'y2' : 'y' }, zoom.xaxis),
    yaxis: axis(
      { ...wholeDecades(y, traces, 'y', steps(below ? 0.56 : 1)), domain: below ? [0.44, 1] : [0, 1] },
      zoom.yaxis,
    ),
    ...(below
      ? {
          yaxis2: axis({ ...wholeDecades(below, traces, 'y2', steps(0.37)), domain: [0, 0.37] }, zoom.yaxis2),
        }
      : {}),
  };
}

/** Makes a logarithmic axis span whole decades, with at most `most` steps, so that only powers of ten label it. */
function wholeDecades(axis: Axis, traces: Data[], id: string, most: number): Axis {
  const curves = traces as { y?: (number | null)[]; yaxis?: string }[];
  const logs = curves
    .flatMap(({ y = [], yaxis = 'y' }) => (yaxis === id ? y.map((value) => Math.log10(value ?? 0)) : []))
    .filter(Number.isFinite);
  if (axis.type !== 'log' || logs.length === 0 || traces.some(({ type }) => type === 'heatmap')) return axis;
  const top = Math.ceil(logs.reduce((p, q) => Math.max(p, q)));
  const bottom = Math.min(top - 1, Math.max(top - 20, Math.floor(logs.reduce((p, q) => Math.min(p, q)))));
  const margin = 0.03 * (top - bottom);
  return {
    range: [bottom - margin, top + margin],
    tick0: top,
    dtick: Math.ceil((top - bottom) / most),
    ...axis,
  };
}
