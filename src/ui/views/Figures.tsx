import { useCallback, useMemo, type ReactNode } from 'react';
import { askPinned, askShown } from '../../../workers/client';
import { isEquation, problemKey, type AnyDocument } from '../../core/document/schema';
import type { Figure, FigureFrame, FigureInfo, FigureSeries } from '../../core/methods/descriptor/figure';
import type { ViewModel } from '../../core/presentation/view-model';
import { PRESETS } from '../../gallery/papers';
import { ReloadButton } from '../controls/Boundary';
import { Play } from '../controls/Play';
import { Segmented } from '../controls/Segmented';
import { FigurePlot } from '../plots/FigurePlot';
import { useOutcome } from '../store/outcome';
import { usePinned } from '../store/pinned';
import { usePlotSettings } from '../store/store';
import { useLasting } from '../useLasting';
import { useLatest } from '../useLatest';
import { Absent, Card, type ViewProps } from './Card';
import { Images } from './Images';

export function figuresInView({ figures }: ViewModel, view: string): FigureInfo[] {
  return figures.filter((figure) => figure.view === view);
}

/** The cards of a result's own figures that belong to one view. */
export function Figures({ picture, view }: ViewProps & { view: FigureInfo['view'] }): ReactNode {
  return figuresInView(picture, view).map((info) => <FigureCard key={info.id} info={info} />);
}

/** A view that holds nothing but figures. */
export function FiguresView({ picture, view }: ViewProps & { view: FigureInfo['view'] }): ReactNode {
  return (
    <div className="grid">
      <Figures picture={picture} view={view} />
    </div>
  );
}

/** An experiment has no curve of a solution to pin, so its figures of the Solution view are compared instead. */
function usePinnedFigure({ id, view }: FigureInfo): Figure | undefined {
  const { picture } = usePinned();
  const twin =
    view === 'Solution' && picture?.unknowns.length === 0
      ? picture.figures.find((other) => other.id === id)
      : undefined;
  const ask = useCallback(() => askPinned((engine) => engine.figure(twin!.id)), [twin]);
  return useLatest(twin && ask).answer?.value;
}

const isSameProblem = (p: AnyDocument, q: AnyDocument): boolean =>
  isEquation(p) && isEquation(q) && problemKey(p) === problemKey(q);

/** The paper's own points, for as long as the equation on the screen is the paper's. */
function usePrinted({ id }: FigureInfo): FigureSeries[] | undefined {
  const preset = useOutcome(({ shown }) =>
    PRESETS.find(
      ({ printed, document }) =>
        shown && printed?.some(({ figure }) => figure === id) && isSameProblem(document, shown.document),
    ),
  );
  const ask = useCallback(
    async () => (await import('../../gallery/printed')).printedSeries(preset!, id),
    [preset, id],
  );
  return useLatest(preset && ask).answer;
}

const LOOKS = [
  ['map', 'Map'],
  ['surface', 'Surface'],
] as const;

export function FigureCard({ info }: { info: FigureInfo }): ReactNode {
  // Each picture brings its own `info`, so a new result draws the figure again.
  const { answer, isPending } = useLatest(
    useCallback(() => askShown((engine) => engine.figure(info.id)), [info]),
  );
  const isStale = useLasting(isPending && answer !== undefined);
  const pinned = usePinnedFigure(info);
  const [{ as }, change] = usePlotSettings(info.title);
  const printed = usePrinted(info);
  const figure = useMemo(
    () => answer?.value && { ...answer.value, series: [...answer.value.series, ...(printed ?? [])] },
    [answer, printed],
  );
  const pinnedImages = pinned?.images?.slice(-1).map(({ raster }) => ({ label: 'Pinned', raster })) ?? [];
  return (
    <Card
      title={info.title}
      className={figure?.images ? 'wide' : ''}
      aside={
        figure?.field && (
          <Segmented
            label={`Look of ${info.title}`}
            choices={LOOKS}
            value={as ?? figure.field.as ?? 'map'}
            onChange={(next) => change({ as: next })}
          />
        )
      }
    >
      <div
        className="fill"
        data-stale={isStale}
        data-figure={answer?.failure ? 'failed' : answer && !isPending ? 'drawn' : 'pending'}
      >
        {figure?.images ? (
          <Images images={[...figure.images, ...pinnedImages]} />
        ) : figure ? (
          <FigurePlot
            label={info.title}
            figure={figure}
            pinned={figure.field ? [] : pinned?.series.filter(({ style = 'line' }) => style === 'line')}
          />
        ) : (
          <Absent>
            <span>
              {answer?.failure?.message ?? 'Drawing…'}{' '}
              {answer?.failure?.code === 'not-loaded' && <ReloadButton />}
            </span>
          </Absent>
        )}
      </div>
      {figure?.frames && <Player title={info.title} frames={figure.frames} opening={figure.openingFrame} />}
      {info.caption && <p className="hint caption">{info.caption}</p>}
    </Card>
  );
}

function Player({
  title,
  frames,
  opening = 0,
}: {
  title: string;
  frames: FigureFrame[];
  opening?: number;
}): ReactNode {
  const [{ frame = opening }, change] = usePlotSettings(title);
  const last = frames.length - 1;
  const at = Math.min(frame, last);
  const moveTo = (next: number): void => change({ frame: Math.max(0, Math.min(last, next)) });
  return (
    <div className="player" role="group" aria-label={`Steps of ${title}`}>
      <Play label={title} at={at} last={last} moveTo={moveTo} />
      <button className="chip" aria-label="Step back" onClick={() => moveTo(at - 1)}>
        ‹
      </button>
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={frames[at].label}
        max={last}
        value={at}
        onChange={({ target }) => moveTo(target.valueAsNumber)}
      />
      <button className="chip" aria-label="Step forward" onClick={() => moveTo(at + 1)}>
        ›
      </button>
      <p role="status">{frames[at].label}</p>
    </div>
  );
}
