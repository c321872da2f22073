import { packLink, unpackLink } from '../../core/io/link';
import { Failure, reportFailure } from '../../core/support/failure';
import { LIMITS } from '../../core/support/limits';
import { goToCompress, openPreset } from './commands/open';
import { goTo, tell } from './commands/screen';
import { restoreSnapshot, takeSnapshot } from './commands/snapshot';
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
  const { page, lesson } = useView.getState();
  const { packed, isWhole } = packedDocument();
  const fields = new URLSearchParams({
    ...(page !== 'explorer' && { page }),
    ...(mode !== 'normal' && { mode }),
    ...(lesson && { lesson: lesson.id, step: String(lesson.step) }),
    ...(!isWhole && { data: dataKey(useDocument.getState().document.data!).key }),
    doc: packed,
  });
  return { link: `${location.href.split('#')[0]}#${fields}`, isWhole };
}

/** While the stores are being set from the address, they do not write to it. */
let isReading = false;
let turn = 0;

async function readAddress(): Promise<void> {
  const own = ++turn;
  const fields = new URLSearchParams(location.hash.slice(1));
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
    if (saved !== undefined) dispatch(restoreSnapshot(data ? { ...(saved as object), data } : saved));
    else if (preset !== null) dispatch(openPreset(preset));
    else if (fields.get('page') === 'compress') dispatch(goToCompress);
    else if (location.hash.length > 1 && !['page', 'mode', 'lesson'].some((name) => fields.has(name)))
      throw new Failure(
        'invalid-document',
        'This link is damaged: it names no document. Copy the whole of it.',
      );
    dispatch(
      goTo({
        page: PAGES.find((page) => page === fields.get('page')) ?? 'explorer',
        mode: MODES.find((mode) => mode === fields.get('mode')) ?? 'normal',
        lesson:
          lesson === null
            ? undefined
            : { id: lesson, step: Math.max(1, Math.floor(Number(fields.get('step'))) || 1) },
      }),
    );
    isReading = false;
    if (saved === undefined && lesson !== null) dispatch((await import('./commands/lesson')).openCurrentStep);
    if (saved === undefined) writeAddress('replaceState');
  } catch (error) {
    dispatch(tell('failure', `${reportFailure(error).message} What you had is unchanged.`));
  } finally {
    isReading = false;
  }
}

function writeAddress(how: 'pushState' | 'replaceState'): void {
  const { link, isWhole } = currentLink();
  if (link === location.href) return;
  // A frame's steps would fill the history of the page around it.
  history[window.top === window ? how : 'replaceState'](null, '', link);
  if (!isWhole)
    void storeData(useDocument.getState().document.data!).then(
      (isKept) =>
        isKept ||
        dispatch(
          tell(
            'warning',
            'This browser would not store your data, so a reload will lose them. Save the document to keep them.',
          ),
        ),
    );
}

/** Changes closer together than this, as from a dragged slider, are one step of the history. */
export const BURST_MS = 600;
/** Browsers refuse an address that changes much faster. */
const WRITE_MS = 200;

/** Keeps the address and the stores in step, from the first address on. */
export async function followAddress(): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStep = false;
  let changedAt = -Infinity;
  const onChange = (kind: 'step' | 'edit' | 'zoom'): void => {
    if (isReading) return;
    const isFirst = kind === 'step' || performance.now() - changedAt > BURST_MS;
    changedAt = performance.now();
    isStep ||= isFirst && kind !== 'zoom';
    if (isFirst) clearTimeout(timer);
    else if (timer !== undefined) return;
    timer = setTimeout(
      () => {
        writeAddress(isStep ? 'pushState' : 'replaceState');
        [timer, isStep] = [undefined, false];
      },
      isFirst ? 0 : WRITE_MS,
    );
  };
  addEventListener('popstate', () => {
    clearTimeout(timer);
    [timer, isStep, changedAt] = [undefined, false, -Infinity];
    void readAddress();
  });
  await readAddress();
  useDocument.subscribe((now, before) => {
    if (now.document !== before.document || now.pinned !== before.pinned || now.preset !== before.preset)
      onChange(now.preset && now.preset !== before.preset ? 'step' : 'edit');
  });
  useView.subscribe(({ lesson }, before) => lesson && lesson !== before.lesson && scrollTo(0, 0));
  useView.subscribe((now, before) => {
    const differs = (names: (keyof typeof now)[]): boolean =>
      names.some((name) => now[name] !== before[name]);
    if (differs(['view', 'page', 'mode', 'lesson'])) onChange('step');
    else if (differs(['matrix', 'panes', 'plots', 'showOthers', 'paper'])) onChange('zoom');
  });
}
