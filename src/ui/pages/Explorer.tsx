import { createElement, lazy, Suspense, useEffect, useMemo, type ComponentType, type ReactNode } from 'react';
import { methodOf } from '../../core/methods/catalogue';
import type { ViewModel } from '../../core/presentation/view-model';
import { Tabs } from '../controls/Tabs';
import { ComparePanel } from '../panels/ComparePanel';
import { EquationPanel } from '../panels/EquationPanel';
import { ExperimentPanel } from '../panels/ExperimentPanel';
import { MethodPanel } from '../panels/MethodPanel';
import { Notices, StatusBar } from '../panels/Status';
import { currentLink } from '../store/address';
import { useDocument } from '../store/document';
import { useOutcome } from '../store/outcome';
import { togglePin } from '../store/pinned';
import { useView, VIEWS, type ViewName } from '../store/view';
import { useLasting } from '../useLasting';
import type { ViewProps } from '../views/Card';
import { ErrorView, hasStudy } from '../views/ErrorView';
import { figuresInView, FiguresView } from '../views/Figures';
import { MeshView } from '../views/MeshView';
import { Overview } from '../views/Overview';
import { SolutionView } from '../views/SolutionView';
import { BasisView } from '../views/basis/BasisView';
import { MatrixView } from '../views/matrix/MatrixView';

const LessonPanel = lazy(() => import('../panels/LessonPanel'));

const VIEW_COMPONENTS: Record<ViewName, ComponentType<ViewProps>> = {
  Overview,
  Solution: SolutionView,
  Matrix: MatrixView,
  Basis: BasisView,
  Mesh: MeshView,
  Spectrum: (props) => <FiguresView {...props} view="Spectrum" />,
  Regularisation: (props) => <FiguresView {...props} view="Regularisation" />,
  Error: ErrorView,
  Paper: lazy(() => import('../views/PaperView')),
};

/** A view that draws artifacts has a tab only while the result has some. */
function hasContent(view: ViewName, picture: ViewModel | undefined): boolean {
  const own: Partial<Record<ViewName, unknown>> = {
    Matrix: picture?.matrices.at(0),
    Basis: picture?.basis,
    Mesh: picture?.mesh,
    Spectrum: undefined,
    Regularisation: undefined,
    Solution: picture?.unknowns.at(0),
    Error: picture && (hasStudy(picture) || picture.iterations.at(0)),
  };
  return (
    !(view in own) ||
    own[view] !== undefined ||
    (picture !== undefined && figuresInView(picture, view).length > 0)
  );
}

export function Explorer(): ReactNode {
  const wanted = useView((state) => state.view);
  const lesson = useView((state) => state.lesson);
  const picture = useOutcome((state) => state.shown?.picture);
  const views = VIEWS.filter((name) => hasContent(name, picture) || (!picture && name === wanted));
  const view = views.includes(wanted) ? wanted : 'Overview';
  const method = useDocument(({ document }) => methodOf(document));
  return (
    <div className="explorer">
      <aside className="sidebar" aria-label="Equation and method">
        <Suspense>{lesson && <LessonPanel {...lesson} />}</Suspense>
        {method.kind === 'equation' ? <EquationPanel /> : <ExperimentPanel method={method} />}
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
            onSelect={(name) => useView.setState({ view: name })}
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
      onClick={togglePin}
    >
      {isPinned ? 'Pinned' : 'Pin'}
    </button>
  );
}

const stopPresenting = (): void => useView.setState({ mode: 'normal' });

/** From the modes that have no header. */
function WayOut(): ReactNode {
  const mode = useView((state) => state.mode);
  useEffect(() => {
    if (mode !== 'present') return;
    const onKeyDown = ({ key }: KeyboardEvent): unknown =>
      key === 'Escape' && !document.querySelector('dialog') && stopPresenting();
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [mode]);
  if (mode === 'normal') return null;
  return mode === 'present' ? (
    <button className="chip" title="Escape" onClick={stopPresenting}>
      Stop presenting
    </button>
  ) : (
    <button className="chip" onClick={() => window.open(currentLink('normal').link, '_blank', 'noopener')}>
      Open in full
    </button>
  );
}

function CurrentView({ view }: { view: ViewName }): ReactNode {
  const picture = useOutcome((state) => state.shown?.picture);
  const status = useOutcome((state) => state.status);
  const isStale = useLasting(status !== 'solved' && view !== 'Paper');
  const content = useMemo(
    () => picture && createElement(VIEW_COMPONENTS[view], { picture }),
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
      <Suspense>{content}</Suspense>
    </div>
  );
}
