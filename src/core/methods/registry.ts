// The solvers that have been loaded. The library has them all (see ./index.ts); a worker loads a family when it needs it.
import type { MethodDescriptor } from './descriptor/method';
import type { Method } from './descriptor/solver';

const loaded = new Map<string, Method>();

export function register(methods: readonly Method[]): void {
  for (const method of methods) loaded.set(method.id, method);
}

/** A method of the catalogue, with its solver. */
export function withSolver({ id, family }: MethodDescriptor): Method {
  const method = loaded.get(id);
  if (method) return method;
  throw new Error(`The family ${family} has not been loaded.`);
}
