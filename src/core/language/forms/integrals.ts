// Integrals and finite sums, with their signs and as calls, and the anonymous functions that other programs give them.

import { integral, ONE, subtract, symbol, ZERO } from '../build';
import type { OpenIntegral, Parser } from '../parser';
import { OPEN_LIMITS, type Expr } from '../syntax';
import { CLOSING_MARKS, isMark, mateOf, syntaxError, type Token } from '../tokens';

/** MATLAB's @(s) …, R's function(s) …, Python's lambda s: … or Julia's s -> …, if one is at the cursor. */
export function anonymousFunction(parser: Parser): { variables: Expr[]; body: Expr } | undefined {
  const { cursor } = parser;
  const names = (): Expr[] => {
    const found = [parser.symbolOf(cursor.expectName('the name of a variable'))];
    while (cursor.accept(',')) found.push(parser.symbolOf(cursor.expectName('the name of a variable')));
    return found;
  };
  const after = cursor.at('(') ? mateOf(cursor.tokens, cursor.place) + 1 - cursor.place : 1;
  let variables: Expr[];
  if (cursor.at('@') || (cursor.atName('function') && cursor.at('(', 1)))
    variables = (cursor.next(), parser.bracketed(names));
  else if (
    cursor.atName('lambda') &&
    cursor.peek(1).kind === 'name' &&
    (cursor.at(':', 2) || (cursor.at(',', 2) && [4, 6].some((k) => cursor.at(':', k))))
  ) {
    variables = (cursor.next(), names());
    cursor.next();
  } else if (cursor.at('->', after)) {
    variables = cursor.at('(') ? parser.bracketed(names) : names();
    cursor.next();
  } else return undefined;
  // Its own variables are no functions, whatever those names mean elsewhere.
  const hidden = variables
    .map((variable) => (variable as { name: string }).name)
    .filter((name) => parser.functions.delete(name));
  const body = parser.value();
  hidden.forEach((name) => parser.functions.add(name));
  return { variables, body };
}

interface Range {
  variable: string;
  limits: Expr[];
}

/** {s, a, b}, (s, a, b), s = a..b or s, a, b. The limits may be missing. */
function range(parser: Parser, form: string): Range {
  const { cursor } = parser;
  const parts = (): Range => {
    const isName =
      cursor.peek().kind === 'name' && [',', '=', ...CLOSING_MARKS].some((mark) => cursor.at(mark, 1));
    if (!isName) throw syntaxError(`Expected the name of the variable here: ${form}.`, cursor.peek());
    const variable = cursor.next().text;
    if (cursor.accept('='))
      return {
        variable,
        limits: [parser.sum(), (cursor.expect('..', '“..” and the upper limit'), parser.sum())],
      };
    if (!cursor.accept(',')) return { variable, limits: [] };
    // MATLAB's [a, b].
    if (cursor.at('[') && isMark(cursor.tokens[mateOf(cursor.tokens, cursor.place) + 1], ')'))
      return { variable, limits: parser.list(2) };
    const limits = [parser.value()];
    while (cursor.accept(',')) limits.push(parser.value());
    return { variable, limits };
  };
  return cursor.at('{') || cursor.at('(') ? parser.bracketed(parts) : parts();
}

const OPEN = [symbol(OPEN_LIMITS.from), symbol(OPEN_LIMITS.to)];

