// What a pane asks a worker for.

import { useCallback } from 'react';
import type { Ask } from '../../../../workers/client';
import type { Reply } from '../../../../workers/engine';
import type { MatrixInfo } from '../../../core/methods/descriptor/artifacts';
import type { Entry } from '../../../core/presentation/matrix-tiles';
import { perObject } from '../../../core/support/cache';
import type { MatrixSettings, Viewport } from '../../store/saved-view';
import { useLatest } from '../../useLatest';
import { magnitudeRange, type DecadeRange, type Tiles } from './colours';
import { viewportOn } from './viewport';

/** A matrix, and the worker that holds it. */
export interface HeldMatrix {
  info: MatrixInfo;
  ask: Ask;
}

export type PaneTiles =
  | { tiles: Tiles; range: DecadeRange; info: MatrixInfo; failure?: undefined }
  | { tiles?: undefined; range?: undefined; info?: undefined; failure: string };

/** The colours of a matrix are set by the whole of it, and hold while it is zoomed. */
const rangesOf = perObject((_info: MatrixInfo): DecadeRange[] => []);

export function useTiles(
  matrix: HeldMatrix | undefined,
  zoom: MatrixSettings['zoom'],
  pixels: number,
  showDropped: boolean,
): { answer?: PaneTiles; isPending: boolean } {
  const { info, ask } = matrix ?? {};
  const completion = showDropped ? info?.completedBy : undefined;
  const question = useCallback(async (): Promise<PaneTiles | undefined> => {
    const fetchTiles = async (part: MatrixSettings['zoom']): Promise<Reply<Tiles> | undefined> => {
      const window = { ...viewportOn(part, info!.size), pixels };
      const kept = await ask!((engine) => engine.tile(info!.id, window));
      if (!kept?.value) return kept;
      const all =
        completion === undefined ? undefined : await ask!((engine) => engine.tile(completion, window));
      return { value: { kept: kept.value, all: all?.value } };
    };
    const reply = await fetchTiles(zoom);
    if (!reply?.value) return reply && { failure: reply.failure.message };
    const range = (rangesOf(info!)[Number(completion !== undefined)] ??= magnitudeRange(
      (zoom && (await fetchTiles(undefined))?.value) ?? reply.value,
    ));
    return { tiles: reply.value, range, info: info! };
  }, [info, ask, zoom, pixels, completion]);
  return useLatest(info && pixels > 0 ? question : undefined);
}

export interface ReadEntry extends Entry {
  dropped: boolean;
}

/** The largest entry of a square, which gave its pixel its colour. */
export async function readEntry(
  { info, ask }: HeldMatrix,
  { row, column, span }: Viewport,
): Promise<ReadEntry | undefined> {
  const peak = async (id: string): Promise<Entry | undefined> =>
    (await ask((engine) => engine.peak(id, row, column, span)))?.value;
  const entry = await peak(info.id);
  const dropped = entry?.value === undefined;
  const shown = dropped && info.completedBy ? await peak(info.completedBy) : entry;
  return shown && { ...shown, dropped };
}

/** The same as a hook. Until the answer for this square has come, `isPending` holds. */
export function useEntry(
  { info, ask }: HeldMatrix,
  square: Viewport | undefined,
): { answer?: ReadEntry; isPending: boolean } {
  const { row = 0, column = 0, span = 0 } = square ?? {};
  const question = useCallback(
    () => readEntry({ info, ask }, { row, column, span }),
    [info, ask, row, column, span],
  );
  return useLatest(square && question);
}
