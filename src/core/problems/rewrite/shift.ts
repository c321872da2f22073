import { add, number, subtract, symbol } from '../../language/build';
import { collected } from '../../language/collect';
import { simplify } from '../../language/simplify';
import { mapArgs, substitute, type Expr } from '../../language/syntax';
import { formatNumber } from '../../support/format';

/**
 * The expression with t, s and the variables of its integrals all measured from `origin`. A factor t − origin
 * becomes plain t, so it keeps its digits on cells far shorter than the rounding of the origin.
 */
export function shifted(expr: Expr, origin: number): Expr {
  if (origin === 0) return expr;
  const from = (name: string): [string, Expr] => [name, add(symbol(name), number(origin))];
  const inIntegrals = (node: Expr): Expr => {
    const inner = mapArgs(node, inIntegrals);
    if (inner.type !== 'integral') return inner;
    const [body, ...limits] = inner.args;
    return {
      ...inner,
      args: [
        substitute(body, new Map([from(inner.variable)])),
        ...limits.map((limit) => subtract(limit, number(origin))),
      ],
    };
  };
  return collected(simplify(inIntegrals(substitute(expr, new Map([from('t'), from('s')])))));
}

/** What the user would call the distance from `origin`: "t", or "t − 2". */
export function distanceName(letter: string, origin: number): string {
  return origin === 0 ? letter : `${letter} ${origin > 0 ? '−' : '+'} ${formatNumber(Math.abs(origin))}`;
}
