import type { ReactNode } from 'react';
import { methodOf } from '../../core/methods/catalogue';
import { formatCount, formatList } from '../../core/support/format';
import { FileButton } from '../controls/FileButton';
import { attachData, removeData } from '../store/commands/data';
import { dispatch, useDocument } from '../store/store';

const USES = {
  equation: 'A right side f(t)',
  image: 'A signal to restore',
  identification: 'A system’s input and output',
} as const;

const FOR_EQUATIONS = 'A table of t and f gives the right side f(t).';

/** The user's own picture or table. */
export function DataPanel(): ReactNode {
  const data = useDocument(({ document }) => document.data);
  const { kind, input } = useDocument(({ document }) => methodOf(document));
  if (kind !== 'equation' && !input) return null;
  const { table, name = 'Your data' } = data ?? {};
  return (
    <div className="data-panel">
      <div className="control">
        <span className="control-label">Your data</span>
        {data ? <span className="file-name">{name}</span> : <FileButton label="Choose a file…" />}
        {data && (
          <button className="chip" onClick={() => dispatch(removeData)}>
            Remove
          </button>
        )}
      </div>
      {data && table && (
        <>
          <p className="hint">
            {formatCount(table.values[0].length)} rows of {formatList(table.columns.slice(0, 6), 'and')}
          </p>
          <div className="control">
            <span className="control-label">Use as</span>
            <select
              aria-label="Use the table as"
              value={kind}
              onChange={({ target }) => dispatch(attachData(data, target.value as keyof typeof USES))}
            >
              {Object.entries(USES).map(([kind, use]) => (
                <option key={kind} value={kind}>
                  {use}
                </option>
              ))}
            </select>
          </div>
        </>
      )}
      {!data && (
        <p className="hint extra">
          {input?.help ?? FOR_EQUATIONS} You can also drop or paste it. Nothing leaves this browser.
        </p>
      )}
    </div>
  );
}
