import type { ReactNode } from 'react';
import type { Comparison } from '../../core/document/schema';
import { findMethod, methodOf, METHODS } from '../../core/methods/catalogue';
import { labelOf, studiedFor } from '../../core/methods/comparisons';
import type { MethodDescriptor } from '../../core/methods/descriptor/method';
import { useMethodColour } from '../plots/palette';
import { isSameComparison, setCompared } from '../store/commands/method';
import { useObjections } from '../store/objections';
import { useOutcome } from '../store/outcome';
import { dispatch, useDocument } from '../store/store';

const fullVariant = ({ id, compression }: MethodDescriptor): Comparison | undefined =>
  compression && { method: id, options: compression.off };

/** The curves of the plots against N, and why the other methods cannot be among them. */
export function ComparePanel(): ReactNode {
  const compare = useDocument(({ document }) => document.compare) ?? [];
  const { id: shown, kind } = useDocument(({ document }) => studiedFor(methodOf(document)));
  // Two experiments of one kind solve different problems, so one is compared only with its own variants.
  const ofKind = METHODS.filter((method) =>
    kind === 'equation' ? method.kind === kind : method.id === shown,
  );
  const { verdicts, isComplete } = useObjections();
  const objections = kind === 'equation' ? verdicts : {};
  const isKnown = (id: string): boolean =>
    kind !== 'equation' ||
    isComplete ||
    id in verdicts ||
    id === shown ||
    compare.some(({ method }) => method === id);
  const isAsking =
    useOutcome(({ reading }) => reading !== undefined) && !ofKind.every(({ id }) => isKnown(id));
  const colourOf = useMethodColour();
  const isCompared = (entry: Comparison): boolean => compare.some((other) => isSameComparison(other, entry));
  const refused = METHODS.filter(({ id }) => objections[id]);
  const variants = compare.filter(
    (entry) =>
      entry.options &&
      !objections[entry.method] &&
      !isSameComparison(entry, fullVariant(findMethod(entry.method)) ?? { method: '' }),
  );
  if (kind !== 'equation' && variants.length === 0 && !ofKind[0].compression) return null;
  return (
    <section className="panel extra" aria-label="Comparison">
      <h2>Compare</h2>
      {variants.map((entry) => {
        const label = labelOf(findMethod(entry.method), entry.options!, entry.options!);
        return (
          <label key={label} className="check">
            <input type="checkbox" checked onChange={() => dispatch(setCompared(entry, false))} />
            {label}
          </label>
        );
      })}
      {ofKind
        .filter(({ id, refinement }) => refinement && !objections[id] && isKnown(id))
        .map((method) => {
          const { id, name, summary } = method;
          const full = fullVariant(method);
          return (
            <div key={id} className="method">
              <label title={summary}>
                <input
                  type="checkbox"
                  aria-label={`Compare ${name}`}
                  checked={id === shown || isCompared({ method: id })}
                  disabled={id === shown}
                  onChange={({ target }) => dispatch(setCompared({ method: id }, target.checked))}
                />
                <span className="swatch" style={{ background: colourOf(id) }} />
                {name}
              </label>
              {full && (
                <button
                  className="chip"
                  title="Compare with its full matrix too"
                  aria-label={`Compare ${name}, full`}
                  aria-pressed={isCompared(full)}
                  onClick={() => dispatch(setCompared(full, !isCompared(full)))}
                >
                  full
                </button>
              )}
            </div>
          );
        })}
      {isAsking && <p className="hint">Checking which other methods apply…</p>}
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
  );
}
