import { Failure } from '../support/failure';
import { formatCount } from '../support/format';
import { LIMITS } from '../support/limits';
import type { Expr } from './syntax';

/** Refuses a tree that is too large or too high. It may share its parts, so each is measured once. */
export function requireWithinLimits(expr: Expr, span = expr.span): Expr {
  const known = new Map<Expr, [size: number, height: number]>();
  const measure = (node: Expr): [number, number] => {
    if (!known.has(node)) {
      const parts = node.args.map(measure);
      known.set(node, [
        parts.reduce((total, [size]) => total + size, 1),
        1 + Math.max(-1, ...parts.map(([, height]) => height)),
      ]);
    }
    return known.get(node)!;
  };
  const [size, height] = measure(expr);
  if (size <= LIMITS.formulaSize && height <= LIMITS.chain + LIMITS.nesting) return expr;
  const excess =
    size > LIMITS.formulaSize
      ? `${formatCount(LIMITS.formulaSize)} parts`
      : `${LIMITS.chain} operations in a row`;
  throw new Failure(
    'too-large',
    `With its definitions and sums written out, this formula would have more than ${excess}. Simplify it.`,
    { span },
  );
}
