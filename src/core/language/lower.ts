// Sums, piecewise formulas and relations, written with the nodes that the numerics know.

import { Failure } from '../support/failure';
import { formatCount, formatNumber } from '../support/format';
import { LIMITS } from '../support/limits';
import { add, call, multiply, negate, number, ONE, select, subtract, ZERO } from './build';
import { requireWithinLimits } from './size';
import { contains, keyOf, mapArgs, replaceSymbol, type Expr } from './syntax';

export const isLowerable = ({ type }: Expr): boolean =>
  type === 'sum' || type === 'piecewise' || type === 'relation';

/** `valueOf` gives the value of a constant expression. */
export function lowered(expr: Expr, valueOf: (expr: Expr) => number | undefined): Expr {
  const lower = (node: Expr): Expr => {
    if (node.type === 'sum') return writtenOut(node, valueOf, lower);
    if (node.type === 'relation') return indicator(node, lower);
    return node.type === 'piecewise' ? branches(node.args, lower) : mapArgs(node, lower);
  };
  return contains(expr, isLowerable) ? requireWithinLimits(lower(expr)) : expr;
}

type Lower = (expr: Expr) => Expr;

function writtenOut(
  { variable, args: [term, ...limits], span }: Extract<Expr, { type: 'sum' }>,
  valueOf: (expr: Expr) => number | undefined,
  lower: Lower,
): Expr {
  const [first, last] = limits.map((limit) => {
    const value = valueOf(limit);
    if (Number.isSafeInteger(value)) return value!;
    throw new Failure(
      'invalid-equation',
      `The limits of a sum must be whole numbers${value === undefined ? ' that depend on no variable' : `, not ${formatNumber(value)}`}.`,
      { span: limit.span ?? span },
    );
  });
  if (last - first >= LIMITS.sumTerms)
    throw new Failure('too-large', `A sum may have at most ${formatCount(LIMITS.sumTerms)} terms.`, { span });
  // By halves, so that the tree stays low.
  const part = (from: number, to: number): Expr => {
    if (from === to) return lower(replaceSymbol(term, variable, number(from)));
    const middle = Math.floor((from + to) / 2);
    const both = add(part(from, middle), part(middle + 1, to));
    return to - from > 3 || contains(term, ({ type }) => type === 'sum')
      ? requireWithinLimits(both, span)
      : both;
  };
  return last < first ? ZERO : part(first, last);
}

/** For a < b and its like: the difference that is positive where the strict relation holds. */
function marginOf(relation: Expr, lower: Lower): { margin: Expr; isStrict: boolean } | undefined {
  if (relation.type !== 'relation' || !/^[<>]/.test(relation.name)) return undefined;
  const [x, y] = relation.args.map(lower);
  return {
    margin: relation.name[0] === '<' ? subtract(y, x) : subtract(x, y),
    isStrict: relation.name.length === 1,
  };
}

const flipped = (margin: Expr): Expr =>
  margin.type === 'subtract' ? subtract(margin.args[1], margin.args[0]) : negate(margin);

function indicator(condition: Expr, lower: Lower): Expr {
  const { margin, isStrict } = marginOf(condition, lower) ?? {};
  if (margin) return isStrict ? subtract(ONE, call('step', flipped(margin))) : call('step', margin);
  if (condition.type !== 'relation') return call('abs', call('sign', lower(condition)));
  if (condition.name === '=' || condition.name === '!=') {
    const differs = call('abs', call('sign', subtract(lower(condition.args[0]), lower(condition.args[1]))));
    return condition.name === '=' ? subtract(ONE, differs) : differs;
  }
  const [x, y] = condition.args.map((part) => indicator(part, lower));
  return condition.name === 'and'
    ? multiply(x, y)
    : subtract(ONE, multiply(subtract(ONE, x), subtract(ONE, y)));
}

/** Where no condition holds, the value is not a number. */
function branches([value, condition, ...rest]: readonly (Expr | undefined)[], lower: Lower): Expr {
  if (!value || !condition) return value ? lower(value) : number(NaN);
  const { margin, isStrict } = marginOf(condition, lower) ?? {};
  const last = rest.length === 2 ? marginOf(rest[1]!, lower) : undefined;
  const isOpposite = margin && last && keyOf(last.margin) === keyOf(flipped(margin));
  const [taken, other] = [lower(value), branches(isOpposite ? [rest[0]] : rest, lower)];
  if (!margin) return select(indicator(condition, lower), taken, other);
  return isStrict ? select(margin, taken, other) : select(flipped(margin), other, taken);
}
