import type { NumberOption, OptionsOf } from '../../descriptor/options';
import type { ColumnQuadrature } from './model';
import type { Penalty } from './penalty';
import type { RecordingSettings } from './recording';

/** The levels at which the paper's five parameters change from coarse to fine, for the first two kernels. */
export const PAPER_SPLITS = [6, 5];

export interface IdentificationOptions extends Omit<RecordingSettings, 'growth'> {
  order: number;
  noise: number;
  lambda?: number;
  lambda2?: number;
  lambda3?: number;
  tied: boolean;
  compress: boolean;
  quadrature: ColumnQuadrature;
  fine1?: number;
  fine2?: number;
  split1: number;
  split2: number;
  growth?: number;
  level1: number;
  level2: number;
  level3: number;
  seed: number;
  duration: number;
  amplitude: number;
}

const parameter = (label: string, help: string, advanced = false): NumberOption => ({
  type: 'number',
  label,
  help,
  min: 1e-12,
  max: 1e6,
  slider: { min: 1e-10, max: 100, log: true },
  advanced,
});
const whole = (label: string, help: string, value: number, min: number, max: number): NumberOption => ({
  type: 'number',
  label,
  help,
  default: value,
  min,
  max,
  integer: true,
  advanced: true,
});
const FOLLOWS = 'Left open, it keeps the ratio to λ₁ that the rule found.';

export const identificationOptions: OptionsOf<IdentificationOptions> = {
  order: {
    ...whole('Order ν', 'The number of kernels. Order 1 is a linear model.', 3, 1, 3),
    advanced: false,
  },
  noise: {
    type: 'number',
    label: 'Noise δ',
    help: 'Gaussian noise added to the fitted output, relative to it in L².',
    default: 0,
    min: 0,
    max: 1,
    slider: { max: 0.3, step: 0.005 },
  },
  lambda: parameter('λ₁', 'The penalty on the first kernel. Left open, it is chosen by maximum likelihood.'),
  lambda2: {
    ...parameter('λ₂', `The penalty on the second kernel. ${FOLLOWS}`),
    when: ['order', '2', '3'],
    unless: ['tied'],
  },
  lambda3: {
    ...parameter('λ₃', `The penalty on the third kernel. ${FOLLOWS}`),
    when: ['order', '3'],
    unless: ['tied'],
  },
  tied: {
    type: 'boolean',
    label: 'One parameter',
    help: 'Use λ₁ for every kernel and ignore the others.',
    default: false,
  },
  compress: {
    type: 'boolean',
    label: 'Compress',
    help: 'Keep only the blocks of levels with 2i + i′ ≤ l. It needs parameters of about 1e-4 or more.',
    default: false,
  },
  quadrature: {
    type: 'choice',
    label: 'Compressed entries',
    only: 'without data',
    help: 'For the oscillator: those of the full matrix, or by the paper’s Gauss rules, whose cells are coarser for the finer rows.',
    default: 'exact',
    choices: { exact: 'As in the full matrix', levels: 'Quadrature by level' },
    advanced: true,
  },
  fine1: parameter('λ₁ on fine levels', 'Left open, it is λ₁.', true),
  fine2: parameter('λ₂ on fine levels', 'Left open, it is λ₂.', true),
  split1: whole('First fine level of h₁', 'Where its second parameter takes over.', PAPER_SPLITS[0], 1, 10),
  split2: whole('First fine level of h₂', 'Where its second parameter takes over.', PAPER_SPLITS[1], 1, 6),
  growth: {
    type: 'number',
    label: 'Growth of λ by level',
    help: 'Each level has this times the parameter of the one before, which favours smooth kernels. Left open, it is 1 for the oscillator and 16 for a table.',
    min: 1,
    max: 64,
    slider: { log: true },
    advanced: true,
  },
  level1: whole('Level of h₁', 'It has 2·2^level unknowns. The paper takes 8.', 6, 0, 10),
  level2: whole('Level of h₂', 'It has 3·4^level unknowns. The paper takes 5.', 3, 0, 6),
  level3: whole('Level of h₃', 'It has 4·8^level unknowns. The paper takes 2.', 2, 0, 4),
  samples: whole(
    'Samples',
    'The most times at which the output is fitted. The work grows like its cube.',
    512,
    16,
    2048,
  ),
  seed: whole('Seed', 'The same seed gives the same noise.', 1, 0, 1e6),
  memory: {
    type: 'number',
    label: 'Memory',
    only: 'with data',
    help: 'For a table: the longest delay in the kernels, as a share of the record. Left open, it is chosen by maximum likelihood.',
    min: 1e-4,
    max: 1,
    slider: { min: 1 / 256, log: true },
    advanced: true,
  },
  holdout: {
    type: 'number',
    label: 'Rows held back',
    only: 'with data',
    help: 'For a table: the share at its end that is not fitted, and checks the model.',
    default: 0.25,
    min: 0.05,
    max: 0.5,
    advanced: true,
  },
  start: {
    type: 'choice',
    label: 'Input before the record',
    only: 'with data',
    help: 'For a table: the system is taken to have been at rest, under this input.',
    default: 'auto',
    choices: { auto: 'The likelier', zero: 'Zero', steady: 'Its first value' },
    advanced: true,
  },
  duration: {
    type: 'number',
    label: 'Duration T',
    only: 'without data',
    help: 'For the oscillator. The paper does not state it; 1.5 fits its tables best.',
    default: 1.5,
    min: 0.5,
    max: 8,
    advanced: true,
  },
  amplitude: {
    type: 'number',
    label: 'Amplitude',
    only: 'without data',
    help: 'For the oscillator: that of the chirp which the model is fitted to.',
    default: 1,
    min: 0.01,
    max: 30,
    slider: { log: true },
    advanced: true,
  },
};

/** The options that stand for a penalty. */
export function optionsOfPenalty({ lambdas, fine = [] }: Penalty): Record<string, number> {
  const named = {
    lambda: lambdas[0],
    lambda2: lambdas[1],
    lambda3: lambdas[2],
    fine1: fine[0],
    fine2: fine[1],
  };
  return Object.fromEntries(
    Object.entries(named).filter((entry): entry is [string, number] => entry[1] !== undefined),
  );
}
