import { useState, type ReactNode } from 'react';
import { formatCount } from '../../core/support/format';
import type { HeldMatrix } from '../views/matrix/useEntries';
import { download, fileStem } from './download';

/** About 150 MB of text. */
const MOST_ENTRIES = 5e6;

export function MatrixFile({ info, ask }: HeldMatrix): ReactNode {
  const [state, setState] = useState<string>();
  const save = async (): Promise<void> => {
    setState('Writing…');
    const reply = await ask((engine) => engine.matrixFile(info.id));
    if (reply?.value)
      download(reply.value, `${/^[\w-]+$/.test(info.id) ? info.id : fileStem(info.label)}.mtx`);
    setState(reply?.failure?.message);
  };
  const isTooLarge = info.entries > MOST_ENTRIES;
  return (
    <>
      <button disabled={isTooLarge} onClick={() => void save()}>
        Matrix Market
      </button>
      <span role="status" className="hint">
        {isTooLarge
          ? `${formatCount(info.entries)} entries are too many for a page: use the command line.`
          : state}
      </span>
    </>
  );
}
