import gamma from '@stdlib/math-base-special-gamma';
import { add, isNumber, multiply, negate, number, ONE, power, subtract, sum } from '../../language/build';
import { differentiate } from '../../language/differentiate';
import { constantValue, simplify } from '../../language/simplify';
import { dependsOn, replaceSymbol, type Expr } from '../../language/syntax';
import { attempt, Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import {
  asInitialValueProblem,
  fromStartToT,
  hasDerivatives,
  notVolterra,
  type DerivativeTerm,
  type ExplicitEquation,
} from '../classes/initial-value';
import { composeKernel } from '../classes/volterra/composed-kernel';
import { knownFunction } from '../normal-form/known-function';
import { integralTerm, type IntegralTerm, type NormalEquation } from '../normal-form/normalise';
import { S, T } from '../normal-form/variables';
import { equationClass, Objection, type Problem } from '../problem';
import { fractionalIntegral } from './known-solution';

/**
 * The problem without derivatives or conditions. An initial value problem D^α u = F becomes the Volterra
 * equation u = Taylor polynomial + J^α F, and any other problem stays as it is.
 */
export const asIntegralEquation = equationClass((problem): Problem | Objection => {
  if (!hasDerivatives(problem))
    return problem.conditions.length > 0
      ? new Objection('Takes no conditions: an equation without derivatives needs none.')
      : problem;
  const explicit = asInitialValueProblem(problem);
  if (explicit instanceof Objection) return explicit;
  const equations = explicit.map((_, unknown) => integrate(explicit, unknown, problem));
  return (
    equations.find((equation) => equation instanceof Objection) ?? {
      ...problem,
      equations: equations as NormalEquation[],
      conditions: [],
    }
  );
});

/** (t − a)^p / Γ(p + 1), which is J^p 1. */
function monomial(p: number, start: number): Expr {
  return multiply(number(1 / gamma(p + 1)), power(subtract(T, number(start)), number(p)));
}

export function taylorPolynomial(initial: readonly number[], start: number, raisedBy = 0): Expr {
  return sum(initial.map((value, k) => multiply(number(value), monomial(k + raisedBy, start))));
}

/** The factors of the kernel of J^α. */
export function abelKernel(alpha: number): Expr[] {
  return [number(1 / gamma(alpha)), power(subtract(T, S), number(alpha - 1))];
}

/**
 * The value at the left end of a coefficient that is to be integrated by parts. Its derivative as a formula
 * knows nothing of a jump, so a coefficient that has one would turn the equation into another.
 */
function continuousStart(coefficient: Expr, problem: Problem): number | Objection {
  const [a, b] = problem.domain;
  const { at, raw, breaks } = knownFunction(coefficient, 'The coefficient', problem);
  const jumpsAt = (t: number): boolean => {
    const across = (share: number): number => {
      const step = share * Math.max(b - a, 1e-3 * Math.abs(t));
      return Math.abs(raw(t + step) - raw(t - step));
    };
    // Across a kink or a cusp, the difference shrinks with the step.
    return across(1e-12) > 0.9 * across(1e-8) + 1e-12 * (Math.abs(raw(t)) || 0);
  };
  const atStart = attempt(() => at(a));
  const notSmoothAt = (t: number): Objection =>
    new Objection(
      `A lower derivative is integrated by parts, and its coefficient is not smooth enough for that at ${problem.letters[0]} = ${formatNumber(t)}.`,
    );
  if (atStart instanceof Failure) return notSmoothAt(a);
  const jump = breaks.find(jumpsAt);
  return jump === undefined ? atStart : notSmoothAt(jump);
}

function integrate(
  system: ExplicitEquation[],
  unknown: number,
  problem: Problem,
): NormalEquation | Objection {
  const { order, initial, data, lower, local, integrals } = system[unknown];
  const [start] = problem.domain;
  const valueOf = (index: number, at: Expr): Expr => ({
    type: 'apply',
    name: problem.unknowns[index],
    primes: 0,
    args: [at],
  });
  const terms: IntegralTerm[] = [];
  const addIntegral = (factors: Expr[], density: Expr): void =>
    void terms.push(integralTerm([number(-1), ...factors], ONE, density, [number(start), T], problem));
  const addAbel = (alpha: number, coefficient: Expr, density: Expr): void =>
    addIntegral([...abelKernel(alpha), replaceSymbol(coefficient, 't', S)], density);

  const constant = constantValue(data);
  let known = add(
    taylorPolynomial(initial, start),
    order === 0
      ? data
      : constant === undefined
        ? fractionalIntegral(data, order, start)
        : multiply(number(constant), monomial(order, start)),
  );
  for (const { coefficient, core } of local) addAbel(order, coefficient, replaceSymbol(core, 't', S));

  /** Adds J^α of a lower derivative, by parts if its coefficient varies. */
  const addDerivative = (alpha: number, term: DerivativeTerm): Objection | undefined => {
    const { coefficient, order: beta } = term;
    const values = system[term.unknown].initial.slice(0, Math.ceil(beta));
    if (isNumber(coefficient, 0)) return undefined;
    if (beta === 0 || coefficient.type === 'number') {
      addAbel(alpha - beta, coefficient, valueOf(term.unknown, S));
      known = subtract(known, multiply(coefficient, taylorPolynomial(values, start, alpha - beta)));
      return undefined;
    }
    if (!Number.isInteger(beta))
      return new Objection('A fractional derivative below the highest one must have a constant coefficient.');
    // J^α(c·v′) = J^(α−1)(c·v) − J^α(c′·v) − c(a)·v(a)·J^(α−1) 1.
    const atStart = continuousStart(coefficient, problem);
    if (atStart instanceof Objection) return atStart;
    known = subtract(known, multiply(number(atStart * values[beta - 1]), monomial(alpha - 1, start)));
    return (
      addDerivative(alpha - 1, { ...term, order: beta - 1 }) ??
      addDerivative(alpha, { ...term, order: beta - 1, coefficient: negate(differentiate(coefficient, 't')) })
    );
  };
  for (const term of lower) {
    const objection = addDerivative(order, { ...term, coefficient: simplify(term.coefficient) });
    if (objection) return objection;
  }

  for (const typed of integrals) {
    const term = fromStartToT(typed, problem);
    const factors = !term
      ? notVolterra(problem)
      : order === 0
        ? term.factors
        : composeKernel(term, order, problem);
    if (factors instanceof Objection) return factors;
    if (order > 0 && dependsOn(typed.density, 't'))
      return new Objection(
        'Beside a derivative, the integrand must be a kernel times a function of the unknown.',
      );
    addIntegral(factors, typed.density);
  }
  return { local: [{ coefficient: ONE, core: valueOf(unknown, T) }], integrals: terms, data: known };
}
