// The browser's storage: a record for each edited document, and one for each set of data, which documents may share.

import type { AnyDocument, UserData } from '../../core/document/schema';

export interface WorkRecord {
  id: string;
  revision: string;
  /** The user's name for it. */
  name?: string;
  /** When it was last changed. */
  at: number;
  /** Without its data. */
  snapshot: AnyDocument;
  data?: { key: string; name?: string };
}

export interface DataRecord {
  key: string;
  data: UserData;
  at: number;
}

export interface Shelves {
  work: IDBObjectStore;
  data: IDBObjectStore;
}

export const outcomeOf = <T>(request: IDBRequest): Promise<T> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result as T);
    request.onerror = () => reject(request.error ?? new Error('The browser’s storage failed.'));
  });

/** Resolves once the transaction has been committed: a full disk shows only then. */
export async function withShelves<T>(
  mode: IDBTransactionMode,
  action: (shelves: Shelves) => Promise<T>,
): Promise<T> {
  const opening = indexedDB.open('kernelscope-work', 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore('work', { keyPath: 'id' }).createIndex('revision', 'revision');
    opening.result.createObjectStore('data', { keyPath: 'key' }).createIndex('at', 'at');
  };
  const database = await outcomeOf<IDBDatabase>(opening);
  try {
    const transaction = database.transaction(['work', 'data'], mode);
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('The browser’s storage failed.'));
    });
    const shelves = { work: transaction.objectStore('work'), data: transaction.objectStore('data') };
    return (await Promise.all([action(shelves), committed]))[0];
  } finally {
    database.close();
  }
}

/** Data from the database of format version 1, which had nothing else. It is read, and never written. */
export async function earlierData(key: string): Promise<DataRecord | undefined> {
  const opening = indexedDB.open('kernelscope', 1);
  opening.onupgradeneeded = () => opening.transaction!.abort();
  const database = await outcomeOf<IDBDatabase>(opening);
  return outcomeOf<DataRecord | undefined>(database.transaction('data').objectStore('data').get(key)).finally(
    () => database.close(),
  );
}
