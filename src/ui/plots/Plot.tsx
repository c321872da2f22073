import type { PlotlyHTMLElement, PlotMouseEvent, PlotRelayoutEvent } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { clamp } from '../../core/numerics/approximation/interval';
import { DataButton } from '../export/DataButton';
import { usePlotSettings, useView } from '../store/store';
import { useSize } from '../useSize';
import { fitted, USUAL_FONT } from './fit';
import { layoutOf, type PlotContent } from './layout';
import { usePalette } from './palette';
import { inTurn } from './queue';
import { rowsOf } from './rows';
import { draggedZoom, keyedEye, keyedZoom } from './zoom';

const loading = import('./plotly');
/** Each is loaded when a plot first needs it. */
const PARTS = {
  curves: () => loading,
  maps: () => import('./plotly-maps'),
  space: () => import('./plotly-3d'),
};
const CONFIG = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false as const,
};

interface Props extends PlotContent {
  /** What the plot shows, for those who cannot see it. A link keeps the zoom under this name. */
  label: string;
  /** A click on a point, by the numbers of its trace and of the point. */
  onPick?: (trace: number, point: number) => void;
}

export function Plot({ label, onPick, ...drawing }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [frame, { width, height }] = useSize();
  const palette = usePalette();
  const isPresented = useView((state) => state.mode === 'present');
  // As large as the legends and the axes allow.
  const fontSize = isPresented
    ? clamp(Math.floor(Math.min(width / 30, height / 17)), USUAL_FONT, 24)
    : USUAL_FONT;
  const [{ zoom }, change] = usePlotSettings(label);
  const inSpace = drawing.z !== undefined;
  const part = inSpace ? 'space' : drawing.traces.every(({ type }) => type === 'scatter') ? 'curves' : 'maps';
  // Drawing is slow, so equal figures must not redraw, whatever objects they come in.
  const json = JSON.stringify([drawing, zoom]);
  const onDrag = useEffectEvent((event: PlotRelayoutEvent) => {
    const dragged = draggedZoom(event);
    if (dragged) change({ zoom: { ...zoom, ...dragged } });
  });
  const onClick = useEffectEvent(({ points: [point] }: PlotMouseEvent) =>
    onPick?.(point.curveNumber, point.pointNumber),
  );
  const onReset = useEffectEvent(() => change({ zoom: undefined }));

  useEffect(() => {
    const element = ref.current!;
    if (width === 0) return;
    let isCurrent = true;
    element.dataset.drawn = 'false';
    void PARTS[part]().then(({ default: Plotly }) =>
      inTurn(async () => {
        if (!isCurrent) return;
        const [parsed, ranges] = JSON.parse(json) as [PlotContent, typeof zoom | null];
        const isNew = !('layout' in element);
        const layout = layoutOf(parsed, palette, { fontSize, width, height }, ranges ?? undefined);
        const plot = await Plotly.react(element, fitted(parsed.traces, width, fontSize), layout, CONFIG);
        if (isCurrent) element.dataset.drawn = 'true';
        if (!isNew) return;
        plot.on('plotly_relayout', onDrag);
        plot.on('plotly_doubleclick', onReset);
        plot.on('plotly_click', onClick);
      }),
    );
    return () => void (isCurrent = false);
  }, [json, part, palette, fontSize, width, height]);

  useEffect(() => {
    const element = ref.current!;
    return () =>
      void loading.then(({ default: Plotly }) => inTurn(() => !element.isConnected && Plotly.purge(element)));
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const plot = ref.current as unknown as PlotlyHTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || !plot.layout) return;
    const next = inSpace ? keyedEye(event.key, plot) : keyedZoom(event.key, plot);
    if (!next) return;
    event.preventDefault();
    if (inSpace)
      void loading.then(({ default: Plotly }) =>
        Plotly.relayout(plot, { 'scene.camera.eye': next } as object),
      );
    else change({ zoom: { ...zoom, ...next } });
  };
  const svg = async (): Promise<string> => {
    const url = await (await loading).default.toImage(ref.current!, { format: 'svg', width, height });
    return decodeURIComponent(url.slice(url.indexOf(',') + 1));
  };

  return (
    <div ref={frame} className="plot">
      <div
        ref={ref}
        role="img"
        aria-label={label}
        aria-keyshortcuts="Plus - ArrowLeft ArrowRight"
        tabIndex={0}
        onKeyDown={onKeyDown}
      />
      {zoom && (
        <button className="chip unzoom" onClick={() => change({ zoom: undefined })}>
          Reset zoom
        </button>
      )}
      <DataButton label={label} rows={() => rowsOf(drawing)} svg={svg} />
    </div>
  );
}
