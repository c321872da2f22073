import { divide, integral, number, ONE, product } from '../../language/build';
import { compile } from '../../language/compile';
import { simplify } from '../../language/simplify';
import { dependsOn, type Expr } from '../../language/syntax';
import { probePoints } from '../../numerics/approximation/interval';
import { once } from '../../support/cache';
import { attempt, Failure } from '../../support/failure';
import { isCompactAt, objectionTo, overDomain } from '../classes/hammerstein';
import { mirroredFunction } from '../normal-form/end-distance';
import { numeric } from '../normal-form/known-function';
import { integralTerm, type IntegralTerm } from '../normal-form/normalise';
import { Objection, type Problem } from '../problem';
import { breaksIn } from './breakpoints';
import { kernelOf, type SurveyedKernel } from './index';
import type { Singularity } from './singularity';

/** A kernel g·K on the whole square. g holds every factor that is not smooth, and the limits of the integral. */
export interface FactoredKernel {
  g: SurveyedKernel;
  K: (t: number, s: number) => number;
  singularity: Singularity;
  /** The interior t at which the kernel's formula has a kink or a jump for every s. */
  breaks: number[];
  /** The integral of a smooth function is no rougher than this power of the distance from an end. */
  roughness: () => number;
}

/** The kernel of a term, divided by a function of t. It is all in g if its singular factors are too strong alone. */
export function factoredKernel(
  term: IntegralTerm,
  divisor: Expr,
  problem: Problem,
): FactoredKernel | Objection {
  const objection = objectionTo({ ...term, density: ONE }, problem);
  if (objection) return objection;
  const { domain } = problem;
  const surveyed = (factors: Expr[]): SurveyedKernel | undefined => {
    const formula = simplify(overDomain(numeric(product(factors), problem), term, problem));
    const g = kernelOf(formula, problem).surveyed();
    return domain.every((end) => isCompactAt(g, end, problem)) ? g : undefined;
  };
  const rough = term.factors.filter((factor) => !isSmooth(factor, problem));
  const alone = attempt(() => surveyed(rough));
  const splits = alone !== undefined && !(alone instanceof Failure);
  const g = splits ? alone : surveyed(term.factors);
  if (!g)
    return new Objection('The kernel grows like 1/distance in a corner, so the operator is not compact.');
  const smooth = splits ? term.factors.filter((factor) => !rough.includes(factor)) : [];
  const singularity = problem.declared ?? term.singularity;
  return {
    g,
    K: compile(numeric(divide(product(smooth), divisor), problem), ['t', 's']),
    singularity,
    breaks: breaksIn(term.kernel, 't', domain),
    roughness: once(() => roughnessOf({ ...term, singularity }, problem)),
  };
}

function isSmooth(factor: Expr, problem: Problem): boolean {
  if (!dependsOn(factor, 't') && !dependsOn(factor, 's')) return true;
  const term = attempt(() => integralTerm([factor], ONE, ONE, problem.domain.map(number), problem));
  if (term instanceof Failure || term.singularity.kind !== 'smooth' || term.singularity.elsewhere)
    return false;
  const [t] = probePoints(problem.domain, 1);
  return Number.isFinite(compile(term.kernel, ['t', 's'])(t, t));
}

function roughnessOf({ kernel, from, to, singularity }: IntegralTerm, problem: Problem): number {
  const { kind, exponent, elsewhere } = singularity;
  const fromDiagonal = kind === 'algebraic' || kind === 'log' ? 1 - exponent : Infinity;
  if (!elsewhere) return fromDiagonal;
  const measured = attempt(() =>
    mirroredFunction(integral(kernel, 's', from, to), 'The integral', problem).roughness(),
  );
  return Math.min(fromDiagonal, ...(measured instanceof Failure ? [0] : measured));
}
