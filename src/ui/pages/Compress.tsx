import { lazy, useState, type ReactNode } from 'react';
import { FormatPanel } from '../compress/FormatPanel';
import { FormatPanes } from '../compress/FormatPanes';
import { ProbeCard, SortedCard, WaveletsCard } from '../compress/PaneFigures';
import { StorageCards } from '../compress/StorageCards';
import { usePanes, type PaneEntry } from '../compress/usePanes';
import { Boundary } from '../controls/Boundary';
import { ProblemPanel } from '../panels/ProblemPanel';
import { Notices, StatusBar } from '../panels/Status';
import { WayOut } from '../panels/WayOut';
import { useOutcome } from '../store/outcome';
import { useView } from '../store/store';
import { useLasting } from '../useLasting';

const LessonPanel = lazy(() => import('../panels/LessonPanel'));

/** The page of a matrix document. */
export default function Compress(): ReactNode {
  const lesson = useView((state) => state.lesson);
  const mode = useView((state) => state.mode);
  const status = useOutcome((state) => state.status);
  const isStale = useLasting(status !== 'solved');
  const panes = usePanes();
  const [pointed, setPointed] = useState<PaneEntry>();
  return (
    <div className="explorer">
      <aside className="sidebar" aria-label="Matrix and format">
        {lesson && (
          <Boundary>
            <LessonPanel {...lesson} />
          </Boundary>
        )}
        <ProblemPanel />
        <FormatPanel panes={panes}>
          <WaveletsCard panes={panes} pointed={pointed} />
        </FormatPanel>
      </aside>
      <main className="stage">
        {mode !== 'normal' && (
          <div className="tab-bar">
            <WayOut />
          </div>
        )}
        <Notices />
        <div
          id="view"
          role="region"
          aria-label="Compression"
          tabIndex={0}
          className="view"
          data-status={status}
          data-stale={isStale}
        >
          <div className="grid lab-layout">
            <FormatPanes panes={panes} onPoint={setPointed} />
            <StorageCards between={<ProbeCard panes={panes} />} />
            <SortedCard panes={panes} />
          </div>
        </div>
        <StatusBar />
      </main>
    </div>
  );
}
