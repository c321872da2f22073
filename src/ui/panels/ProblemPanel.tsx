import { useMemo, useState, type ReactNode } from 'react';
import { isEquation } from '../../core/document/schema';
import { methodOf } from '../../core/methods/catalogue';
import { statesProblem } from '../../core/methods/descriptor/options';
import { findPreset } from '../../gallery/papers';
import { Tex } from '../controls/Tex';
import { latexOf } from '../controls/TypesetDocument';
import { useDocument } from '../store/store';
import { DataPanel } from './DataPanel';
import { DocumentFormula, EquationFields } from './EquationFields';
import { OptionControl } from './OptionControl';
import { NewParameters, ParameterSliders } from './ParameterSliders';

/**
 * What is solved. The equation's editor stands in one place for every kind of document, because typing a second variable
 * changes the kind, and must not take the focus.
 */
export function ProblemPanel(): ReactNode {
  const document = useDocument((state) => state.document);
  const { options } = methodOf(document);
  const printed = useMemo(() => latexOf(document), [document]);
  const [formulas, setFormulas] = useState(printed);
  if (printed && printed !== formulas) setFormulas(printed);
  return (
    <section className="panel" aria-label={isEquation(document) ? 'Equation' : 'Problem'}>
      <div className="typeset" data-stale={!printed}>
        {formulas?.map((latex, i) => (
          <Tex key={i} latex={latex} />
        ))}
      </div>
      {(isEquation(document) || 'equation' in options) && (
        <DocumentFormula field="equation" label="Equation" />
      )}
      {isEquation(document) && <NewParameters />}
      {isEquation(document) ? <EquationFields /> : <ExperimentFields />}
    </section>
  );
}

function ExperimentFields(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const { options } = useDocument(({ document }) => methodOf(document));
  const note = preset && findPreset(preset).note;
  return (
    <>
      {Object.keys(options).map(
        (name) =>
          name !== 'equation' && statesProblem(options[name]) && <OptionControl key={name} name={name} />,
      )}
      <NewParameters />
      <ParameterSliders />
      {note && <p className="hint extra">{note}</p>}
      <DataPanel />
    </>
  );
}
