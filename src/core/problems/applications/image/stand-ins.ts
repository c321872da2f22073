// The paper's two resolution charts are lost. These are made by formula in their place.
import type { Raster, Table } from '../../../io/types';
import { uniformPoints } from '../../../numerics/approximation/interval';

export const CHART_SIDE = 257;
export const SIGNAL_SAMPLES = 8193;

const BAR_GROUPS = [
  { left: 16, widths: [10, 8, 7, 6] },
  { left: 140, widths: [5, 4, 3, 2, 1] },
];

/** Upright and flat bars in threes, from 10 pixels wide down to 1, and a square. The colour is the background's. */
export function resolutionChart(background: 'white' | 'black'): Raster {
  const rgba = new Uint8ClampedArray(4 * CHART_SIDE ** 2).fill(255);
  const paint = (left: number, top: number, width: number, height: number, grey: number): void => {
    for (let y = top; y < top + height; y++)
      for (let x = left; x < left + width; x++) rgba.set([grey, grey, grey], 4 * (y * CHART_SIDE + x));
  };
  const ink = background === 'white' ? 0 : 255;
  paint(0, 0, CHART_SIDE, CHART_SIDE, 255 - ink);
  for (const { left, widths } of BAR_GROUPS) {
    let top = 20;
    for (const w of widths) {
      for (const bar of [0, 2, 4]) {
        paint(left + bar * w, top, w, 5 * w, ink);
        paint(left + 6 * w, top + bar * w, 5 * w, w, ink);
      }
      top += 5 * w + 16;
    }
  }
  paint(150, 190, 40, 40, ink);
  return { width: CHART_SIDE, height: CHART_SIDE, rgba };
}

/** v = sin²(πt) cos(6πt), sampled so finely that the broken line through the samples is within 1e-6 of it. */
export function wavePacket(): Table {
  const t = uniformPoints([0, 1], SIGNAL_SAMPLES);
  return {
    columns: ['t', 'v'],
    values: [t, t.map((x) => Math.sin(Math.PI * x) ** 2 * Math.cos(6 * Math.PI * x))],
  };
}
