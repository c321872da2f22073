import { iterateOption, stepsOption } from '../../../discretisation/multigrid/options';
import { asLinearFredholm, type Hammerstein } from '../../../problems/classes/hammerstein';
import { describeMethod } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { levelOption } from '../../descriptor/shared-options';
import { MULTIGRID_SCHEMES, ruleOption, type MultigridScheme, type NewtonCotesRule } from './options';

export interface AutomaticMultigridOptions {
  tol: number;
  rule: NewtonCotesRule;
  maxLevel: number;
  maxCoarse: number;
  asPublished: boolean;
}

export const automaticMultigridDescriptor = describeMethod<Hammerstein, AutomaticMultigridOptions>({
  id: 'automatic-multigrid',
  name: 'Automatic multigrid',
  summary: 'Chooses the coarsest grid, the cycle and the finest grid by itself, to meet a tolerance.',
  reference: 'schippers1983',
  family: 'fredholm/multigrid',
  colour: 'slate',
  takes: asLinearFredholm,
  options: {
    tol: {
      type: 'number',
      label: 'Tolerance',
      help: 'The absolute error to reach.',
      default: 1e-6,
      min: 1e-13,
      max: 1,
      slider: { min: 1e-10, max: 0.01, log: true },
    },
    rule: ruleOption,
    maxLevel: {
      type: 'number',
      label: 'Finest level allowed',
      help: 'The finest grid has at most 2ⁿ cells.',
      default: 8,
      min: 3,
      max: 13,
      integer: true,
    },
    maxCoarse: {
      type: 'number',
      label: 'Coarsest level allowed',
      help: 'The grid that is solved directly has at most 2ᵏ cells.',
      default: 5,
      min: 2,
      max: 10,
      integer: true,
    },
    asPublished: {
      type: 'boolean',
      label: 'Stop as published',
      help: 'Stop where the monograph’s program does, and report its last iterate. By default the cycles run to the end, and the grid is refined until the error between the nodes meets the tolerance too.',
      default: false,
      advanced: true,
    },
  },
});

export interface MultigridOptions {
  level: number;
  coarse?: number;
  scheme: MultigridScheme;
  rule: NewtonCotesRule;
  gamma: number;
  steps?: number;
  iterate: boolean;
}

export const multigridDescriptor = describeMethod<Hammerstein, MultigridOptions>({
  id: 'multigrid',
  name: 'Multigrid',
  summary: 'The trapezoidal or Simpson rule, solved by cycles whose number does not grow with the grid.',
  reference: 'schippers1983',
  family: 'fredholm/multigrid',
  colour: 'ochre',
  takes: asLinearFredholm,
  options: {
    level: levelOption,
    coarse: {
      type: 'number',
      label: 'Coarsest level',
      help: 'The grid of 2ᵏ cells is solved directly. Left unset, it rises until the cycles converge briskly. B1 and B̃1 always take the level below the finest.',
      min: 0,
      max: 12,
      integer: true,
      slider: { max: 8 },
    },
    scheme: {
      type: 'choice',
      label: 'Scheme',
      help: 'The approximate inverse. That of Hemker and Schippers copes best with a strong kernel.',
      default: 'hemker-schippers',
      choices: MULTIGRID_SCHEMES,
    },
    rule: ruleOption,
    gamma: {
      type: 'number',
      label: 'Coarse cycles γ',
      help: 'Cycles on the level below for each correction: 1 is a V-cycle, and 2 a W-cycle.',
      default: 2,
      min: 1,
      max: 3,
      integer: true,
      advanced: true,
    },
    steps: stepsOption,
    iterate: iterateOption,
  },
  refinement: byLevel,
});
