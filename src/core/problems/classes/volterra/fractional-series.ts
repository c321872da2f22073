import type { RealFunction } from '../../../numerics/approximation/interval';
import { roughnessAtZero } from '../../../numerics/approximation/regularity';
import { attempt } from '../../../support/failure';
import { equationClass, Objection } from '../../problem';
import { asFixedPointVolterra, isWhole, type Volterra } from './index';

/** Each density as a function of s alone, at a constant u that is unlikely to be one of its zeros. */
export function densitiesAlone({ terms, g, length }: Volterra): RealFunction[] {
  const u = g.map((gi) => 1.29 * gi(0) || 0.29);
  return terms.map(
    ({ density }) =>
      (s) =>
        density(length, s, u),
  );
}

export const LARGEST_DENOMINATOR = 20;

/** The solution and its density are series in t^(1/q). */
export interface FractionalSeries extends Volterra {
  q: number;
}

/** The least q that suits the kernels and makes the data smooth in t^(1/q), their later powers included. */
function seriesDenominator(equation: Volterra): number | undefined {
  const { terms, g, length } = equation;
  if (terms.some(({ singularity }) => singularity.kind === 'log')) return undefined;
  const leading = [1 / (equation.denominator() ?? 1), ...terms.map(({ corner }) => corner)];
  const data = [...g, ...densitiesAlone(equation)];
  return Array.from({ length: LARGEST_DENOMINATOR }, (_, i) => i + 1).find(
    (q) =>
      leading.every((power) => power === Infinity || isWhole(q * power)) &&
      // Unbounded data overflow under the probe, and are no such series either.
      data.every((f) => attempt(() => roughnessAtZero((sigma) => f(length * sigma ** q), 1)) === Infinity),
  );
}

export const asFractionalSeries = equationClass((problem): FractionalSeries | Objection => {
  const equation = asFixedPointVolterra(problem);
  if (equation instanceof Objection) return equation;
  const q = seriesDenominator(equation);
  if (q !== undefined) return { ...equation, q };
  return new Objection(
    `Needs a solution that starts as a series in the powers k/q, with q ≤ ${LARGEST_DENOMINATOR}. A logarithm, an unbounded right side, or an exponent that is no such fraction, rules that out: use fixed-point-collocation.`,
  );
});
