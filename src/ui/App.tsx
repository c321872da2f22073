import { lazy, useLayoutEffect, type ReactNode } from 'react';
import { isMatrix } from '../core/document/schema';
import { Boundary } from './controls/Boundary';
import { Explorer } from './pages/Explorer';
import { Header } from './panels/Header';
import { Message } from './panels/Status';
import { useDocument, useView } from './store/store';

const PAGES = {
  explorer: Explorer,
  gallery: lazy(() => import('./pages/Gallery')),
  lessons: lazy(() => import('./pages/Lessons')),
  papers: lazy(() => import('./pages/Papers')),
  work: lazy(() => import('./pages/MyWork')),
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
      <Boundary key={`${page} ${showsMatrix}`}>
        <Page />
      </Boundary>
    </div>
  );
}
