import type { UserData } from '../../core/document/schema';
import { packLink, unpackLink } from '../../core/io/link';
import { perObject } from '../../core/support/cache';
import { Failure, reportFailure } from '../../core/support/failure';
import { LIMITS } from '../../core/support/limits';
import { goToCompress, openPreset } from './commands/open';
import { goTo, tellFailure } from './commands/screen';
import { restoreSnapshot, takeSnapshot } from './commands/snapshot';
import { isAllStored, warnOfStorage } from './my-work';
import { followScroll, restoreScroll, scrollPosition } from './scroll';
import { MODES, PAGES } from './state';
import { currentState, dispatch, useDocument, useView } from './store';
import { dataKey, storeData, storedData } from './stored-data';

// The address is the document: #doc=…, with data=, page=, mode=, lesson= and step= where they apply.

/** The document for a link. `isWhole` is false if its data had to be left out. */
function packedDocument(): { packed: string; isWhole: boolean } {
  const snapshot = takeSnapshot(currentState());
  const { data } = snapshot;
  const whole = data && dataKey(data).length > 4 * LIMITS.linkLength ? undefined : packLink(snapshot);
  if (whole && (!data || whole.length <= LIMITS.linkLength)) return { packed: whole, isWhole: true };
  return { packed: packLink({ ...snapshot, data: undefined }), isWhole: false };
}

export function currentLink(mode = useView.getState().mode): { link: string; isWhole: boolean } {
  const { page, lesson, query } = useView.getState();
  const { packed, isWhole } = packedDocument();
  const fields = new URLSearchParams({
    ...(page !== 'explorer' && { page }),
    ...(page === 'gallery' && query && { search: query }),
    ...(mode !== 'normal' && { mode }),
    ...(lesson && { lesson: lesson.id, step: String(lesson.step) }),
    ...(!isWhole && { data: dataKey(useDocument.getState().document.data!).key }),
    doc: packed,
  });
  return { link: `${location.href.split('#')[0]}#${fields}`, isWhole };
}

/** What a step of the history holds beside its address: it is for this browser, and no part of a link. */
interface Private {
  revision?: string;
  scroll?: number;
}

/** While the stores are being set from the address, they do not write to it. */
let isReading = false;
let turn = 0;

async function readAddress(): Promise<void> {
  const own = ++turn;
  const fields = new URLSearchParams(location.hash.slice(1));
  const { revision, scroll = 0 } = (history.state ?? {}) as Private;
  const [packed, key, preset, lesson] = ['doc', 'data', 'preset', 'lesson'].map((name) => fields.get(name));
  try {
    const saved = packed === null ? undefined : unpackLink(packed);
    const data = key === null ? undefined : await storedData(key);
    if (own !== turn) return;
    if (key !== null && !data)
      throw new Failure(
        'invalid-document',
        'This link needs data that were too large for it, and that are not in this browser. Ask for the document’s file, and open that.',
      );
    isReading = true;
    if (saved !== undefined)
      dispatch(restoreSnapshot(data ? { ...(saved as object), data } : saved, revision));
    else if (preset !== null) dispatch(openPreset(preset));
    else if (fields.get('page') === 'compress') dispatch(goToCompress);
    else if (location.hash.length > 1 && !['page', 'mode', 'lesson'].some((name) => fields.has(name)))
      throw new Failure(
        'invalid-document',
        'This link is damaged: it names no document. Copy the whole of it.',
      );
    dispatch(
      goTo({
        query: fields.get('search') ?? undefined,
        page: PAGES.find((page) => page === fields.get('page')) ?? 'explorer',
        mode: MODES.find((mode) => mode === fields.get('mode')) ?? 'normal',
        lesson:
          lesson === null
            ? undefined
            : { id: lesson, step: Math.max(1, Math.floor(Number(fields.get('step'))) || 1) },
      }),
    );
    isReading = false;
    restoreScroll(scroll);
    if (saved === undefined && lesson !== null) dispatch((await import('./commands/lesson')).openCurrentStep);
    if (saved === undefined) writeAddress('replaceState');
  } catch (error) {
    const failure = reportFailure(error);
    dispatch(tellFailure({ ...failure, message: `${failure.message} What you had is unchanged.` }));
  } finally {
    isReading = false;
  }
}

