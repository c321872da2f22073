import type { ChoiceOption } from '../../descriptor/options';

export type NewtonCotesRule = 'trapezoid' | 'simpson';

export const ruleOption: ChoiceOption<NewtonCotesRule> = {
  type: 'choice',
  label: 'Rule',
  help: 'The quadrature rule, with linear or cubic interpolation between the grids. A kernel that is not smooth gets its product form.',
  default: 'simpson',
  choices: { trapezoid: 'Trapezoidal', simpson: 'Simpson' },
};

/** The approximate inverses of Schippers (1983), ch. 2. Those with a tilde project between the grids. */
export const MULTIGRID_SCHEMES = {
  'hemker-schippers': 'Hemker–Schippers (B̃4)',
  hackbusch: 'Hackbusch (B̃3)',
  'fixed-coarse': 'Fixed coarse grid (B̃2)',
  'two-grid': 'Two-grid (B̃1)',
  'nystrom-hemker-schippers': 'Hemker–Schippers, Nyström (B4)',
  'nystrom-hackbusch': 'Hackbusch, Nyström (B3)',
  atkinson: 'Atkinson (B2)',
  brakhage: 'Brakhage (B1)',
} as const;

export type MultigridScheme = keyof typeof MULTIGRID_SCHEMES;
