import type { Paper, Preset } from '../paper';

const method = 'cordial-collocation';
const common = { version: 1, kind: 'equation', domain: [0, 1] as [number, number], method } as const;
// Written as s^(α−1)/t^α, the kernel would read 0/0 near t = 0 for a large α.
const HEAT = 'mu*u(t) = int((s/t)^(alpha - 1)/t * u(s), s, 0, t) + f(t)';

const presets: Preset[] = [
  {
    id: '16-1',
    title: 'Example 1: an Abel core',
    origin: 'paper',
    note: 'The spectrum meets the real axis in [0, π]. The paper takes μ = −0.4 and μ = 4, one on each side.',
    document: {
      ...common,
      equation: 'mu*u(t) = int(u(s)/sqrt(s*(t - s)), s, 0, t) + (mu - 256/315)*t^4.5',
      parameters: { mu: -0.4 },
      exact: 't^4.5',
      options: { cells: 16 },
      compare: [
        { method, options: { family: 'chebyshev' } },
        { method, options: { eta: [0, 0.25, 0.5, 0.75] } },
      ],
    },
  },
  {
    id: '16-heat',
    title: 'The heat conduction core, with a solution of ours',
    origin: 'designed',
    note: 'The spectrum is a disc, and the eigenvalues of the blocks stay inside it. Figures 1 to 3 of the paper show them for α = 1.1, 5, 20 and 50, with 2 and 4 Gauss points and 6 Chebyshev points.',
    document: {
      ...common,
      equation: HEAT,
      parameters: { mu: 1, alpha: 5 },
      exact: 'exp(t)',
      options: { cells: 16, points: 4 },
      compare: [{ method, options: { points: 2 } }],
    },
  },
  {
    id: '16-breakdown',
    title: 'A well posed equation on which collocation fails',
    origin: 'designed',
    note: 'Here μ = −k/36, far outside the spectrum. Move k to 7: μ is then an eigenvalue of block 1, and no number of cells helps. The core follows the proof of Theorem 2(iii).',
    document: {
      ...common,
      equation: '-k/36*u(t) = int(step(s/t - 5/8)*step(2/3 - s/t)/t * u(s), s, 0, t) + f(t)',
      parameters: { k: 7.5 },
      exact: 'exp(t)',
      options: { cells: 16, eta: [0.5, 0.6] },
    },
  },
];

export const paper: Paper = {
  id: '16',
  title: 'Spline collocation for cordial equations',
  reference: 'diogo2013',
  presets,
  headings: {},
  errata: [
    'The right side is printed as (256/315 + μ)t^4.5. It must be (μ − 256/315)t^4.5: with the printed sign, the solution for μ = 4 is 1.51·t^4.5.',
    'The operator that is displayed after (6.1) has a factor t^(−1/2) too many.',
    'The rows N = 4 to 32 of Table 1, μ = 4, and of Table 2, μ = −0.4, have changed places.',
    'The spline jumps at the knots. Tables 1 and 2 hold the error of its limit from the left.',
    'The ratios are headed as the error at N over that at 2N, but hold the error at N/2 over that at N.',
    'The order 4.5 in Table 3 is no superconvergence. The largest error stays in one cell near 0, where it scales like the solution t^4.5.',
  ],
};
