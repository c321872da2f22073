import {
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type RefCallback,
} from 'react';
import type { TableRows } from '../../../core/io/table/write';
import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import type { Tile } from '../../../core/presentation/matrix-tiles';
import { formatCount } from '../../../core/support/format';
import { DataButton } from '../../export/DataButton';
import { MatrixFile } from '../../export/MatrixFile';
import { usePalette } from '../../plots/palette';
import { zoomTo } from '../../store/commands/screen';
import type { Viewport } from '../../store/saved-view';
import { dispatch, useView } from '../../store/store';
import { useLasting } from '../../useLasting';
import { tileImage, type Look } from './colours';
import { GUTTER, type MatrixScene } from './marks';
import { paint } from './paint';
import { matrixSvg } from './saved-picture';
import { readEntry, useEntry, type HeldMatrix, type PaneTiles, type ReadEntry } from './useEntries';
import { useGestures, type Spot } from './useGestures';
import { dimensionsOf, entryOn, viewportOn, type EntryIndex } from './viewport';

export interface MatrixPane extends HeldMatrix {
  /** The entry that stays marked. */
  chosen?: EntryIndex;
  onChoose?: (entry: EntryIndex) => void;
  /** Of the entry under the pointer. */
  onPoint?: (entry: EntryIndex | undefined) => void;
}

interface Props extends MatrixPane {
  answer?: PaneTiles;
  isPending: boolean;
  look?: Look;
  side: number;
  pixels: number;
  frame?: RefCallback<Element>;
  /** The buttons and the colour scale. */
  margin: ReactNode;
}

/** One matrix, with its gestures and the line that reads out an entry. */
export function MatrixCanvas({
  info,
  ask,
  chosen,
  onChoose,
  onPoint,
  answer,
  isPending,
  look,
  side,
  pixels,
  frame,
  margin,
}: Props): ReactNode {
  const zoom = useView((state) => state.matrix.zoom);
  const fontSize = useView(({ mode }) => (mode === 'present' ? 14 : 11));
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const viewport = useMemo(() => viewportOn(zoom, info.size), [zoom, info.size]);
  const [pointer, setPointer] = useState<{ spot?: Spot; held?: EntryIndex }>({});

  /** The entries that share a pixel, if it lies on the matrix. */
  const squareAt = ({ x, y }: Spot): Viewport | undefined => {
    const span = Math.ceil(viewport.span / Math.max(1, pixels));
    const [row, column] = [viewport.row + y * viewport.span, viewport.column + x * viewport.span].map((at) =>
      Math.min(info.size - span, Math.floor(at)),
    );
    return row < dimensionsOf(info)[0] && column < dimensionsOf(info)[1] ? { row, column, span } : undefined;
  };
  const held = pointer.held && entryOn({ ...pointer.held, size: info.size }, info);
  const { answer: pointed, isPending: isMoving } = useEntry(
    { info, ask },
    held ? { ...held, span: 1 } : pointer.spot && squareAt(pointer.spot),
  );
  const { answer: kept } = useEntry({ info, ask }, chosen && { ...chosen, span: 1 });
  const report = useEffectEvent((entry?: EntryIndex) => onPoint?.(entry));
  useEffect(() => {
    report(pointed && { row: pointed.row, column: pointed.column });
    return () => report();
  }, [pointed]);

  const marked = held ?? (isMoving ? undefined : pointed);
  const handlers = useGestures({
    canvas,
    side,
    size: info.size,
    viewport,
    marked,
    onMove: (next) => dispatch(zoomTo(next, info.size)),
    onPoint: (spot) => setPointer({ spot }),
    onHold: (entry) => setPointer({ held: entry }),
    onChoose(spot) {
      const square = held ? { ...held, span: 1 } : squareAt(spot);
      if (square)
        void readEntry({ info, ask }, square).then(
          (entry) => entry && onChoose?.({ row: entry.row, column: entry.column }),
        );
    },
  });

  const tiles = answer?.tiles;
  const { style, range: [low, high] = [0, 1] } = look ?? {};
  const drawn = useMemo(() => {
    const own = style && { style, range: [low, high] as const };
    return tiles && own && { tiles, look: own, image: tileImage(tiles, own) };
  }, [tiles, style, low, high]);
  // Until the tile of another matrix arrives, the old picture keeps its own labels.
  const shown = answer?.info ?? info;
  const marks = JSON.stringify([kept, pointed].filter(Boolean));
  const scene = useMemo(
    (): MatrixScene => ({
      info: shown,
      viewport: viewportOn(zoom, shown.size),
      side,
      drawn,
      marked: JSON.parse(marks) as EntryIndex[],
      palette,
      fontSize,
    }),
    [shown, zoom, side, drawn, marks, palette, fontSize],
  );
  const full = side + GUTTER + 1;
  useLayoutEffect(() => {
    const element = canvas.current!;
    element.width = element.height = Math.round(full * devicePixelRatio);
    const context = element.getContext('2d')!;
    context.scale(devicePixelRatio, devicePixelRatio);
    paint(context, scene);
  }, [scene, full]);
  const isStale = useLasting(isPending);
  const entry = pointed ?? kept;

  return (
    <>
      <div ref={frame} className="drawing">
        <div className="matrix" data-pending={isPending} data-shown={`${shown.id} ${shown.edition ?? ''}`}>
          <canvas
            ref={canvas}
            data-stale={isStale}
            style={{ width: full, height: full, touchAction: zoom ? 'none' : 'pan-y' }}
            tabIndex={0}
            role="application"
            aria-label={`Matrix ${info.label}. Plus and minus zoom, the arrow keys move, and Enter chooses the middle entry.`}
            {...handlers}
          />
          {margin}
        </div>
        {answer?.failure && <p className="absent over">{answer.failure}</p>}
        {drawn && (
          <DataButton
            label={`Matrix ${info.label}`}
            rows={() => rowsOf(drawn.tiles.kept)}
            svg={() => matrixSvg(scene)}
          >
            <MatrixFile info={info} ask={ask} />
          </DataButton>
        )}
      </div>
      <p className="readout" role="status" aria-label="Matrix entry">
        {entry ? describeEntry(entry) : describeView(viewport, info, tiles?.kept.sampled)}
        {entry &&
          viewport.span < info.size &&
          ` · ${formatCount(viewport.span)} × ${formatCount(viewport.span)} in sight`}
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

function describeEntry({ row, column, value, dropped }: ReadEntry): string {
  const amount =
    value === undefined
      ? 'dropped'
      : `${value.toExponential(4).replace(/^-/, '−')}${dropped ? ', dropped' : ''}`;
  return `Row ${formatCount(row + 1)}, column ${formatCount(column + 1)}: ${amount}`;
}

function describeView({ span }: Viewport, info: MatrixInfo, sampled = false): string {
  const hint = matchMedia('(pointer: coarse)').matches
    ? 'Tap an entry.'
    : 'Point at an entry; scroll to zoom.';
  const part = span < info.size ? `${formatCount(span)} × ${formatCount(span)} of ` : '';
  return `${part}${dimensionsOf(info).map(formatCount).join(' × ')}${sampled ? ', sampled' : ''}. ${hint}`;
}