export function integralCall(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const form = 'int(integrand, variable, from, to)';
  let isPaired = false;
  const { body, ranges } = parser.bracketed((): { body: Expr; ranges: Range[] } => {
    const anonymous = anonymousFunction(parser);
    if (anonymous) {
      const limits = ['lower', 'upper'].map((name) => {
        cursor.expect(',', `“,” and the ${name} limit`);
        if (cursor.atName(name) && cursor.at('=', 1)) [0, 1].forEach(() => cursor.next());
        return parser.sum();
      });
      // A tolerance, as in epsabs=1e-9 or 'AbsTol', 1e-9, is for the other program.
      if (cursor.at(',') && /^(?:'|eps|[ra]tol|rel|abs|limit|subdivisions)/.test(cursor.peek(1).text))
        while (!cursor.at(')') && cursor.peek().kind !== 'end') cursor.next();
      isPaired = true;
      return {
        body: anonymous.body,
        ranges: [{ variable: (anonymous.variables[0] as { name: string }).name, limits }],
      };
    }
    const [body, ranges]: [Expr, Range[]] = [parser.value(), []];
    while (cursor.accept(',')) ranges.push(range(parser, form));
    return { body, ranges };
  }, '“(” and the argument of int');
  // SciPy and Julia return the value with its error.
  if (isPaired && cursor.at('[') && cursor.peek(1).kind === 'number' && cursor.at(']', 2)) parser.list(1);
  const span = cursor.since(token);
  const odd =
    ranges.length === 0
      ? []
      : ranges.find(({ limits }) => limits.length !== 0 && limits.length !== 2)?.limits;
  if (odd)
    throw syntaxError(
      `Expected four parts, ${form}, but found ${ranges.length === 0 ? 1 : odd.length + 2}.`,
      span,
    );
  // Mathematica names the outer variable first, and SymPy the inner.
  return (/^[A-Z]/.test(token.text) ? ranges.toReversed() : ranges).reduce(
    (inner, { variable, limits: [from = OPEN[0], to = OPEN[1]] }) => ({
      ...integral(inner, variable, from, to),
      span,
    }),
    body,
  );
}

export function integralSign(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  // A limit may name its variable, as in \int_{t=0}^{t=x}.
  const limit = (): Expr =>
    cursor.at('{') && cursor.at('=', 2)
      ? parser.bracketed(() => (cursor.next(), cursor.next(), parser.sum()))
      : parser.script();
  let to = cursor.accept('^') ? limit() : undefined;
  const isInterval =
    !to &&
    cursor.at('_') &&
    cursor.at('{', 1) &&
    cursor.at('[', 2) &&
    !isMark(cursor.tokens[mateOf(cursor.tokens, cursor.place + 1) + 1], '^');
  let from: Expr | undefined;
  if (isInterval) [from, to] = (cursor.next(), parser.bracketed(() => parser.list(2)));
  else if (cursor.accept('_')) from = limit();
  if (from && !to) to = (cursor.expect('^', 'the upper limit, as in \\int_0^1'), limit());

  const outer = parser.open;
  const open: OpenIntegral = (parser.open = { brackets: parser.brackets });
  const body = parser.sum();
  parser.open = outer;
  if (open.variable === undefined)
    throw syntaxError(
      'Expected a differential, such as ds, to end this integral. For dF(s), write F′(s) ds.',
      token,
    );
  return { ...integral(body, open.variable, from ?? OPEN[0], to ?? OPEN[1]), span: cursor.since(token) };
}

/** \sum_{k=1}^{n}, whose term is the product after it. */
export function sumSign(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const form = 'as in \\sum_{k=1}^{n}';
  let last = cursor.accept('^') ? parser.script() : undefined;
  cursor.expect('_', `the limits of the sum, ${form}`);
  const [variable, first] = parser.bracketed(() => {
    const { text } = cursor.expectName(`the index, ${form}`);
    cursor.expect('=', `“=” and the first index, ${form}`);
    return [text, parser.sum()] as const;
  }, `the index, ${form}`);
  last ??= (cursor.expect('^', `the last index, ${form}`), parser.script());
  return { type: 'sum', variable, args: [parser.product(), first, last], span: cursor.since(token) };
}

export function sumCall(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const form = 'sum(term, index, first, last)';
  const generator = (): Range => {
    const { text: variable } = cursor.expectName('the index');
    if (!cursor.accept('=')) cursor.expect('in', '“in” and the range of the index');
    if (!cursor.atName('range'))
      return {
        variable,
        limits: [parser.sum(), (cursor.expect(':', '“:” and the last index'), parser.sum())],
      };
    // Python's range stops short of its end.
    const [end, start = ZERO] = (cursor.next(), parser.list(2).reverse());
    return { variable, limits: [start, subtract(end, ONE)] };
  };
  const inside = (): [Expr, Range] => [
    parser.value(),
    cursor.accept('for') ? generator() : (cursor.expect(',', `the index: ${form}`), range(parser, form)),
  ];
  const isListed =
    cursor.at('[', 1) && mateOf(cursor.tokens, cursor.place + 1) + 1 === mateOf(cursor.tokens, cursor.place);
  const [term, { variable, limits }] = parser.bracketed(isListed ? () => parser.bracketed(inside) : inside);
  const span = cursor.since(token);
  // Mathematica's {k, n} starts at 1.
  if (limits.length === 1 && token.text === 'Sum') limits.unshift(ONE);
  if (limits.length !== 2) throw syntaxError(`Expected four parts, ${form}.`, span);
  return { type: 'sum', variable, args: [term, ...limits], span };
}
