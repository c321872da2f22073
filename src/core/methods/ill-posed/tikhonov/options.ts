import { parameterOption, RULE_NAMES, SEED } from '../../../discretisation/regularisation/options';
import type { GeneralRule } from '../../../discretisation/regularisation/rules';
import type { OptionsOf } from '../../descriptor/options';

export interface TikhonovOptions {
  noise?: number;
  alpha?: number;
  rule: 'a-posteriori' | 'a-priori' | GeneralRule;
  shape: 'white' | 'none' | 'constant' | 'cosine';
  seed: number;
  level: number;
  coarse: number;
  solver: 'augmentation' | 'direct';
  tau: number;
  nu: number;
  frequency: number;
  panels?: number;
}

export const tikhonovOptions: OptionsOf<TikhonovOptions> = {
  noise: {
    type: 'number',
    label: 'Noise δ',
    help: 'The L² norm of the noise that is added to the right side. Left alone, it is 10⁻⁴ of the right side; for a table nothing is added, and δ is read from its scatter.',
    min: 1e-14,
    max: 1e12,
    slider: { min: 1e-7, max: 0.1, log: true },
  },
  alpha: parameterOption('α'),
  rule: {
    type: 'choice',
    label: 'Rule',
    unless: ['alpha'],
    help: 'How α is chosen. The a posteriori rule needs δ, the a priori rule δ and ν, and the other two neither.',
    default: 'a-posteriori',
    choices: { 'a-posteriori': 'A posteriori', 'a-priori': 'A priori', ...RULE_NAMES },
  },
  shape: {
    type: 'choice',
    label: 'Kind of noise',
    help: 'The kernel filters out nearly all of white noise, and far less of a slow wave. With none, δ serves the rules only.',
    default: 'white',
    choices: { white: 'White', none: 'None', constant: 'Constant', cosine: 'Cosine' },
  },
  seed: { ...SEED, when: ['shape', 'white'] },
  level: {
    type: 'number',
    label: 'Level n',
    help: 'The solution is piecewise linear on 2ⁿ cells.',
    default: 10,
    min: 0,
    max: 14,
    integer: true,
  },
  coarse: {
    type: 'number',
    label: 'Coarse level k',
    help: 'Only the block of the levels up to k is factored. A smaller α needs a larger k.',
    default: 5,
    min: 0,
    max: 8,
    integer: true,
  },
  solver: {
    type: 'choice',
    label: 'Solver',
    help: 'The direct solver takes the singular value decomposition of the whole system.',
    default: 'augmentation',
    choices: { augmentation: 'Multilevel augmentation', direct: 'Direct' },
    advanced: true,
  },
  tau: {
    type: 'number',
    label: 'Threshold τ',
    when: ['rule', 'a-posteriori'],
    unless: ['alpha'],
    help: 'The a posteriori rule takes the least α with g(α) = τδ.',
    default: 3,
    min: 0.01,
    max: 100,
    slider: { min: 0.1, max: 10, log: true },
    advanced: true,
  },
  nu: {
    type: 'number',
    label: 'Smoothness ν',
    when: ['rule', 'a-priori'],
    unless: ['alpha'],
    help: 'The a priori rule assumes a solution in the range of (K*K)^ν, and takes α = δ^(2/(2ν + 1)).',
    default: 1,
    min: 0.01,
    max: 1,
    advanced: true,
  },
  frequency: {
    type: 'number',
    label: 'Half waves j',
    when: ['shape', 'cosine'],
    help: 'Cosine noise has this many half waves on the interval.',
    default: 1,
    min: 1,
    max: 100,
    integer: true,
    advanced: true,
  },
  panels: {
    type: 'number',
    label: 'Outer panels',
    help: 'The residual is integrated by 24 Gauss points on each panel. Left alone, a rough or peaked kernel gets more.',
    min: 1,
    max: 16,
    integer: true,
    advanced: true,
  },
};
