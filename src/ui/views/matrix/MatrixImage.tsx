import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { askShown } from '../../../../workers/client';
import type { TableRows } from '../../../core/io/table/write';
import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import type { Entry, Tile } from '../../../core/presentation/matrix-tiles';
import { formatCount } from '../../../core/support/format';
import { DataButton } from '../../export/DataButton';
import { MatrixFile } from '../../export/MatrixFile';
import { cssColour, DROPPED_RAMP, MAGNITUDE_RAMP, usePalette, type Rgb } from '../../plots/palette';
import { focusOn, setMatrixSettings } from '../../store/commands/screen';
import type { Viewport } from '../../store/saved-view';
import { dispatch, useView } from '../../store/store';
import { useLasting } from '../../useLasting';
import { useLatest } from '../../useLatest';
import { useSize } from '../../useSize';
import { GUTTER, magnitudeRange, paint, tileImage, type Range, type Tiles } from './paint';
import { useGestures, type Spot } from './useGestures';
import { viewportOn, zoomed } from './viewport';

/** The width of the column of buttons and the colour scale. */
const MARGIN = 62;
const MOST_PIXELS = 768;

/** The colours of a matrix are set by its first picture, and then hold while it is zoomed. */
const ranges = new WeakMap<MatrixInfo, Range[]>();

function useTiles(
  info: MatrixInfo,
  { row, column, span }: Viewport,
  pixels: number,
  completion: string | undefined,
) {
  const ask = useCallback(async () => {
    const fetchTiles = async (window: Viewport): Promise<Tiles | undefined> => {
      const tileOf = async (id: string) =>
        (await askShown((engine) => engine.tile(id, { ...window, pixels })))?.value;
      const kept = await tileOf(info.id);
      return kept && { kept, all: completion === undefined ? undefined : await tileOf(completion) };
    };
    const tiles = await fetchTiles({ row, column, span });
    if (!tiles) return undefined;
    const known = ranges.get(info) ?? [];
    const slot = completion === undefined ? 0 : 1;
    known[slot] ??= magnitudeRange(
      (span < info.size && (await fetchTiles({ row: 0, column: 0, span: info.size }))) || tiles,
    );
    ranges.set(info, known);
    return { tiles, range: known[slot], size: info.size };
  }, [info, row, column, span, pixels, completion]);
  return useLatest(pixels > 0 ? ask : undefined);
}

interface Pointed extends Entry {
  dropped: boolean;
}

/** The entry under the pointer. Where a pixel holds many, it is the largest, which gave the pixel its colour. */
function usePointed(
  info: MatrixInfo,
  viewport: Viewport,
  pixels: number,
  spot: Spot | undefined,
): Pointed | undefined {
  const block = Math.ceil(viewport.span / Math.max(1, pixels));
  const start = (first: number, share = 0): number =>
    Math.min(info.size - block, first + Math.floor(share * viewport.span));
  const [row, column] = [start(viewport.row, spot?.y), start(viewport.column, spot?.x)];
  const ask = useCallback(async () => {
    const peak = async (id: string) =>
      (await askShown((engine) => engine.peak(id, row, column, block)))?.value;
    const entry = await peak(info.id);
    const dropped = entry?.value === undefined;
    const shown = dropped && info.completedBy ? await peak(info.completedBy) : entry;
    return shown && { ...shown, dropped };
  }, [info, row, column, block]);
  const { answer } = useLatest(spot && ask);
  useEffect(() => {
    dispatch(
      focusOn(
        answer && info.inBasis && Math.min(answer.row, answer.column) >= info.blocks[0]
          ? { row: answer.row, column: answer.column }
          : undefined,
      ),
    );
  }, [answer, info]);
  useEffect(() => () => dispatch(focusOn(undefined)), []);
  return answer;
}

