import type { PlotlyHTMLElement, PlotMouseEvent, PlotRelayoutEvent } from 'plotly.js';
import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { TableRows } from '../../core/io/table/write';
import { clamp } from '../../core/numerics/approximation/interval';
import { reportFailure, type FailureReport } from '../../core/support/failure';
import { ReloadButton } from '../controls/Boundary';
import { DataButton } from '../export/DataButton';
import type { PlotSettings } from '../store/saved-view';
import { usePlotSettings, useView } from '../store/store';
import { useSize } from '../useSize';
import { fitted, USUAL_FONT } from './fit';
import { layoutOf, type PlotContent } from './layout';
import { usePalette } from './palette';
import { inTurn } from './queue';
import { rowsOf } from './rows';
import { onPaper } from './themes';
import { draggedZoom, keyedEye, keyedZoom } from './zoom';

const loading = import('./plotly');
// Each plot says so itself if this fails.
loading.catch(() => undefined);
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
  /** Its table, where that is not just its traces. */
  rows?: () => TableRows;
  remark?: string;
}

export function Plot({ label, onPick, rows, remark, ...drawing }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [frame, { width, height }] = useSize();
  const palette = usePalette();
  const isPresented = useView((state) => state.mode === 'present');
  // As large as the legends and the axes allow.
  const fontSize = isPresented
    ? clamp(Math.floor(Math.min(width / 30, height / 17)), USUAL_FONT, 24)
    : USUAL_FONT;
  const [{ zoom, camera }, change] = usePlotSettings(label);
  const [failure, setFailure] = useState<FailureReport>();
  const inSpace = drawing.z !== undefined;
  const part = inSpace ? 'space' : drawing.traces.every(({ type }) => type === 'scatter') ? 'curves' : 'maps';
  // Drawing is slow, so equal figures must not redraw, whatever objects they come in.
  const json = JSON.stringify([drawing, { zoom, camera }]);
  const onDrag = useEffectEvent((event: PlotRelayoutEvent) => {
    const dragged = draggedZoom(event);
    if (dragged) change({ zoom: { ...zoom, ...dragged } });
    const { eye, center, up } = (event as { 'scene.camera'?: PlotSettings['camera'] })['scene.camera'] ?? {};
    if (eye) change({ camera: { eye, center, up } });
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
    void PARTS[part]().then(
      ({ default: Plotly }) =>
        inTurn(async () => {
          if (!isCurrent) return;
          const [parsed, settings] = JSON.parse(json) as [PlotContent, PlotSettings];
          const isNew = !('layout' in element);
          const layout = layoutOf(parsed, palette, { fontSize, width, height }, settings);
          const plot = await Plotly.react(element, fitted(parsed.traces, width, fontSize), layout, CONFIG);
          if (isCurrent) element.dataset.drawn = 'true';
          if (!isNew) return;
          plot.on('plotly_relayout', onDrag);
          plot.on('plotly_doubleclick', onReset);
          plot.on('plotly_click', onClick);
        }),
      (error: unknown) => setFailure(reportFailure(error)),
    );
    return () => void (isCurrent = false);
  }, [json, part, palette, fontSize, width, height]);

  useEffect(() => {
    const element = ref.current!;
    return () =>
      void loading.then(
        ({ default: Plotly }) => inTurn(() => !element.isConnected && Plotly.purge(element)),
        () => undefined,
      );
  }, []);

  const onKeyDown = (event: KeyboardEvent): void => {
    const plot = ref.current as unknown as PlotlyHTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || !plot.layout) return;
    const next = inSpace ? keyedEye(event.key, plot) : keyedZoom(event.key, plot);
    if (!next) return;
    event.preventDefault();
    if (inSpace) change({ camera: { ...camera, eye: next as NonNullable<typeof camera>['eye'] } });
    else change({ zoom: { ...zoom, ...next } });
  };
  const svg = async (): Promise<string> => {
    // A surface is saved as pixels, so its colours must be changed before it is drawn.
    const { data, layout } = ref.current as unknown as PlotlyHTMLElement;
    const figure = JSON.parse(onPaper(JSON.stringify({ data, layout }))) as PlotlyHTMLElement;
    const url = await (await loading).default.toImage(figure, { format: 'svg', width, height });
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
      {failure && (
        <p className="absent over" role="alert">
          <span>
            {failure.message} <ReloadButton />
          </span>
        </p>
      )}
      {remark && (
        <p className="notice remark" role="status">
          {remark}
        </p>
      )}
      {(inSpace ? camera : zoom) && (
        <button className="chip unzoom" onClick={() => change({ zoom: undefined, camera: undefined })}>
          {' '}
          {inSpace ? 'Reset view' : 'Reset zoom'}
        </button>
      )}
      <DataButton label={label} rows={rows ?? (() => rowsOf(drawing))} svg={svg} />
    </div>
  );
}
