import type { ReactNode } from 'react';
import { DEFAULT_TOLERANCE, isEquation } from '../../core/document/schema';
import { methodOf, METHODS } from '../../core/methods/catalogue';
import { statesProblem } from '../../core/methods/descriptor/options';
import { NumberField } from '../controls/ValueField';
import { setFields } from '../store/commands/formulas';
import { setMethod } from '../store/commands/method';
import { useOutcome } from '../store/outcome';
import { dispatch, useDocument } from '../store/store';
import { DockablePanel } from './DockablePanel';
import { OptionControl } from './OptionControl';
import { Truncation } from './Truncation';

export function MethodPanel(): ReactNode {
  const shown = useDocument(({ document }) => methodOf(document));
  const tolerance = useDocument(({ document }) =>
    isEquation(document) ? (document.tolerance ?? DEFAULT_TOLERANCE) : undefined,
  );
  const objections = useOutcome((state) => state.reading?.objections) ?? {};
  const account = useOutcome((state) =>
    state.shown?.picture.method === shown.id ? state.shown.picture.account : undefined,
  );

  const { compression } = shown;
  const truncating = compression
    ? [...Object.keys(compression.off), ...compression.options, 'threshold']
    : [];
  const controls = (advanced: boolean): ReactNode[] =>
    Object.entries(shown.options)
      .filter(
        ([name, option]) =>
          !truncating.includes(name) && !statesProblem(option) && (option.advanced ?? false) === advanced,
      )
      .map(([name]) => <OptionControl key={name} name={name} />);
  const ofKind = METHODS.filter(({ kind }) => kind === shown.kind);
  const groups = [
    { label: 'Apply', methods: ofKind.filter(({ id }) => !objections[id]) },
    { label: 'Do not apply', methods: ofKind.filter(({ id }) => objections[id]) },
  ];
  return (
    <DockablePanel label="Method and options">
      <div className="control" title={shown.summary}>
        <span className="control-label">Method</span>
        <select
          aria-label="Method"
          value={shown.id}
          onChange={({ target }) => dispatch(setMethod(target.value))}
        >
          {groups.map(({ label, methods }) => (
            <optgroup key={label} label={label} hidden={methods.length === 0}>
              {methods.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {Object.keys(shown.options).length === 0 && (
        <div className="control" title="Relative to max(1, |u|).">
          <span className="control-label">Tolerance</span>
          <NumberField
            label="Tolerance"
            value={tolerance}
            onChange={(next) => dispatch(setFields({ tolerance: next }))}
          />
        </div>
      )}
      {account && <p className="found extra">{account}</p>}
      {controls(false)}
      <Truncation />
      {controls(true).length > 0 && (
        <details className="extra">
          <summary>More options</summary>
          {controls(true)}
        </details>
      )}
    </DockablePanel>
  );
}
