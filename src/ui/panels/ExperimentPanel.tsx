import { useState, type ReactNode } from 'react';
import type { ExperimentDocument } from '../../core/document/schema';
import type { MethodDescriptor } from '../../core/methods/descriptor/method';
import { statesProblem } from '../../core/methods/descriptor/options';
import { attempt } from '../../core/support/failure';
import { findPreset } from '../../gallery/papers';
import { Tex } from '../controls/Tex';
import { useDocument } from '../store/store';
import { DataPanel } from './DataPanel';
import { OptionControl } from './OptionControl';
import { ParameterSliders } from './ParameterSliders';

/** In the place of the equation, for a document of another kind. */
export function ExperimentPanel({ method }: { method: MethodDescriptor }): ReactNode {
  const preset = useDocument((state) => state.preset);
  const document = useDocument((state) => state.document as ExperimentDocument);
  const printed = attempt(() => method.formula!(document));
  const { options } = method;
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
      <ParameterSliders />
      {note && <p className="hint extra">{note}</p>}
      <DataPanel />
    </section>
  );
}
