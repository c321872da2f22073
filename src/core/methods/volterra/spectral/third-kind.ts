import { familyNodes } from '../../../numerics/approximation/nodes';
import { scale } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { ThirdKind } from '../../../problems/classes/third-kind';
import { defineMethod } from '../../descriptor/solver';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { thirdKindLegendreDescriptor, type ThirdKindOptions } from './descriptors';
import { approximationOrder, smoothingExponent, solutionRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { rescaledOperator, type RowRules } from './rule';
import { mappedSpace } from './system';
import { familiesFigure, smoothingFigures, type Variant } from './third-kind-figures';

/** ∫₀ᵗ (local terms + integrals) dτ: Gauss–Legendre in τ = t·z^ρ outside, and a rescaled rule for each τ inside. */
function nestedOperator({ local, terms }: ThirdKind, points: number, rho: number): RowRules {
  const { nodes, weights } = gaussLegendre(points);
  const inner = rescaledOperator(terms, { points, rho });
  return (t) => {
    const s = nodes.map((z) => t * z ** rho);
    const outer = nodes.map((z, k) => weights[k] * rho * t * z ** (rho - 1));
    return [
      ...local.map((term) => ({
        term,
        t,
        s,
        weights: outer.map((w, k) => w * term.kernel(t, s[k], t - s[k])),
      })),
      ...[...s].flatMap((tau, k) =>
        inner(tau).map((rule) => ({ ...rule, weights: scale(rule.weights, outer[k]) })),
      ),
    ];
  };
}

function schemesOf(equation: ThirdKind, { rho, family }: Variant): SchemeByDegree {
  return (n) => ({
    space: mappedSpace(equation.length, familyNodes(family, n + 1), rho),
    operator: nestedOperator(equation, n + 1, rho),
  });
}

const rhoOf = (equation: ThirdKind, { rho }: ThirdKindOptions): number => rho ?? smoothingExponent(equation);

/**
 * Integrates the equation once, puts t = Tξ^ρ, and collocates by one polynomial in ξ at Legendre nodes.
 * O(N⁴), for the double integral. Ma and Huang (2021).
 */
export const thirdKindLegendre = defineMethod(thirdKindLegendreDescriptor, {
  order(equation, values) {
    const rho = rhoOf(equation, values);
    const gamma = solutionRoughness(equation, nestedOperator(equation, 10, rho), rho);
    return approximationOrder(gamma, rho, equation.denominator());
  },
  cost: ({ degree }, equation) =>
    spectralCost(
      equation,
      degree,
      (degree + 1) * (equation.local.length + (degree + 1) * equation.terms.length),
    ),
  solve(equation, values, monitor) {
    const own: Variant = { degree: values.degree, family: values.family, rho: rhoOf(equation, values) };
    const root = collocateGlobally(equation, schemesOf(equation, own), own.degree, monitor);
    const solveAs = (variant: Variant) =>
      collocateGlobally(equation, schemesOf(equation, variant), variant.degree);
    const figures = [...smoothingFigures(root, own), familiesFigure(own, solveAs)];
    return { ...spectralResult(root, figures), chosen: { rho: own.rho } };
  },
});