/** False if the browser refused: some throw when the address changes too often, and others do nothing. */
function writeAddress(how: 'pushState' | 'replaceState'): boolean {
  const { link, isWhole } = currentLink();
  const { document, revision } = useDocument.getState();
  if (!isWhole)
    storing = storeData(document.data!).then((isKept) => (isKept || warnOfData(document.data!), isKept));
  else storing = Promise.resolve(true);
  // A frame's steps would fill the history of the page around it.
  const isStep = how === 'pushState' && link !== location.href && window.top === window;
  try {
    history[isStep ? how : 'replaceState'](
      { revision, scroll: isStep ? 0 : scrollPosition() } satisfies Private,
      '',
      link,
    );
  } catch {
    return false;
  }
  return location.href === link;
}

let storing = Promise.resolve(true);
const warnOfData = perObject((_data: UserData) => (warnOfStorage(), true));

/** Reloads the page once the address and the storage hold all that is on the screen. */
export async function reloadKeepingWork(): Promise<void> {
  const isKept = writeAddress('replaceState') && (await storing) && (await isAllStored());
  if (
    isKept ||
    confirm('This browser would not store all your work, so a reload may lose some. Reload anyway?')
  )
    location.reload();
}

/** Changes closer together than this, as from a dragged slider, are one step of the history. */
export const BURST_MS = 600;
/** Browsers refuse an address that changes much faster. */
const WRITE_MS = 200;

const [FIRST_RETRY_MS, LONGEST_RETRY_MS] = [500, 4000];

/** Keeps the address and the stores in step, from the first address on. */
export async function followAddress(): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStep = false;
  let changedAt = -Infinity;
  let writtenAt = 0;
  const write = (retryMs = FIRST_RETRY_MS): void => {
    writtenAt = performance.now();
    if (writeAddress(isStep ? 'pushState' : 'replaceState')) [timer, isStep] = [undefined, false];
    else timer = setTimeout(write, retryMs, Math.min(2 * retryMs, LONGEST_RETRY_MS));
  };
  const onChange = (kind: 'step' | 'edit' | 'zoom'): void => {
    if (isReading) return;
    const isFirst = kind === 'step' || (kind === 'edit' && performance.now() - changedAt > BURST_MS);
    if (kind !== 'zoom') changedAt = performance.now();
    isStep ||= isFirst;
    if (isFirst) clearTimeout(timer);
    else if (timer !== undefined) return;
    timer = setTimeout(() => write(), isFirst ? 0 : writtenAt + WRITE_MS - performance.now());
  };
  addEventListener('popstate', () => {
    clearTimeout(timer);
    [timer, isStep, changedAt] = [undefined, false, -Infinity];
    void readAddress();
  });
  await readAddress();
  useDocument.subscribe((now, before) => {
    if (now.document !== before.document || now.pinned !== before.pinned || now.preset !== before.preset)
      onChange(
        now.document !== before.document && (!now.revision || now.document === now.foreign) ? 'step' : 'edit',
      );
    else if (now.revision !== before.revision) onChange('zoom');
  });
  useView.subscribe(({ lesson }, before) => lesson && lesson !== before.lesson && scrollTo(0, 0));
  useView.subscribe((now, before) => {
    const differs = (names: (keyof typeof now)[]): boolean =>
      names.some((name) => now[name] !== before[name]);
    if (differs(['view', 'page', 'mode', 'lesson'])) onChange('step');
    else if (differs(['matrix', 'panes', 'plots', 'showOthers', 'paper', 'member', 'query']))
      onChange('zoom');
  });
  followScroll(() => onChange('zoom'));
}
