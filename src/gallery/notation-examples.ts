import type { EquationDocument } from '../core/document/schema';

const raw = String.raw;

/** The reference beside the editor. Each is a whole document, and a test solves it. */
export const NOTATION_EXAMPLES: readonly { topic: string; document: EquationDocument }[] = [
  {
    topic: 'An integral. Any other letter gets a slider',
    document: { equation: 'u(t) = 1 + k*int(|t-s| u(s), s, 0, 1)', parameters: { k: 1 } },
  },
  { topic: 'LaTeX', document: { equation: raw`y(x) = x + \int_0^x \sin(x-t)\,y(t)\,dt` } },
  {
    topic: 'Derivatives and conditions',
    document: { equation: 'dy/dx + y = int(y(t), t, 0, x), y(0) = 1, 0 < x < 3' },
  },
  {
    topic: 'Definitions, in any order',
    document: {
      equation: ['u(t) = g(t) + int(K(t,s) u(s), s, 0, 1)', 'K(t,s) = exp(-|t-s|)', 'g(t) = cos(5t)'],
    },
  },
  {
    topic: 'Branches',
    document: { equation: ['u(t) = g(t) - int(u(s), s, 0, t)', 'g(t) = { t^2 if t < 1/2; 1 otherwise }'] },
  },
  { topic: 'A sum', document: { equation: 'u(t) = sum(sin(9k t)/k, k, 1, 5) + int(u(s), s, 0, t)' } },
  {
    topic: 'A fractional derivative',
    document: { equation: 'D(u, 0.5)(t) = -u(t)', conditions: ['u(0) = 1'] },
  },
  {
    topic: 'f(t) from the exact solution',
    document: { equation: 'u(t) - int(log|t-s| u(s), s, 0, 1) = f(t)', exact: 't^2' },
  },
  {
    topic: 'Mathematica, MATLAB, NumPy, Julia or R',
    document: { equation: 'y[x] == 1 + Integrate[Cos[x-t] y[t], {t, 0, x}]' },
  },
];
