import type { PublishedTable } from '../core/studies/published-table';

const BY_PATH = import.meta.glob<PublishedTable[]>('./*/tables.json', { eager: true, import: 'default' });

/** By the number of their paper. They stand apart from the papers so that the page loads them only for the Paper view. */
export const TABLES: Readonly<Record<string, PublishedTable[]>> = Object.fromEntries(
  Object.entries(BY_PATH).map(([path, tables]) => [path.slice(2, 4), tables]),
);
