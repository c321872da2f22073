import { create } from 'zustand';
import { solvePinned } from '../../../workers/client';
import type { AnyDocument } from '../../core/document/schema';
import type { ViewModel } from '../../core/presentation/view-model';
import { useOutcome } from './outcome';
import { useDocument } from './store';

/** The result that the user pinned, to compare the next ones against. */
export const usePinned = create<{ picture?: ViewModel }>(() => ({}));

/** The pinned document, with the data that it shares with the one on the screen. */
export function pinnedDocument(): AnyDocument | undefined {
  const { pinned, document } = useDocument.getState();
  return pinned && { ...pinned, data: document.data };
}

/** A pinned document is solved once the one on the screen has been: a link's heavy work may still be waiting for its click. */
export function followPin(): void {
  let solved: AnyDocument | undefined;
  const update = (): void => {
    const { pinned } = useDocument.getState();
    if (pinned === solved || (pinned && useOutcome.getState().status !== 'solved')) return;
    solved = pinned;
    usePinned.setState({ picture: undefined });
    void solvePinned(pinnedDocument()).then(
      (reply) => solved === pinned && usePinned.setState({ picture: reply?.value }),
    );
  };
  useDocument.subscribe(update);
  useOutcome.subscribe(update);
}
