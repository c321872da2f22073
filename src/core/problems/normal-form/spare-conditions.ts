import { constantValue } from '../../language/simplify';
import { contains, nodesOf, type Expr } from '../../language/syntax';
import { maxNorm } from '../../numerics/linalg/vector';
import { derivativeOrder } from '../classes/initial-value';
import { linearConditions } from './conditions';
import type { NormalForm } from './normalise';
import { hasUnknown, isUnknown } from './variables';

/**
 * Parts the conditions into as many as the derivatives need, and the rest, which are checked on the solution. It prefers
 * those that a method takes most easily: linear, of low order, and at the left end.
 */
export function withSpareConditions(form: NormalForm): { conditions: Expr[]; spare: Expr[] } {
  const { conditions, unknowns, equations, domain } = form;
  if (conditions.length === 0) return { conditions, spare: [] };
  const active = equations.flatMap(({ local, integrals }) => [
    ...local.filter(({ coefficient }) => constantValue(coefficient) !== 0).map(({ core }) => core),
    ...integrals
      .filter(({ kernel }) => constantValue(kernel) !== 0)
      .flatMap(({ outside, density }) => [outside, density]),
  ]);
  const valuesIn = (exprs: Expr[], name: string): Expr[] =>
    exprs
      .flatMap((expr) => nodesOf(expr))
      .filter((node) => isUnknown(node) && 'name' in node && node.name === name);
  const orders = unknowns.map((name) =>
    Math.ceil(Math.max(0, ...valuesIn(active, name).map(derivativeOrder))),
  );
  const needed = orders.reduce((p, q) => p + q, 0);
  if (conditions.length <= needed) return { conditions, spare: [] };

  const linear = conditions.map((condition) => {
    const read = contains(condition, ({ type }) => type === 'integral')
      ? undefined
      : linearConditions({ ...form, conditions: [condition] });
    return Array.isArray(read) ? read[0].terms : undefined;
  });
  const rank = (k: number): number => {
    const isTooHigh = unknowns.some((name, i) =>
      valuesIn([conditions[k]], name).some((node) => derivativeOrder(node) >= orders[i]),
    );
    return !hasUnknown(conditions[k])
      ? 4
      : isTooHigh
        ? 3
        : !linear[k]
          ? 2
          : Number(linear[k].some(({ at }) => at !== domain[0]));
  };
  // Gaussian elimination, on the values that the linear conditions name.
  const pivots: [key: string, row: Map<string, number>][] = [];
  const isNew = (k: number): boolean => {
    const row = new Map<string, number>();
    const addTo = (key: string, amount: number): unknown => row.set(key, (row.get(key) ?? 0) + amount);
    for (const { unknown, derivative, at, coefficient } of linear[k] ?? [])
      addTo([unknown, derivative, at].join(), coefficient);
    const size = maxNorm([...row.values()]);
    for (const [key, earlier] of pivots) {
      const factor = (row.get(key) ?? 0) / earlier.get(key)!;
      earlier.forEach((value, other) => addTo(other, -factor * value));
    }
    const pivot = [...row].find(([, value]) => Math.abs(value) > 1e-12 * size);
    if (pivot) pivots.push([pivot[0], row]);
    return !linear[k] || pivot !== undefined;
  };
  const kept = [...conditions.keys()]
    .sort((p, q) => rank(p) - rank(q))
    .filter(isNew)
    .slice(0, needed);
  return {
    conditions: conditions.filter((_, k) => kept.includes(k)),
    spare: conditions.filter((_, k) => !kept.includes(k)),
  };
}
