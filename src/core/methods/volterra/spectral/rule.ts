import { barycentricBasis } from '../../../numerics/approximation/lagrange';
import { familyNodes, type GaussFamily } from '../../../numerics/approximation/nodes';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { gaussJacobi, type Rule } from '../../../numerics/quadrature/gauss';
import type { VolterraTerm } from '../../../problems/classes/volterra/term';
import { tidyExponent } from '../../../problems/kernel/singularity';
import { Objection } from '../../../problems/problem';

/** Σ weights·φ(t, s, u(s)), with the density φ of one term. The kernel is part of the weights. */
export interface Quadrature {
  term: VolterraTerm;
  t: number;
  s: Vector;
  weights: Vector;
}

/** All the integrals of an equation at one t > 0. */
export type Operator = (t: number) => Quadrature[];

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
): (t: number) => Quadrature {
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

export function rescaledOperator(terms: readonly VolterraTerm[], shape: RuleShape): Operator {
  const rules = terms.map((term) => rescaledRule(term, shape));
  return (t) => rules.map((rule) => rule(t));
}

/** The weights are the integrals of the Lagrange polynomials against (1 − x)ᵃ xᵇ. */
export function familyRule(family: GaussFamily, n: number, a: number, b: number): Rule {
  const gauss = gaussJacobi(n, a, b);
  if (family === 'gauss') return gauss;
  const nodes = familyNodes(family, n, a, b);
  const basis = barycentricBasis(nodes);
  const weights = new Float64Array(n);
  gauss.nodes.forEach((x, k) => addScaled(weights, gauss.weights[k], basis.at(x)));
  return { nodes, weights };
}

/** The equation, unless one Gauss–Jacobi rule cannot integrate some kernel of it. */
export function withProductKernels<Equation extends { terms: VolterraTerm[] }>(
  equation: Equation | Objection,
): Equation | Objection {
  if (equation instanceof Objection) return equation;
  if (equation.terms.some(({ hasBreaks }) => hasBreaks))
    return new Objection(
      'The kernel has a kink or a jump inside the range of integration, which one Gauss rule cannot follow. Use a method with a mesh.',
    );
  const rough = equation.terms.find(({ isProduct }) => !isProduct);
  if (!rough) return equation;
  const cause =
    rough.singularity.kind === 'log' ? 'has a logarithm' : 'is not a power times a smooth function';
  return new Objection(
    `On the diagonal the kernel ${cause}, so no Gauss–Jacobi rule fits it. Use a method with a graded mesh.`,
  );
}

/** Enough points that the quadrature error is lost in that of a polynomial of this degree. */
export function ampleRulePoints(degree: number): number {
  return degree + 20;
}
