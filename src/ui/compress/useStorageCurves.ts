import { useEffect, useEffectEvent, useState } from 'react';
import { pool } from '../../../workers/client';
import type { AnyDocument } from '../../core/document/schema';
import {
  FORMAT_IDS,
  matrixKey,
  usesWavelets,
  type FormatId,
} from '../../core/methods/applications/compression/descriptors';
import type { StoragePoint } from '../../core/methods/descriptor/laboratory';
import { LIMITS } from '../../core/support/limits';
import { dataKey } from '../store/stored-data';
import { matrixOptions } from './usePanes';

/** What each tolerance costs: by the number of rows, and by format. */
export type StorageCurves = Record<number, Partial<Record<FormatId, StoragePoint[]>> | undefined>;

/** Every format needs the whole matrix, so a larger one is studied on a coarser sampling. */
const SIZES = [64, 128, 256, 512, 1024, 2048, 4096];
/** A formula is studied at least up to this size, since it is the growth that matters. */
const LEAST_LAST = 1024;
const DELAY_MS = 300;
const CACHED_CURVES = 300;
const cache = new Map<string, StoragePoint[]>();

/** The sizes that are studied; first the one that stands for the matrix itself. */
export function studiedSizes([rows, columns]: [number, number], isFormula: boolean): number[] {
  // A matrix that is too large to form leaves little memory for its study.
  const most = LIMITS.matrixEntries / (rows * columns <= LIMITS.matrixEntries ? 1 : 16);
  const fits = (size: number): boolean => (size * size * columns) / rows <= most;
  const others = SIZES.filter((size) => fits(size) && (size < rows || (isFormula && size <= LEAST_LAST)));
  return [...new Set([fits(rows) ? rows : (others.at(-1) ?? 1), ...others])];
}

/** Computes the curves in the pool, once the matrix has stood still for a moment. */
export function useStorageCurves(
  document: AnyDocument | undefined,
  sizes: number[],
): { curves: StorageCurves; isDone: boolean } {
  const wavelet = document && matrixOptions(document).wavelet;
  // A square formula’s curves are the same at whatever size it is shown.
  const size = document?.options?.columns && document.options.size;
  const matrix =
    document &&
    (document.data
      ? dataKey(document.data).key
      : matrixKey({ ...document, options: { ...document.options, size: size ?? 0 } }));
  const key = JSON.stringify([matrix, wavelet, sizes]);
  const [state, setState] = useState<{ curves: StorageCurves; doneFor?: string }>({ curves: {} });
  const study = useEffectEvent(async (signal: AbortSignal) => {
    if (!document) return;
    let curves: StorageCurves = {};
    // The low rank of a matrix that has none takes longest to refute.
    const formats = FORMAT_IDS.toSorted((p, q) => Number(p === 'low-rank') - Number(q === 'low-rank'));
    for (const rows of sizes) {
      for (const format of formats) {
        const name = JSON.stringify([matrix, usesWavelets(format) && wavelet, format, rows]);
        const points =
          cache.get(name) ??
          (await pool.run((engine) => engine.storageCurve(document, rows, format), signal))?.value;
        if (signal.aborted) return;
        if (!points) continue;
        if (cache.set(name, points).size > CACHED_CURVES) cache.delete(cache.keys().next().value!);
        curves = { ...curves, [rows]: { ...curves[rows], [format]: points } };
        if (rows === sizes[0]) setState({ curves });
      }
      setState({ curves });
    }
    setState({ curves, doneFor: key });
  });
  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(() => void study(controller.signal), DELAY_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key]);
  return { curves: state.curves, isDone: state.doneFor === key };
}
