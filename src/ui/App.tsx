import { Component, lazy, Suspense, useLayoutEffect, type ReactNode } from 'react';
import { isMatrix } from '../core/document/schema';
import { reportFailure } from '../core/support/failure';
import { OPENING_PRESET } from '../gallery/papers';
import { Explorer } from './pages/Explorer';
import { Header } from './panels/Header';
import { Message } from './panels/Status';
import { openPreset } from './store/commands/open';
import { dispatch, useDocument, useView } from './store/store';

const PAGES = {
  explorer: Explorer,
  gallery: lazy(() => import('./pages/Gallery')),
  lessons: lazy(() => import('./pages/Lessons')),
};

const Compress = lazy(() => import('./pages/Compress'));

export function App(): ReactNode {
  const theme = useView((state) => state.theme);
  const mode = useView((state) => state.mode);
  const page = useView((state) => state.page);
  useLayoutEffect(() => void Object.assign(document.documentElement.dataset, { theme, mode }), [theme, mode]);
  const showsMatrix = useDocument(({ document }) => isMatrix(document));
  const Page = page === 'explorer' && showsMatrix ? Compress : PAGES[page];
  return (
    <div className="app">
      {(mode === 'normal' || page !== 'explorer') && <Header />}
      <Message />
      <Boundary>
        <Suspense>
          <Page />
        </Suspense>
      </Boundary>
    </div>
  );
}

/** A fault in drawing must not leave a blank page. The document is still in the address. */
class Boundary extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: reportFailure(error).message };
  }

  override render(): ReactNode {
    if (!this.state.fault) return this.props.children;
    const restart = (): void => {
      dispatch(openPreset(OPENING_PRESET));
      this.setState({ fault: undefined });
    };
    return (
      <main className="page">
        <p className="notice" data-kind="failure" role="alert">
          {this.state.fault} <button onClick={restart}>Open an example</button>
        </p>
      </main>
    );
  }
}
