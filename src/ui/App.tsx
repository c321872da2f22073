import { useLayoutEffect, type ReactNode } from 'react';
import { methodOf } from '../core/methods/registry';
import type { Picture } from '../core/studies/picture';
import { Tabs } from './controls/Tabs';
import { ComparePanel } from './panels/ComparePanel';
import { EquationPanel } from './panels/EquationPanel';
import { ExperimentPanel } from './panels/ExperimentPanel';
import { Header } from './panels/Header';
import { MethodPanel } from './panels/MethodPanel';
import { Notices, StatusBar } from './panels/Status';
import { useDocument } from './store/document';
import { useOutcome } from './store/outcome';
import { useView, VIEWS, type ViewName } from './store/view';
import { BasisView } from './views/basis/BasisView';
import { ErrorView } from './views/ErrorView';
import { MatrixView } from './views/matrix/MatrixView';
import { MeshView } from './views/MeshView';
import { figuresOf, FiguresView } from './views/Figures';
import { Overview } from './views/Overview';
import { PaperView } from './views/PaperView';
import { SolutionView } from './views/SolutionView';
import type { ViewProps } from './views/Card';

const VIEW_COMPONENTS: Record<ViewName, (props: ViewProps) => ReactNode> = {
  Overview,
  Solution: SolutionView,
  Matrix: MatrixView,
  Basis: BasisView,
  Mesh: MeshView,
  Spectrum: (props) => <FiguresView {...props} view="Spectrum" />,
  Regularisation: (props) => <FiguresView {...props} view="Regularisation" />,
  Error: ErrorView,
  Paper: PaperView,
};

/** A view that draws artifacts has a tab only while the result has some. */
function hasContent(view: ViewName, picture: Picture | undefined): boolean {
  const own: Partial<Record<ViewName, unknown>> = {
    Matrix: picture?.matrices.at(0),
    Basis: picture?.basis,
    Mesh: picture?.mesh,
    Spectrum: undefined,
    Regularisation: undefined,
    Solution: picture?.unknowns.at(0),
    Error: picture?.unknowns.at(0) ?? picture?.iterations.at(0),
  };
  return (
    !(view in own) ||
    own[view] !== undefined ||
    (picture !== undefined && figuresOf(picture, view).length > 0)
  );
}

export function App(): ReactNode {
  const wanted = useView((state) => state.view);
  const picture = useOutcome((state) => state.shown?.picture);
  const views = VIEWS.filter((name) => hasContent(name, picture));
  const view = views.includes(wanted) ? wanted : 'Overview';
  const experiment = useDocument(({ document }) => methodOf(document).experiment);
  const theme = useView((state) => state.theme);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  return (
    <div className="app">
      <Header />
      <aside className="sidebar" aria-label="Equation and method">
        {experiment ? <ExperimentPanel experiment={experiment} /> : <EquationPanel />}
        <MethodPanel />
        {!experiment && <ComparePanel />}
      </aside>
      <main className="stage">
        <Tabs
          names={views}
          selected={view}
          onSelect={(name) => useView.setState({ view: name })}
          panelId="view"
        />
        <Notices />
        <CurrentView view={view} />
        <StatusBar />
      </main>
    </div>
  );
}

function CurrentView({ view }: { view: ViewName }): ReactNode {
  const picture = useOutcome((state) => state.shown?.picture);
  const status = useOutcome((state) => state.status);
  const View = VIEW_COMPONENTS[view];
  return (
    <div
      id="view"
      role="tabpanel"
      aria-label={view}
      tabIndex={0}
      className="view"
      data-status={status}
      data-stale={status !== 'solved' && view !== 'Paper'}
    >
      {picture && <View picture={picture} />}
    </div>
  );
}
