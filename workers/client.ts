import { proxy } from 'comlink';
import { isEquation, isMatrix, type AnyDocument, type EquationDocument } from '../src/core/document/schema';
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
  /** `isRefused`: the document's method does not take the equation. */
  onReading(reading: Analysis | undefined, isRefused?: boolean): void;
  /** The solve itself begins. */
  onStart(): void;
  onProgress(stage: Stage, fraction: number): void;
}

let lastSolved: AnyDocument | undefined;

/** The store replaces only the fields that change. */
function differsInParametersAlone(document: AnyDocument, before: AnyDocument): boolean {
  const fields = Object.keys({ ...document, ...before }) as (keyof AnyDocument)[];
  return (
    isEquation(document) &&
    fields.every((field) => document[field] === before[field] || field === 'parameters' || field === 'ranges')
  );
}

/** Calls must not overlap. */
export async function solveForScreen(
  document: AnyDocument,
  listener: SolveListener,
  signal: AbortSignal,
): Promise<Reply<ViewModel> | undefined> {
  // A matrix stays with the worker that holds its transforms, so that a new cutoff finds them ready.
  const worker = isMatrix(document) ? showing : solving;
  if (worker === showing && !(lastSolved && isSameMatrix(document, lastSolved))) {
    await worker.makeRoom();
    // One that is too large to form may need most of the memory.
    if (Number(document.options?.size) ** 2 > LIMITS.matrixEntries) pool.free();
  }
  let isRunning = true;
  // Progress comes on a channel of its own, and can arrive after the result.
  const onProgress = proxy(
    (stage: Stage, fraction: number) => isRunning && listener.onProgress(stage, fraction),
  );
  const reply = await worker.run<ViewModel | undefined>(async (engine) => {
    // A moving slider does not wait for the equation to be described again.
    if (!listener.guard && lastSolved && differsInParametersAlone(document, lastSolved)) {
      const solved = await engine.solve(document, onProgress);
      const describe = async (): Promise<void> =>
        listener.onReading((await engine.read(document)).value, solved.failure?.code === 'not-applicable');
      void describe();
      return solved;
    }
    const reading = await engine.read(document);
    listener.onReading(reading.value);
    if (reading.failure) return reading;
    const heavy = listener.guard && (await engine.heavy([document, ...listener.guard.others])).value;
    if (heavy) return (listener.guard!.onHeavy(heavy), { value: undefined });
    listener.onStart();
    const solved = await engine.solve(document, onProgress);
    if (solved.failure?.code === 'not-applicable') listener.onReading(reading.value, true);
    return solved;
  }, signal);
  isRunning = false;
  lastSolved = reply?.value ? document : undefined;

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

const objector = new WorkerHandle();

/** In a worker of its own, which holds up neither the next solve nor the error curves. */
export async function askObjections(
  document: EquationDocument,
  onVerdict: (id: string, objection: string | null) => void,
  signal: AbortSignal,
): Promise<Reply<Record<string, string | null>> | undefined> {
  await objector.makeRoom();
  return objector.run((engine) => engine.objections(document, proxy(onVerdict)), signal);
}
