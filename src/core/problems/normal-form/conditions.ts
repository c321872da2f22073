import { product } from '../../language/build';
import { constantValue } from '../../language/simplify';
import type { Expr } from '../../language/syntax';
import { denseMatrix, factorLu, solveLu } from '../../numerics/linalg/dense';
import { formatList, formatNumber } from '../../support/format';
import { Objection, type Problem } from '../problem';
import { invalid } from '../statement/invalid';
import { numeric } from './known-function';
import type { NormalForm } from './normalise';
import { expand } from './terms';

/** Σ coefficient·u⁽ᵈᵉʳⁱᵛᵃᵗⁱᵛᵉ⁾(at) = value. */
export interface LinearCondition {
  terms: { unknown: number; derivative: number; at: number; coefficient: number }[];
  value: number;
}

export function linearConditions(problem: NormalForm): LinearCondition[] | Objection {
  const [a, b] = problem.domain;
  const slack = 1e-12 * (b - a);
  const constant = (expr: Expr): number => {
    const value = constantValue(numeric(expr, problem));
    if (value !== undefined && Number.isFinite(value)) return value;
    throw invalid(
      `A condition needs finite numbers, as in ${problem.unknowns[0]}(${formatNumber(a)}) = 1.`,
      undefined,
      'conditions',
    );
  };
  const conditions: LinearCondition[] = [];
  for (const residual of problem.conditions) {
    const condition: LinearCondition = { terms: [], value: 0 };
    for (const { known, unknown } of expand(residual)) {
      const coefficient = constant(product(known));
      const [node] = unknown;
      if (unknown.length === 0) condition.value -= coefficient;
      else if (unknown.length > 1 || node.type !== 'apply')
        return new Objection(
          'Each condition must be linear in the values of the unknown and of its derivatives.',
        );
      else {
        const point = constant(node.args[0]);
        if (point < a - slack || point > b + slack)
          throw invalid(
            `This condition is set at ${formatNumber(point)}, outside the domain [${formatNumber(a)}, ${formatNumber(b)}]. Move it, or change the domain.`,
            node,
            'conditions',
          );
        const at = [a, b].find((end) => Math.abs(point - end) <= slack) ?? point;
        condition.terms.push({
          unknown: problem.unknowns.indexOf(node.name),
          derivative: node.primes,
          at,
          coefficient,
        });
      }
    }
    conditions.push(condition);
  }
  return conditions;
}

/** u(a), u′(a), … for each unknown, of which `counts` says how many the equation needs. */
export function initialValues(problem: Problem, counts: readonly number[]): number[][] | Objection {
  const conditions = linearConditions(problem);
  if (conditions instanceof Objection) return conditions;
  const [start] = problem.domain;
  const nameOf = (unknown: number, derivative: number): string =>
    `${problem.unknowns[unknown]}${'′'.repeat(derivative)}(${formatNumber(start)})`;
  const wanted = counts.flatMap((count, unknown) =>
    Array.from({ length: count }, (_, derivative) => nameOf(unknown, derivative)),
  );
  const terms = conditions.flatMap((condition) => condition.terms);
  if (terms.some(({ at }) => at !== start))
    return new Objection(`Takes initial conditions only, at the left end: ${formatList(wanted, 'and')}.`);
  const given = terms.map(({ unknown, derivative }) => nameOf(unknown, derivative));
  const missing = wanted.filter((name) => !given.includes(name));
  if (missing.length > 0)
    return new Objection(`An initial condition is missing: give ${formatList(missing, 'and')}.`);
  if (given.some((name) => !wanted.includes(name)) || conditions.length !== wanted.length)
    return new Objection(
      `The equation needs exactly ${wanted.length} initial condition${wanted.length === 1 ? '' : 's'}, for ${formatList(wanted, 'and')}.`,
    );

  const entry = (i: number, j: number): number =>
    conditions[i].terms.reduce(
      (sum, term) => sum + (nameOf(term.unknown, term.derivative) === wanted[j] ? term.coefficient : 0),
      0,
    );
  const lu = factorLu(denseMatrix(wanted.length, entry));
  if (!lu) return new Objection(`The conditions do not determine ${formatList(wanted, 'and')}.`);
  const values = [
    ...solveLu(
      lu,
      conditions.map(({ value }) => value),
    ),
  ];
  return counts.map((count) => values.splice(0, count));
}
