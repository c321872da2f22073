import { sum } from '../../language/build';
import { constantValue, simplify } from '../../language/simplify';
import type { RealFunction } from '../../numerics/approximation/interval';
import { kernelOf, type SurveyedKernel } from '../kernel/index';
import { knownFunction } from '../normal-form/known-function';
import type { Setting } from '../normal-form/variables';
import { equationClass, Objection, singularityOf, type Problem } from '../problem';
import { objectionTo, overDomain } from './hammerstein';
import { isValueAt } from './second-kind';

/** ∫ₐᵇ k(t, s) u(s) ds = f(t). */
export interface FirstKind extends Setting {
  kernel: SurveyedKernel;
  /** The kernel has no kink, jump or singularity anywhere. */
  isSmooth: boolean;
  f: RealFunction;
  /** The points of the domain at which f was measured, if it comes from a table. */
  samples?: number[];
}

/** Why the integrals of a problem are not those of one linear equation, if they are not. */
export function objectionToLinear(problem: Problem): Objection | undefined {
  const { equations, conditions, unknowns, letters } = problem;
  if (equations.length > 1) return new Objection('Takes one equation, not a system.');
  const [{ integrals }] = equations;
  if (integrals.length === 0) return new Objection('Needs an integral of the unknown.');
  const objection = integrals.map((term) => objectionTo(term, problem)).find(Boolean);
  if (objection) return objection;
  if (integrals.some(({ density }) => !isValueAt(density, 's')))
    return new Objection(
      `Needs a linear equation, and this one is nonlinear in ${unknowns[0]}(${letters[1]}).`,
    );
  return conditions.length > 0 ? new Objection('Takes no conditions.') : undefined;
}

export const asFirstKind = equationClass((problem): FirstKind | Objection => {
  const { domain, letters, samples } = problem;
  const [{ local, integrals, data }] = problem.equations;
  if (local.some(({ coefficient }) => constantValue(coefficient) !== 0))
    return new Objection('Needs an equation of the first kind, with the unknown under the integral only.');
  const objection = objectionToLinear(problem);
  if (objection) return objection;

  const k = simplify(sum(integrals.map((term) => overDomain(term.kernel, term, problem))));
  const { kind, elsewhere } = singularityOf(problem);
  const areFixed = integrals.every(({ from, to }) => from.type === 'number' && to.type === 'number');
  return {
    domain,
    letters,
    kernel: kernelOf(k, problem).surveyed(),
    isSmooth: kind === 'smooth' && !elsewhere && areFixed,
    f: knownFunction(data, 'The right side', problem).at,
    samples: samples?.filter((t) => t >= domain[0] && t <= domain[1]),
  };
});
