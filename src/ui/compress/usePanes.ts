// compress/ holds the parts of the Compress page. The worker on the screen keeps the matrix and its transforms, and
// each part asks it for what it draws.

import { useCallback, useMemo } from 'react';
import { askShown } from '../../../workers/client';
import type { AnyDocument } from '../../core/document/schema';
import {
  matrixCompressionDescriptor,
  usesWavelets,
  type CompressionOptions,
} from '../../core/methods/applications/compression/descriptors';
import type { Pane, PaneInfo } from '../../core/methods/descriptor/laboratory';
import { recent } from '../../core/support/cache';
import { useOutcome } from '../store/outcome';
import { useView } from '../store/store';
import { useLatest } from '../useLatest';
import { dimensionsOf, entryOn, type EntryIndex } from '../views/matrix/viewport';

/** What a pane should show, and what the worker says of that. */
export interface LabPane {
  pane: Pane;
  info?: PaneInfo;
  failure?: string;
  isPending: boolean;
}

/** An entry of the left pane, 0, or of the right one. */
export interface PaneEntry extends EntryIndex {
  side: number;
}

/** The options of a matrix document, with their defaults. One that is out of its range is as it was typed. */
export function matrixOptions({ options }: AnyDocument): CompressionOptions {
  return { ...matrixCompressionDescriptor.values({}), ...options };
}

/** Whether a pane shows wavelet coefficients. */
export const showsWavelets = ({ content, format }: Pane): boolean =>
  (content === 'format' || content === 'inverse') && usesWavelets(format);

/** Without what does not act, so that equal pictures have equal ids. */
function paneOf(content: Pane['content'], format: string, wavelet: string, level?: number): Pane {
  const pane = { content, format: content === 'original' ? '' : format, wavelet: '' };
  return {
    ...pane,
    wavelet: usesWavelets(pane.format) ? wavelet : '',
    level: showsWavelets(pane) ? level : undefined,
  };
}

/** The same object for as long as the entries are the same, so that such a pane is not fetched again. */
const infos = recent<PaneInfo>(4);

function usePane(wanted: Pane): LabPane {
  const picture = useOutcome((state) => state.shown?.picture);
  const id = JSON.stringify(wanted);
  const ask = useCallback(async () => {
    const reply = await askShown((engine) => engine.pane(JSON.parse(id) as Pane));
    const info = reply?.value && infos([id, reply.value.edition], () => reply.value);
    return reply && { info, failure: reply.failure?.message, picture };
  }, [id, picture]);
  const { answer, isPending } = useLatest(picture && ask);
  const { info, failure } = answer ?? {};
  // The pane that goes with `info`, which may be a step behind.
  const shownId = info?.id ?? id;
  const pane = useMemo(() => JSON.parse(shownId) as Pane, [shownId]);
  return { pane, info, failure, isPending };
}

export function usePanes(): LabPane[] {
  const { left, right, format, wavelet, level } = useView((state) => state.panes);
  const shown = useOutcome((state) => state.shown?.document);
  const own = matrixOptions(shown ?? { kind: 'matrix' });
  return [
    usePane(paneOf(left, format, wavelet, level)),
    usePane(paneOf(right, own.format, own.wavelet, level)),
  ];
}

/** The entry that was clicked; at first, one that has something to tell. */
export function useChosenEntry(panes: LabPane[]): PaneEntry | undefined {
  const entry = useView((state) => state.matrix.entry);
  const side = entry?.pane === 0 ? 0 : 1;
  const { pane, info } = panes[side];
  if (!info) return undefined;
  // A block far from the diagonal, or the first wavelet of a support on the finest level.
  const shares = !showsWavelets(pane)
    ? [1 / 16, 13 / 16]
    : pane.format === 'wavelet'
      ? [5 / 8, 5 / 8]
      : [1 / 16, 1 / 16];
  const [row, column] = dimensionsOf(info).map((length, k) =>
    Math.min(length - 1, 2 * Math.round((shares[k] * length) / 2)),
  );
  return { ...(entry ? entryOn(entry, info) : { row, column }), side };
}
