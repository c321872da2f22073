import type { EquationDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

const method = 'third-kind-legendre';

/** Solved with the first exponent ρ, and compared with the others. */
function solvedWith(rho: number, ...others: number[]): Omit<EquationDocument, 'equation'> {
  return {
    version: 1,
    kind: 'equation',
    conditions: ['y(0) = 0'],
    method,
    options: { degree: 16, rho },
    compare: others.map((other) => ({ method, options: { rho: other } })),
  };
}

const presets: Preset[] = [
  {
    id: '18-1',
    title: 'Example 1: an operator that is not compact',
    origin: 'paper',
    note: 'ρ = 3 and 6 make the solution t^(5/3) a polynomial, and ρ = 1 and 4 give the orders 10/3 and 40/3. At a low degree, the larger ρ is the worse.',
    document: {
      ...solvedWith(4, 1, 3, 6),
      equation:
        "t^(2/3)*y'(t) = t^(5/3)*y(t) + t^(2/3)*(5/3*t^(2/3) - t^(8/3) - 2*gamma(1/3)/(pi*sqrt(3)*gamma(10/3))*t^(5/3)) + int((t-s)^(-2/3) * s^(1/3)/(pi*sqrt(3)) * y(s), s, 0, t)",
      domain: [0, 3],
      exact: 't^(5/3)',
    },
  },
  {
    id: '18-2',
    title: 'Example 2: a compact operator',
    origin: 'paper',
    note: 'An even ρ makes the solution t^(9/2) a polynomial, and ρ = 1 and 3 give the orders 9 and 27.',
    document: {
      ...solvedWith(1, 2, 3, 4),
      equation:
        "sqrt(t)*y'(t) = t/20*y(t) + sqrt(t)*(9/2*t^(7/2) - t^5/20 - t^(11/2)/30) + int(sqrt(s)/5 * y(s), s, 0, t)",
      domain: [0, 1],
      exact: 't^(9/2)',
    },
  },
  {
    id: '18-abel',
    title: 'A compact operator with an Abel kernel',
    origin: 'designed',
    note: 'The case α > 0 with α + β < 1, which the paper covers but does not try. The order is 2ρp, unless ρp is a whole number.',
    document: {
      ...solvedWith(1, 2, 3),
      equation:
        "t^(1/3)*y'(t) = t^(1/3)*(p*t^(p-1) - beta(2/3, p+1)*t^(p+1/3)) + int((t-s)^(-1/3) * y(s), s, 0, t)",
      domain: [0, 2],
      parameters: { p: 4 / 3 },
      exact: 't^p',
    },
  },
];

export const paper: Paper = {
  id: '18',
  title: 'Legendre collocation for equations of the third kind',
  reference: 'ma2021',
  presets,
  headings: Object.fromEntries([1, 2, 3, 4, 6].map((rho) => [`error_rho${rho}`, `error, ρ = ${rho}`])),
  errata: [
    'The text names Gauss–Lobatto nodes, but the tables come from Legendre–Gauss nodes.',
    'The paper’s a and g are the coefficients after division by t^β. In (41) the free term is that g, though it stands where t^(1/2) g belongs.',
    'The matrix entry b_il lacks the factor (1 + x_i)/2 of (15), and in (9) the exponent α + β − 1 should be ρ(α + β) − 1.',
    'The “L²” error is a sum over the nodes, and can be far below the true one: 3.35e-6 against 1.03e-3 for Example 2 with ρ = 2 and N = 6.',
  ],
};
