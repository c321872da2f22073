import type { UserData } from '../../core/document/schema';
import { checksum } from '../../core/io/link';
import { perObject } from '../../core/support/cache';
import {
  earlierData,
  outcomeOf,
  withShelves,
  type DataRecord,
  type Shelves,
  type WorkRecord,
} from './database';

/** Of the data that no document of My work uses, this many sets wait for a reload or the Back button. */
const MOST_KEPT = 8;

/** A name for data that depends on their content alone, and their length as JSON. */
export const dataKey = perObject((data: UserData): { key: string; length: number } => {
  const text = JSON.stringify(data);
  return { key: `${checksum(text)}-${text.length.toString(36)}`, length: text.length };
});

/** Data that the browser would not store. They last as long as the page. */
const unstored = new Map<string, UserData>();

/** `alsoDrop` goes at once if no document uses it. */
export async function dropUnusedData(shelves: Shelves, alsoDrop?: string): Promise<void> {
  const used = (await outcomeOf<WorkRecord[]>(shelves.work.getAll())).map(({ data }) => data?.key);
  const unused = (await outcomeOf<string[]>(shelves.data.index('at').getAllKeys())).filter(
    (key) => !used.includes(key),
  );
  unused.forEach((key, i) => (i < unused.length - MOST_KEPT || key === alsoDrop) && shelves.data.delete(key));
}

/** False if the browser would not keep them. */
export async function storeData(data: UserData): Promise<boolean> {
  const { key } = dataKey(data);
  unstored.set(key, data);
  return withShelves('readwrite', async (shelves) => {
    if (await outcomeOf(shelves.data.getKey(key))) return;
    shelves.data.put({ key, data, at: Date.now() } satisfies DataRecord);
    await dropUnusedData(shelves);
  }).then(
    () => (unstored.delete(key), true),
    () => false,
  );
}

export async function storedData(key: string): Promise<UserData | undefined> {
  if (unstored.has(key)) return unstored.get(key);
  const none = (): undefined => undefined;
  const found = await withShelves('readonly', ({ data }) =>
    outcomeOf<DataRecord | undefined>(data.get(key)),
  ).catch(none);
  return (found ?? (await earlierData(key).catch(none)))?.data;
}
