import type { Paper, Preset } from '../paper';

const common = {
  version: 1,
  kind: 'equation',
  method: 'modified-projection',
  options: { cells: 16 },
} as const;
const ROOTS = 'sqrt(t) + sqrt(1 - t)';
const LOGARITHM = {
  equation: 'lambda*u(t) - int(log(abs(t-s))*u(s), s, 0, 1) = f(t)',
  parameters: { lambda: 1 },
};
const EXAMPLE_1 = {
  equation: 'lambda*u(t) - int(u(s)/sqrt(abs(t-s)), s, 0, 1) = f(t)',
  parameters: { lambda: 10 },
  exact: ROOTS,
};
const compare = ['projection-collocation', 'iterated-projection', 'iterated-modified-projection'].map(
  (method) => ({ method }),
);

const presets: Preset[] = [
  {
    id: '14-1',
    title: 'Example 1: inverse square root',
    origin: 'paper',
    note: 'Set the grading to 1 and the error spikes at both ends, where the solution has square roots.',
    document: { ...common, ...EXAMPLE_1, compare },
  },
  {
    id: '14-1-two-grid',
    title: 'Example 1 by two-grid iteration',
    origin: 'paper',
    note: 'The setting of Table 7. Method 2 with the modified projection needs half the steps of the other two schemes.',
    document: {
      ...common,
      ...EXAMPLE_1,
      method: 'projection-two-grid',
      options: { cells: 256, coarseCells: 4, interpolation: 'hat', grading: 1 },
    },
  },
  {
    id: '14-2',
    title: 'Example 2: log kernel',
    origin: 'paper',
    note: 'The solution has the t log t at both ends that a log kernel causes.',
    document: { ...common, ...LOGARITHM, exact: 't*log(t) + (1 - t)*log(1 - t)', compare },
  },
  {
    id: '14-2a',
    title: 'The log kernel with the solution behind Table 4',
    origin: 'designed',
    note: 'The paper does not state this solution, but it gives every digit of the table. It is rougher than the kernel suggests, so the grading is raised.',
    document: { ...common, ...LOGARITHM, exact: ROOTS, options: { cells: 16, grading: 4 }, compare },
  },
  {
    id: '14-2b',
    title: 'The log kernel with the solution behind Table 6',
    origin: 'designed',
    note: 'The paper does not state this solution, but it gives every digit of the table. Only the left end is rough.',
    document: { ...common, ...LOGARITHM, exact: 't*log(t)', compare },
  },
  {
    id: '14-log',
    title: 'A log kernel with a plain right side',
    origin: 'designed',
    note: 'Nothing is manufactured here: the kernel alone makes the solution rough at both ends. Compare how grading, singular basis functions and a change of variable cope, and how even cells do not.',
    document: {
      ...common,
      equation: 'u(t) - int(log(abs(t-s))*u(s), s, 0, 1) = 1',
      compare: ['wavelet-collocation', 'enriched-galerkin', 'central-part-fredholm'].map((method) => ({
        method,
      })),
    },
  },
];

const COLUMNS = {
  collocation: 'collocation',
  iterated_collocation: 'iterated',
  modified: 'modified',
  iterated_modified: 'iterated modified',
};

export const paper: Paper = {
  id: '14',
  title: 'Modified projection and two-grid solvers',
  reference: 'grammont2022',
  presets,
  headings: {
    ...Object.fromEntries(
      Object.entries(COLUMNS).flatMap(([key, name]) =>
        ['error', 'order'].map((what) => [`${what}_${key}`, `${what}, ${name}`]),
      ),
    ),
    error_collocation_method2: 'collocation, method 2',
    error_modified_method1: 'modified, method 1',
    error_modified_method2: 'modified, method 2',
  },
  errata: [
    'The text gives m = 256 and n = 4 throughout. Tables 1, 2, 4 and 5 need n = 64, Tables 3 and 6 need m = 128 and n = 32, and Table 9 needs m = 128 and n = 2.',
    'Tables 4 and 6 do not belong to the stated solution of Example 2, but to √t + √(1 − t) and to t log t.',
    'The errors are distances from the fine solution, not from the exact one. With m = 4n that inflates the orders: 1.25 for a method of first order.',
    'Table 1 gives collocation the order 1.95 at q = 2, where interpolating √t has the order 1.',
    'The collocation iteration of the tables projects the right side of its coarse solve. With the whole resolvent, as (43) reads, it is almost as fast as method 2 with the modified projection. Both are offered.',
    'Estimate (34) takes the smaller of two thresholds for the grading, but the second holds only for midpoints and Gauss points.',
  ],
};
