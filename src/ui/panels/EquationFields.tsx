import { lazy, useMemo, useState, type ReactNode } from 'react';
import { asList, isEquation, type AnyDocument, type EquationDocument } from '../../core/document/schema';
import { constantIn } from '../../core/language/constant';
import { methodOf } from '../../core/methods/catalogue';
import { hasDerivative, readStatement } from '../../core/problems/statement/read';
import { attempt, Failure, type TextField } from '../../core/support/failure';
import { formatNumber } from '../../core/support/format';
import { findPreset } from '../../gallery/papers';
import { Boundary } from '../controls/Boundary';
import { FormulaField } from '../controls/FormulaField';
import { NumberField, ValueField } from '../controls/ValueField';
import { setFields, setProblemOption, setText } from '../store/commands/formulas';
import { useFailure, useOutcome } from '../store/outcome';
import { dispatch, useDocument, useEquation } from '../store/store';
import { DataPanel } from './DataPanel';
import { ParameterSliders } from './ParameterSliders';

const Reference = lazy(() => import('./Reference'));

/** All that an equation in one variable has beside its text. */
export function EquationFields(): ReactNode {
  const document = useEquation();
  const preset = useDocument((state) => state.preset);
  const summary = useOutcome((state) => state.reading?.summary);
  const statement = useMemo(() => attempt(() => readStatement(document)), [document]);
  const [isDifferential, setDifferential] = useState(false);
  if (!(statement instanceof Failure) && hasDerivative(statement) !== isDifferential)
    setDifferential(!isDifferential);
  const [showsReference, setShowsReference] = useState(false);
  const note = preset && findPreset(preset).note;
  return (
    <>
      <div className="found-line">
        <p className="found">{summary ?? '\u00a0'}</p>
        <button
          className="chip extra"
          aria-pressed={showsReference}
          onClick={() => setShowsReference(!showsReference)}
        >
          How to type
        </button>
      </div>
      {showsReference && (
        <Boundary>
          <Reference />
        </Boundary>
      )}
      {!(statement instanceof Failure) &&
        statement.notes?.map((each) => (
          <p key={each} className="hint" role="note">
            {each}
          </p>
        ))}
      {isDifferential || document.conditions?.length ? (
        <DocumentFormula field="conditions" label="Conditions" placeholder="u(0) = 1" short="Conditions" />
      ) : null}
      <Domain domain={document.domain} />
      <div className="rows extra">
        <DocumentFormula
          field="exact"
          label="Exact solution"
          short="Exact"
          placeholder="optional; defines f"
        />
        <DocumentFormula field="guess" label="Starting guess" short="Guess" placeholder="optional" />
      </div>
      <ParameterSliders />
      {document.data && <DataPanel />}
      <details className="extra">
        <summary>
          {document.singularity === undefined
            ? 'Your data and the singularity'
            : `Singularity set to ${document.singularity}; your data`}
        </summary>
        {!document.data && <DataPanel />}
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
        {note && <p className="hint">{note}</p>}
      </details>
    </>
  );
}

interface FormulaProps {
  field: TextField;
  label: string;
  placeholder?: string;
  /** The label as it is shown, if it is. */
  short?: string;
}

/** One of an equation's formulas. In two variables it is an option of the method. */
export function DocumentFormula({ field, ...look }: FormulaProps): ReactNode {
  const document = useDocument((state) => state.document);
  const option = isEquation(document) ? undefined : methodOf(document).options[field];
  const textOf = (each: AnyDocument): string =>
    isEquation(each) ? asList(each[field]).join('\n') : String(each.options?.[field] ?? option?.default);
  const failed = useFailure();
  const isAtFault =
    failed &&
    (failed.failure.field ?? failed.failure.option) === field &&
    textOf(failed.document) === textOf(document);
  return (
    <FormulaField
      {...look}
      help={option?.help}
      takesDefinitions={field === 'equation'}
      text={textOf(document)}
      failure={isAtFault ? failed.failure : undefined}
      onChange={(typed) => dispatch((option ? setProblemOption : setText)(field, typed))}
    />
  );
}

function Domain({ domain }: Pick<EquationDocument, 'domain'>): ReactNode {
  const found = useOutcome((state) => state.reading?.domain);
  const ends = domain ?? found ?? [0, 1];
  return (
    <div className="control" title="By default, the limits of the integral.">
      <span className="control-label">Interval</span>
      {['Left end', 'Right end'].map((label, side) => (
        <NumberField
          key={label}
          label={label}
          value={domain?.[side]}
          placeholder={found && formatNumber(found[side])}
          onChange={(end) => dispatch(setFields({ domain: side === 0 ? [end, ends[1]] : [ends[0], end] }))}
          onClear={() => dispatch(setFields({ domain: undefined }))}
        />
      ))}
    </div>
  );
}
