import { constantValue } from '../language/simplify';
import { mapArgs, type Expr } from '../language/syntax';
import type { Result } from '../methods/descriptor/result';
import type { Interval, RealFunction } from '../numerics/approximation/interval';
import { numeric } from '../problems/normal-form/known-function';
import type { Problem } from '../problems/problem';
import { invalid } from '../problems/statement/invalid';
import { formatNumber } from '../support/format';
import { warn, type Warning } from '../support/warning';
import { insideDomain } from './values';

const DEGREE = 8;

/** A derivative of f at x, from the polynomial through its values on a short stretch beside x. */
function derivativeAt(f: RealFunction, order: number, x: number, [a, b]: Interval, share: number): number {
  if (order === 0) return f(x);
  const width = (x < (a + b) / 2 ? share : -share) * (b - a);
  const nodes = Array.from(
    { length: DEGREE + order },
    (_, j) => (width * (1 - Math.cos((Math.PI * j) / (DEGREE + order - 1)))) / 2,
  );
  const differences = nodes.map((offset) => f(x + offset));
  for (let k = 1; k < nodes.length; k++)
    for (let j = nodes.length - 1; j >= k; j--)
      differences[j] = (differences[j] - differences[j - 1]) / (nodes[j] - nodes[j - k]);
  // Horner's scheme for Newton's form, carrying the derivatives at 0 along.
  const derivatives = new Float64Array(order + 1);
  for (let j = nodes.length - 1; j >= 0; j--)
    for (let k = order; k >= 0; k--)
      derivatives[k] = -nodes[j] * derivatives[k] + (k > 0 ? k * derivatives[k - 1] : differences[j]);
  return derivatives[order];
}

/**
 * Checks the solution against the conditions that it was not made to meet. With an estimate of its own error, a miss
 * is a refusal; without one it may be that error, and is a warning.
 */
export function checkSpareConditions(
  problem: Problem,
  { solution }: Result,
  error: number | undefined,
): Warning[] {
  const { spare = [], unknowns, domain } = problem;
  return spare.flatMap((condition) => {
    const sidesBy = (share: number): number[] => {
      const known = (node: Expr): Expr => {
        if (node.type === 'caputo')
          throw invalid(
            'A spare condition cannot hold a fractional derivative. Leave it out.',
            node,
            'conditions',
          );
        if (node.type !== 'apply') return mapArgs(node, known);
        const u = solution[unknowns.indexOf(node.name)];
        return {
          type: 'native',
          evaluate: (x) => derivativeAt(u, node.primes, insideDomain(x, domain), domain, share),
          args: node.args.map(known),
        };
      };
      return condition.args.map((side) => constantValue(numeric(known(side), problem)) ?? NaN);
    };
    // A derivative's own error shows in how much it changes with the stretch.
    const trials = [0.1, 0.01, 1e-3, 1e-4].map(sidesBy);
    const misses = trials.map(([left, right]) => left - right);
    const changes = misses.slice(1).map((miss, k) => Math.abs(miss - misses[k]));
    const best = changes.indexOf(Math.min(...changes));
    const [left, right] = trials[Math.max(0, best)];
    const allowed = Math.max(1e-6 * Math.max(1, Math.abs(right)), 10 * (error ?? 0), 10 * changes[best]);
    if (Math.abs(left - right) <= allowed) return [];
    const miss = `its sides are ${formatNumber(left, 7)} and ${formatNumber(right, 7)}`;
    if (error === undefined)
      return [
        warn(
          'ignored',
          `One condition is more than the equation needs, and the solution misses it: ${miss}. Unless that is the method’s error, the condition is wrong.`,
        ),
      ];
    const cause =
      problem.conditions.length > 0
        ? 'There are too many conditions: the others fix the solution'
        : 'An equation without derivatives takes no conditions: it fixes its solution alone';
    throw invalid(
      `${cause}, and this one does not hold for it, as ${miss}.`,
      condition.args[0],
      'conditions',
    );
  });
}
