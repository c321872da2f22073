import { useState, type ReactNode } from 'react';
import { findMethod } from '../../../core/methods/catalogue';
import { formatCount } from '../../../core/support/format';
import { attachData } from '../../store/commands/data';
import { goTo, tell } from '../../store/commands/screen';
import { together } from '../../store/state';
import { dispatch } from '../../store/store';
import type { HeldMatrix } from './useEntries';

/** The matrix travels in the document, 45 MB at this size. */
const LARGEST = 2080;

/** Takes a method's matrix to the Compress page. */
export function ToCompress({ info, ask, method }: HeldMatrix & { method: string }): ReactNode {
  const [isBusy, setBusy] = useState(false);
  const send = async (): Promise<void> => {
    if (info.size > LARGEST)
      return dispatch(
        tell(
          'failure',
          `This matrix has ${formatCount(info.size)} rows, and up to ${formatCount(LARGEST)} can be taken to Compress. Lower the size, or type its kernel there as a formula.`,
        ),
      );
    setBusy(true);
    const reply = await ask((engine) =>
      engine.matrixData(info.id, `${info.label}, of ${findMethod(method).name}`),
    );
    setBusy(false);
    if (reply)
      dispatch(
        reply.failure
          ? tell('failure', reply.failure.message)
          : together(attachData(reply.value), goTo({ lesson: undefined })),
      );
  };
  return (
    <button
      className="chip extra"
      disabled={isBusy}
      title="Try every format on this matrix"
      aria-label={`Compress ${info.label}`}
      onClick={() => void send()}
    >
      Compress it →
    </button>
  );
}
