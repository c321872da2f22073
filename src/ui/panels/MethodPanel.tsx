import type { ReactNode } from 'react';
import type { Method } from '../../core/methods/method';
import { findMethod, METHODS } from '../../core/methods/registry';
import { DEFAULT_TOLERANCE, type Comparison } from '../../core/problems/document';
import { NumberField } from '../controls/ValueField';
import { useMethodColour } from '../plots/palette';
import { changeDocument, isSameComparison, setCompared, setMethod, useDocument } from '../store/document';
import { useOutcome } from '../store/outcome';
import { OptionControl } from './OptionControl';
import { Truncation } from './Truncation';

export function MethodPanel(): ReactNode {
  const shown = useDocument(({ document }) => findMethod(document.method));
  const tolerance = useDocument(({ document }) => document.tolerance ?? DEFAULT_TOLERANCE);
  const objections = useOutcome((state) => state.reading?.objections) ?? {};
  const truncating = [...Object.keys(shown.compression?.off ?? {}), ...(shown.compression?.options ?? [])];
  const controls = (advanced: boolean): ReactNode[] =>
    Object.entries(shown.options)
      .filter(([name, option]) => !truncating.includes(name) && (option.advanced ?? false) === advanced)
      .map(([name]) => <OptionControl key={name} name={name} />);
  const refused = METHODS.filter((method) => method !== shown && objections[method.id]);
  return (
    <>
      <section className="panel" aria-label="Methods">
        <h2>
          Method <span>compare</span>
        </h2>
        <div role="radiogroup" aria-label="Method to show">
          {METHODS.filter((method) => !refused.includes(method)).map((method) => (
            <MethodRow key={method.id} method={method} isShown={method === shown} />
          ))}
        </div>
        {refused.length > 0 && (
          <details>
            <summary>
              {refused.length === 1 ? '1 method does not apply' : `${refused.length} methods do not apply`}
            </summary>
            {refused.map(({ id, name }) => (
              <p key={id} className="hint">
                <b>{name}.</b> {objections[id]}
              </p>
            ))}
          </details>
        )}
      </section>
      <section className="panel" aria-label="Options">
        {!shown.refinement && (
          <div className="control" title="Relative to max(1, |u|).">
            <span className="control-label">Tolerance</span>
            <NumberField
              label="Tolerance"
              value={tolerance}
              onChange={(next) => changeDocument(() => ({ tolerance: next }))}
            />
          </div>
        )}
        {controls(false)}
        <Truncation />
        {controls(true).length > 0 && (
          <details>
            <summary>More options</summary>
            {controls(true)}
          </details>
        )}
      </section>
    </>
  );
}

function MethodRow({ method, isShown }: { method: Method; isShown: boolean }): ReactNode {
  const compare = useDocument(({ document }) => document.compare) ?? [];
  const colour = useMethodColour()(method.id);
  const isCompared = (entry: Comparison): boolean => compare.some((other) => isSameComparison(other, entry));
  const plain = { method: method.id };
  const full = method.compression && { method: method.id, options: method.compression.off };
  return (
    <div className="method" style={{ accentColor: colour }}>
      <label title={method.summary}>
        <input type="radio" name="method" checked={isShown} onChange={() => setMethod(method.id)} />
        <span className="swatch" style={{ background: colour }} />
        {method.name}
      </label>
      {full && (
        <button
          className="chip"
          title="Compare with its full matrix too"
          aria-label={`Compare ${method.name}, full`}
          aria-pressed={isCompared(full)}
          onClick={() => setCompared(full, !isCompared(full))}
        >
          full
        </button>
      )}
      {method.refinement && (
        <input
          type="checkbox"
          aria-label={`Compare ${method.name}`}
          checked={isShown || isCompared(plain)}
          disabled={isShown}
          onChange={({ target }) => setCompared(plain, target.checked)}
        />
      )}
    </div>
  );
}
