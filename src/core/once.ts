/** A function that runs once, when first called. */
export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A store for the `size` values that were last asked for. A key must name all that its value depends on. */
export function recent<T>(size: number): (key: unknown, make: () => T) => T {
  const kept = new Map<string, T>();
  return (key, make) => {
    const name = JSON.stringify(key);
    const value = kept.has(name) ? kept.get(name)! : make();
    kept.delete(name);
    kept.set(name, value);
    if (kept.size > size) kept.delete(kept.keys().next().value!);
    return value;
  };
}
