// The plots that look into a pane. They wait for a slider to rest, so that the panes can follow it at once.

import { useCallback, useState, type ReactNode } from 'react';
import { askShown } from '../../../workers/client';
import type { Reply } from '../../../workers/engine';
import type { Job } from '../../../workers/handle';
import type { TitledFigure } from '../../core/methods/descriptor/laboratory';
import { FigurePlot } from '../plots/FigurePlot';
import { useLatest } from '../useLatest';
import { useRested } from '../useRested';
import { Absent, Card } from '../views/Card';
import { showsWavelets, useChosenEntry, type LabPane, type PaneEntry } from './usePanes';

function useFigure(
  question: object | undefined,
  job: Job<TitledFigure>,
  milliseconds?: number,
): { answer?: Reply<TitledFigure>; isPending: boolean } {
  const key = question && JSON.stringify(question);
  const [latest, setLatest] = useState({ key, job });
  if (key !== latest.key) setLatest({ key, job });
  const rested = useRested(latest, milliseconds);
  const ask = useCallback(() => askShown(rested.job), [rested]);
  const { answer, isPending } = useLatest(rested.key === undefined ? undefined : ask);
  return { answer, isPending: isPending || rested !== latest };
}

function PaneFigure({
  name,
  answer,
  isPending,
  absent,
  className,
}: {
  name: string;
  answer?: Reply<TitledFigure>;
  isPending: boolean;
  absent?: string;
  className?: string;
}): ReactNode {
  const { title = name, caption, figure } = (absent ? undefined : answer?.value) ?? {};
  const hasPoints = figure?.series.some(({ x }) => x.length > 0);
  return (
    <Card title={title} className={className}>
      <div className="fill" data-figure={isPending ? 'pending' : 'drawn'}>
        {figure && hasPoints ? (
          <FigurePlot label={title} figure={figure} />
        ) : (
          <Absent>{absent ?? answer?.failure?.message ?? caption ?? ''}</Absent>
        )}
      </div>
      {hasPoints && <p className="hint caption">{caption}</p>}
    </Card>
  );
}

const isMidway = ({ pane, info }: LabPane): boolean =>
  pane.level !== undefined && pane.level < (info?.levels ?? 0);

/** The chosen entry's row against distance, or its block's singular values. */
export function ProbeCard({ panes }: { panes: LabPane[] }): ReactNode {
  const { side = 1, row = 0, column = 0 } = useChosenEntry(panes) ?? {};
  const { pane, info } = panes[side];
  const absent = isMidway(panes[side])
    ? 'Take the transform to its last level to see a row’s decay.'
    : undefined;
  const reply = useFigure(info && !absent ? [pane, info.edition, row, column] : undefined, (engine) =>
    engine.probe(pane, row, column),
  );
  return <PaneFigure name="The chosen row or block" absent={absent} {...reply} />;
}

export function SortedCard({ panes }: { panes: LabPane[] }): ReactNode {
  const { pane, info } = panes.findLast((each) => each.pane.content !== 'original') ?? panes[1];
  const absent = pane.content === 'original' ? 'Show a format in a pane to see its coefficients.' : undefined;
  const reply = useFigure(info && !absent ? [pane, info.edition] : undefined, (engine) =>
    engine.sorted(pane),
  );
  return <PaneFigure name="The coefficients, sorted" absent={absent} {...reply} />;
}

/** The wavelets in use, or the pair behind the entry under the pointer. */
export function WaveletsCard({ panes, pointed }: { panes: LabPane[]; pointed?: PaneEntry }): ReactNode {
  const under = pointed && panes[pointed.side];
  const entry = under && showsWavelets(under.pane) && !isMidway(under) ? pointed : undefined;
  const { pane, info } =
    (entry ? under : panes.findLast((each) => each.info && showsWavelets(each.pane))) ?? {};
  const reply = useFigure(
    pane && (entry ? [pane, info?.size, entry] : [pane.wavelet]),
    (engine) => engine.functions(pane!, entry),
    0,
  );
  return pane && <PaneFigure name="Wavelet and scaling function" className="inset" {...reply} />;
}
