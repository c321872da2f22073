// Options that several families share. The explorer keeps such an option's value when the method changes.
import type { GaussFamily } from '../../numerics/approximation/nodes';
import type { BooleanOption, ChoiceOption, NumberOption } from './options';

export const cellsOption: NumberOption = {
  type: 'number',
  label: 'Cells N',
  help: 'The number of cells of the mesh.',
  default: 32,
  min: 1,
  max: 1e6,
  integer: true,
  slider: { max: 1024, log: true },
};

export const levelOption: NumberOption = {
  type: 'number',
  label: 'Level n',
  help: 'The mesh has 2ⁿ cells.',
  default: 8,
  min: 0,
  max: 24,
  integer: true,
  slider: { max: 16 },
};

export const compressOption: BooleanOption = {
  type: 'boolean',
  label: 'Compress',
  help: 'Keep only the entries that block truncation asks for.',
  default: true,
};

export type NonlinearSolver = 'newton' | 'frozen';

export const solverOption: ChoiceOption<NonlinearSolver> = {
  type: 'choice',
  label: 'Jacobian',
  help: 'Newton’s method, or the Jacobian frozen at the start (the paper’s “quasi-Newton”).',
  default: 'newton',
  choices: { newton: 'Newton', frozen: 'Frozen' },
  advanced: true,
};

export const degreeOption: NumberOption = {
  type: 'number',
  label: 'Degree N',
  help: 'The degree of the one polynomial that stands for the solution. It has N + 1 nodes.',
  default: 16,
  min: 1,
  max: 400,
  integer: true,
  slider: { max: 64 },
};

export const familyOption: ChoiceOption<GaussFamily> = {
  type: 'choice',
  label: 'Nodes',
  help: 'Which ends of the interval are nodes, both of collocation and of quadrature.',
  default: 'gauss',
  choices: {
    gauss: 'Gauss',
    'left-radau': 'Left Radau',
    'right-radau': 'Right Radau',
    lobatto: 'Lobatto',
  },
};
