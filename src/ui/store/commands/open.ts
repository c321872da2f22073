// Commands that put another problem on the screen.

import { isEquation, isMatrix, type AnyDocument, type EquationDocument } from '../../../core/document/schema';
import { findPreset, OPENING_MATRIX, OPENING_PRESET } from '../../../gallery/papers';
import type { DocumentState, StoreCommand } from '../state';
import { inheritedFrom } from './inherited';

export function opened(preset: string): DocumentState {
  const { document } = findPreset(preset);
  return {
    document,
    preset,
    revision: undefined,
    isMethodChosen: false,
    isTyped: false,
    ...inheritedFrom(document),
  };
}

export const openPreset =
  (id: string): StoreCommand =>
  (state) => {
    const { document, pinned } = state.work;
    const next = opened(id);
    const isComparable = !document.data && isEquation(document) && isEquation(next.document);
    return {
      work: { ...next, pinned: isComparable ? pinned : undefined },
      screen: {
        page: 'explorer',
        lesson: undefined,
        paper: undefined,
        plots: {},
        message: undefined,
        matrix: { ...state.screen.matrix, zoom: undefined, entry: undefined },
      },
    };
  };

/** For an example of the language, which is no preset. */
export const openDocument =
  (document: EquationDocument): StoreCommand =>
  (state) => {
    const { work, screen } = openPreset(OPENING_PRESET)(state);
    return { work: { ...work, document, preset: undefined, ...inheritedFrom(document) }, screen };
  };

/** Lets the heavy work of a link or a file go ahead. */
export const trustDocument: StoreCommand = () => ({ work: { foreign: undefined } });

/** `shown` is the document of the picture on the screen. */
export const togglePin =
  (shown: AnyDocument | undefined): StoreCommand =>
  ({ work: { pinned, document }, screen }) => ({
    work: { pinned: pinned || !shown ? undefined : { ...shown, compare: document.compare, data: undefined } },
    screen: { matrix: { ...screen.matrix, beside: undefined } },
  });

/** For undo and redo. */
export const returnTo =
  (earlier: DocumentState): StoreCommand =>
  ({ work }) => ({
    work: {
      revision: undefined,
      ...Object.fromEntries(Object.keys(work).map((field) => [field, undefined])),
      ...earlier,
    },
  });

/** Goes to the page of matrices or to that of the other kinds, where the work is as it was left. */
const resume =
  (wantsMatrix: boolean, first: string): StoreCommand =>
  (state) => {
    const { document, parked } = state.work;
    const screen = { page: 'explorer' } as const;
    if (isMatrix(document) === wantsMatrix) return { screen };
    const { work } = (parked ? returnTo(parked) : openPreset(first))(state);
    return { work, screen: { ...screen, lesson: undefined, plots: {} } };
  };

export const goToExplorer = resume(false, OPENING_PRESET);
export const goToCompress = resume(true, OPENING_MATRIX);
