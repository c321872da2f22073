// What the page may ask of a compressed matrix. Each answer is computed when it is asked for.

import type { Compressed, StorageFigures } from '../../numerics/compression/compressor';
import type { MatrixArtifact, MatrixInfo } from './artifacts';
import type { Figure } from './figure';

export const PANE_CONTENTS = {
  original: 'Original',
  format: 'Compressed',
  difference: 'Difference',
  inverse: 'Inverse',
} as const;

/** What one pane shows. */
export interface Pane {
  content: keyof typeof PANE_CONTENTS;
  format: string;
  wavelet: string;
  /** For wavelets: stop the transform after this many levels. */
  level?: number;
}

export interface PaneInfo extends MatrixInfo {
  /** Of the dense matrix. */
  whole: number;
  storage?: Omit<Compressed, 'matrix'>;
  /** Of a wavelet transform. */
  levels?: number;
}

export interface TitledFigure {
  title: string;
  caption: string;
  figure: Figure;
}

export interface StoragePoint extends StorageFigures {
  tolerance: number;
}

export interface Laboratory {
  pane(pane: Pane): PaneInfo & MatrixArtifact;
  /** An entry's row against distance, or its block's singular values. */
  probe(pane: Pane, row: number, column: number): TitledFigure;
  /** The functions of an entry's row and column, or without an entry the wavelets and scaling functions in use. */
  functions(pane: Pane, entry?: { row: number; column: number }): TitledFigure;
  sorted(pane: Pane): TitledFigure;
}
