// A wavelet method keeps its entries by bands, which are known before any entry is, or by a threshold, which needs
// the whole matrix first.

import type { NumberOption } from '../methods/descriptor/options';

export interface TruncationOptions {
  compress: boolean;
  threshold?: number;
}

export const thresholdOption: NumberOption = {
  type: 'number',
  label: 'Threshold',
  help: 'In the place of the bands: compute every entry, and drop those that are smaller than this.',
  min: 0,
  max: 1e300,
  slider: { min: 1e-14, max: 0.1, log: true },
};

export const isBanded = ({ compress, threshold }: TruncationOptions): boolean =>
  compress && threshold === undefined;

/** The threshold, if it acts. */
export const thresholdOf = ({ compress, threshold }: Partial<TruncationOptions>): number | undefined =>
  compress ? threshold : undefined;

/**
 * For bands of the width max(factor · 2^(rates…), floor): why a slider has no effect where it stands.
 * `entries` counts what is kept after some changes.
 */
export function idleBands(
  entries: (changes: Record<string, number>) => number,
  size: number,
  [factor, ...rates]: string[],
  [floor, floorLabel]: [name: string, label: string],
): Record<string, string> {
  const each = (names: string[], reason: string): Record<string, string> =>
    Object.fromEntries(names.map((name) => [name, reason]));
  const kept = entries({});
  if (kept === size ** 2)
    return each(
      [factor, ...rates, floor],
      'the bands cover the whole matrix. Narrow them, or raise the level.',
    );
  if (entries({ [factor]: 0 }) === kept)
    return each(
      [factor, ...rates],
      `${floorLabel} sets the width of every band. Raise ${factor}, or the level.`,
    );
  if (entries({ [floor]: 0 }) === kept) return each([floor], `${factor} makes every band wider than that.`);
  return {};
}
