import { create } from 'zustand';
import { solveForScreen } from '../../../workers/client';
import { isEquation, isMatrix, type AnyDocument } from '../../core/document/schema';
import { isSameMatrix } from '../../core/methods/applications/compression/descriptors';
import type { Stage } from '../../core/methods/descriptor/monitor';
import type { Analysis } from '../../core/presentation/analysis';
import type { ViewModel } from '../../core/presentation/view-model';
import type { FailureReport } from '../../core/support/failure';
import { useLasting } from '../useLasting';
import { yieldToAuto } from './commands/method';
import { trustDocument } from './commands/open';
import { dispatch, useDocument } from './store';

interface Outcome {
  /** `held`: a link or a file asks for heavy work, which waits for a click. */
  status: 'solving' | 'solved' | 'failed' | 'cancelled' | 'held';
  /** What that work is. */
  held?: string;
  progress?: { stage: Stage; fraction: number };
  reading?: Analysis;
  /** The last good picture, and the document that it shows. It outlives a failure. */
  shown?: { picture: ViewModel; document: AnyDocument };
  /** With the document that caused it, since its span points into that text. */
  failed?: { failure: FailureReport; document: AnyDocument };
}

export const useOutcome = create<Outcome>(() => ({ status: 'solving' }));

let running: AbortController | undefined;
let isWanted = false;

/** A foreign document that turns out to take longer than this is stopped, and waits for a click like one that is known to be heavy. */
const PATIENCE_MS = 8000;

export function isForeign(): boolean {
  const { document, foreign } = useDocument.getState();
  return document === foreign;
}

export function solveAnyway(): void {
  dispatch(trustDocument);
  solveAgain();
}

/** Solves the newest document. A solve that is under way is given a moment to finish, and is then stopped. */
function solveAgain(mayFinish = false): void {
  isWanted = true;
  useOutcome.setState({ status: 'solving', held: undefined });
  if (!running) void solveWhileWanted();
  else if (!mayFinish) running.abort();
}

async function solveWhileWanted(): Promise<void> {
  while (isWanted) {
    isWanted = false;
    running = new AbortController();
    const { document, pinned } = useDocument.getState();
    let held: string | undefined;
    const hold = (why: string): void => {
      held = why;
      running?.abort();
    };
    let timer: ReturnType<typeof setTimeout> | undefined;
    const reply = await solveForScreen(
      document,
      {
        guard: isForeign()
          ? { others: pinned ? [{ ...pinned, data: document.data }] : [], onHeavy: hold }
          : undefined,
        onReading(reading, isRefused) {
          if (solvedPart(document) !== solvedPart(useDocument.getState().document)) return;
          useOutcome.setState({ reading });
          if (reading) dispatch(yieldToAuto(reading.family, isRefused));
        },
        // A slow network is no heavy work, so the clock starts when all has been downloaded.
        onStart() {
          if (isForeign())
            timer = setTimeout(() => hold(`It has run for ${PATIENCE_MS / 1000} seconds.`), PATIENCE_MS);
        },
        onProgress: (stage, fraction) => useOutcome.setState({ progress: { stage, fraction } }),
      },
      running.signal,
    );
    clearTimeout(timer);
    const stopped = held ? 'held' : 'cancelled';
    const status = isWanted ? 'solving' : !reply ? stopped : reply.failure ? 'failed' : 'solved';
    if (reply?.value && isMatrix(document) === isMatrix(useDocument.getState().document))
      useOutcome.setState({
        status,
        progress: undefined,
        shown: { picture: reply.value, document },
        failed: undefined,
      });
    else
      useOutcome.setState({
        status,
        held,
        progress: undefined,
        failed: reply?.failure && !isWanted ? { failure: reply.failure, document } : undefined,
      });
  }
  running = undefined;
}

export function cancelSolve(): void {
  isWanted = false;
  running?.abort();
}

/** The data may be megabytes long, and are only ever replaced whole. */
const solvedPart = (document: AnyDocument): string =>
  JSON.stringify({ ...document, compare: undefined, ranges: undefined, data: undefined });

/** There is no Solve button: every change to the document recomputes. */
export function followDocument(): void {
  const textOf = (document: AnyDocument): string => (isEquation(document) ? String(document.equation) : '');
  useDocument.subscribe(({ document, foreign }, before) => {
    // Neither page can show the other's picture.
    if (isMatrix(document) !== isMatrix(before.document))
      useOutcome.setState({ shown: undefined, failed: undefined });
    if (textOf(document) !== textOf(before.document)) useOutcome.setState({ reading: undefined });
    if (
      (foreign && foreign !== before.foreign) ||
      document.data !== before.document.data ||
      solvedPart(document) !== solvedPart(before.document)
    )
      // Stopping a worker would lose the transforms that the next cutoff needs.
      solveAgain(
        isSameMatrix(document, before.document) &&
          document.options?.format === before.document.options?.format,
      );
  });
  solveAgain();
}

/** The last failure, unless the document has changed and its solve is taking a while: a quick one replaces it without a flicker. */
export function useFailure(): Outcome['failed'] {
  const failed = useOutcome((state) => state.failed);
  const isOutdated = useLasting(useOutcome((state) => state.status === 'solving' && state.failed === failed));
  return isOutdated ? undefined : failed;
}

/** Whether the picture on the screen is that of an earlier document, and will stay so. */
export const useIsRefused = (): boolean =>
  useOutcome(({ status }) => status !== 'solved' && status !== 'solving');
