// My work: every document that the user edited. An edit replaces the record that holds the state before it. If no record
// does, because another tab has moved on or the user went back, it starts a new one, so no edit overwrites another.
import { create } from 'zustand';
import { isEquation, type UserData } from '../../core/document/schema';
import { METHODS } from '../../core/methods/catalogue';
import { attempt, Failure } from '../../core/support/failure';
import { PRESETS } from '../../gallery/papers';
import { goTo, tell } from './commands/screen';
import { restoreSnapshot, takeSnapshot } from './commands/snapshot';
import { outcomeOf, withShelves, type WorkRecord } from './database';
import { lineOf, together, UNNAMED, type State } from './state';
import { currentState, dispatch, randomStamp, useDocument, useView } from './store';
import { dataKey, dropUnusedData, storeData, storedData } from './stored-data';

export interface WorkEntry extends WorkRecord {
  /** The browser would not store it, so it lasts only as long as the page. */
  isUnstored?: boolean;
}

/** The newest first. */
export const useMyWork = create<{ entries?: WorkEntry[] }>(() => ({}));

const unstored = new Map<string, WorkRecord>();
const otherTabs = new BroadcastChannel('kernelscope-work');

async function refresh(): Promise<void> {
  const stored = await withShelves('readonly', ({ work }) => outcomeOf<WorkRecord[]>(work.getAll())).catch(
    () => [],
  );
  const entries = [
    ...stored.filter(({ id }) => !unstored.has(id)),
    ...[...unstored.values()].map((record) => ({ ...record, isUnstored: true })),
  ];
  useMyWork.setState({ entries: entries.sort((p, q) => q.at - p.at) });
}

let writes: Promise<unknown> = Promise.resolve();

function inOrder(write: () => Promise<unknown>): void {
  writes = writes
    .then(write)
    .then(() => (otherTabs.postMessage('changed'), refresh()))
    .catch(reportError);
}

/** Resolves when all that was asked for has been written, to whether all of it is stored. */
export const isAllStored = (): Promise<boolean> => writes.then(() => unstored.size === 0);

/** Writes the record that `change` makes of the one that it finds. `data` are that record's, if they may be new. */
async function write(
  find: Pick<WorkRecord, 'id'> | Pick<WorkRecord, 'revision'>,
  change: (found?: WorkRecord) => WorkRecord,
  data?: UserData,
): Promise<void> {
  const held = [...unstored.values()].find((each) =>
    'id' in find ? each.id === find.id : each.revision === find.revision,
  );
  let record = change(held);
  const hasData = !data || (await storeData(data));
  const isStored = await withShelves('readwrite', async ({ work }) => {
    if (!held)
      record = change(
        await outcomeOf('id' in find ? work.get(find.id) : work.index('revision').get(find.revision)),
      );
    if (hasData) work.put(record);
    return hasData;
  }).catch(() => false);
  if (isStored) return void unstored.delete(record.id);
  if (unstored.size === 0) warnOfStorage();
  unstored.set(record.id, record);
}

export function warnOfStorage(): void {
  // A frame in a course page is often denied storage, and holds nothing but the lecturer's link.
  if (useView.getState().mode === 'embed') return;
  dispatch(
    tell(
      'warning',
      'This browser would not store your work: its storage is full or switched off. A reload will lose your data, and My work will not keep this document. Save it as a file, under Export.',
    ),
  );
}

/** The edit that waits for its turn. A dragged slider adds to it, rather than to the queue. */
let waiting: { from: string; state: State } | undefined;

/** Between two writes, so that they do not slow a dragged slider. */
const PAUSE_MS = 400;
let keptAt = -PAUSE_MS;

