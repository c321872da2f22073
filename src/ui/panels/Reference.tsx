import type { ReactNode } from 'react';
import { asList } from '../../core/document/schema';
import { FUNCTIONS } from '../../core/language/functions';
import { NOTATION_EXAMPLES } from '../../gallery/notation-examples';
import { openDocument } from '../store/commands/open';
import { dispatch } from '../store/store';

export default function Reference(): ReactNode {
  return (
    <section className="reference extra" aria-label="How to type">
      <p className="hint">Click an example to open it. What you typed stays in My work.</p>
      {NOTATION_EXAMPLES.map(({ topic, document }) => (
        <button key={topic} onClick={() => dispatch(openDocument(document))}>
          <span className="hint">{topic}</span>
          <code>{asList(document.equation).join('\n')}</code>
        </button>
      ))}
      <p className="hint">Functions: {[...FUNCTIONS.keys()].join(', ')}.</p>
    </section>
  );
}
