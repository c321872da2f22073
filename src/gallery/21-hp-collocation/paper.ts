import type { EquationDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

const method = 'hp-collocation';

function example(number: number, title: string, note: string, document: EquationDocument): Preset {
  return {
    id: `21-${number}`,
    title: `Example ${number}: ${title}`,
    origin: 'paper',
    note,
    document: { version: 1, kind: 'equation', domain: [0, 1], conditions: ['u(0) = 0'], method, ...document },
  };
}

const presets = [
  example(
    1,
    'a nearly smooth solution',
    'The solution is far smoother than the kernels promise, so a uniform mesh has the full order, and a higher degree does better still.',
    {
      equation:
        'D(u, 2/3)(x) = gamma(22/3)/gamma(20/3)*x^(17/3) - x^(19/3)*exp(-x) - beta(1/6, 25/3)*x^(17/2) + exp(-x)*u(x) + int(x*t*u(t)/(x - t)^(5/6), t, 0, x)',
      exact: 'x^(19/3)',
      options: { cells: 16, degree: 3, grading: 1 },
      compare: [1, 2].map((degree) => ({ method, options: { degree, grading: 1 } })),
    },
  ),
  example(
    2,
    'a solution like x^α',
    'On a uniform mesh the first cell holds every degree to the same low order. The grading (M + 1)/α restores M + 1.',
    {
      equation:
        'D(u, 2/3)(x) = gamma(5/3) - exp(-x)*x^(2/3) - beta(1/2, 5/3)*x^(7/6) + exp(-x)*u(x) + int(u(t)/sqrt(x - t), t, 0, x)',
      exact: 'x^(2/3)',
      options: { cells: 16, degree: 3 },
      compare: [{ method, options: { degree: 3, grading: 1 } }],
    },
  ),
  example(
    3,
    'a singular coefficient',
    'The error at the collocation points, which Table 5 reports, is a hundredth of the error between them.',
    {
      equation:
        'D(u, 1/3)(x) = 6*x^(8/3)/gamma(11/3) + (32/35 - beta(1/2, 7/3))*x^(11/6) + gamma(7/3)*x - 32/35*sqrt(x)*u(x) + int(u(t)/sqrt(x - t), t, 0, x)',
      exact: 'x^3 + x^(4/3)',
      options: { cells: 16, degree: 2, grading: 1 },
      compare: [{ method, options: { degree: 2, grading: 9 } }],
    },
  ),
];

export const paper: Paper = {
  id: '21',
  title: 'hp collocation for fractional integro-differential equations',
  reference: 'wang2023',
  presets,
  headings: {},
  errata: [
    'The paper does not define its errors. Tables 1 to 4 fit the L² norm by 30 Gauss points on each cell, and Table 5 the largest error at the collocation points.',
    'Table 5 is not an error over the whole interval: for M = 2 and N = 16 that is 5.9e-4, where the table has 5.00e-6.',
    'Formulas (3.10) and (3.18) sample the current cell at Legendre points. The tables fit Gauss–Jacobi points better, and those are used here.',
    'The paper solves each cell by successive substitution, which barely converges on long cells. Here each is solved directly.',
    'In (5.2), p(x) under the integral should be p(t). The term in g of (3.8) mixes t and ξ, and (3.2) lacks the factors xⁱ/i!. The order in Remark 2 should be M + 1.',
    'The text speaks of M = 4 in Table 4, which ends at M = 3.',
    'Figure 8 is called roughly exponential. With a fixed degree on a graded mesh, the convergence is algebraic, of order M + 1.',
  ],
};
