import type { AnyDocument, ExperimentDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

const common = { version: 1, kind: 'equation', method: 'jacobi-spectral' } as const;

export const presets: Preset[] = [
  {
    id: '20-5.1',
    title: 'Example 5.1: Abel kernel, solution t^3.6',
    origin: 'paper',
    note: 'The order tends to 2p. Make p a whole number, and the solution lies in the basis.',
    document: {
      ...common,
      equation: 'y(t) = t^p + beta(p+1, 1-mu)*t^(p+1-mu) - int((t-s)^(-mu) * y(s), s, 0, t)',
      domain: [0, 6],
      parameters: { mu: 0.35, p: 3.6 },
      exact: 't^p',
      options: { degree: 16 },
      compare: ['left-radau', 'right-radau', 'lobatto'].map((family) => ({
        method: 'jacobi-spectral',
        options: { family },
      })),
    },
  },
  {
    id: '20-5.2',
    title: 'Example 5.2: nonlinear, analytic solution',
    origin: 'paper',
    note: 'The error falls exponentially. The equation is very unstable, so no method that steps forward can follow it: keep this interval, and N ≤ 40.',
    document: {
      ...common,
      equation:
        'y(t) = (t+2)^(3/2) - 243/440*t^(11/3) - 81/20*t^(8/3) - 54/5*t^(5/3) - 12*t^(2/3) + int((t-s)^(-1/3) * y(s)^2, s, 0, t)',
      domain: [0, 10],
      exact: '(t+2)^(3/2)',
      options: { degree: 16 },
    },
  },
  {
    id: '20-rough',
    title: 'Smooth data, and a solution that is not smooth',
    origin: 'designed',
    note: 'The solution begins like 1 − 2√t, so polynomials reach order 1 only. Polynomials in √t converge exponentially.',
    document: {
      ...common,
      equation: 'y(t) = 1 - int(y(s) / sqrt(t-s), s, 0, t)',
      domain: [0, 1],
      exact: 'exp(pi*t) * erfc(sqrt(pi*t))',
      options: { degree: 32 },
      compare: [{ method: 'tau-muntz' }],
    },
  },
];

const rectangle = { version: 1, kind: 'rectangle', method: 'rectangle-jacobi' } as const;

const inTwoVariables: Preset<ExperimentDocument>[] = [
  {
    id: '20-square',
    title: 'Two variables: an analytic solution',
    origin: 'designed',
    note: 'The paper gives the scheme in two variables, but no example. The error falls faster than geometrically, and reaches rounding level at degree 14.',
    document: {
      ...rectangle,
      options: {
        equation:
          'y(s,t) = g(s,t) - int(int((s-a)^(-1/3) * (t-b)^(-1/4) * exp(a*b - s*t) * y(a,b), a, 0, s), b, 0, t)',
        exact: 'exp(s + 2*t - s*t)',
        degree: 10,
      },
    },
  },
  {
    id: '20-square-rough',
    title: 'Two variables: smooth data, and a solution that is not smooth',
    origin: 'designed',
    note: 'The solution begins like s^(2/3) t^(3/4), so the error gathers at the near edges and falls slowly.',
    document: {
      ...rectangle,
      options: { equation: 'y(s,t) = 1 + int(int((s-a)^(-1/3) * (t-b)^(-1/4) * y(a,b), a, 0, s), b, 0, t)' },
    },
  },
];

export const paper: Paper<AnyDocument> = {
  id: '20',
  title: 'Jacobi spectral collocation for smooth solutions',
  reference: 'chen2009',
  presets: [...presets, ...inTwoVariables],
  headings: { error_max: 'largest error', error_l2: 'weighted error at the nodes' },
  errata: [
    'The paper defines neither of its norms. The tables fit the maximum over a fine grid with both ends, and the Gauss–Jacobi sum over the nodes with the weights of [−1, 1]. That sum is smaller than the true weighted L² error.',
    'Gauss, Radau and Lobatto nodes are all allowed, and the tables come from Gauss nodes.',
    'The weighted errors of Table 1 level off near 6.5e-6, and those of the method do not. A slightly inexact Beta value in the right side would explain it.',
    'Example 5.1 writes α for μ and b for g. The rate N⁻⁴ quoted for it is a bound: the order tends to 7.2.',
    'No scheme is given for the nonlinear Example 5.2. Table 2 needs the interpolant squared at the quadrature points, and Newton’s method started from the constant g(0); other starts can lead to false roots.',
  ],
};
