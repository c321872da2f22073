import { useState, type ReactNode } from 'react';
import type { Method } from '../../core/methods/descriptor/method';
import { statesProblem } from '../../core/methods/descriptor/options';
import { attempt } from '../../core/support/failure';
import { findPreset } from '../../gallery/papers';
import { Tex } from '../controls/Tex';
import { useDocument } from '../store/document';
import { DataPanel } from './DataPanel';
import { OptionControl } from './OptionControl';

/** In the place of the equation, for a document of another kind. */
export function ExperimentPanel({ method: { experiment, options } }: { method: Method }): ReactNode {
  const preset = useDocument((state) => state.preset);
  const given = useDocument(({ document }) => document.options);
  const printed = attempt(() => experiment!.formula(given ?? {}));
  const [latex, setLatex] = useState('');
  if (typeof printed === 'string' && printed !== latex) setLatex(printed);
  const note = preset && findPreset(preset).note;
  return (
    <section className="panel" aria-label="Problem">
      <div className="typeset" data-stale={typeof printed !== 'string'}>
        <Tex latex={latex} />
      </div>
      {Object.keys(options).map(
        (name) => statesProblem(options[name]) && <OptionControl key={name} name={name} />,
      )}
      {note && <p className="hint extra">{note}</p>}
      <DataPanel />
    </section>
  );
}
