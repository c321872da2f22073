// What the page knows, and the commands that change it. A command is a pure function of the state.
import {
  isMatrix,
  type AnyDocument,
  type EquationDocument,
  type OptionValues,
} from '../../core/document/schema';
import type { SavedView } from './saved-view';

export const PAGES = ['explorer', 'gallery', 'lessons', 'papers', 'work'] as const;

export const MODES = ['normal', 'present', 'embed'] as const;

export interface ViewState extends SavedView {
  page: (typeof PAGES)[number];
  mode: (typeof MODES)[number];
  /** What was typed in the Gallery's search. */
  query?: string;
  /** Steps count from 1. */
  lesson?: { id: string; step: number };
  theme: 'light' | 'dark';
  /** About a link or a file, until it is dismissed. */
  message?: { kind: 'failure' | 'warning'; text: string; offersReload?: boolean };
  /** The functional and the basis function of the matrix entry under the pointer. */
  focus?: { row: number; column: number };
}

/** What came with an example, and is kept for only as long as the typed equation fits it. */
export interface Inherited extends Partial<Pick<EquationDocument, (typeof INHERITED_FIELDS)[number]>> {
  /** Of the options, those that add noise. */
  options?: OptionValues;
}

export const INHERITED_FIELDS = [
  'exact',
  'guess',
  'conditions',
  'domain',
  'tolerance',
  'singularity',
] as const;

export interface DocumentState {
  document: AnyDocument;
  /** The preset whose equation is still on the screen. */
  preset?: string;
  /** Names this state of an edited document in My work. All states of one document share the part before the dot. */
  revision?: string;
  /** The work on the other page: the matrix while an equation is shown, and the other way round. */
  parked?: DocumentState;
  /** What came with the last example, and the user has not typed over. */
  inherited: Inherited;
  /** That example's equation. */
  example?: EquationDocument['equation'];
  /** The user picked the method, rather than a preset. */
  isMethodChosen: boolean;
  /** The equation was typed since it was opened. */
  isTyped: boolean;
  /** The result to compare against. It has no data of its own, and uses those of `document`. */
  pinned?: AnyDocument;
  /** The last document to come from a link or a file. Its heavy work waits for a click. */
  foreign?: AnyDocument;
  /** The last document that the explorer made itself, which is no step of its own for undo. */
  yielded?: AnyDocument;
  /** The value that each parameter last had, so that retyping a name does not reset its slider. */
  remembered?: Record<string, number>;
  /** Parameters that typing has brought, and whose sliders have not been touched. */
  announced?: string[];
  /** Names that look like something else, and that the user said are parameters. */
  accepted?: string[];
  /** The family of the last equation that was opened rather than typed. */
  openedFamily?: string;
}

export interface State {
  work: DocumentState;
  screen: ViewState;
}

/** The fields that change. */
export interface Change {
  work?: Partial<DocumentState>;
  screen?: Partial<ViewState>;
}

export type StoreCommand = (state: State) => Change;

export const changed = ({ work, screen }: State, change: Change): State => ({
  work: { ...work, ...change.work },
  screen: { ...screen, ...change.screen },
});

/** One command after another, as a single change. */
export const together =
  (...commands: StoreCommand[]): StoreCommand =>
  (state) =>
    commands.reduce<Change>((before, command) => {
      const { work, screen } = command(changed(state, before));
      return {
        work: (before.work ?? work) && { ...before.work, ...work },
        screen: (before.screen ?? screen) && { ...before.screen, ...screen },
      };
    }, {});

/** A command, which also parks the work that it leaves if it moves between a matrix and any other kind. */
export const parking =
  (command: StoreCommand): StoreCommand =>
  (state) => {
    const { work, screen } = command(state);
    if (!work?.document || isMatrix(work.document) === isMatrix(state.work.document)) return { work, screen };
    const { zoom: _zoom, entry: _entry, ...matrix } = state.screen.matrix;
    return { work: { ...work, parked: { ...state.work, parked: undefined } }, screen: { matrix, ...screen } };
  };

/** The revision of a document that is new, and the user's own from the start. */
export const UNNAMED = '';

/**
 * A command, which also names the new state if it edits the document. One that opens a document is no edit, and says
 * so by setting the revision itself. `stamp` is a word that no other change has.
 */
export const revising =
  (command: StoreCommand, stamp: string): StoreCommand =>
  (state) => {
    const { work, screen } = command(state);
    if (!work?.document) return { work, screen };
    if ('revision' in work && work.revision !== UNNAMED)
      return { work: { announced: undefined, accepted: undefined, ...work }, screen };
    const line = lineOf(work.revision ?? state.work.revision) || stamp;
    return { work: { ...work, revision: `${line}.${stamp}` }, screen };
  };

export const lineOf = (revision = ''): string => revision.split('.')[0];
