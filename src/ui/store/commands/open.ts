// Commands that put another problem on the screen.

import { isEquation, isMatrix, type AnyDocument } from '../../../core/document/schema';
import { findPreset, OPENING_MATRIX, OPENING_PRESET } from '../../../gallery/papers';
import type { DocumentState, Inherited, State, StoreCommand } from '../state';

export function opened(preset: string): DocumentState {
  const { document } = findPreset(preset);
  const { exact, guess, conditions } = isEquation(document) ? document : ({} as Inherited);
  const inherited = Object.fromEntries(
    Object.entries({ exact, guess, conditions }).filter(([, formula]) => formula !== undefined),
  );
  return { document, preset, isMethodChosen: false, isTyped: false, inherited };
}

/** What the user typed, as it must be kept when a preset or a lesson takes its place. */
export const ownOf = ({ work, screen }: State): AnyDocument | undefined =>
  work.preset || screen.lesson ? work.own : work.document;

export const openPreset =
  (id: string): StoreCommand =>
  (state) => {
    const { document, pinned } = state.work;
    const next = opened(id);
    const isComparable = !document.data && isEquation(document) && isEquation(next.document);
    return {
      work: { ...next, own: ownOf(state), pinned: isComparable ? pinned : undefined },
      screen: { page: 'explorer', lesson: undefined, paper: undefined, plots: {}, message: undefined },
    };
  };

export const reopenOwn: StoreCommand = ({ work: { document, own } }) => ({
  work: {
    document: own ?? document,
    preset: undefined,
    own: undefined,
    pinned: undefined,
    isTyped: false,
    inherited: {},
  },
  screen: { page: 'explorer', lesson: undefined, plots: {} },
});

/** Lets the heavy work of a link or a file go ahead. */
export const trustDocument: StoreCommand = () => ({ work: { foreign: undefined } });

/** `shown` is the document of the picture on the screen. */
export const togglePin =
  (shown: AnyDocument | undefined): StoreCommand =>
  ({ work: { pinned }, screen }) => ({
    work: { pinned: pinned || !shown ? undefined : { ...shown, compare: undefined, data: undefined } },
    screen: { matrix: { ...screen.matrix, beside: undefined } },
  });

/** For undo and redo. */
export const returnTo =
  (earlier: DocumentState): StoreCommand =>
  ({ work }) => ({
    work: { ...Object.fromEntries(Object.keys(work).map((field) => [field, undefined])), ...earlier },
  });

/** Goes to the page of matrices or to that of the other kinds, where the work is as it was left. */
const resume =
  (wantsMatrix: boolean, first: string): StoreCommand =>
  (state) => {
    const { document, parked } = state.work;
    const screen = {
      page: 'explorer',
      view: state.screen.view === 'Paper' ? 'Overview' : state.screen.view,
    } as const;
    if (isMatrix(document) === wantsMatrix) return { screen };
    const { work } = (parked ? returnTo(parked) : openPreset(first))(state);
    return { work, screen: { ...screen, lesson: undefined, plots: {} } };
  };

export const goToExplorer = resume(false, OPENING_PRESET);
export const goToCompress = resume(true, OPENING_MATRIX);
