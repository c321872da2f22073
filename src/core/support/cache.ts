/** A function that runs once, when first called. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A store for the `size` values that were last asked for. A key must name all that its value depends on. */
export function recent<T>(size: number): (key: unknown, make: () => T) => T {
  const kept = new Map<string, T>();
  return (key, make) => {
    const name = typeof key === 'string' ? key : JSON.stringify(key);
    // The oldest goes first, since it may be large.
    if (!kept.has(name) && kept.size >= size) kept.delete(kept.keys().next().value!);
    const value = kept.has(name) ? kept.get(name)! : make();
    kept.delete(name);
    kept.set(name, value);
    return value;
  };
}

/** A function that runs again only when an argument changes. It lets go of the old value first, which may be large. */
export function latest<Arguments extends unknown[], T>(
  make: (...given: Arguments) => T,
): (...given: Arguments) => T {
  let made: { given: Arguments; value: T } | undefined;
  return (...given) => {
    if (made?.given.some((argument, i) => argument !== given[i])) made = undefined;
    return (made ??= { given, value: make(...given) }).value;
  };
}

/** A function that runs once for each object, and keeps its result for as long as that object lives. */
export function perObject<Key extends object, T>(make: (key: Key) => T): (key: Key) => T {
  const made = new WeakMap<Key, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}

const forgetters: (() => void)[] = [];

/**
 * A cache, as made by `recent` or `latest`, that outlives a solve so that a slider need not redo what it does not
 * change. It may hold the user's data, so `forgetUserData` replaces it with an empty one.
 */
export function betweenSolves<Arguments extends unknown[], T>(
  make: () => (...given: Arguments) => T,
): (...given: Arguments) => T {
  let cache: ((...given: Arguments) => T) | undefined;
  forgetters.push(() => (cache = undefined));
  return (...given) => (cache ??= make())(...given);
}

export const keepRecent = <T>(size: number): ((key: unknown, make: () => T) => T) =>
  betweenSolves(() => recent<T>(size));

export const keepLatest = <Arguments extends unknown[], T>(
  make: (...given: Arguments) => T,
): ((...given: Arguments) => T) => betweenSolves(() => latest(make));

export function forgetUserData(): void {
  for (const forget of forgetters) forget();
}
