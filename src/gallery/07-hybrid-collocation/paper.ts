import type { EquationDocument, OptionValues } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

const HYBRID: Partial<EquationDocument> = {
  version: 1,
  kind: 'equation',
  domain: [0, 1],
  method: 'hybrid-collocation',
};

/** The paper's three methods with the same points. */
const allThree = (points: OptionValues): Partial<EquationDocument> => ({
  options: { cells: 20, ...points },
  compare: [{ method: 'graded-collocation' }, { method: 'fixed-point-collocation' }],
});

const presets: Preset[] = [
  {
    id: '07-6.1',
    title: 'Example 6.1: fractional growth',
    origin: 'paper',
    note: 'All three methods have the order 3. The two that integrate the density are some ten times more accurate, and the hybrid one needs the fewest cells.',
    document: {
      ...HYBRID,
      equation: 'D(y, 1/2)(t) = lambda*y(t)',
      conditions: ['y(0) = 1'],
      parameters: { lambda: 0.5 },
      exact: 'exp(lambda^2*t) * erfc(-lambda*sqrt(t))',
      ...allThree({ eta: [0.1, 0.5, 0.8] }),
    },
  },
  {
    id: '07-6.2',
    title: 'Example 6.2: a fractional Riccati equation',
    origin: 'paper',
    note: 'The error peaks between the knots and collocation points at which the tables measure it.',
    document: {
      ...HYBRID,
      equation: 'D(y, 1/2)(t) = -sqrt(pi)*y(t)^2 - (8*t^(3/2) + 6*pi*t^2 - 3*pi - 3*pi*t^4)/(3*sqrt(pi))',
      conditions: ['y(0) = 1'],
      exact: '1 - t^2',
      ...allThree({ eta: [0.4, 0.9] }),
    },
  },
  {
    id: '07-relaxation',
    title: 'Fractional relaxation: three methods race',
    origin: 'designed',
    note: 'The solution starts like √t. A graded mesh, a first cell with fractional powers and a spectral method each meet that in their own way, and a uniform mesh falls to the order ½.',
    document: {
      ...HYBRID,
      equation: 'D(u, 0.5)(t) = -u(t)',
      conditions: ['u(0) = 1'],
      exact: 'exp(t) * erfc(sqrt(t))',
      options: { cells: 32 },
      compare: [
        { method: 'graded-collocation' },
        { method: 'graded-collocation', options: { grading: 1 } },
        { method: 'jacobi-spectral' },
      ],
    },
  },
  {
    id: '07-two-thirds',
    title: 'Relaxation of order ⅔',
    origin: 'designed',
    note: 'Here the hybrid grading mq = 6 differs from the graded one, m/α = 3. Gauss points lift the order from m to m + α.',
    document: {
      ...HYBRID,
      equation: 'D(y, alpha)(t) = -y(t)',
      conditions: ['y(0) = 1'],
      parameters: { alpha: 2 / 3 },
      exact: 'ml(alpha, 1, -t^alpha)',
      ...allThree({ points: 2 }),
    },
  },
];

export const paper: Paper = {
  id: '07',
  title: 'Hybrid collocation for fractional initial value problems',
  reference: 'wang2017',
  presets,
  headings: { intervals: 'cells', h_min: 'shortest cell' },
  errata: [
    'The condition ⌊(N/i₀)ʳ⌋ = N seldom has a solution. The tables’ meshes come from i₀ = ⌈N^(1−1/r)⌉.',
    'N is not the number of hybrid cells: N = 10 gives four in Table 3. The orders are measured against N.',
    'The “maximum norm” of the tables is the largest error at the knots and the collocation points. Between them, the error of Example 6.2 is twice as large at N = 10.',
    'The series in Example 6.1 has Γ(k/2) + 1 for Γ(k/2 + 1), and what that example calls z is y.',
    'Formula (4.7) should have (t − tₖ)/hₖ, and (4.11) uses k both for the row and for a sum.',
  ],
};