export function MatrixImage({ info }: { info: MatrixInfo }): ReactNode {
  const { style, showDropped, zoom } = useView((state) => state.matrix);
  const palette = usePalette();
  const [frame, room] = useSize();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [spot, setSpot] = useState<Spot>();
  const side = Math.max(0, Math.min(room.width - MARGIN, room.height) - GUTTER - 1);
  const pixels = Math.min(MOST_PIXELS, Math.round(side * devicePixelRatio));
  const viewport = useMemo(() => viewportOn(zoom, info.size), [zoom, info.size]);
  const onMove = (next: Viewport): void =>
    dispatch(setMatrixSettings({ zoom: next.span < info.size ? { ...next, size: info.size } : undefined }));

  const completion = showDropped ? info.completedBy : undefined;
  const { answer, isPending } = useTiles(info, viewport, pixels, completion);
  const isStale = useLasting(isPending);
  const pointed = usePointed(info, viewport, pixels, spot);
  const handlers = useGestures({ canvas, side, size: info.size, viewport, onMove, onPoint: setSpot });
  const drawn = useMemo(() => {
    const look = answer && { style, range: answer.range };
    return look && { tiles: answer.tiles, look, image: tileImage(answer.tiles, look) };
  }, [answer, style]);

  const full = side + GUTTER + 1;
  useEffect(() => {
    // Until the first tile of a matrix of another size arrives, the old picture stays as it is.
    if (answer && answer.size !== info.size) return;
    const element = canvas.current!;
    element.width = element.height = Math.round(full * devicePixelRatio);
    const context = element.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    paint(context, { info, viewport, side, drawn, pointed, palette });
  }, [answer, info, viewport, side, full, drawn, pointed, palette]);

  return (
    <>
      <div ref={frame} className="drawing">
        <div className="matrix" data-pending={isPending}>
          <canvas
            ref={canvas}
            data-stale={isStale}
            style={{ width: full, height: full, touchAction: zoom ? 'none' : 'pan-y' }}
            tabIndex={0}
            role="application"
            aria-label={`Matrix ${info.label}. Plus and minus zoom, and the arrow keys move.`}
            {...handlers}
          />
          <div className="matrix-margin" style={{ height: full }}>
            <button
              aria-label="Zoom in"
              disabled={viewport.span === 1}
              onClick={() => onMove(zoomed(viewport, 1 / 2, 0.5, 0.5, info.size))}
            >
              +
            </button>
            <button
              aria-label="Zoom out"
              disabled={!zoom}
              onClick={() => onMove(zoomed(viewport, 2, 0.5, 0.5, info.size))}
            >
              −
            </button>
            <button
              aria-label="Show the whole matrix"
              disabled={!zoom}
              onClick={() => dispatch(setMatrixSettings({ zoom: undefined }))}
            >
              all
            </button>
            {answer && style === 'magnitude' && (
              <ColourScale
                range={answer.range}
                ramps={completion ? [MAGNITUDE_RAMP, DROPPED_RAMP] : [MAGNITUDE_RAMP]}
              />
            )}
          </div>
        </div>
        {answer && (
          <DataButton
            label={`Matrix ${info.label}`}
            rows={() => rowsOf(answer.tiles.kept)}
            svg={() => svgOf(canvas.current!, full)}
          >
            <MatrixFile info={info} />
          </DataButton>
        )}
      </div>
      <p className="readout" role="status" aria-label="Matrix entry">
        {pointed ? describeEntry(pointed) : describeView(viewport, info.size, answer?.tiles.kept.sampled)}
      </p>
    </>
  );
}

/** The entries on the screen; or, where a pixel holds many, the size of the largest, by the pixel's first row and column. */
function rowsOf({ row, column, span, pixels, magnitudes, values }: Tile): TableRows {
  const first = (start: number, block: number): number => start + Math.ceil((block * span) / pixels) + 1;
  const kept = [...(values ?? magnitudes)].flatMap((value, k) =>
    Number.isNaN(value)
      ? []
      : [
          [
            first(row, Math.floor(k / pixels)),
            first(column, k % pixels),
            values ? value : Number((10 ** value).toPrecision(5)),
          ],
        ],
  );
  return [['row', 'column', values ? 'entry' : 'largest |entry| of its block'], ...kept];
}

const svgOf = (canvas: HTMLCanvasElement, side: number): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${side}" height="${side}"><image width="${side}" height="${side}" image-rendering="pixelated" href="${canvas.toDataURL()}"/></svg>`;

function describeEntry({ row, column, value, dropped }: Pointed): string {
  const amount =
    value === undefined
      ? 'dropped'
      : `${value.toExponential(4).replace(/^-/, '−')}${dropped ? ', dropped' : ''}`;
  return `Row ${formatCount(row + 1)}, column ${formatCount(column + 1)}: ${amount}`;
}

function describeView({ span }: Viewport, size: number, sampled = false): string {
  const hint = matchMedia('(pointer: coarse)').matches
    ? 'Tap an entry.'
    : 'Point at an entry; scroll to zoom.';
  const part = span < size ? `${formatCount(span)} × ${formatCount(span)} of ` : '';
  return `${part}${formatCount(size)} × ${formatCount(size)}${sampled ? ', sampled' : ''}. ${hint}`;
}

function ColourScale({ range: [low, high], ramps }: { range: Range; ramps: (readonly Rgb[])[] }): ReactNode {
  const middle = (low + high) / 2;
  return (
    <div
      className="colour-scale"
      title={ramps.length > 1 ? '|entry|: kept on the left, dropped on the right' : '|entry|'}
    >
      {ramps.map((ramp, i) => (
        <span
          key={i}
          className="ramp"
          style={{ background: `linear-gradient(to top, ${ramp.map(cssColour).join()})` }}
        />
      ))}
      <span className="ticks">
        {[high, ...(Number.isInteger(middle) ? [middle] : []), low].map((power) => (
          <span key={power}>
            10<sup>{String(power).replace('-', '−')}</sup>
          </span>
        ))}
      </span>
    </div>
  );
}
