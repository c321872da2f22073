import EngineWorker from './engine.worker?worker&inline';

/** For the single file: a worker cannot be loaded from file://, so its code is in the page. */
export function spawnWorker(): Worker {
  return new EngineWorker();
}