function keep(from: string, state: State): void {
  if (waiting && waiting.state.work.revision === from) return void (waiting.state = state);
  const edit = (waiting = { from, state });
  inOrder(async () => {
    await new Promise((resolve) => setTimeout(resolve, keptAt + PAUSE_MS - performance.now()));
    keptAt = performance.now();
    if (waiting === edit) waiting = undefined;
    const { data, ...snapshot } = takeSnapshot(edit.state);
    return write(
      { revision: edit.from },
      (found) => ({
        id: found?.id ?? randomStamp(),
        name: found?.name,
        revision: edit.state.work.revision!,
        at: Date.now(),
        snapshot,
        data: data && { key: dataKey(data).key, name: data.name },
      }),
      data,
    );
  });
}

export function followWork(): void {
  otherTabs.onmessage = () => void refresh();
  const first = currentState();
  const { revision } = first.work;
  const lines = new Set([lineOf(revision)]);
  void refresh().then(() => {
    // A reload can come between an edit and its write.
    const isKept = useMyWork
      .getState()
      .entries!.some((entry) => lineOf(entry.revision) === lineOf(revision) && entry.revision >= revision!);
    if (revision && !isKept) keep(UNNAMED, first);
  });
  useDocument.subscribe((now, before) => {
    if (!now.revision || now.revision === before.revision) return;
    const line = lineOf(now.revision);
    const isOpened = now.document === now.foreign && now.foreign !== before.foreign;
    // A document that is opened, or that undo brings back in the place of another, is kept already.
    if (!isOpened && line === lineOf(before.revision)) keep(before.revision!, currentState());
    else if (!isOpened && !lines.has(line)) keep(UNNAMED, currentState());
    lines.add(line);
  });
}

export async function reopenWork({ snapshot, data: wanted, revision }: WorkRecord): Promise<void> {
  const data = wanted && (await storedData(wanted.key));
  const restore = attempt(() => restoreSnapshot({ ...snapshot, data }, revision));
  if (restore instanceof Failure) return dispatch(tell('failure', restore.message));
  dispatch(together(restore, goTo({ page: 'explorer', lesson: undefined })));
  if (wanted && !data)
    dispatch(
      tell('warning', `This browser no longer has ${wanted.name ?? 'the data'}. Open that file again.`),
    );
}

export function renameWork(record: WorkRecord, name: string): void {
  inOrder(() => write(record, (found = record) => ({ ...found, name: name.trim() || undefined })));
}

/** Adds a record, as a copy or in the place of a deleted one. */
export function addWork({ isUnstored: _unstored, ...record }: WorkEntry, data?: UserData): void {
  inOrder(() => write(record, () => record, data));
}

export function duplicateWork(record: WorkRecord, name: string): void {
  const id = randomStamp();
  addWork({ ...record, id, name, revision: `${id}.copy`, at: Date.now() });
}

/** Returns what brings it back. */
export async function deleteWork(record: WorkEntry): Promise<() => void> {
  const data = record.data && (await storedData(record.data.key));
  if (useDocument.getState().revision === record.revision)
    dispatch(() => ({ work: { revision: undefined } }));
  inOrder(async () => {
    unstored.delete(record.id);
    const shown = useDocument.getState().document.data;
    const isInUse = shown && dataKey(shown).key === record.data?.key;
    await withShelves('readwrite', (shelves) => {
      shelves.work.delete(record.id);
      return dropUnusedData(shelves, isInUse ? undefined : record.data?.key);
    }).catch(() => undefined);
  });
  return () => addWork(record, data);
}

/** The user's name for a document, or else what it was made from. */
export function titleOf({ name, snapshot, data }: WorkRecord): string {
  const { preset } = snapshot.view as { preset?: string };
  const example = PRESETS.find(({ id }) => id === preset);
  if (name ?? example) return name ?? `${example!.title}, changed`;
  const { equation, formula, kernel } = isEquation(snapshot)
    ? { ...snapshot, formula: '', kernel: '' }
    : (snapshot.options ?? {});
  const text = [equation ?? (data ? '' : (formula ?? kernel ?? ''))].flat().join('; ').trim();
  const method = METHODS.find(({ id }) => id === snapshot.method);
  return [text || (isEquation(snapshot) ? 'An empty equation' : method?.name), data?.name]
    .filter(Boolean)
    .join(', with ');
}
