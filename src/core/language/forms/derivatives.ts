// The user's functions and their derivatives.

import type { Span } from '../../support/failure';
import { LIMITS } from '../../support/limits';
import { isBracket } from '../names';
import type { Parser } from '../parser';
import type { Expr } from '../syntax';
import { mateOf, tooLarge, type Token } from '../tokens';

function checkedOrder(order: number, span: Span): number {
  if (order > LIMITS.derivativeOrder)
    throw tooLarge(`The order of a derivative may be at most ${LIMITS.derivativeOrder}.`, span);
  return order;
}

/** u(t), u''(t), u^{(4)}(t) or u^2(t). Without arguments it is bare, and the statement supplies them. */
export function application(parser: Parser, token: Token, order = 0): Expr {
  const { cursor } = parser;
  let primes = order;
  while (cursor.accept("'")) primes++;
  if (
    ['^', '{', '(', '', ')', '}'].every((mark, k) =>
      mark ? cursor.at(mark, k) : /^\d+$/.test(cursor.peek(k).text),
    )
  ) {
    primes += Number(cursor.peek(3).text);
    cursor.next();
    parser.list(1);
  }
  checkedOrder(primes, cursor.since(token));
  const exponent = cursor.accept('^') ? parser.script() : undefined;
  const args = isBracket(cursor.peek()) ? parser.list() : [];
  const applied: Expr = { type: 'apply', name: token.text, primes, args, span: cursor.since(token) };
  return exponent ? parser.join('power', applied, exponent, token) : applied;
}

/** What `withDerivatives` made of dy/dx or d/dx. */
export function derivativeFraction(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const variable = cursor.next();
  const order = checkedOrder(Number(cursor.next().text), token);
  const isOperator = cursor.at('}', 1);
  const body = isOperator ? (parser.bracketed(() => undefined), parser.signed()) : parser.list(1)[0];
  // dy/dx(0) is a value, and dy/dx(1 + x) a product.
  const isAtPoint =
    !isOperator &&
    body.args.length === 0 &&
    cursor.at('(') &&
    mateOf(cursor.tokens, cursor.place) <= cursor.place + (cursor.at('-', 1) ? 3 : 2);
  const point = isAtPoint ? parser.list(1)[0] : parser.symbolOf(variable);
  return {
    type: 'derivative',
    variable: variable.text,
    order,
    args: [body, point],
    span: cursor.since(token),
  };
}

/** D[y[x], x], D[y[x], {x, 2}], diff(y(x), x, 2), and Derivative[2][y][x]. */
export function derivativeCall(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const figure = (): number => {
    if (!/^\d+$/.test(cursor.peek().text))
      throw cursor.unexpected('the order of the derivative, a whole number');
    return checkedOrder(Number(cursor.next().text), cursor.since(token));
  };
  if (token.text === 'Derivative' && cursor.at('[')) {
    const order = parser.bracketed(figure);
    const name = parser.bracketed(
      () => cursor.expectName('the name of a function'),
      '“[” and the name of a function',
    );
    return application(parser, { ...name, from: token.from }, order);
  }
  const [body, variable, order] = parser.bracketed(() => {
    const body = parser.value();
    cursor.expect(',', '“,” and the variable');
    const parts = (): [Token, number] => {
      const name = cursor.expectName('the variable');
      let order = 1;
      while (cursor.accept(','))
        order = cursor.atName(name.text) ? (cursor.next(), checkedOrder(order + 1, token)) : figure();
      return [name, order];
    };
    return [body, ...(cursor.at('{') || cursor.at('(') ? parser.bracketed(parts) : parts())] as const;
  });
  return {
    type: 'derivative',
    variable: variable.text,
    order,
    args: [body, parser.symbolOf(variable)],
    span: cursor.since(token),
  };
}

/** D(u, α)(t), or D^α u(t). */
export function caputo(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const isCall = cursor.next().text === '(';
  let order = isCall ? undefined : parser.script();
  const name = cursor.expectName('the unknown, as in D(u, 0.5)(t)').text;
  if (!order) {
    cursor.expect(',', '“,” and the order');
    order = parser.enclosed(false, () => parser.sum());
    cursor.expect(')', 'an operator or “)”');
  }
  return {
    type: 'caputo',
    name,
    args: [order, ...(cursor.at('(') ? parser.list(1) : [])],
    span: cursor.since(token),
  };
}
