import { useEffect, useState, type ReactNode } from 'react';
import { pool } from '../../../workers/client';
import { isEquation } from '../../core/document/schema';
import type { ViewModel } from '../../core/presentation/view-model';
import { toggleOthers } from '../store/commands/screen';
import { useOutcome } from '../store/outcome';
import { dispatch, useView } from '../store/store';

interface Others {
  isOn: boolean;
  toggle: () => void;
  /** Undefined while they are being looked for. */
  found?: number[][][];
}

/** Once switched on, the search runs again for each new picture, so the other solutions follow a slider too. */
export function useOthers(picture: ViewModel): Others {
  const isOn = useView((state) => state.showOthers);
  const [answer, setAnswer] = useState<{ picture: ViewModel; found: number[][][] }>();
  useEffect(() => {
    const { shown } = useOutcome.getState();
    if (!isOn || !picture.mayHaveOthers || shown?.picture !== picture) return;
    const { document } = shown;
    if (!isEquation(document)) return;
    const controller = new AbortController();
    void pool
      .run((engine) => engine.others(document, picture.points), controller.signal)
      .then(
        (reply) => reply && !controller.signal.aborted && setAnswer({ picture, found: reply.value ?? [] }),
      );
    return () => controller.abort();
  }, [isOn, picture]);
  return {
    isOn,
    toggle: () => dispatch(toggleOthers),
    found: isOn && answer?.picture === picture ? answer.found : undefined,
  };
}

export function OthersButton({ isOn, toggle, found }: Others): ReactNode {
  const outcome = !found
    ? 'Looking for others…'
    : `${found.length || 'No'} other ${found.length === 1 ? 'solution' : 'solutions'} found`;
  return (
    <button
      className="chip"
      aria-pressed={isOn}
      title="Newton’s method with deflation, from many starts. It may miss some."
      onClick={toggle}
    >
      {isOn ? outcome : 'Find other solutions'}
    </button>
  );
}
