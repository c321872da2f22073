import type { Paper, Preset } from '../paper';

const method = 'central-part-volterra';
const common = {
  version: 1,
  kind: 'equation',
  domain: [0, 1] as [number, number],
  method,
  options: { cells: 32, stencil: 4 },
  compare: [2, 3].map((stencil) => ({ method, options: { stencil } })),
} as const;

const presets: Preset[] = [
  {
    id: '08-1',
    title: 'Example 1: a fractional differential equation',
    origin: 'paper',
    note: 'Lower the smoothing p to 1, and the order falls from 4 to 0.9. The default, 11, is safe, but 5 does better on this solution.',
    document: {
      ...common,
      equation: 'D(u, alpha)(x) + x^0.6*u(x) = gamma(1.9)/gamma(1.9 - alpha)*x^(0.9 - alpha) + x^0.6 + x^1.5',
      conditions: ['u(0) = 1'],
      parameters: { alpha: 0.4 },
      exact: '1 + x^0.9',
    },
  },
  {
    id: '08-2',
    title: 'Example 2: with a weakly singular integral',
    origin: 'paper',
    note: 'The matrix is triangular for m = 2 and 3. It gains a diagonal at m = 4, and another at m = 6.',
    document: {
      ...common,
      equation:
        'D(u, alpha)(x) - x*u(x) + int(u(y)/(x - y)^kappa, y, 0, x) = gamma(2.1)/gamma(2.1 - alpha)*x^(1.1 - alpha) + x - x^2.1 + beta(1 - kappa, 2.1)*x^(2.1 - kappa) - x^(1 - kappa)/(1 - kappa)',
      conditions: ['u(0) = -1'],
      parameters: { alpha: 0.5, kappa: 0.3 },
      exact: 'x^1.1 - 1',
    },
  },
];

export const paper: Paper = {
  id: '08',
  title: 'Central part collocation for fractional initial value problems',
  reference: 'lillemae2022',
  presets,
  headings: {},
  errata: [
    'The definition of the error lacks its absolute value. The points are uniform in x; at the knots alone, the errors are 3 to 7 times smaller.',
    'The printed errors are cut off after three digits, not rounded.',
    'The alternating series that is printed for φ cancels, and so does φ(t) − φ(s) near t = 1. Here φ and 1 − φ are sums of positive terms, and the difference is taken as a mean of φ′.',
    'The paper leaves the quadrature open. In the last row the map is flat at the singularity, which changes its exponent.',
  ],
};
