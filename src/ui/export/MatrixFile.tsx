import { useState, type ReactNode } from 'react';
import { askShown } from '../../../workers/client';
import type { MatrixInfo } from '../../core/methods/descriptor/artifacts';
import { formatCount } from '../../core/support/format';
import { download } from './download';

/** About 150 MB of text. */
const MOST_ENTRIES = 5e6;

export function MatrixFile({ info }: { info: MatrixInfo }): ReactNode {
  const [state, setState] = useState<string>();
  const save = async (): Promise<void> => {
    setState('Writing…');
    const reply = await askShown((engine) => engine.matrixFile(info.id));
    if (reply?.value) download(reply.value, `${info.id}.mtx`);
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
          ? `${formatCount(info.entries)} entries are too many for a page: use “kernelscope matrix”.`
          : state}
      </span>
    </>
  );
}
