import { denseMatrix, factorLu, inverseNorm, solveLu } from '../../numerics/linalg/dense';
import { maxNorm, type Vector } from '../../numerics/linalg/vector';
import { formatNumber } from '../../support/format';
import { Objection, type Problem } from '../problem';
import { linearConditions, type LinearCondition } from './conditions';

/** n conditions that one polynomial of degree n − 1 meets, whatever their values. */
export interface BoundaryConditions {
  conditions: LinearCondition[];
  /** That polynomial for some values, by its derivatives at the left end. */
  polynomialFor(values: readonly number[]): Vector;
}

/** xᵏ/k!, and 0 for a negative k: the derivatives of each are those before it. */
export function taylorMonomial(x: number, k: number): number {
  let value = k < 0 ? 0 : 1;
  for (let j = 1; j <= k; j++) value *= x / j;
  return value;
}

/** Of the inverse of the scaled matrix; empirical. */
const LARGEST_NORM = 1e11;

export function boundaryConditions(problem: Problem, order: number): BoundaryConditions | Objection {
  const conditions = linearConditions(problem);
  if (conditions instanceof Objection) return conditions;
  const [a, b] = problem.domain;
  const [u] = problem.unknowns;
  if (conditions.length !== order)
    return new Objection(
      `${conditions.length < order ? 'A condition is missing' : 'There are too many conditions'}: an equation of order ${order} needs ${order}, such as ${u}(${formatNumber(a)}) = 0, and this one has ${conditions.length}.`,
    );
  if (conditions.some(({ terms }) => terms.some(({ derivative }) => derivative >= order)))
    return new Objection(`A condition may hold derivatives below the order ${order} only.`);

  // Rows and columns are scaled, so that neither the length of the domain nor a factor looks like singularity.
  const units = conditions.map((_, k) => (b - a) ** -k);
  const parts = conditions.map(({ terms }) =>
    units.map((unit, k) =>
      terms.map(
        ({ coefficient, at, derivative }) => unit * coefficient * taylorMonomial(at - a, k - derivative),
      ),
    ),
  );
  const sizes = parts.map((row) => maxNorm(row.flat()) || 1);
  const entry = (j: number, k: number): number => parts[j][k].reduce((p, q) => p + q, 0) / sizes[j];
  if (!(inverseNorm(denseMatrix(order, entry)) < LARGEST_NORM))
    return new Objection(
      `The conditions must determine ${u} from its highest derivative, and these do not: ${order === 1 ? 'a constant' : `some polynomial of degree below ${order}`} can be added to ${u} without changing them.`,
    );
  const lu = factorLu(denseMatrix(order, entry))!;
  return {
    conditions,
    polynomialFor: (values) =>
      solveLu(
        lu,
        values.map((value, j) => value / sizes[j]),
      ).map((value, k) => value * units[k]),
  };
}
