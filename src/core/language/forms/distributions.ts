import { builtInCall } from '../calls';
import type { Parser } from '../parser';
import type { Expr } from '../syntax';
import type { Token } from '../tokens';

/** Mathematica's PDF[NormalDistribution[m, s], x], and Julia's pdf(Normal(m, s), x). */
export function distributionCall(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const args = parser.bracketed(() => {
    if (!/^Normal(Distribution)?$/.test(cursor.peek().text))
      throw cursor.unexpected('Normal(mean, deviation): no other distribution is known');
    cursor.next();
    const shape = cursor.at(')', 1) || cursor.at(']', 1) ? parser.bracketed(() => []) : parser.list(2);
    cursor.expect(',', '“,” and the point');
    return [parser.value(), ...shape];
  });
  return builtInCall(token.text, { name: `norm${token.text.toLowerCase()}` }, args, cursor.since(token));
}
