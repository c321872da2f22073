import type { EquationDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

/** The iterate and the spline, each with the grading that it needs, and the spline on a uniform mesh. */
const comparing = (points: number): Partial<EquationDocument> => ({
  version: 1,
  kind: 'equation',
  domain: [0, 1],
  method: 'iterated-collocation',
  options: { cells: 16, points },
  compare: [{ method: 'spline-collocation' }, { method: 'spline-collocation', options: { grading: 1 } }],
});

const presets: Preset[] = [
  {
    id: '09-1',
    title: 'Example 1: order ½, linear splines',
    origin: 'paper',
    note: 'A uniform mesh gives the order ½, grading gives 2, and iterating 2.5. With η = 0.1, 0.9 the last gain is lost.',
    document: {
      ...comparing(2),
      equation:
        'D(y, alpha)(t) + (t^(3/4) - 1)*y(t) = t^(3/4 + alpha) + t^(3/4) - t^alpha + gamma(1 + alpha) - 1',
      conditions: ['y(0) = 1'],
      parameters: { alpha: 0.5 },
      exact: '1 + t^alpha',
    },
  },
  {
    id: '09-2',
    title: 'Example 2: order ⅔, quadratic splines',
    origin: 'paper',
    note: 'The iterate reaches the order 3⅔ with the grading 2.75, while the spline needs 4.5 for the order 3.',
    document: {
      ...comparing(3),
      equation:
        'D(y, alpha)(t) + (t^(3/4) + 2)*y(t) = t^(3/4 + alpha) + 2*t^(3/4) + 2*t^alpha + gamma(1 + alpha) + 4',
      conditions: ['y(0) = 2'],
      parameters: { alpha: 2 / 3 },
      exact: '2 + t^alpha',
    },
  },
];

export const paper: Paper = {
  id: '09',
  title: 'Iterated collocation for linear fractional equations',
  reference: 'maarits2024',
  presets,
  headings: {},
  errata: [
    'The spline jumps at the knots, and the paper does not say which side it samples. The tables come out if each cell uses its own polynomial at both ends.',
    'Four single entries, and the column r = 2.75 of Table 6, lie below the maximum that the paper defines. Most equal the error at another of its sample points, so the maximum seems to have missed some.',
    'The predicted ratio 2^2.5 is 5.66, not 5.67. Under Table 4 it is the ratio that is not reached.',
    'In both examples the Caputo derivative of the solution is constant. A method that interpolates it, such as fixed-point collocation, is exact here, so these examples cannot rank the two.',
  ],
};
