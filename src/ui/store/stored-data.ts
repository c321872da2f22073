import type { UserData } from '../../core/document/schema';
import { checksum } from '../../core/io/link';
import { perObject } from '../../core/support/cache';

// Data that are too large for the address wait here, in this browser, for a reload or the Back button.

const [DATABASE, STORE] = ['kernelscope', 'data'];
/** Older data are dropped. */
const MOST_KEPT = 8;

interface StoredData {
  key: string;
  data: UserData;
  at: number;
}

/** A name for data that depends on their content alone, and their length as JSON. */
export const dataKey = perObject((data: UserData): { key: string; length: number } => {
  const text = JSON.stringify(data);
  return { key: `${checksum(text)}-${text.length.toString(36)}`, length: text.length };
});

const outcomeOf = <T>(request: IDBRequest<T>): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The browser’s storage failed.'));
  });

async function withStore<T>(action: (store: IDBObjectStore) => Promise<T>): Promise<T> {
  const opening = indexedDB.open(DATABASE, 1);
  opening.onupgradeneeded = () =>
    opening.result.createObjectStore(STORE, { keyPath: 'key' }).createIndex('at', 'at');
  const database = await outcomeOf(opening);
  try {
    return await action(database.transaction(STORE, 'readwrite').objectStore(STORE));
  } finally {
    database.close();
  }
}

let latest: Pick<StoredData, 'key' | 'data'> | undefined;

/** False if the browser would not keep them. */
export async function storeData(data: UserData): Promise<boolean> {
  const { key } = dataKey(data);
  if (latest?.key === key) return true;
  latest = { key, data };
  return withStore(async (store) => {
    await outcomeOf(store.put({ key, data, at: Date.now() } satisfies StoredData));
    for (const old of (await outcomeOf(store.index('at').getAllKeys())).slice(0, -MOST_KEPT))
      store.delete(old);
    return true;
  }).catch(() => false);
}

export async function storedData(key: string): Promise<UserData | undefined> {
  if (latest?.key === key) return latest.data;
  const found = await withStore((store) =>
    outcomeOf(store.get(key) as IDBRequest<StoredData | undefined>),
  ).catch(() => undefined);
  return found?.data;
}
