import { useMemo, useState, type ReactNode } from 'react';
import { asList, type EquationDocument } from '../../core/document/schema';
import { constantIn } from '../../core/language/constant';
import { equationToLatex } from '../../core/language/print';
import { hasDerivative, readStatement } from '../../core/problems/statement/read';
import { attempt, Failure, type TextField } from '../../core/support/failure';
import { formatNumber } from '../../core/support/format';
import { findPreset } from '../../gallery/papers';
import { FormulaField } from '../controls/FormulaField';
import { Tex } from '../controls/Tex';
import { NumberField, ValueField } from '../controls/ValueField';
import { setFields, setText } from '../store/commands/formulas';
import { useOutcome } from '../store/outcome';
import { dispatch, useDocument, useEquation } from '../store/store';
import { DataPanel } from './DataPanel';
import { ParameterSliders } from './ParameterSliders';

export function EquationPanel(): ReactNode {
  const document = useEquation();
  const preset = useDocument((state) => state.preset);
  const summary = useOutcome((state) => state.reading?.summary);
  const parsed = useMemo(() => attempt(() => readStatement(document)), [document]);
  const [statement, setStatement] = useState(parsed instanceof Failure ? undefined : parsed);
  if (!(parsed instanceof Failure) && parsed !== statement) setStatement(parsed);

  const note = preset && findPreset(preset).note;
  return (
    <section className="panel" aria-label="Equation">
      <div className="typeset" data-stale={parsed instanceof Failure}>
        {statement?.equations.map((equation, i) => (
          <Tex key={i} latex={equationToLatex(equation)} />
        ))}
      </div>
      <Formula field="equation" label="Equation" />
      <p className="found">{summary ?? '\u00a0'}</p>
      {(statement && hasDerivative(statement)) || document.conditions?.length ? (
        <Formula field="conditions" label="Conditions" placeholder="u(0) = 1" short="Conditions" />
      ) : null}
      <div className="rows extra">
        <Formula field="exact" label="Exact solution" short="Exact" placeholder="optional; defines f" />
        <Formula field="guess" label="Starting guess" short="Guess" placeholder="optional" />
      </div>
      <ParameterSliders />
      {document.data && <DataPanel />}
      <details className="extra">
        <summary>Interval, your data and help</summary>
        <Domain domain={document.domain} />
        <div
          className="control"
          title="Corrects what was found at s = t: smooth, kink, log, or the exponent α of |t − s|^−α."
        >
          <span className="control-label">Singularity</span>
          <ValueField
            label="Singularity"
            text={String(document.singularity ?? '')}
            placeholder="as found"
            expected="smooth, kink, log or an exponent"
            parse={(text) =>
              (['smooth', 'kink', 'log'] as const).find((kind) => kind === text.trim()) ?? constantIn(text)
            }
            onChange={(singularity) => dispatch(setFields({ singularity }))}
            onClear={() => dispatch(setFields({ singularity: undefined }))}
          />
        </div>
        {!document.data && <DataPanel />}
        {note && <p className="hint">{note}</p>}
        <p className="hint">
          Type text, as in <code>int(|t-s| u(s)^2, s, 0, 1)</code>, or LaTeX, as in{' '}
          <code>\int_0^1 e^{'{st}'} u(s)\,ds</code>. Any other letter gets a slider. Write <code>f(t)</code>{' '}
          for the right side that the exact solution gives.
        </p>
      </details>
    </section>
  );
}

interface FormulaProps {
  field: TextField;
  label: string;
  placeholder?: string;
  /** The label as it is shown, if it is. */
  short?: string;
}

function Formula({ field, ...look }: FormulaProps): ReactNode {
  const text = asList(useEquation()[field]).join('\n');
  const failure = useOutcome(({ failed }) =>
    failed?.failure.field === field &&
    asList((failed.document as EquationDocument)[field]).join('\n') === text
      ? failed.failure
      : undefined,
  );
  return (
    <FormulaField
      {...look}
      text={text}
      failure={failure}
      onChange={(typed) => dispatch(setText(field, typed))}
    />
  );
}

function Domain({ domain }: Pick<EquationDocument, 'domain'>): ReactNode {
  const found = useOutcome((state) => state.reading?.domain) ?? [0, 1];
  const ends = domain ?? found;
  return (
    <div className="control" title="By default, the limits of the integral.">
      <span className="control-label">Interval</span>
      {['Left end', 'Right end'].map((label, side) => (
        <NumberField
          key={label}
          label={label}
          value={domain?.[side]}
          placeholder={formatNumber(found[side])}
          onChange={(end) => dispatch(setFields({ domain: side === 0 ? [end, ends[1]] : [ends[0], end] }))}
          onClear={() => dispatch(setFields({ domain: undefined }))}
        />
      ))}
    </div>
  );
}
