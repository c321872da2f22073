import beta from '@stdlib/math-base-special-beta';
import digamma from '@stdlib/math-base-special-digamma';
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import gamma from '@stdlib/math-base-special-gamma';
import { besselI, besselJ, besselK, besselY, LARGEST_BESSEL_ORDER } from '../numerics/special/bessel';
import { expintE1 } from '../numerics/special/expint';
import { MITTAG_LEFFLER_LIMITS, mittagLeffler } from '../numerics/special/mittag-leffler';

export interface BuiltIn {
  /** The names of its arguments in the formulas below. */
  parameters: readonly string[];
  evaluate: (...args: number[]) => number;
  /** The derivative by each argument, in the language itself; null where there is no formula. */
  partials: readonly (string | null)[];
  /** Formulas whose zeros are where the function is not smooth. */
  breaks: readonly string[];
  /** The limit that some constant arguments are past, if they are. */
  limit?: (...constants: number[]) => string | false;
}

function unary(evaluate: (x: number) => number, derivative: string | null, ...breaks: string[]): BuiltIn {
  return { parameters: ['x'], evaluate, partials: [derivative], breaks };
}

function binary(evaluate: BuiltIn['evaluate'], partials: BuiltIn['partials'], ...breaks: string[]): BuiltIn {
  return { parameters: ['y', 'x'], evaluate, partials, breaks };
}

/** x, or the constant 0 when the order y is a whole number: the function is then entire. */
const UNLESS_WHOLE = 'x*step(abs(sin(pi*y)) - 1e-12)';

const bessel = (...parts: Parameters<typeof binary>): BuiltIn => ({
  ...binary(...parts),
  limit: (order) =>
    Math.abs(order) > LARGEST_BESSEL_ORDER &&
    `The order of a Bessel function may be at most ${LARGEST_BESSEL_ORDER}, not ${order}.`,
});

/** Every function of the language. A new one needs its line here, and one in shapes.ts. */
export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    abs: unary(Math.abs, 'sign(x)', 'x'),
    sign: unary(Math.sign, '0', 'x'),
    step: unary((x) => (x >= 0 ? 1 : x < 0 ? 0 : NaN), '0', 'x'),
    floor: unary(Math.floor, '0', 'sin(pi*x)'),
    ceil: unary(Math.ceil, '0', 'sin(pi*x)'),
    sinc: unary(
      (x) => (x === 0 ? 1 : Math.sin(x) / x),
      '{-x/3 + x^3/30 if abs(x) < 1e-3; (cos(x) - sinc(x))/x otherwise}',
    ),
    normpdf: unary((x) => Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI), '-x*normpdf(x)'),
    normcdf: unary((x) => erfc(-x / Math.SQRT2) / 2, 'normpdf(x)'),
    sqrt: unary(Math.sqrt, '0.5/sqrt(x)', 'x'),
    cbrt: unary(Math.cbrt, '1/(3*cbrt(x)^2)', 'x'),
    exp: unary(Math.exp, 'exp(x)'),
    log: unary(Math.log, '1/x', 'x'),
    log2: unary(Math.log2, '1/(x*log(2))', 'x'),
    log10: unary(Math.log10, '1/(x*log(10))', 'x'),
    sin: unary(Math.sin, 'cos(x)'),
    cos: unary(Math.cos, '-sin(x)'),
    tan: unary(Math.tan, '1/cos(x)^2', 'cos(x)'),
    cot: unary((x) => 1 / Math.tan(x), '-1/sin(x)^2', 'sin(x)'),
    sec: unary((x) => 1 / Math.cos(x), 'sec(x)*tan(x)', 'cos(x)'),
    csc: unary((x) => 1 / Math.sin(x), '-csc(x)*cot(x)', 'sin(x)'),
    asin: unary(Math.asin, '1/sqrt(1 - x^2)', '1 - x', '1 + x'),
    acos: unary(Math.acos, '-1/sqrt(1 - x^2)', '1 - x', '1 + x'),
    atan: unary(Math.atan, '1/(1 + x^2)'),
    acot: unary((x) => Math.atan(1 / x), '-1/(1 + x^2)', 'x'),
    asec: unary((x) => Math.acos(1 / x), '1/(abs(x)*sqrt(x^2 - 1))', '1 - x', '1 + x'),
    acsc: unary((x) => Math.asin(1 / x), '-1/(abs(x)*sqrt(x^2 - 1))', '1 - x', '1 + x'),
    sinh: unary(Math.sinh, 'cosh(x)'),
    cosh: unary(Math.cosh, 'sinh(x)'),
    tanh: unary(Math.tanh, 'sech(x)^2'),
    coth: unary((x) => 1 / Math.tanh(x), '-csch(x)^2', 'x'),
    sech: unary((x) => 1 / Math.cosh(x), '-sech(x)*tanh(x)'),
    csch: unary((x) => 1 / Math.sinh(x), '-csch(x)*coth(x)', 'x'),
    asinh: unary(Math.asinh, '1/sqrt(x^2 + 1)'),
    acosh: unary(Math.acosh, '1/sqrt(x^2 - 1)', 'x - 1'),
    atanh: unary(Math.atanh, '1/(1 - x^2)', '1 - x', '1 + x'),
    acoth: unary((x) => Math.atanh(1 / x), '1/(1 - x^2)', '1 - x', '1 + x'),
    erf: unary(erf, '2/sqrt(pi)*exp(-x^2)'),
    erfc: unary(erfc, '-2/sqrt(pi)*exp(-x^2)'),
    gamma: unary(gamma, 'gamma(x)*digamma(x)', 'x'),
    digamma: unary(digamma, null, 'x'),
    E1: unary(expintE1, '-exp(-x)/x', 'x'),
    min: binary(Math.min, ['step(x - y)', '1 - step(x - y)'], 'x - y'),
    max: binary(Math.max, ['1 - step(x - y)', 'step(x - y)'], 'x - y'),
    beta: binary(
      beta,
      ['beta(y, x)*(digamma(y) - digamma(x + y))', 'beta(y, x)*(digamma(x) - digamma(x + y))'],
      'x',
      'y',
    ),
    besselj: bessel(besselJ, [null, '(besselj(y - 1, x) - besselj(y + 1, x))/2'], UNLESS_WHOLE),
    bessely: bessel(besselY, [null, '(bessely(y - 1, x) - bessely(y + 1, x))/2'], 'x'),
    besseli: bessel(besselI, [null, '(besseli(y - 1, x) + besseli(y + 1, x))/2'], UNLESS_WHOLE),
    besselk: bessel(besselK, [null, '-(besselk(y - 1, x) + besselk(y + 1, x))/2'], 'x'),
    ml: {
      parameters: ['a', 'b', 'x'],
      evaluate: mittagLeffler,
      partials: [null, null, '(ml(a, a + b - 1, x) + (1 - b)*ml(a, a + b, x))/a'],
      breaks: [],
      limit: (a, b) =>
        (a < MITTAG_LEFFLER_LIMITS.least ||
          Math.max(a, 0) > MITTAG_LEFFLER_LIMITS.most ||
          Math.abs(b) > MITTAG_LEFFLER_LIMITS.most) &&
        `The Mittag-Leffler function takes α from ${MITTAG_LEFFLER_LIMITS.least} to ${MITTAG_LEFFLER_LIMITS.most}, and |β| up to ${MITTAG_LEFFLER_LIMITS.most}.`,
    },
  }),
);
