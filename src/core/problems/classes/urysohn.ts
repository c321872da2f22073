import { number } from '../../language/build';
import { compile } from '../../language/compile';
import { differentiate } from '../../language/differentiate';
import { dependsOn, mapArgs, type Expr } from '../../language/syntax';
import { probePoints } from '../../numerics/approximation/interval';
import { breakpointsOf } from '../kernel/breakpoints';
import { numeric } from '../normal-form/known-function';
import { isSymbol } from '../normal-form/variables';
import { equationClass, Objection } from '../problem';
import { withUnknownAsSymbol } from '../rewrite/known-solution';
import { asHammerstein, type Hammerstein } from './hammerstein';
import { scalarSecondKind } from './second-kind';

export type UrysohnDensity = (t: number, s: number, u: number) => number;

/** u(t) − ∫ₐᵇ k(t, s) φ(t, s, u(s)) ds = f(t), where only k may be singular. */
export interface Urysohn {
  /** The equation itself if φ holds no t. Otherwise its kernel, f and guess, with ψ = φ at one fixed t. */
  base: Hammerstein;
  /** φ and ∂φ/∂u, if φ holds t. */
  coupled?: { phi: UrysohnDensity; phiU: UrysohnDensity };
}

export const asUrysohn = equationClass((problem): Urysohn | Objection => {
  const plain = asHammerstein(problem);
  if (!(plain instanceof Objection)) return { base: plain };
  const [equation] = problem.equations;
  const term = equation.integrals.find(({ density }) => dependsOn(density, 't'));
  // An equation that must first be integrated into this form would not keep its φ.
  if (!term || scalarSecondKind(problem) instanceof Objection) return plain;
  const [t, s] = problem.letters;
  if (equation.integrals.length > 1)
    return new Objection(
      `With ${t} inside the nonlinearity, the integrand must be one product k(${t}, ${s})·φ(${t}, ${s}, ${problem.unknowns[0]}(${s})).`,
    );

  const probes = probePoints(problem.domain, 3);
  // The unknown's own arguments stay as they are, so that a u(t) under the integral is still seen and refused.
  const fixed = (node: Expr): Expr =>
    isSymbol(node, 't') ? number(probes[1]) : node.type === 'apply' ? node : mapArgs(node, fixed);
  const base = asHammerstein({
    ...problem,
    equations: [{ ...equation, integrals: [{ ...term, density: fixed(term.density) }] }],
  });
  if (base instanceof Objection) return base;

  const phi = numeric(withUnknownAsSymbol(term.density), problem);
  const compiled = (expr: Expr): UrysohnDensity => compile(expr, ['t', 's', 'u']);
  const breaksOnDiagonal = breakpointsOf(phi).some(({ expr }) =>
    probes.every((x) => compiled(expr)(x, x, Math.E) === 0),
  );
  if (breaksOnDiagonal)
    return new Objection(
      `The nonlinearity is not smooth at ${s} = ${t}. A singularity must be a factor outside it.`,
    );
  return {
    base: { ...base, linear: false },
    coupled: { phi: compiled(phi), phiU: compiled(differentiate(phi, 'u')) },
  };
});
