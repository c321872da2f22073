// Commands that change what is shown, and not the document.

import type { MatrixSettings, PlotSettings } from '../saved-view';
import type { StoreCommand, ViewState } from '../state';

export const goTo =
  (place: Partial<Pick<ViewState, 'page' | 'view' | 'mode' | 'lesson' | 'paper'>>): StoreCommand =>
  () => ({ screen: place });

export const goToExplorer: StoreCommand = ({ screen: { view } }) => ({
  screen: { page: 'explorer', view: view === 'Paper' ? 'Overview' : view },
});

export const setTheme =
  (theme: ViewState['theme']): StoreCommand =>
  () => ({ screen: { theme } });

export const setMatrixSettings =
  (change: Partial<MatrixSettings>): StoreCommand =>
  ({ screen }) => ({ screen: { matrix: { ...screen.matrix, ...change } } });

export const setPlot =
  (label: string, change: PlotSettings): StoreCommand =>
  ({ screen: { plots } }) => ({ screen: { plots: { ...plots, [label]: { ...plots[label], ...change } } } });

export const focusOn =
  (focus: ViewState['focus']): StoreCommand =>
  () => ({ screen: { focus } });

export const toggleOthers: StoreCommand = ({ screen }) => ({ screen: { showOthers: !screen.showOthers } });

export const tell =
  (kind: 'failure' | 'warning', text: string): StoreCommand =>
  () => ({ screen: { message: { kind, text } } });

export const dismiss: StoreCommand = () => ({ screen: { message: undefined } });
