import { isNumber } from '../language/build';
import { constantValue } from '../language/simplify';
import { dependsOn, nodesOf, type Expr } from '../language/syntax';
import { isValueAt } from './classes/second-kind';
import { describeSingularity } from './kernel/singularity';
import { leftSide } from './normal-form/normalise';
import { isAffine } from './normal-form/terms';
import { isUnknown } from './normal-form/variables';
import { singularityOf, type Problem } from './problem';

export function isLinear({ equations }: Problem): boolean {
  return equations.every(
    ({ local, integrals }) =>
      local.every(({ core }) => isAffine(core)) &&
      integrals.every(({ outside, density }) => isNumber(outside, 1) && isAffine(density)),
  );
}

function traitsOf({
  equations,
}: Problem): Record<'isFractional' | 'isDifferential' | 'isVolterra' | 'isFirstKind', boolean> {
  const values = equations.flatMap((equation) => nodesOf(leftSide(equation)).filter(isUnknown));
  const isFractional = values.some((node) => node.type === 'caputo');
  return {
    isFractional,
    isDifferential: isFractional || values.some((node) => node.type === 'apply' && node.primes > 0),
    isVolterra: equations.some(({ integrals }) =>
      integrals.some(({ from, to }) => dependsOn(from, 't') || dependsOn(to, 't')),
    ),
    isFirstKind: equations.every(({ local }) => local.length === 0),
  };
}

/** One equation of the second kind with fixed limits and no derivative, as its formula alone shows. */
export function isPlainFredholm(problem: Problem): boolean {
  const [{ local, integrals }, ...others] = problem.equations;
  const isActive = (factor: Expr): boolean => constantValue(factor) !== 0;
  return (
    others.length === 0 &&
    !Object.values(traitsOf(problem)).includes(true) &&
    local.some(({ coefficient, core }) => isActive(coefficient) && isValueAt(core, 't')) &&
    integrals.some(({ kernel }) => isActive(kernel))
  );
}

/** The same for two equations that differ only in their kernels, nonlinearities and data. */
export function familyOf(problem: Problem): string {
  return Object.values(traitsOf(problem)).join();
}

/** What was found, in a line: "Hammerstein · log singularity at s = t". */
export function describeProblem(problem: Problem): string {
  const { equations, unknowns, letters, declared } = problem;
  const integrals = equations.flatMap((equation) => equation.integrals);
  const { isFractional, isDifferential, isVolterra, isFirstKind } = traitsOf(problem);
  const isHammerstein =
    equations.every(({ local }) => local.length > 0 && local.every(({ core }) => isUnknown(core))) &&
    integrals.every(({ outside, density }) => isNumber(outside, 1) && !dependsOn(density, 't'));

  const linearity = isLinear(problem) ? 'Linear' : 'Nonlinear';
  const family = isVolterra ? 'Volterra' : 'Fredholm';
  let name = `${linearity} ${family}`;
  if (isDifferential)
    name = `${linearity} ${isFractional ? 'Caputo ' : ''}${integrals.length ? 'integro-' : ''}differential`;
  else if (integrals.length === 0) name = `${linearity} equation`;
  else if (isFirstKind) name += ', first kind';
  else if (linearity === 'Nonlinear' && isHammerstein)
    name = isVolterra ? 'Volterra–Hammerstein' : 'Hammerstein';
  return [
    name,
    ...(unknowns.length > 1 ? [`system of ${unknowns.length}`] : []),
    ...(integrals.length
      ? [describeSingularity(declared ?? singularityOf(problem), letters) + (declared ? ' (declared)' : '')]
      : []),
  ].join(' · ');
}
