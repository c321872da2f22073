import type { BooleanOption, NumberOption, OptionsOf } from '../../methods/descriptor/options';

export const stepsOption: NumberOption = {
  type: 'number',
  label: 'Steps',
  help: 'Stop after this many steps, converged or not. Left unset, the iteration runs to rounding level.',
  min: 0,
  max: 200,
  integer: true,
  slider: { max: 20 },
  advanced: true,
};

export const iterateOption: BooleanOption = {
  type: 'boolean',
  label: 'Report the iterate',
  help: 'Report the last iterate uᵏ itself, as the papers’ tables do. By default it is put through the equation once more: f + T(uᵏ) is accurate between the nodes too.',
  default: false,
  advanced: true,
};

export const coarseCellsOption: NumberOption = {
  type: 'number',
  label: 'Coarse cells',
  help: 'Cells of the grid that is solved directly. Left unset, it grows until the iteration converges briskly.',
  min: 1,
  max: 4096,
  integer: true,
  slider: { max: 128, log: true },
};

export const fineCellsOption: NumberOption = {
  type: 'number',
  label: 'Fine cells',
  help: 'Cells of the grid on which the equation is solved.',
  default: 128,
  min: 1,
  max: 1e5,
  integer: true,
  slider: { max: 2048, log: true },
};

export type CellQuadrature = 'product' | 'one-node';

export type Correction = 'linearised' | 'nonlinear';

export interface NonlinearOptions {
  cells: number;
  coarseCells?: number;
  correction: Correction;
  quadrature: CellQuadrature;
  steps?: number;
  iterate: boolean;
}

export const variantOptions: OptionsOf<Pick<NonlinearOptions, 'correction' | 'quadrature'>> = {
  correction: {
    type: 'choice',
    label: 'Coarse correction',
    help: 'One Newton step on the coarse grid, or a full nonlinear solve there.',
    default: 'linearised',
    choices: { linearised: 'One Newton step', nonlinear: 'Full solve' },
  },
  quadrature: {
    type: 'choice',
    label: 'Integrals',
    help: 'Integrate the kernel over each cell, or take one value and skip the nearest cells, at half the order.',
    default: 'product',
    choices: { product: 'Exact on each cell', 'one-node': 'One node' },
  },
};
