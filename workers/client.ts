import { proxy } from 'comlink';
import { isEquation, isMatrix, type AnyDocument } from '../src/core/document/schema';
import { isSameMatrix } from '../src/core/methods/applications/compression/descriptors';
import type { Stage } from '../src/core/methods/descriptor/monitor';
import type { Analysis } from '../src/core/presentation/analysis';
import type { ViewModel } from '../src/core/presentation/view-model';
import { LIMITS } from '../src/core/support/limits';
import type { Reply } from './engine';
import { WorkerHandle, type Job } from './handle';
import { Pool } from './pool';

export { proxy };
export type { Reply };

/** For studies and tables. One core is left to the page and its own solve. */
export const pool = new Pool(Math.min(3, Math.max(1, navigator.hardwareConcurrency - 1)));

// Two workers take turns. One holds the matrices of the picture on the screen while the other solves,
// so a solve that fails or is cancelled leaves that picture whole.
let showing = new WorkerHandle();
let solving = new WorkerHandle();

export interface SolveListener {
  /** If the document or one of the others is heavy work, nothing is solved. */
  guard?: { others: AnyDocument[]; onHeavy: (what: string) => void };
  onReading(reading: Analysis | undefined): void;
  onProgress(stage: Stage, fraction: number): void;
}

/** How long a parameter must stand still before the equation is read again. */
const REST_MS = 200;

let lastSolved: AnyDocument | undefined;
let solves = 0;

/** The store replaces only the fields that change. */
function differsInParametersAlone(document: AnyDocument, before: AnyDocument): boolean {
  const fields = Object.keys({ ...document, ...before }) as (keyof AnyDocument)[];
  return fields.filter((field) => document[field] !== before[field]).join() === 'parameters';
}

/** Reads a document that was solved unread, unless another has followed it. */
function readAtRest(document: AnyDocument, listener: SolveListener): void {
  const turn = solves;
  const read = async (): Promise<void> => {
    const reading = turn === solves ? await showing.run((engine) => engine.read(document)) : undefined;
    if (reading && turn === solves) listener.onReading(reading.value);
  };
  setTimeout(() => void read(), REST_MS);
}

/** Calls must not overlap. */
export async function solveForScreen(
  document: AnyDocument,
  listener: SolveListener,
  signal: AbortSignal,
): Promise<Reply<ViewModel> | undefined> {
  solves++;
  // A matrix stays with the worker that holds its transforms, so that a new cutoff finds them ready.
  const worker = isMatrix(document) ? showing : solving;
  if (worker === showing && !(lastSolved && isSameMatrix(document, lastSolved))) {
    await worker.makeRoom();
    // One that is too large to form may need most of the memory.
    if (Number(document.options?.size) ** 2 > LIMITS.matrixEntries) pool.free();
  }
  // To ask every method for its objection takes longer than a small solve, so a moving slider does not wait for it.
  let isUnread =
    isEquation(document) && !listener.guard && !!lastSolved && differsInParametersAlone(document, lastSolved);
  let isRunning = true;
  // Progress comes on a channel of its own, and can arrive after the result.
  const onProgress = proxy(
    (stage: Stage, fraction: number) => isRunning && listener.onProgress(stage, fraction),
  );
  const reply = await worker.run<ViewModel | undefined>(async (engine) => {
    const early = isUnread ? await engine.solve(document, onProgress) : undefined;
    if (early?.value) return early;
    const reading = await engine.read(document);
    isUnread = false;
    listener.onReading(reading.value);
    if (reading.failure) return reading;
    if (early) return early;
    const heavy = listener.guard && (await engine.heavy([document, ...listener.guard.others])).value;
    if (!heavy) return engine.solve(document, onProgress);
    listener.guard!.onHeavy(heavy);
    return { value: undefined };
  }, signal);
  isRunning = false;
  lastSolved = reply?.value ? document : undefined;
  if (isUnread) readAtRest(document, listener);
  if (reply?.value && worker === solving) {
    [showing, solving] = [solving, showing];
    void solving.start().release();
  }
  return reply?.value || reply?.failure ? (reply as Reply<ViewModel>) : undefined;
}

export type Ask = <T>(job: Job<T>) => Promise<Reply<T> | undefined>;

/** Asks about the result on the screen. */
export function askShown<T>(job: Job<T>): Promise<Reply<T> | undefined> {
  return showing.run(job);
}

const pinned = new WorkerHandle();

/** Without a document, the pinned result's worker is let go. */
export async function solvePinned(document: AnyDocument | undefined): Promise<Reply<ViewModel> | undefined> {
  pinned.stop();
  return document && pinned.run((engine) => engine.solve(document));
}

export function askPinned<T>(job: Job<T>): Promise<Reply<T> | undefined> {
  return pinned.run(job);
}
