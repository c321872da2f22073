import type { Paper, Preset } from '../paper';

/** (ρ, r) of Table 1, but for (7.5, 1), which the method chooses itself. */
const OTHER_PAIRS = [
  [1, 1],
  [3, 1],
  [3.5, 1.5],
  [3.75, 2],
];

const presets: Preset[] = [
  {
    id: '11-6.1',
    title: 'Equation (6.1): singular on the diagonal and at 0',
    origin: 'paper',
    note: 'The solution is the power 1 − ν − λ. Untreated, the order is 0.4; any smoothing ρ and grading r with ρr ≥ 7.5 restore the order 3. Keep ν + λ below 1.',
    document: {
      version: 1,
      kind: 'equation',
      equation:
        'u(x) = int(u(y) / ((x-y)^nu * y^lambda), y, 0, x) + x^(1 - nu - lambda) - beta(1 - nu, 2 - nu - 2*lambda) * x^(2*(1 - nu - lambda))',
      domain: [0, 1],
      parameters: { nu: 0.4, lambda: 0.2 },
      exact: 'x^(1 - nu - lambda)',
      method: 'smoothed-collocation',
      options: { cells: 32 },
      compare: OTHER_PAIRS.map(([smoothing, grading]) => ({
        method: 'smoothed-collocation',
        options: { smoothing, grading },
      })),
    },
  },
];

export const paper: Paper = {
  id: '11',
  title: 'Smoothing for kernels with a boundary singularity',
  reference: 'kolk2009',
  presets,
  headings: {},
  errata: [
    'The samples of Table 1 are evenly spaced in the new variable, and each cell uses its own polynomial at both ends.',
    'The last row of each printed table is the predicted ratio. Its first entry in Table 1 should be 2^0.4 = 1.32, not 1.33.',
    'The order at the collocation points is stated without proof. Without smoothing or grading, Table 2 does better than it: the ratio is 2.30, against 1.74.',
    'The paper warns that strong grading may be unstable. With accurate integrals, r = 7.5 alone keeps the order 3; its error is about 35 times that of ρ = 7.5.',
  ],
};
