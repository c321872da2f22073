import type { Data } from 'plotly.js';
import { useMemo, type ReactNode } from 'react';
import { mapOf } from '../../core/methods/descriptor/field';
import type { Figure, FigureAxis, FigureField, FigureSeries } from '../../core/methods/descriptor/figure';
import { maxNorm } from '../../core/numerics/linalg/vector';
import { once } from '../../core/support/cache';
import { formatCount } from '../../core/support/format';
import { usePlotSettings } from '../store/store';
import { Plot } from './Plot';
import type { PlotAxis } from './layout';
import { levelRange } from './level';
import { MAGNITUDE_SCALE, usePalette, type Palette } from './palette';
import { plainText } from './text';

/** Pixels along each side of a field's map. */
const MAP_SIZE = 220;

/** Sets of points differ in shape as well as in colour. */
const SYMBOLS = ['circle', 'square', 'diamond', 'x', 'circle-open', 'square-open'];

interface Props {
  label: string;
  figure: Figure;
  /** The same figure's curves from the pinned result. */
  pinned?: FigureSeries[];
  /** A click on a point, by the numbers of its series and of the point. */
  onPick?: (series: number, point: number) => void;
}

export function FigurePlot({ label, figure, pinned = [], onPick }: Props): ReactNode {
  const { x, y, field, frames = [] } = figure;
  const palette = usePalette();
  const [{ as = field?.as, frame = figure.openingFrame ?? 0 }] = usePlotSettings(label);
  const lacksWebGl = as === 'surface' && !hasWebGl();
  const surface = as === 'surface' && !lacksWebGl ? field : undefined;
  const map = useMemo(
    () => (field && !surface ? mapOf(field, MAP_SIZE) : figure.map),
    [figure, field, surface],
  );
  const isSquare = figure.isSquare === true || field !== undefined;
  const series = [...figure.series, ...(frames[Math.min(frame, frames.length - 1)]?.series ?? [])];
  const everySeries = [...figure.series, ...frames.flatMap((each) => each.series)];

  const labels = [...new Set(everySeries.map((each) => each.label))];
  const labelsIn = (...styles: FigureSeries['style'][]): string[] => [
    ...new Set(everySeries.filter(({ style = 'line' }) => styles.includes(style)).map((each) => each.label)),
  ];
  const coloured = labelsIn('line', 'points', 'marked', 'faint', 'region', 'bars');
  const symbolOf = ({ label: name, style }: FigureSeries): string => {
    const index = (style === 'printed' ? labelsIn('printed') : labelsIn('points', 'marked')).indexOf(name);
    return SYMBOLS[Math.max(0, index) % SYMBOLS.length];
  };
  const colours = [...palette.series.slice(1), palette.series[0]];
  // Blue and green would vanish in a map.
  const first = Number(field !== undefined || figure.map !== undefined);
  const traces = series.map((each, i): Data => ({
    ...(surface ? { type: 'scatter3d', z: each.y.map((value) => value && 0) } : { type: 'scatter' }),
    x: each.x,
    y: each.y,
    name: plainText(each.label),
    legendgroup: String(labels.indexOf(each.label)),
    showlegend: each.label !== '' && series.findIndex((other) => other.label === each.label) === i,
    ...lookOf(
      each,
      colours[(first + coloured.indexOf(each.label)) % colours.length],
      symbolOf(each),
      palette,
      surface !== undefined,
    ),
  }));
  const old = pinned.map(({ x: points, y: values }, i): Data => ({
    type: 'scatter',
    mode: 'lines',
    x: points,
    y: values,
    name: 'pinned',
    showlegend: i === 0,
    line: { color: palette.muted, width: 1.5, dash: 'dot' },
  }));
  const under = surface
    ? [
        surfaceOf(
          surface,
          series.some(({ style }) => style === 'points'),
        ),
      ]
    : map
      ? [heatmapOf(map)]
      : [];

  // Points that all lie on the real axis would get an imaginary one from −1 to 1, whatever their size.
  const reach = maxNorm(series.flatMap((each) => each.x)) / 10;
  const isFlat =
    isSquare && !map && series.every((each) => each.y.every((value) => Math.abs(value ?? 0) < reach));
  const abscissae = everySeries.flatMap((each) => each.x);
  const axis = (about: FigureAxis, side: 'x' | 'y'): PlotAxis => {
    const range =
      about.range ??
      (frames.length > 0
        ? rangeOver(
            everySeries.flatMap((each) => each[side]),
            about.log,
          )
        : undefined);
    return {
      title: about.title,
      type: about.log ? 'log' : 'linear',
      tickvals: about.categories?.map((_, i) => i),
      ticktext: about.categories?.map(plainText),
      ...(range && { range: (about.log ? range.map(Math.log10) : range) as [number, number] }),
    };
  };
  return (
    <Plot
      key={surface ? 'surface' : 'plane'}
      label={label}
      traces={[...under, ...old, ...traces]}
      x={{
        ...axis(x, 'x'),
        ...(x.log ? logTicks(abscissae) : !x.categories && !map && wholeTicks(abscissae)),
      }}
      y={{
        ...(isFlat && { range: [-reach, reach] }),
        ...axis(y, 'y'),
        scaleanchor: isSquare ? 'x' : undefined,
      }}
      onPick={(trace, point) => onPick?.(trace - under.length - old.length, point)}
      z={surface?.label}
      remark={
        lacksWebGl
          ? 'A surface needs WebGL, so this is its map. Switch on hardware acceleration or WebGL in the browser’s settings, or use another browser.'
          : undefined
      }
      legend={labels.length + old.length > 1 && labels.length <= 10}
    />
  );
}

