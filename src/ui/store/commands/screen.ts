// Commands that change what is shown, and not the document.

import type { FailureReport } from '../../../core/support/failure';
import type { MatrixSettings, PaneSettings, PlotSettings, Viewport } from '../saved-view';
import type { StoreCommand, ViewState } from '../state';

export const goTo =
  (
    place: Partial<Pick<ViewState, 'page' | 'view' | 'mode' | 'lesson' | 'paper' | 'query' | 'member'>>,
  ): StoreCommand =>
  () => ({ screen: place });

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

export const setPanes =
  (change: Partial<PaneSettings>): StoreCommand =>
  ({ screen }) => ({ screen: { panes: { ...screen.panes, ...change } } });

/** Both panes follow, whatever the size of their matrices. */
export const zoomTo = (viewport: Viewport, size: number): StoreCommand =>
  setMatrixSettings({ zoom: viewport.span < size ? { ...viewport, size } : undefined });

/** A failure that a reload mends comes with its button. */
export const tellFailure =
  ({ code, message }: FailureReport): StoreCommand =>
  () => ({ screen: { message: { kind: 'failure', text: message, offersReload: code === 'not-loaded' } } });
