import { createElement, lazy, useMemo, type ReactNode } from 'react';
import { methodOf } from '../../core/methods/catalogue';
import type { ViewName } from '../../core/methods/descriptor/figure';
import { Boundary } from '../controls/Boundary';
import { Tabs } from '../controls/Tabs';
import { ComparePanel } from '../panels/ComparePanel';
import { MethodPanel } from '../panels/MethodPanel';
import { ProblemPanel } from '../panels/ProblemPanel';
import { Notices, StatusBar } from '../panels/Status';
import { WayOut } from '../panels/WayOut';
import { togglePin } from '../store/commands/open';
import { goTo } from '../store/commands/screen';
import { useOutcome } from '../store/outcome';
import { dispatch, useDocument, useView } from '../store/store';
import { useLasting } from '../useLasting';
import { hasStudy } from '../views/ErrorView';
import { PaperTab, VIEWS, viewsOf } from '../views/index';

const LessonPanel = lazy(() => import('../panels/LessonPanel'));

export function Explorer(): ReactNode {
  const wanted = useView((state) => state.view);
  const lesson = useView((state) => state.lesson);
  const picture = useOutcome((state) => state.shown?.picture);
  const views = viewsOf(picture, wanted);
  const view = views.find((name) => name === wanted) ?? 'Overview';
  const method = useDocument(({ document }) => methodOf(document));
  return (
    <div className="explorer">
      <aside className="sidebar" aria-label="Equation and method">
        {lesson && (
          <Boundary>
            <LessonPanel {...lesson} />
          </Boundary>
        )}
        <ProblemPanel />
        <MethodPanel />
        {(picture?.method === method.id
          ? hasStudy(picture)
          : (method.refinement ?? method.kind === 'equation')) && <ComparePanel />}
      </aside>
      <main className="stage">
        <div className="tab-bar">
          <Tabs
            names={views}
            selected={view}
            onSelect={(name) => dispatch(goTo({ view: name }))}
            panelId="view"
          />
          <PinButton />
          <WayOut />
        </div>
        <Notices />
        <CurrentView view={view} />
        <StatusBar />
      </main>
    </div>
  );
}

function PinButton(): ReactNode {
  const isPinned = useDocument((state) => state.pinned !== undefined);
  return (
    <button
      className="chip"
      aria-pressed={isPinned}
      title="Keep this result on the screen, to compare the next one against"
      onClick={() => dispatch(togglePin(useOutcome.getState().shown?.document))}
    >
      {isPinned ? 'Pinned' : 'Pin'}
    </button>
  );
}

function CurrentView({ view }: { view: ViewName }): ReactNode {
  const picture = useOutcome((state) => state.shown?.picture);
  const status = useOutcome((state) => state.status);
  const isStale = useLasting(status !== 'solved' && view !== 'Paper');
  const content = useMemo(
    () => (view === 'Paper' ? <PaperTab /> : picture && createElement(VIEWS[view].Component, { picture })),
    [view, picture],
  );
  return (
    <div
      id="view"
      role="tabpanel"
      aria-label={view}
      tabIndex={0}
      className="view"
      data-status={status}
      data-stale={isStale}
    >
      <Boundary key={view}>{content}</Boundary>
    </div>
  );
}
