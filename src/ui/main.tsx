// ui/ is the page. The store holds the document and the view, and changes through commands. The address, undo, the
// solve and the study each follow it, and the panels and views draw it.
import 'katex/dist/katex.min.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import icon from './icon.svg';
import { keepForOffline } from './offline';
import { followAddress } from './store/address';
import { followDrops } from './store/files';
import { followWork } from './store/my-work';
import { followObjections } from './store/objections';
import { followDocument } from './store/outcome';
import { followPin } from './store/pinned';
import { followOutcome } from './store/study';
import { followEdits } from './store/undo';
import './styles/controls.css';
import './styles/layout.css';
import './styles/modes.css';
import './styles/pages.css';
import './styles/theme.css';
import './styles/views.css';

document.querySelector<HTMLLinkElement>('link[rel=icon]')!.href = icon;

// The address comes first, so that the opening example is not solved only to be replaced.
void followAddress().then(() => {
  for (const follow of [
    followDocument,
    followOutcome,
    followObjections,
    followPin,
    followEdits,
    followWork,
    followDrops,
    keepForOffline,
  ])
    follow();
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
});
