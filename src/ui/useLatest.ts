import { useEffect, useRef, useState } from 'react';

/**
 * The answer to the newest question, with one question in flight at a time: a worker is never handed a
 * backlog of views that have already gone by. `ask` must be memoised; the old answer stays until the new comes.
 */
export function useLatest<T>(ask: (() => Promise<T | undefined>) | undefined): {
  answer?: T;
  isPending: boolean;
} {
  const [state, setState] = useState<{ ask: typeof ask; answer?: T }>();
  const queue = useRef<{ next: typeof ask; isBusy: boolean }>({ next: undefined, isBusy: false });
  useEffect(() => {
    const own = queue.current;
    own.next = ask;
    const work = async (): Promise<void> => {
      own.isBusy = true;
      for (let question; (question = own.next);) {
        own.next = undefined;
        const [ask, answer] = [question, await question()];
        // A question that was cancelled leaves the old answer.
        setState((old) => ({ ask, answer: answer ?? old?.answer }));
      }
      own.isBusy = false;
    };
    if (!own.isBusy) void work();
    return () => void (own.next = undefined);
  }, [ask]);
  return { answer: ask && state?.answer, isPending: ask !== undefined && state?.ask !== ask };
}
