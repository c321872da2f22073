import type { OptionsOf } from '../../methods/descriptor/options';
import { cellsOption } from '../../methods/descriptor/shared-options';

export interface StencilOptions {
  cells: number;
  stencil: number;
}

export const stencilOptions: OptionsOf<StencilOptions> = {
  cells: { ...cellsOption, min: 2, slider: { max: 512, log: true } },
  stencil: {
    type: 'number',
    label: 'Stencil m',
    help: 'The number of knots that each cell interpolates, and the order of the method.',
    default: 4,
    min: 2,
    max: 8,
    integer: true,
  },
};

/** The least whole p > max(m, m/γ), which gives the order m for a solution like distanceᵞ. */
export function leastFlatness(m: number, gamma: number): number {
  return Math.floor(m / Math.min(1, gamma) + 1e-9) + 1;
}
