import type { EquationDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

const method = 'product-integration';
const common = { version: 1, kind: 'equation', domain: [0, 1] as [number, number], method } as const;

const example = (interpolation: number): EquationDocument => ({
  ...common,
  equation: "u''(t) = sqrt(t)*u(t) + int(u(s)/sqrt(abs(t - s)), s, 0, 1) + f(t)",
  conditions: ['u(0) = 0', "u'(1) = 0"],
  exact: 't^2.5 + (1 - t)^2.5 - 1 - 2.5*t',
  options: { cells: 16, points: 2, interpolation, grading: 2.4 },
  compare: [
    ...[1, 1.7, 2].map((grading) => ({ method, options: { grading } })),
    { method, options: { interpolation: 5 - interpolation } },
  ],
});

const presets: Preset[] = [
  {
    id: '12-7.1',
    title: 'Problem (7.1)–(7.2), with three interpolation nodes',
    origin: 'paper',
    note: 'Only u″ shows the square roots at the ends. One node more than collocation points lifts the best order from 2.5 to 3.5, which takes a grading of 7/3.',
    document: example(3),
  },
  {
    id: '12-7.1-basic',
    title: 'Problem (7.1)–(7.2), interpolated at the collocation points',
    origin: 'paper',
    note: 'With two nodes the order stops at 2.5, and grading beyond 5/3 does not raise it.',
    document: example(2),
  },
  {
    id: '12-derivative-inside',
    title: 'The highest derivative under the integral',
    origin: 'designed',
    note: 'One condition joins the two ends. With u′ under the integral, theory promises only the order min(r/2, 2) of the spline for u′; u itself does better.',
    document: {
      ...common,
      equation:
        "u'(t) = u(t) - int(u'(s)/sqrt(abs(t - s)), s, 0, 1) + sqrt(t) - 2/3*t^1.5 + 1/3 + pi*t/2 + sqrt(1 - t) + t*log((1 + sqrt(1 - t))/sqrt(t))",
      conditions: ['u(0) + u(1) = 0'],
      exact: '2/3*t^1.5 - 1/3',
      options: { cells: 16, points: 2, interpolation: 2 },
      compare: [1, 2].map((grading) => ({ method, options: { grading } })),
    },
  },
];

export const paper: Paper = {
  id: '12',
  title: 'Product integration for weakly singular boundary value problems',
  reference: 'pedas2011',
  presets,
  headings: {
    error_u: 'Error of u',
    ratio_u: 'Ratio',
    error_u1: 'Error of u′',
    ratio_u1: 'Ratio',
    error_u2: 'Error of u″',
    ratio_u2: 'Ratio',
  },
  errata: [
    'The paper does not print f. It is worked out here from the exact solution. The paper’s N is half the number of cells.',
    'The columns for u″ measure the iterate, not the spline. Each ϱ is the ratio of two successive errors, so the first row needs N = 2.',
    'The instability at the foot of Table 2 is not the method’s. Closed forms for the weights cancel on tiny cells far from t. With Gauss rules there, the error of u″ for r = 2.4 and N = 64 is 2.1e-8, not 1.7e-5.',
    'In Table 1 the ratios for u jump from 10.6 to 4.9 at r = 2. That is not rounding: it is reproduced.',
  ],
};
