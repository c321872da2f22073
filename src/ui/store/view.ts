import { create } from 'zustand';

export const VIEWS = [
  'Overview',
  'Solution',
  'Matrix',
  'Basis',
  'Mesh',
  'Spectrum',
  'Regularisation',
  'Error',
  'Paper',
] as const;
export type ViewName = (typeof VIEWS)[number];

/** The square of a matrix that is on the screen. */
export interface Viewport {
  row: number;
  column: number;
  span: number;
}

export interface MatrixSettings {
  id?: string;
  style: 'magnitude' | 'pattern';
  showDropped: boolean;
  /** With the size of the matrix that it was chosen on, so that it can be carried to another. */
  zoom?: Viewport & { size: number };
}

interface ViewState {
  view: ViewName;
  theme: 'light' | 'dark';
  matrix: MatrixSettings;
  /** The functional and the basis function of the matrix entry under the pointer. */
  focus?: { row: number; column: number };
}

export const useView = create<ViewState>(() => ({
  view: 'Overview',
  theme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
  matrix: { style: 'magnitude', showDropped: false },
}));

export function setMatrixSettings(change: Partial<MatrixSettings>): void {
  useView.setState(({ matrix }) => ({ matrix: { ...matrix, ...change } }));
}
