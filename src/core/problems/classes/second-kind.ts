import { sum } from '../../language/build';
import { compile } from '../../language/compile';
import type { Expr } from '../../language/syntax';
import { uniformPoints } from '../../numerics/approximation/interval';
import { signChanges } from '../../numerics/nonlinear/sign-changes';
import { formatNumber } from '../../support/format';
import { numeric, withLimits } from '../normal-form/known-function';
import type { NormalEquation } from '../normal-form/normalise';
import { isSymbol, type Setting } from '../normal-form/variables';
import { Objection, type Problem } from '../problem';

/** A plain value u(t) or u(s): no derivative, and no other argument. */
export const isValueAt = (node: Expr, variable: string): boolean =>
  node.type === 'apply' && node.primes === 0 && isSymbol(node.args[0], variable);

/** A point of the interval at which a coefficient is zero, if there is one. */
export function zeroOf(coefficient: Expr, setting: Setting): number | undefined {
  const { domain } = setting;
  const at = withLimits(compile(coefficient, ['t']), 'The coefficient of the unknown', setting);
  const points = uniformPoints(domain, 1025);
  const sizes = points.map((t) => Math.abs(at(t)));
  const [crossing] = signChanges(at, domain, 1024).filter(
    (t) => Math.abs(at(t)) <= Math.min(...sizes) + 1e-9 * Math.max(...sizes),
  );
  if (crossing !== undefined) return crossing;
  // A double zero does not change sign: close in on the least sample.
  const least = sizes.indexOf(Math.min(...sizes));
  let [lo, hi] = [points[Math.max(0, least - 1)], points[Math.min(1024, least + 1)]];
  const nearby = Math.max(Math.abs(at(lo)), Math.abs(at(hi)));
  if (sizes[least] <= 1e-12 * nearby) return points[least];
  for (let step = 0; step < 70; step++) {
    const third = (hi - lo) / 3;
    if (Math.abs(at(lo + third)) < Math.abs(at(hi - third))) hi -= third;
    else lo += third;
  }
  return Math.abs(at(lo)) <= 1e-6 * nearby ? lo : undefined;
}

/** The one equation a(t)·u(t) + integrals = data of a problem without derivatives, with a(t) nowhere zero. */
export function scalarSecondKind(
  problem: Problem,
): { equation: NormalEquation; coefficient: Expr } | Objection {
  const [equation] = problem.equations;
  const [u] = problem.unknowns;
  const [t] = problem.letters;
  if (problem.equations.length > 1) return new Objection('Takes one equation, not a system.');
  if (equation.local.some(({ core }) => !isValueAt(core, 't')))
    return new Objection(`Outside the integral, the unknown must appear as a multiple of ${u}(${t}).`);
  if (equation.local.length === 0)
    return new Objection(`Needs ${u}(${t}) outside the integral: this equation is of the first kind.`);
  if (equation.integrals.length === 0) return new Objection('Needs an integral of the unknown.');
  const coefficient = numeric(sum(equation.local.map((term) => term.coefficient)), problem);
  const zero = zeroOf(coefficient, problem);
  if (zero === undefined) return { equation, coefficient };
  const kind =
    coefficient.type === 'number'
      ? 'is zero: this equation is of the first'
      : `vanishes at ${t} = ${formatNumber(Math.abs(zero) < 1e-12 ? 0 : zero)}: this equation is of the third`;
  return new Objection(`The coefficient of ${u}(${t}) ${kind} kind, not the second.`);
}
