import { wrap, type Remote } from 'comlink';
import { NOT_LOADED } from '../src/core/support/failure';
import type { Engine, Reply } from './engine';
import { spawnWorker } from './spawn';

export type Job<T> = (engine: Remote<Engine>) => Promise<Reply<T>>;

/** An aborted job has this long to finish. A worker that survives keeps its compiled code, and a dragged slider its pictures. */
const GRACE_MS = 250;

const CRASH: Reply<never> = {
  failure: {
    code: 'internal',
    message:
      'The worker that was computing this stopped, perhaps for lack of memory, and has been replaced. Solve again, or try a smaller size.',
  },
};

/** One worker. Since a computation cannot be interrupted, cancelling it means replacing the worker. */
export class WorkerHandle {
  private current?: { worker: Worker; engine: Remote<Engine> };
  /** Terminating a worker leaves its promises pending, so each is raced against one of these. */
  private readonly waiting = new Set<(outcome: Reply<never> | undefined) => void>();

  /** The job's reply, or undefined if it was cancelled. */
  async run<T>(job: Job<T>, signal?: AbortSignal): Promise<Reply<T> | undefined> {
    if (signal?.aborted) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onAbort = (): void => void (timer = setTimeout(() => this.stop(), GRACE_MS));
    signal?.addEventListener('abort', onAbort);
    let settle!: (outcome: Reply<never> | undefined) => void;
    const stopped = new Promise<Reply<never> | undefined>((resolve) => this.waiting.add((settle = resolve)));
    try {
      const reply = await Promise.race([job(this.start()), stopped]);
      // A worker remembers a failed download, and would not try it again.
      if (reply?.failure?.code === 'not-loaded') this.stop({ failure: reply.failure });
      return reply;
    } catch {
      return CRASH;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
      this.waiting.delete(settle);
    }
  }

  /** Gives the jobs under way their moment to finish, and replaces the worker if they do not. */
  async makeRoom(): Promise<void> {
    if (this.waiting.size > 0)
      await this.run(async (engine) => (await engine.ping(), { value: true }), AbortSignal.timeout(0));
  }

  /** Starts the worker if it is not running, and returns its engine. */
  start(): Remote<Engine> {
    if (!this.current) {
      const worker = spawnWorker();
      // An error in its code has a message. A script that did not arrive has none.
      worker.addEventListener('error', ({ message }) => this.stop(message ? CRASH : { failure: NOT_LOADED }));
      this.current = { worker, engine: wrap<Engine>(worker) };
    }
    return this.current.engine;
  }

  /** Ends the worker. Its jobs get `outcome`, or count as cancelled. */
  stop(outcome?: Reply<never>): void {
    this.current?.worker.terminate();
    this.current = undefined;
    for (const settle of this.waiting) settle(outcome);
  }
}
