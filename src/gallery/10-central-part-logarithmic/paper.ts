import type { Paper, Preset } from '../paper';

const method = 'central-part-fredholm';
const common = {
  version: 1,
  kind: 'equation',
  domain: [0, 1] as [number, number],
  method,
  options: { cells: 32, stencil: 4 },
  compare: [2, 3, 5].map((stencil) => ({ method, options: { stencil } })),
} as const;

const presets: Preset[] = [
  {
    id: '10-5',
    title: 'Section 5: a logarithm, and singular edges',
    origin: 'paper',
    note: 'The kernel is infinite on the diagonal and along two edges. The change of variable removes the edges; lower p₀ and p₁, and the order falls with them.',
    document: {
      ...common,
      equation:
        'u(x) = int(log(abs(x - y))*y^(-lambda0)*(1 - y)^(-lambda1)*u(y), y, 0, 1) + x^lambda0*(1 - x)^lambda1 - x*log(x) - (1 - x)*log(1 - x) + 1',
      parameters: { lambda0: 0.75, lambda1: 0.75 },
      exact: 'x^lambda0*(1 - x)^lambda1',
    },
  },
  {
    id: '10-smooth-part',
    title: 'A logarithm with a smooth part',
    origin: 'designed',
    note: 'The paper’s tables all have b = 0. Here the kernel is log|x − y| + xy, and the order is still m.',
    document: {
      ...common,
      equation:
        'u(x) = int((log(abs(x - y)) + x*y)*u(y), y, 0, 1) + 7*x/6 + 1/4 - x^2/2*log(x) - (1 - x^2)/2*log(1 - x)',
      exact: 'x',
    },
  },
];

export const paper: Paper = {
  id: '10',
  title: 'Central part interpolation for logarithmic Fredholm equations',
  reference: 'oravPuurand2013',
  presets,
  headings: {},
  errata: [
    'The error is defined at the knots, but the tables come out only with ten points on each cell of the smoothed variable. At n = 64 the errors at the knots are 0.55 to 0.95 of those in Tables 1 to 4.',
    'The equation in Section 5 lacks u(y) under its integral, and (m/2)! in (3.3) should be squared.',
    'With the p of these tables, most knots of the last cells round to 1. The kernel and the data must get 1 − φ as a number of its own, or they are not finite.',
    'Tables 7 and 8 use the larger p at both ends, though the text allows one for each.',
    'For λ < ½ the solution of the example is rougher than the theory assumes, and p must exceed m/λ. The default here allows for that, by measuring the data as well as the kernel.',
    'For odd m the stencil is lopsided, so the error of a symmetric problem is not symmetric.',
  ],
};
