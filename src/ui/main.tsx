import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { followDocument } from './store/outcome';
import { followOutcome } from './store/study';
import 'katex/dist/katex.min.css';
import './styles/theme.css';
import './styles/layout.css';
import './styles/controls.css';
import './styles/views.css';

followDocument();
followOutcome();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
