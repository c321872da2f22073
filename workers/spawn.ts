/** The one place where a worker is made, so that a build can replace it. */
export function spawnWorker(): Worker {
  return new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
}
