import { divide, negate, sum } from '../../language/build';
import { constantValue } from '../../language/simplify';
import type { Expr } from '../../language/syntax';
import { once } from '../../support/cache';
import { formatNumber } from '../../support/format';
import { factoredKernel, type FactoredKernel } from '../kernel/factored';
import { boundaryConditions, type BoundaryConditions } from '../normal-form/boundary-conditions';
import { mirroredFunction, type MirroredFunction } from '../normal-form/end-distance';
import { numeric } from '../normal-form/known-function';
import { isSymbol, isUnknown, type Setting } from '../normal-form/variables';
import { equationClass, Objection } from '../problem';
import { derivativeOrder } from './initial-value';
import { zeroOf } from './second-kind';

/** u⁽ⁿ⁾(t) = Σ aᵢ(t) u⁽ⁱ⁾(t) + Σ ∫ gᵢ(t, s) Kᵢ(t, s) u⁽ⁱ⁾(s) ds + f(t), with n linear conditions. */
export interface BoundaryValue extends Setting, BoundaryConditions {
  order: number;
  local: { derivative: number; coefficient: MirroredFunction }[];
  integrals: (FactoredKernel & { derivative: number })[];
  f: MirroredFunction;
  /** The interior points where the data or a coefficient have a kink or a jump. */
  breaks: number[];
  /** γ such that u⁽ⁿ⁾ is no rougher than distanceᵞ at the ends; ∞ if it is smooth. */
  regularity: () => number;
}

const isValueOrDerivative = (node: Expr, variable: string): boolean =>
  isUnknown(node) && isSymbol(node.args.at(-1)!, variable);

export const asBoundaryValue = equationClass((problem): BoundaryValue | Objection => {
  const { equations, domain, letters } = problem;
  if (equations.length > 1) return new Objection('Takes one equation, not a system.');
  const [equation] = equations;
  const active = equation.local.filter(({ coefficient }) => constantValue(coefficient) !== 0);
  const values = [...active.map(({ core }) => core), ...equation.integrals.map(({ density }) => density)];
  if (!values.every((node, i) => isValueOrDerivative(node, i < active.length ? 't' : 's')))
    return new Objection(
      `The equation must be linear in the unknown and its derivatives, taken at ${letters[0]}, or at ${letters[1]} under an integral.`,
    );
  if (!values.map(derivativeOrder).every(Number.isInteger))
    return new Objection('Takes derivatives of whole order only.');
  const order = Math.max(0, ...values.map(derivativeOrder));
  if (order === 0) return new Objection('Needs a derivative of the unknown.');
  const coefficientOf = (derivative: number): Expr =>
    sum(
      active.flatMap(({ core, coefficient }) => (derivativeOrder(core) === derivative ? [coefficient] : [])),
    );
  const leading = coefficientOf(order);
  if (constantValue(leading) === 0)
    return new Objection('The highest derivative must also stand outside the integrals.');
  const zero = zeroOf(numeric(leading, problem), problem);
  if (zero !== undefined)
    return new Objection(
      `The coefficient of the highest derivative vanishes at ${letters[0]} = ${formatNumber(Math.abs(zero) < 1e-12 ? 0 : zero)}.`,
    );
  const conditions = boundaryConditions(problem, order);
  if (conditions instanceof Objection) return conditions;

  const integrals: BoundaryValue['integrals'] = [];
  for (const term of equation.integrals) {
    const kernel = factoredKernel(term, negate(leading), problem);
    if (kernel instanceof Objection) return kernel;
    integrals.push({ ...kernel, derivative: derivativeOrder(term.density) });
  }
  const local = [...new Set(active.map(({ core }) => derivativeOrder(core)))]
    .filter((derivative) => derivative < order)
    .map((derivative) => ({
      derivative,
      coefficient: mirroredFunction(
        negate(divide(coefficientOf(derivative), leading)),
        'A coefficient',
        problem,
      ),
    }));
  const f = mirroredFunction(divide(equation.data, leading), 'The right side', problem);
  const known = [f, ...local.map(({ coefficient }) => coefficient)];
  return {
    ...conditions,
    domain,
    letters,
    order,
    local,
    integrals,
    f,
    breaks: [...known, ...integrals].flatMap(({ breaks }) => breaks),
    regularity: once(() =>
      Math.min(
        ...known.flatMap(({ roughness }) => roughness()),
        ...integrals.map(({ roughness }) => roughness()),
      ),
    ),
  };
});
