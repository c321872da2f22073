import type { Paper, Preset } from '../paper';

const abel = { version: 1, kind: 'equation', method: 'tau-muntz' } as const;
const cordial = { version: 1, kind: 'equation', method: 'tau-cordial' } as const;

const otherPairs = [
  { method: 'tau-cordial', options: { jacobiA: -0.9, jacobiB: -0.9 } },
  { method: 'tau-cordial', options: { jacobiA: -7 / 9, jacobiB: -0.5 } },
];

const presets: Preset[] = [
  {
    id: '17-1',
    title: 'Example 1: Abel equation, solution √x',
    origin: 'paper',
    note: '√x lies in the basis, so all of the error is that of the paper’s quadrature rule. The mapped rule removes it.',
    document: {
      ...abel,
      equation: 'y(x) + int((x+s)^2 / sqrt(x-s) * y(s), s, 0, x) = sqrt(x) + 25*pi/16*x^3',
      exact: 'sqrt(x)',
      options: { degree: 10, beta: 0.5, mapped: false },
      compare: [{ method: 'tau-muntz', options: { mapped: true } }],
    },
  },
  {
    id: '17-2',
    title: 'Example 2: cordial kernel, solution eˣ',
    origin: 'paper',
    note: 'The data are analytic, and rounding is reached at N = 10. The right side, which the paper writes with Bessel and Struve functions, is computed from the solution.',
    document: {
      ...cordial,
      equation: 'y(x) = f(x) + int(4/(3*pi) * x * exp(x+s-2) / sqrt(x^2 - s^2) * y(s), s, 0, x)',
      exact: 'exp(x)',
      options: { degree: 8 },
      compare: otherPairs,
    },
  },
  {
    id: '17-3',
    title: 'Example 3: cordial kernel, estimated error',
    origin: 'paper',
    note: 'There is no closed form. A second solve, one degree higher, gives the error to within a tenth.',
    document: {
      ...cordial,
      equation: 'y(x) = exp(x) + int(lambda * 3*x*s/(2*pi) / sqrt(x^2 - s^2) * y(s), s, 0, x)',
      parameters: { lambda: 1 },
      options: { degree: 8 },
      compare: otherPairs,
    },
  },
  {
    id: '17-4',
    title: 'Example 4: a system with irrational powers',
    origin: 'paper',
    note: 'No basis exponent makes both powers polynomials, so convergence is algebraic, but of a high order.',
    document: {
      ...abel,
      equation: [
        'u(x) + int((u(s) - x/2*v(s)) / sqrt(x-s), s, 0, x) = x^p + beta(1/2, p+1)*x^(p+1/2) - beta(1/2, q+1)/2*x^(q+3/2)',
        'v(x) + int((sqrt(x)*u(s) + v(s)) / (3*sqrt(x-s)), s, 0, x) = x^q + beta(1/2, p+1)/3*x^(p+1) + beta(1/2, q+1)/3*x^(q+1/2)',
      ],
      parameters: { p: Math.sqrt(3), q: Math.sqrt(5) },
      exact: ['x^p', 'x^q'],
      options: { degree: 10, beta: 0.5, mapped: false },
      compare: [{ method: 'tau-muntz', options: { mapped: true } }],
    },
  },
  {
    id: '17-5',
    title: 'Example 5: a Caputo system',
    origin: 'paper',
    note: 'Exponential convergence needs both the basis in √x and the mapped rule, which is not the paper’s.',
    document: {
      ...abel,
      equation: ['D(u, alpha)(x) = 2*u(x) - v(x)', 'D(v, alpha)(x) = 4*u(x) - 3*v(x)'],
      conditions: ['u(0) = 1.2', 'v(0) = 4.2'],
      parameters: { alpha: 0.5 },
      exact: [
        'ml(alpha, 1, x^alpha)/5 + ml(alpha, 1, -2*x^alpha)',
        'ml(alpha, 1, x^alpha)/5 + 4*ml(alpha, 1, -2*x^alpha)',
      ],
      options: { degree: 15 },
      compare: [
        { method: 'tau-muntz', options: { beta: 1, mapped: false } },
        { method: 'tau-muntz', options: { beta: 0.5, mapped: false } },
      ],
    },
  },
];

export const paper: Paper = {
  id: '17',
  title: 'Tau-collocation for Abel and cordial equations',
  reference: 'shahmorad2025',
  presets,
  headings: {
    error_pair1: '(−2/3, −3/4)',
    error_pair2: '(−9/10, −9/10)',
    error_pair3: '(−7/9, −1/2)',
    error_y1: 'L² error, first unknown',
    error_y2: 'L² error, second unknown',
  },
  errata: [
    'In the right side of Example 1, all three terms after √x need the factor x³. As printed, the error is 1.3.',
    'Equations (14) and (15) have Φ − W, where equation (1) calls for Φ + W.',
    'The printed quadrature weights are too large by the factor (N + 1)/2.',
    'The basis exponent β is not stated for any example. We take 1/2, which gives Table 1; no value was found that gives Table 4 or 5.',
    'The Bessel and Struve functions of Example 2 are both of order 0, which the paper does not say.',
    'In the integral form of Example 5, the second integral of each line must hold the second unknown.',
    'The paper’s error estimate keeps the interpolated kernel in the residual, and so cannot see the error of that interpolation. Ours uses the kernel of the higher degree. The two agree on Example 3.',
  ],
};