const hasWebGl = once(() => {
  const context = document.createElement('canvas').getContext('webgl');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
});

const colourBar = (label: string): object => ({
  thickness: 10,
  outlinewidth: 0,
  exponentformat: 'power',
  // Turned on its side, a lone u reads as n.
  title: { text: plainText(label), side: label.length <= 3 ? 'top' : 'right' },
});

function heatmapOf({ label, x, y, z }: NonNullable<Figure['map']>): Data {
  // A few values beside a singularity must not take all the colours.
  const sorted = Float64Array.from(z.flat().filter((value) => value !== null)).sort();
  const [least, low, high, most] = [0, 0.02, 0.98, 1].map(
    (share) => sorted[Math.round(share * (sorted.length - 1))],
  );
  const range =
    levelRange([least, most]) ?? (low < high && high - low < 0.2 * (most - least) ? [low, high] : undefined);
  const clipped = range && { zmin: range[0], zmax: range[1] };
  const hovertemplate = '%{x:.3g}, %{y:.3g}: %{z:.3g}<extra></extra>';
  return {
    type: 'heatmap',
    name: plainText(label),
    x,
    y,
    z,
    colorscale: MAGNITUDE_SCALE,
    colorbar: colourBar(label),
    ...clipped,
    hoverongaps: false,
    hovertemplate,
  };
}

function surfaceOf({ label, x, y, z, triangles }: FigureField, hidesPoints: boolean): Data {
  const [i, j, k] = [0, 1, 2].map((corner) => triangles.filter((_, index) => index % 3 === corner));
  const lighting = { ambient: 0.85, diffuse: 0.3, specular: 0 };
  const [cmin, cmax] = levelRange(z) ?? [];
  const look = {
    intensity: z,
    cmin,
    cmax,
    colorscale: MAGNITUDE_SCALE,
    showscale: false,
    flatshading: true,
    lighting,
    opacity: hidesPoints ? 0.7 : 1,
  };
  return { type: 'mesh3d', name: plainText(label), x, y, z, i, j, k, ...look };
}

/** A few steps or indices get no tick between them. */
function wholeTicks(values: number[]): Partial<PlotAxis> {
  return values.length > 0 && values.every((value) => Number.isInteger(value) && value >= 0 && value < 8)
    ? { dtick: 1 }
    : {};
}

/** A few doubling sizes label themselves. Otherwise powers of ten alone, where there are enough of them. */
function logTicks(values: number[]): Partial<PlotAxis> {
  const labelled = (tickvals: number[]): Partial<PlotAxis> => ({
    tickvals,
    ticktext: tickvals.map(formatCount),
  });
  const sizes = [...new Set(values)].sort((p, q) => p - q);
  if (
    sizes.length > 1 &&
    sizes.length <= 12 &&
    sizes.every((size, k) => Number.isInteger(size) && size > 0 && size < 1e6 && !(size < 1.6 * sizes[k - 1]))
  )
    return labelled(sizes);
  const [low, high] = rangeOver(values, true) ?? [1, 1];
  const decades = Math.log10(high / low);
  if (decades > 2.2) return { dtick: Math.ceil(decades / 6) };
  const round = [1, 10, 100, 1e3, 1e4, 1e5]
    .flatMap((power) => [power, 2 * power, 5 * power])
    .filter((x) => x >= low && x <= high);
  return low > 0.5 && round.length >= 3 && high < 1e6
    ? labelled(round)
    : { minorloglabels: 'complete', nticks: 6, ...(decades > 0.9 && { dtick: 'D2' }) };
}

/** A range that holds the values, with a margin. */
function rangeOver(values: (number | null)[], log = false): number[] | undefined {
  const level = log ? undefined : levelRange(values);
  if (level) return level;
  const scaled = values
    .flatMap((value) => (value === null ? [] : log ? Math.log10(value) : value))
    .filter(Number.isFinite);
  if (scaled.length === 0) return undefined;
  const [low, high] = [Math.min, Math.max].map((end) => scaled.reduce((p, q) => end(p, q)));
  const margin = 0.05 * (high - low || 1);
  return [low - margin, high + margin].map((end) => (log ? 10 ** end : end));
}

function lookOf(
  { style = 'line', x, text }: FigureSeries,
  color: string,
  symbol: string,
  { ink }: Palette,
  inSpace: boolean,
): object {
  const marker = { color, symbol, size: (x.length > 200 ? 3 : x.length > 1 ? 6 : 10) / (inSpace ? 2 : 1) };
  const look = {
    line: { mode: 'lines', line: { color, width: 2 } },
    faint: { mode: 'lines', line: { color, width: 1 }, opacity: 0.6 },
    guide: { mode: 'lines', line: { color: ink, width: 1.2, dash: 'dash' } },
    points: { mode: 'markers', marker },
    printed: { mode: 'markers', marker: { color: ink, symbol: `${symbol}-open`, size: 9 } },
    marked: { mode: 'lines+markers', line: { color, width: 2 }, marker },
    bars: { type: 'bar', mode: undefined, marker: { color } },
    region: { mode: 'lines', line: { color, width: 1 }, fill: 'toself', fillcolor: `${color}30` },
  }[style];
  return text && look.mode
    ? { ...look, mode: `${look.mode}+text`, text: text.map(plainText), textposition: 'top center' }
    : look;
}
