import type { Tile } from '../../../core/presentation/matrix-tiles';
import { DROPPED_RAMP, MAGNITUDE_RAMP, rampColour, type Rgb } from '../../plots/palette';
import type { MatrixSettings } from '../../store/saved-view';

/** A tile of the stored entries, and one of the whole matrix if the dropped entries are shown. */
export interface Tiles {
  kept: Tile;
  all?: Tile;
}

/** The powers of ten at the two ends of the colour scale. */
export type DecadeRange = readonly [number, number];

/** From the largest entry down to all but the smallest few, over at most 16 decades. */
export function magnitudeRange({ kept, all = kept }: Tiles): DecadeRange {
  const { magnitudes } = all;
  const some: number[] = [];
  let largest = -Infinity;
  for (let k = 0; k < magnitudes.length; k++) {
    if (magnitudes[k] > largest) largest = magnitudes[k];
    if (k % 7 === 0 && Number.isFinite(magnitudes[k])) some.push(magnitudes[k]);
  }
  const sample = Float32Array.from(some).sort();
  const top = Number.isFinite(largest) ? Math.ceil(largest) : 0;
  return [
    Math.min(top - 1, Math.max(top - 16, Math.floor(sample[Math.floor(0.01 * sample.length)] ?? top - 1))),
    top,
  ];
}

const SHADES = 128;

const shadesOf = (ramp: readonly Rgb[]): Rgb[] =>
  Array.from({ length: SHADES }, (_, i) => rampColour(ramp, i / (SHADES - 1)));

const [KEPT_SHADES, DROPPED_SHADES] = [shadesOf(MAGNITUDE_RAMP), shadesOf(DROPPED_RAMP)];

const PATTERN_COLOURS: { kept: Rgb; dropped: Rgb } = {
  kept: [42, 120, 182],
  dropped: [252, 190, 150],
};

export interface Look {
  style: MatrixSettings['style'];
  range: DecadeRange;
}

export function colourAt({ kept, all }: Tiles, k: number, { style, range }: Look): Rgb | undefined {
  const isKept = !Number.isNaN(kept.magnitudes[k]);
  if ((!isKept && !all) || kept.magnitudes[k] === -Infinity) return undefined;
  if (style === 'pattern') return isKept ? PATTERN_COLOURS.kept : PATTERN_COLOURS.dropped;
  const share = ((isKept ? kept : all!).magnitudes[k] - range[0]) / (range[1] - range[0]);
  return (isKept ? KEPT_SHADES : DROPPED_SHADES)[Math.round(Math.min(1, Math.max(0, share)) * (SHADES - 1))];
}

/** One pixel for each block of the tile; a dropped block is transparent. */
export function tileImage(tiles: Tiles, look: Look): HTMLCanvasElement {
  const { pixels } = tiles.kept;
  const image = new ImageData(pixels, pixels);
  const { data } = image;
  for (let k = 0; k < pixels * pixels; k++) {
    const colour = colourAt(tiles, k, look);
    if (!colour) continue;
    data[4 * k] = colour[0];
    data[4 * k + 1] = colour[1];
    data[4 * k + 2] = colour[2];
    data[4 * k + 3] = 255;
  }
  const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

/** The powers of ten that label a colour scale, from its top down. */
export function ticksOf([low, high]: DecadeRange): number[] {
  const step = [1, 2, 3, 4, 5].find((each) => (high - low) / each <= 6) ?? 10;
  return Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, k) => high - k * step);
}

export const rampsOf = ({ all }: Tiles): (readonly Rgb[])[] =>
  all ? [MAGNITUDE_RAMP, DROPPED_RAMP] : [MAGNITUDE_RAMP];
