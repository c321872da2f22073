import { useLayoutEffect, type ReactNode } from 'react';
import { Tabs } from './controls/Tabs';
import { EquationPanel } from './panels/EquationPanel';
import { Header } from './panels/Header';
import { MethodPanel } from './panels/MethodPanel';
import { Notices, StatusBar } from './panels/Status';
import { useOutcome } from './store/outcome';
import { useView, VIEWS, type ViewName } from './store/view';
import { BasisView } from './views/basis/BasisView';
import { ErrorView } from './views/ErrorView';
import { MatrixView } from './views/matrix/MatrixView';
import { Overview } from './views/Overview';
import { PaperView } from './views/PaperView';
import { SolutionView } from './views/SolutionView';
import type { ViewProps } from './views/Card';

const VIEW_COMPONENTS: Record<ViewName, (props: ViewProps) => ReactNode> = {
  Overview,
  Solution: SolutionView,
  Matrix: MatrixView,
  Basis: BasisView,
  Error: ErrorView,
  Paper: PaperView,
};

export function App(): ReactNode {
  const view = useView((state) => state.view);
  const theme = useView((state) => state.theme);
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  return (
    <div className="app">
      <Header />
      <aside className="sidebar" aria-label="Equation and method">
        <EquationPanel />
        <MethodPanel />
      </aside>
      <main className="stage">
        <Tabs
          names={VIEWS}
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
