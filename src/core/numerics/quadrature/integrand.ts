import { Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { LIMITS } from '../../support/limits';
import type { Interval } from '../approximation/interval';

/** out[i] = g(t, s[i]) for i < count. offset[i] is t − s[i], free of the cancellation in that difference. */
export type RowFunction = (
  t: number,
  s: Float64Array,
  offset: Float64Array,
  out: Float64Array,
  count: number,
) => void;

/** A function g(t, s) that is integrated over s. It may be singular at s = t. */
export interface Integrand {
  /** What messages call it, such as "The kernel". */
  name: string;
  /** The user's letters for t and s. */
  letters: readonly [string, string];
  row: RowFunction;
  /** The other points of `range` at which g(t, ·) has a kink, a jump or a singularity. */
  breaks(t: number, range: Interval): number[];
  /** What samples could miss: values of t whose rows differ from the others, and the narrow cells of a row. */
  detail?: () => { isSearched: boolean; rows: number[]; ofRow?: (t: number, range: Interval) => Interval[] };
}

/** What `surveyIntegrand` measures, so that quadrature can go without error checks. */
export interface Smoothness {
  /** Away from its singular points, one Gauss panel of this width resolves g. */
  scale: number;
  /** g is singular at, or just beyond, this many ends of the range: none, the left one, or both. */
  roughEnds: 0 | 1 | 2;
  /** A typical ∫|g| ds. */
  magnitude: number;
}

export interface SurveyedIntegrand extends Integrand, Smoothness {}

const [oneS, oneOffset, oneValue] = [new Float64Array(1), new Float64Array(1), new Float64Array(1)];

export function valueAt(row: RowFunction, t: number, s: number, offset = t - s): number {
  oneS[0] = s;
  oneOffset[0] = offset;
  row(t, oneS, oneOffset, oneValue, 1);
  return oneValue[0];
}

function location({ letters }: Integrand, t: number, s: number): string {
  return `${letters[0]} = ${formatNumber(t)}, ${letters[1]} = ${formatNumber(s)}`;
}

export function notFinite(integrand: Integrand, t: number, s: number, value: number): Failure {
  const cause = Number.isNaN(value) ? 'is not a number' : 'is infinite, or too large for floating point,';
  const remedy = Number.isNaN(value)
    ? 'Look for a root, a fractional power or a logarithm of a negative number: abs(…) may be missing.'
    : 'Look for a division by zero or an exponential that overflows.';
  return new Failure('not-finite', `${integrand.name} ${cause} at ${location(integrand, t, s)}. ${remedy}`);
}

export function notIntegrable(integrand: Integrand, t: number, s: number, exponent: number): Failure {
  const [outer, inner] = integrand.letters;
  const where = s === t ? `${inner} = ${outer}` : location(integrand, t, s);
  const distance = s === t ? `|${outer} − ${inner}|` : 'the distance';
  if (exponent < 1 - 1e-6)
    return new Failure(
      'too-large',
      `${integrand.name} grows like ${distance}^−${formatNumber(exponent, 6)} at ${where}. That is integrable, but the limit on the exponent is −${LIMITS.exponent}.`,
    );
  const growth = Number.isFinite(exponent)
    ? `like ${distance}^−${formatNumber(exponent, 3)}`
    : 'faster than any power';
  return new Failure(
    'not-integrable',
    `${integrand.name} is not integrable at ${where}: it grows ${growth}. ` +
      'Use an exponent above −1; principal values and finite parts are not supported.',
  );
}

export function unresolved(integrand: Integrand, t: number, s: number): Failure {
  return new Failure(
    'not-integrable',
    `${integrand.name} cannot be integrated near ${location(integrand, t, s)}: it has a pole there, ` +
      'or varies too fast. Smooth it, or shorten the interval.',
  );
}
