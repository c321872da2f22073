import { create } from 'zustand';
import { BURST_MS } from './address';
import { returnTo } from './commands/open';
import { together, type DocumentState, type ViewState } from './state';
import { dispatch, useDocument, useView } from './store';

const MOST_STEPS = 200;

/** A lesson's text belongs with its problem, so they move together. */
interface UndoStep {
  work: DocumentState;
  place: Pick<ViewState, 'lesson' | 'view' | 'matrix' | 'panes'>;
}

export const useUndo = create<{ past: UndoStep[]; future: UndoStep[] }>(() => ({ past: [], future: [] }));

function stepOf(work: DocumentState): UndoStep {
  const { lesson, view, matrix, panes } = useView.getState();
  return { work, place: { lesson, view, matrix, panes } };
}

let isMoving = false;
let changedAt = -Infinity;

function move(from: 'past' | 'future', to: 'past' | 'future'): void {
  const stacks = useUndo.getState();
  const step = stacks[from].at(-1);
  if (!step) return;
  useUndo.setState({
    [from]: stacks[from].slice(0, -1),
    [to]: [...stacks[to], stepOf(useDocument.getState())],
  });
  isMoving = true;
  const [now, then] = [useView.getState().lesson, step.place.lesson];
  const isSamePlace = now?.id === then?.id && now?.step === then?.step;
  dispatch(
    together(returnTo(step.work), () => (isSamePlace ? {} : { screen: { ...step.place, plots: {} } })),
  );
  [isMoving, changedAt] = [false, -Infinity];
}

export const undo = (): void => move('past', 'future');
export const redo = (): void => move('future', 'past');

/** Records every change to the document, and gives undo and redo their keys outside the text fields, which have their own. */
export function followEdits(): void {
  // The document changes before the view does, so the view is still that of `before`.
  useDocument.subscribe((now, before) => {
    if (isMoving || (now.document === before.document && now.pinned === before.pinned)) return;
    const isOpened = now.document !== before.document && (!now.revision || now.document === now.foreign);
    const isNew = isOpened || (performance.now() - changedAt > BURST_MS && now.document !== now.yielded);
    changedAt = isOpened ? -Infinity : performance.now();
    useUndo.setState(({ past }) => ({
      past: isNew ? [...past, stepOf(before)].slice(-MOST_STEPS) : past,
      future: [],
    }));
  });
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || !['z', 'y'].includes(key) || isTextField(event.target)) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) redo();
    else undo();
  });
}

export function isTextField(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.closest('input[type=text], input[type=search], textarea, .cm-content') !== null
  );
}
