import { parameterOption, RULE_NAMES, SEED } from '../../../discretisation/regularisation/options';
import type { GeneralRule } from '../../../discretisation/regularisation/rules';
import type { NumberOption, OptionsOf } from '../../descriptor/options';

export interface CrossOptions {
  noise: number;
  mu?: number;
  rule: 'discrepancy' | GeneralRule;
  seed: number;
  delta?: number;
  level: number;
  lowest: number;
  sweeps: number;
  d: number;
  c: number;
  mu0: number;
  q: number;
}

const constant = (label: string, help: string, value: number, min: number, max: number): NumberOption => ({
  type: 'number',
  label,
  help,
  default: value,
  min,
  max,
  slider: { log: true },
  advanced: true,
});

const count = (label: string, help: string, value: number, max: number): NumberOption => ({
  type: 'number',
  label,
  help,
  default: value,
  min: 1,
  max,
  integer: true,
});

export const crossOptions: OptionsOf<CrossOptions> = {
  noise: {
    type: 'number',
    label: 'Noise ε',
    help: 'The L² norm of white noise that is added to the right side on the ill-posed piece. The rules then take δ + ε for δ.',
    default: 0,
    min: 0,
    max: 1e12,
    slider: { min: 0, max: 0.02, step: 0.0001 },
  },
  mu: parameterOption('μ'),
  rule: {
    type: 'choice',
    label: 'Rule',
    unless: ['mu'],
    help: 'How μ is chosen. The discrepancy principle needs δ; the other two need some noise to find.',
    default: 'discrepancy',
    choices: { discrepancy: 'Discrepancy principle', ...RULE_NAMES },
  },
  seed: SEED,
  delta: {
    type: 'number',
    label: 'Bound δ',
    help: 'The equation counts as ill-posed where the coefficient of the unknown is at most δ. Left alone, that is where it is below 6% of its largest value, and δ is its largest value there.',
    min: 1e-12,
    max: 1e12,
    slider: { min: 1e-4, max: 0.1, log: true },
  },
  level: count(
    'Level m',
    'Each piece has at most 4ᵐ Haar functions. From 6 on, a kernel or a coefficient that varies takes seconds.',
    5,
    7,
  ),
  lowest: {
    ...count('Lowest level', 'The ill-posed piece starts at this level, and rises as μ falls.', 3, 7),
    advanced: true,
  },
  sweeps: { ...count('Sweeps', 'Of the iteration on each well-posed piece.', 4, 100), advanced: true },
  d: {
    ...constant(
      'Discrepancy factor d',
      'The rule stops at a discrepancy of d·δ. It should be about the norm of the solution, or more.',
      1,
      1e-3,
      1e6,
    ),
    unless: ['mu'],
  },
  c: constant('Level constant c', 'The level is the least m with m·4^(−mα) ≤ c·δ·√μ.', 100, 1e-3, 1e6),
  mu0: {
    ...constant('First parameter μ₀', 'Where the discrepancy principle starts.', 1, 1e-12, 1e12),
    unless: ['mu'],
  },
  q: { ...constant('Ratio q', 'Each step multiplies μ by this.', 0.5, 0.01, 0.95), unless: ['mu'] },
};
