import type { EquationDocument } from '../../core/document/schema';
import type { Paper, Preset } from '../paper';

function example(number: string, title: string, note: string, document: EquationDocument): Preset {
  return {
    id: `06-${number}`,
    title: `Example ${number.replace('-ode', '')}: ${title}`,
    origin: 'paper',
    note,
    document: {
      version: 1,
      kind: 'equation',
      domain: [0, 1],
      method: 'sigmoidal-collocation',
      options: { cells: 40 },
      compare: [{ method: 'sigmoidal-collocation', options: { sigmoid: 'logistic' } }],
      ...document,
    },
  };
}

const presets = [
  example('6.1.1', 'smooth kernel on [−1, 1]', 'The matrix is lower triangular, with ones on its diagonal.', {
    equation: 'y(t) = exp(2*t) - (exp(t*(t+2)) - exp(-(t+2)))/(t+2) + int(exp(t*s) * y(s), s, -1, t)',
    domain: [-1, 1],
    exact: 'exp(2*t)',
    options: { cells: 128 },
  }),
  example('6.1.2', 'polynomial kernel', 'Quadratic splines, drawn beside the steps, have the order 3.', {
    equation: 'y(t) = -t/2*sin(t) - cos(t) + int((2*s - 3*t/2) * y(s), s, 0, t)',
    exact: 't^2 + cos(t) - 2',
    compare: [{ method: 'spline-collocation', options: { points: 3 } }],
  }),
  example(
    '6.1.2-ode',
    'as an initial value problem',
    'Integrated twice, this is the Volterra equation of Example 6.1.2.',
    {
      equation: "y''(t) - t/2*y'(t) + y(t) = t/2*sin(t)",
      conditions: ['y(0) = -1', "y'(0) = 0"],
      exact: 't^2 + cos(t) - 2',
    },
  ),
  example(
    '6.1.3',
    'Abel kernel, smooth solution',
    'The matrix is Toeplitz. Raise λ until the explicit rule turns unstable.',
    {
      equation: 'y(t) = t^2 + lambda*16/15*t^(5/2) - lambda*int(y(s) / sqrt(t-s), s, 0, t)',
      parameters: { lambda: 1 },
      exact: 't^2',
      options: { cells: 64 },
    },
  ),
  example(
    '6.1.4',
    'Abel kernel, solution 1 + √t',
    'The true order is ½, though the samples of Table 4 suggest 1.',
    {
      equation: 'y(t) = 1 + sqrt(t) + lambda*(2*sqrt(t) + pi*t/2) - lambda*int(y(s) / sqrt(t-s), s, 0, t)',
      parameters: { lambda: 1 },
      exact: '1 + sqrt(t)',
      options: { cells: 320 },
    },
  ),
  example('6.2.1', 'nonlinear, exp y', 'Each height follows from the earlier ones, so nothing is iterated.', {
    equation: 'y(t) = sin(t) - exp(sin(t)) + 1 + int(exp(y(s)) * cos(s), s, 0, t)',
    exact: 'sin(t)',
  }),
  example(
    '6.2.2',
    'nonlinear, convolution kernel',
    'Choose a smooth sigmoid and lower its steepness to round the steps.',
    {
      equation: 'y(t) = exp(-t) + int(exp(s-t) * (exp(-y(s)) + y(s)), s, 0, t)',
      exact: 'log(t + exp(1))',
    },
  ),
];

export const paper: Paper = {
  id: '06',
  title: 'Collocation by sigmoidal functions',
  reference: 'costarelli2013',
  presets,
  headings: {
    error_heaviside: 'error, Heaviside',
    error_logistic: 'error, logistic',
    error_gompertz: 'error, Gompertz',
    condition: 'condition number',
    M: 'cells M',
  },
  errata: [
    'The tables claim the supremum norm, but hold the largest error at samples 0.01 apart. At N = 500 and 1000 every sample is a node, so the Heaviside column misses the error between nodes: at N = 1000, Table 4 prints 3.78e-4 where the supremum is 1.58e-2.',
    'Where a sample falls on a jump, rounding picks the side. The printed values come out if both the nodes and the samples are counted from the nearer end of the interval.',
    'The errors quoted for piecewise quadratics hardly fall from 7 to 15 cells. With three Gauss points on a cell they fall at the order 3, and are over a thousand times smaller.',
    'The bounds (18) and (19) lack a factor ‖y‖ on the term with the Lipschitz constant of the kernel. Bound (19) also needs N above about 1249 in Example 6.1.1, which no row of Table 1 reaches.',
    'The scheme is explicit. For the kernel −λ it is Euler’s method, and it is unstable once λh > 2.',
  ],
};
