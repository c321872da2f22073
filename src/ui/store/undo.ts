import { create } from 'zustand';
import { BURST_MS } from './address';
import { returnTo } from './commands/open';
import type { DocumentState } from './state';
import { dispatch, useDocument } from './store';

const MOST_STEPS = 200;

export const useUndo = create<{ past: DocumentState[]; future: DocumentState[] }>(() => ({
  past: [],
  future: [],
}));

let isMoving = false;
let changedAt = -Infinity;

function move(from: 'past' | 'future', to: 'past' | 'future'): void {
  const stacks = useUndo.getState();
  const step = stacks[from].at(-1);
  if (!step) return;
  useUndo.setState({ [from]: stacks[from].slice(0, -1), [to]: [...stacks[to], useDocument.getState()] });
  isMoving = true;
  dispatch(returnTo(step));
  [isMoving, changedAt] = [false, -Infinity];
}

export const undo = (): void => move('past', 'future');
export const redo = (): void => move('future', 'past');

/** Records every change to the document, and gives undo and redo their keys outside the text fields, which have their own. */
export function followEdits(): void {
  useDocument.subscribe((now, before) => {
    if (isMoving || (now.document === before.document && now.pinned === before.pinned)) return;
    const isOpened = (now.preset && now.preset !== before.preset) || now.foreign !== before.foreign;
    const isNew = isOpened || (performance.now() - changedAt > BURST_MS && now.document !== now.yielded);
    changedAt = isOpened ? -Infinity : performance.now();
    useUndo.setState(({ past }) => ({
      past: isNew ? [...past, before].slice(-MOST_STEPS) : past,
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
    target instanceof Element && target.closest('input[type=text], input[type=search], textarea') !== null
  );
}
