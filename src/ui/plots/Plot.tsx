import type { Data, Layout, LayoutAxis } from 'plotly.js';
import { useEffect, useRef, type ReactNode } from 'react';
import { useSize } from '../useSize';
import { usePalette, type Palette } from './palette';

const loading = import('./plotly');

export type Axis = Omit<Partial<LayoutAxis>, 'title'> & { title: string };

interface Props {
  /** What the plot shows, for those who cannot see it. */
  label: string;
  traces: Data[];
  x: Axis;
  y: Axis;
  /** A second plot below the first, on the same x axis, for traces with `yaxis: 'y2'`. */
  below?: Axis;
  legend?: boolean;
}

/** Plotly reads a few HTML tags in any text that it draws, so text from a document passes through this. */
export function plainText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

export function Plot({ label, ...figure }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [frame, { width, height }] = useSize();
  const palette = usePalette();
  // Drawing is slow, so equal figures must not redraw, whatever objects they come in.
  const json = JSON.stringify(figure);

  useEffect(() => {
    const element = ref.current!;
    if (width === 0) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isCurrent = true;
    void loading.then(({ default: Plotly }) => {
      const parsed = JSON.parse(json) as Omit<Props, 'label'>;
      const config = { displayModeBar: false, showSendToCloud: false, showTips: false };
      // Each plot draws in a task of its own, so that a slider stays live between them.
      if (isCurrent)
        timer = setTimeout(
          () =>
            void Plotly.react(
              element,
              parsed.traces,
              { ...layoutOf(parsed, palette), width, height },
              config,
            ),
        );
    });
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [json, palette, width, height]);

  useEffect(() => {
    const element = ref.current!;
    return () => void loading.then(({ default: Plotly }) => !element.isConnected && Plotly.purge(element));
  }, []);

  return (
    <div ref={frame} className="plot" role="img" aria-label={label}>
      <div ref={ref} />
    </div>
  );
}

function layoutOf(
  { traces, x, y, below, legend = true }: Omit<Props, 'label'>,
  { ink, muted, grid, surface }: Palette,
): Partial<Layout> {
  const axis = ({ title, ...rest }: Axis): Partial<LayoutAxis> => ({
    title: { text: plainText(title), standoff: 6 },
    gridcolor: grid,
    linecolor: muted,
    zerolinecolor: grid,
    showline: true,
    exponentformat: 'power',
    automargin: true,
    ...rest,
  });
  return {
    margin: { l: 62, r: 12, t: 8, b: 42 },
    font: { family: 'system-ui, sans-serif', size: 12, color: ink },
    paper_bgcolor: 'rgba(0,0,0,0)',
    plot_bgcolor: 'rgba(0,0,0,0)',
    hoverlabel: { bgcolor: surface, font: { color: ink } },
    showlegend: legend,
    legend: { orientation: 'h', x: 0, y: 1.01, yanchor: 'bottom', font: { size: 11.5 }, tracegroupgap: 0 },
    xaxis: axis({ ...x, anchor: below ? 'y2' : 'y' }),
    yaxis: axis({ ...wholeDecades(y, traces, 'y', below ? 4 : 6), domain: below ? [0.44, 1] : [0, 1] }),
    ...(below ? { yaxis2: axis({ ...wholeDecades(below, traces, 'y2', 3), domain: [0, 0.37] }) } : {}),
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
