import { create } from 'zustand';
import type { EquationDocument } from '../../core/document/schema';
import { OPENING_PRESET } from '../../gallery/papers';
import { opened } from './commands/open';
import { setPlot } from './commands/screen';
import { readView, type PlotSettings } from './saved-view';
import {
  parking,
  revising,
  type DocumentState,
  type State,
  type StoreCommand,
  type ViewState,
} from './state';

const THEME_KEY = 'kernelscope-theme';

/** A page in a sandboxed frame may not touch storage. */
function withStorage<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch {
    return undefined;
  }
}

const chosenTheme = withStorage((storage) => storage.getItem(THEME_KEY));

export const useView = create<ViewState>(() => ({
  ...readView(),
  page: 'explorer',
  mode: 'normal',
  theme: (chosenTheme ? chosenTheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches)
    ? 'dark'
    : 'light',
}));

export const useDocument = create<DocumentState>(() => opened(OPENING_PRESET));

export const currentState = (): State => ({ work: useDocument.getState(), screen: useView.getState() });

/** A word that no other has, and that sorts by time. */
export const randomStamp = (): string =>
  Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** The one way in which the document and the view change. */
export function dispatch(command: StoreCommand): void {
  const { work, screen } = parking(revising(command, randomStamp()))(currentState());
  /* eslint-disable no-restricted-syntax -- this is dispatch */
  if (work) useDocument.setState(work);
  if (screen) useView.setState(screen);
  /* eslint-enable no-restricted-syntax */
}

/** For the controls that are shown for an equation only. */
export function useEquation(): EquationDocument {
  return useDocument((state) => state.document as EquationDocument);
}

const UNSET: PlotSettings = {};

export function usePlotSettings(label: string): [PlotSettings, (change: PlotSettings) => void] {
  return [
    useView(({ plots }) => (Object.hasOwn(plots, label) ? plots[label] : UNSET)),
    (change) => dispatch(setPlot(label, change)),
  ];
}

useView.subscribe(
  ({ theme }, before) =>
    theme !== before.theme && withStorage((storage) => storage.setItem(THEME_KEY, theme)),
);
