import { divide, multiply, negate, symbol } from '../../../language/build';
import { compile } from '../../../language/compile';
import { differentiate } from '../../../language/differentiate';
import { dependsOn, mapArgs, type Expr } from '../../../language/syntax';
import { probePoints, type Interval } from '../../../numerics/approximation/interval';
import { barycentricBasis, combine } from '../../../numerics/approximation/lagrange';
import { chebyshevNodes } from '../../../numerics/approximation/nodes';
import { maxNorm } from '../../../numerics/linalg/vector';
import { valueAt } from '../../../numerics/quadrature/integrand';
import { attempt, Failure } from '../../../support/failure';
import { kernelOf, type SurveyedKernel } from '../../kernel/index';
import { tidyExponent, type Singularity } from '../../kernel/singularity';
import { numeric } from '../../normal-form/known-function';
import { isAffine } from '../../normal-form/terms';
import type { Setting } from '../../normal-form/variables';

/** A function of t, s and the values of all the unknowns at s. */
export type VolterraDensity = (t: number, s: number, u: ArrayLike<number>) => number;

/** ∫₀ᵗ k(t, s)·φ(t, s, u(s)) ds, in one equation of a system. */
export interface VolterraTerm {
  equation: number;
  /** k, from t, s and d = t − s, which is passed apart so that it keeps its digits. */
  kernel: (t: number, s: number, d: number) => number;
  singularity: Singularity;
  /** k behaves like d^−ν·s^−λ. ν is 0 for a logarithm, and either may be negative. */
  nu: number;
  lambda: number;
  /** ∫₀ᵗ |k| ds behaves like t^corner. It is 0 for a cordial kernel. */
  corner: number;
  /** k·d^ν, also at d = 0. */
  factor: (t: number, s: number, d: number) => number;
  /** `factor` is smooth in d, so a Gauss–Jacobi rule with the weight d^−ν suits it. */
  isProduct: boolean;
  /** k has a kink or a jump inside the triangle. */
  hasBreaks: boolean;
  /** k with what adaptive quadrature needs to know of it. */
  integrand: () => SurveyedKernel;
  density: VolterraDensity;
  /** ∂φ/∂uⱼ. */
  slopes: VolterraDensity[];
  linear: boolean;
  /** φ does not depend on t. */
  separable: boolean;
  /** k·φ with the symbols u0, u1, … for the unknowns. */
  formula: Expr;
}

/** Two measured exponents that differ by less than this cannot be told apart. */
export const EXPONENT_NOISE = 1e-4;

const causal = (t: number): Interval => [0, t];

/** Each part of a split kernel is integrated by itself, so a kernel with more stays whole. */
const MOST_PARTS = 8;

/** The terms of one integral on [0, length]. A kernel that is a sum of different singularities is split. */
export function volterraTerms(
  equation: number,
  kernel: Expr,
  density: Expr,
  unknowns: string[],
  setting: Setting,
): VolterraTerm[] {
  const slots = unknowns.map((_, j) => `u${j}`);
  const inSlots = (node: Expr): Expr =>
    node.type === 'apply' ? symbol(slots[unknowns.indexOf(node.name)]) : mapArgs(node, inSlots);
  const phi = numeric(inSlots(density), setting);
  const compiled = (expr: Expr): VolterraDensity => {
    const f = compile(expr, ['t', 's', ...slots]);
    return slots.length === 1 ? (t, s, u) => f(t, s, u[0]) : (t, s, u) => f(t, s, ...Array.from(u));
  };
  const shared = {
    equation,
    density: compiled(phi),
    slopes: slots.map((slot) => compiled(differentiate(phi, slot))),
    linear: isAffine(density),
    separable: !dependsOn(phi, 't'),
  };
  const termOf = (k: Expr): VolterraTerm => ({
    ...shared,
    ...measureKernel(k, setting),
    formula: multiply(k, phi),
  });
  const whole = termOf(kernel);
  const parts = whole.isProduct ? [] : partsOf(kernel);
  if (parts.length < 2 || parts.length > MOST_PARTS) return [whole];
  // Parts may cancel each other's poles, and then only the whole can be integrated.
  const split = attempt(() => parts.map(termOf));
  return split instanceof Failure ? [whole] : split;
}

/** The summands of a kernel, with products and quotients multiplied out. */
function partsOf(expr: Expr): Expr[] {
  const [x, y] = expr.args;
  if (!dependsOn(expr, 't') || !dependsOn(expr, 's')) return [expr];
  if (expr.type === 'add') return [...partsOf(x), ...partsOf(y)];
  if (expr.type === 'subtract') return [...partsOf(x), ...partsOf(y).map(negate)];
  if (expr.type === 'negate') return partsOf(x).map(negate);
  if (expr.type === 'divide') return partsOf(x).map((part) => divide(part, y));
  if (expr.type !== 'multiply') return [expr];
  const [left, right] = [partsOf(x), partsOf(y)];
  return left.length * right.length > MOST_PARTS
    ? [expr]
    : left.flatMap((p) => right.map((q) => multiply(p, q)));
}

const NODES = chebyshevNodes(10);

function measureKernel(
  k: Expr,
  setting: Setting,
): Pick<
  VolterraTerm,
  'kernel' | 'singularity' | 'nu' | 'lambda' | 'corner' | 'factor' | 'isProduct' | 'hasBreaks' | 'integrand'
> {
  const { domain } = setting;
  const integrand = kernelOf(k, setting, causal);
  const singularity = integrand.singularity();
  const nu = singularity.exponent;
  const kernel = (t: number, s: number, d: number): number => valueAt(integrand.row, t, s, d);
  const factor = (t: number, s: number, d: number): number => {
    const apart = d > 0 ? d : 1e-30 * t || 1e-100;
    return nu === 0 ? kernel(t, s, apart) : kernel(t, s, apart) * apart ** nu;
  };
  const rows = probePoints(domain, 7);
  const isSmoothInD = (t: number): boolean => {
    const values = NODES.map((x) => factor(t, t - (x * t) / 1000, (x * t) / 1000));
    return (
      Math.abs(combine(barycentricBasis(NODES), values, 0, 0) - factor(t, t, 0)) <= 1e-11 * maxNorm(values)
    );
  };
  const lambda = Math.max(...rows.slice(2, 5).map((t) => -powerAtZero((s) => kernel(t, s, t - s), t)));
  const mass = (t: number): number =>
    probePoints([0, 1], 64).reduce((total, x) => total + Math.abs(t * kernel(t, x * t, (1 - x) * t)), 0);
  return {
    kernel,
    singularity,
    nu,
    // Adding 0 turns −0 into 0.
    lambda: Number.isFinite(lambda) ? lambda + 0 : 0,
    corner: powerAtZero(mass, domain[1]),
    factor,
    isProduct: singularity.kind !== 'log' && rows.every(isSmoothInD),
    hasBreaks: probePoints(domain, 24).some((t) => integrand.breaks(t, causal(t)).length > 0),
    integrand: integrand.surveyed,
  };
}

/** p in f(x) ~ xᵖ as x → 0, read as near to 0 as f stays within floating point; ∞ if f vanishes there. */
export function powerAtZero(f: (x: number) => number, length: number): number {
  for (const depth of [200, 100, 50, 20, 10, 5]) {
    const [far, near] = [Math.abs(f(length * 2 ** -depth)), Math.abs(f(length * 2 ** (-1.2 * depth)))];
    if (far > 1e-290 && near > 1e-290 && far + near < Infinity)
      return tidyExponent(Math.log2(far / near) / (0.2 * depth));
  }
  return Infinity;
}
