import type { Interval } from '../numerics/approximation/interval';

/** What `enclosure.ts` must know of a function of one argument. Between its turning points it is monotone. */
export interface FunctionShape {
  turns?: number[];
  /** Of the turning points. */
  period?: number;
  /** The arguments for which it is real. */
  domain?: Interval;
  /** It is convex or concave on each side of 0. */
  isBowed?: boolean;
  /** It changes like an exponential: a dozen samples show all that it does over this much of its argument. */
  reach?: number;
  /** It changes like a power of the distance from these points. */
  singular?: number[];
  /** It changes like a power of its argument, once that is large. */
  isAlgebraic?: boolean;
  /** It is not monotone, and no turning points are known: its range is only sampled. */
  isSampled?: boolean;
}

const POSITIVE: Interval = [0, Infinity];
const LOGARITHM: FunctionShape = { domain: POSITIVE, singular: [0], isBowed: true };
const ARCSINE: FunctionShape = { domain: [-1, 1], singular: [-1, 1], isBowed: true };

/** A formula stands for a function that is bounded through others. One that is not listed is sampled. */
export const FUNCTION_SHAPES: Readonly<Record<string, FunctionShape | string | undefined>> = {
  abs: { turns: [0], isBowed: true },
  sign: {},
  step: {},
  floor: {},
  ceil: {},
  sinc: { isAlgebraic: true, isSampled: true },
  normpdf: 'exp(-x^2/2)/sqrt(2*pi)',
  normcdf: 'erfc(-x/sqrt(2))/2',
  sqrt: LOGARITHM,
  cbrt: { singular: [0], isBowed: true },
  exp: { reach: 60, isBowed: true },
  log: LOGARITHM,
  log2: LOGARITHM,
  log10: LOGARITHM,
  sin: { turns: [Math.PI / 2], period: Math.PI },
  cos: { turns: [0], period: Math.PI },
  tan: 'sin(x)/cos(x)',
  cot: 'cos(x)/sin(x)',
  sec: '1/cos(x)',
  csc: '1/sin(x)',
  asin: ARCSINE,
  acos: ARCSINE,
  atan: { isAlgebraic: true, isBowed: true },
  acot: 'atan(1/x)',
  asec: 'acos(1/x)',
  acsc: 'asin(1/x)',
  sinh: { reach: 60, isBowed: true },
  cosh: { reach: 60, turns: [0], isBowed: true },
  tanh: { reach: 20, isBowed: true },
  coth: '1/tanh(x)',
  sech: { reach: 30, turns: [0] },
  csch: '1/sinh(x)',
  asinh: { isAlgebraic: true, isBowed: true },
  acosh: { domain: [1, Infinity], singular: [1], isBowed: true },
  atanh: ARCSINE,
  acoth: 'atanh(1/x)',
  erf: { reach: 10, isBowed: true },
  erfc: { reach: 10, isBowed: true },
  gamma: { reach: 20, singular: [0], isSampled: true },
  digamma: { singular: [0], isSampled: true },
  E1: { ...LOGARITHM, reach: 60 },
  // These are in their last argument.
  besselj: { isAlgebraic: true, isSampled: true },
  bessely: { domain: POSITIVE, singular: [0], isSampled: true },
  besseli: { reach: 60, turns: [0] },
  besselk: { domain: POSITIVE, singular: [0], reach: 60 },
  ml: { isAlgebraic: true, isSampled: true },
};
