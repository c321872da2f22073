import type { Reply } from './engine';
import { WorkerHandle, type Job } from './handle';

/** Workers that take jobs in the order in which they were asked for. */
export class Pool {
  private readonly idle: WorkerHandle[];
  private readonly queue: ((lane: WorkerHandle) => void)[] = [];

  constructor(size: number) {
    this.idle = Array.from({ length: size }, () => new WorkerHandle());
  }

  /** Ends the idle workers, with all that they hold. */
  free(): void {
    for (const lane of this.idle) lane.stop();
  }

  /** For what the user is waiting for: it gets a worker of its own, rather than a place in the queue. */
  async urgently<T>(job: Job<T>): Promise<Reply<T> | undefined> {
    const lane = new WorkerHandle();
    return lane.run(job).finally(() => lane.stop());
  }

  async run<T>(job: Job<T>, signal: AbortSignal): Promise<Reply<T> | undefined> {
    const lane = this.idle.pop() ?? (await new Promise<WorkerHandle>((resolve) => this.queue.push(resolve)));
    try {
      return await lane.run(job, signal);
    } finally {
      const next = this.queue.shift();
      if (next) next(lane);
      else this.idle.push(lane);
    }
  }
}
