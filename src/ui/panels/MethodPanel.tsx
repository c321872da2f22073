import type { ReactNode } from 'react';
import { DEFAULT_TOLERANCE, isEquation } from '../../core/document/schema';
import { methodOf, METHODS } from '../../core/methods/catalogue';
import type { MethodDescriptor } from '../../core/methods/descriptor/method';
import { statesProblem } from '../../core/methods/descriptor/options';
import { NumberField } from '../controls/ValueField';
import { setFields } from '../store/commands/formulas';
import { hasSoundTolerance, setMethod, takesTolerance } from '../store/commands/method';
import { useObjections } from '../store/objections';
import { useIsRefused, useOutcome } from '../store/outcome';
import { dispatch, useDocument } from '../store/store';
import { useLasting } from '../useLasting';
import { DockablePanel } from './DockablePanel';
import { MoreOptions, OptionControl } from './OptionControl';
import { Truncation } from './Truncation';

export function MethodPanel(): ReactNode {
  const shown = useDocument(({ document }) => methodOf(document));
  const tolerance = useDocument(({ document }) =>
    isEquation(document) ? (document.tolerance ?? DEFAULT_TOLERANCE) : undefined,
  );
  const hasTolerance = useDocument(
    ({ document }) => isEquation(document) && (takesTolerance(shown) || !hasSoundTolerance(document)),
  );
  const verdicts = useObjections((state) => state.verdicts);
  const isRefused = useIsRefused();
  const isStale = useLasting(useOutcome((state) => state.status === 'solving'));
  const account = useOutcome((state) =>
    state.shown?.picture.method === shown.id ? state.shown.picture.account : undefined,
  );

  const { compression } = shown;
  const truncating = compression
    ? [...Object.keys(compression.off), ...compression.options, 'threshold']
    : [];
  const names = (advanced: boolean): string[] =>
    Object.entries(shown.options)
      .filter(
        ([name, option]) =>
          !truncating.includes(name) && !statesProblem(option) && (option.advanced ?? false) === advanced,
      )
      .map(([name]) => name);
  const ofKind = METHODS.filter(({ kind }) => kind === shown.kind);
  const verdictOn = ({ id, kind }: MethodDescriptor): string | null | undefined =>
    kind === 'equation' ? verdicts[id] : null;
  const groups = [
    { label: 'Apply', methods: ofKind.filter((method) => verdictOn(method) === null) },
    { label: 'Not checked yet', methods: ofKind.filter((method) => verdictOn(method) === undefined) },
    { label: 'Do not apply', methods: ofKind.filter(verdictOn) },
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
      {hasTolerance && (
        <div className="control" title="Relative to max(1, |u|).">
          <span className="control-label">Tolerance</span>
          <NumberField
            label="Tolerance"
            value={tolerance}
            onChange={(next) => dispatch(setFields({ tolerance: next }))}
          />
        </div>
      )}
      {account && !isRefused && (
        <p className="found extra" data-stale={isStale}>
          {account}
        </p>
      )}
      {names(false).map((name) => (
        <OptionControl key={name} name={name} />
      ))}
      <Truncation />
      <MoreOptions names={names(true)} />
    </DockablePanel>
  );
}
