import type { GaussFamily } from '../../../numerics/approximation/nodes';
import type { Vector } from '../../../numerics/linalg/vector';
import { familyRule } from '../../../numerics/quadrature/interpolatory';
import type { VolterraTerm } from '../../../problems/classes/volterra/term';
import { tidyExponent } from '../../../problems/kernel/singularity';

/** Σ weights·φ(t, s, u(s)), with the density φ of one term. The kernel is part of the weights. */
export interface RowRule {
  term: VolterraTerm;
  t: number;
  s: Vector;
  weights: Vector;
}

/** All the integrals of an equation at one t > 0. */
export type RowRules = (t: number) => RowRule[];

export interface RuleShape {
  points: number;
  /** The exponent of the substitution s = t·v^ρ. */
  rho?: number;
  family?: GaussFamily;
}

/** A node at v = 0 is read here, where a kernel that is 0/0 or infinite has its limit against the weight. */
const JUST_PAST_ZERO = 1e-30;

/**
 * One rule on [0, 1], rescaled to each row. With s = t·v^ρ and k ~ (t − s)^−ν s^−λ,
 *   ∫₀ᵗ k φ ds = ∫₀¹ (1 − v)^−ν vᵇ · smooth(v) · φ dv,  b = e − ⌈e⌉,  e = ρ(1 − λ),
 * and the Gauss–Jacobi rule for that weight leaves only smooth factors.
 */
function rescaledRule(
  term: VolterraTerm,
  { points, rho = 1, family = 'gauss' }: RuleShape,
): (t: number) => RowRule {
  const { nu, lambda, factor } = term;
  // Rounding next to a whole number would put b next to −1.
  const e = tidyExponent(rho * (1 - lambda));
  const b = e - Math.ceil(e);
  const rule = familyRule(family, points, -nu, b);
  const v = rule.nodes.map((node) => Math.max(node, JUST_PAST_ZERO));
  const shares = v.map((x) => x ** rho);
  const gaps = v.map((x) => -Math.expm1(rho * Math.log(x)));
  const weights = v.map(
    (x, k) => rule.weights[k] * rho * x ** (rho - 1 - b) * (x < 1 ? gaps[k] / (1 - x) : rho) ** -nu,
  );
  return (t) => {
    const s = shares.map((share) => t * share);
    const scale = t ** (1 - nu);
    return { term, t, s, weights: weights.map((w, k) => w * scale * factor(t, s[k], t * gaps[k])) };
  };
}

export function rescaledOperator(terms: readonly VolterraTerm[], shape: RuleShape): RowRules {
  const rules = terms.map((term) => rescaledRule(term, shape));
  return (t) => rules.map((rule) => rule(t));
}

/** Enough points that the quadrature error is lost in that of a polynomial of this degree. */
export function ampleRulePoints(degree: number): number {
  return degree + 20;
}
