import { findMethod } from '../../core/methods/catalogue';
import { COLOURS } from '../../core/methods/descriptor/method';
import { useView } from '../store/store';
import { THEMES } from './themes';

export type Palette = (typeof THEMES)['light'];

export function usePalette(): Palette {
  return THEMES[useView((state) => state.theme)];
}

/** A method keeps its colour in every view. */
export function useMethodColour(): (id: string) => string {
  const { series } = usePalette();
  return (id) => series[COLOURS.indexOf(findMethod(id).colour)];
}

export type Rgb = readonly [number, number, number];

/** Ordered by lightness, so that it reads in grey and to colour-blind eyes: viridis, by van der Walt and Smith. */
export const MAGNITUDE_RAMP: readonly Rgb[] = [
  [68, 1, 84],
  [65, 68, 135],
  [42, 120, 142],
  [34, 168, 132],
  [122, 209, 81],
  [253, 231, 37],
];

export const DROPPED_RAMP: readonly Rgb[] = [
  [255, 240, 230],
  [252, 160, 110],
  [200, 40, 20],
  [100, 0, 10],
];

export function rampColour(ramp: readonly Rgb[], share: number): Rgb {
  const position = Math.min(1, Math.max(0, share)) * (ramp.length - 1);
  const i = Math.min(ramp.length - 2, Math.floor(position));
  const mix = (channel: number): number =>
    Math.round(ramp[i][channel] + (position - i) * (ramp[i + 1][channel] - ramp[i][channel]));
  return [mix(0), mix(1), mix(2)];
}

export const cssColour = (colour: Rgb): string => `rgb(${colour.join()})`;

/** The same ramp, as Plotly takes it. */
export const MAGNITUDE_SCALE = MAGNITUDE_RAMP.map((rgb, i): [number, string] => [
  i / (MAGNITUDE_RAMP.length - 1),
  cssColour(rgb),
]);
