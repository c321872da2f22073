// Conditions, and the formulas that depend on them.

import type { Span } from '../../support/failure';
import { ZERO } from '../build';
import { hasTwoParts, type Cursor } from '../cursor';
import type { Parser } from '../parser';
import type { Expr, RelationName } from '../syntax';
import { mateOf, syntaxError, type Token } from '../tokens';

const COMPARISONS: readonly string[] = ['<', '<=', '>', '>=', '!='];

const related = (parser: Parser, name: RelationName, x: Expr, y: Expr, start: Span): Expr =>
  parser.checked({ type: 'relation', name, args: [x, y], span: parser.cursor.since(start) });

/** A sum, or a chain such as 0 < t ≤ 1, or t ∈ [0, 1). Inside a bracket or a branch, "=" compares too. */
function comparison(parser: Parser, isBranch: boolean): Expr {
  const { cursor } = parser;
  const start = cursor.peek();
  let left = parser.sum();
  if (cursor.accept('in')) {
    const isClosed = cursor.accept('[') || (cursor.expect('(', 'an interval, such as [0, 1]'), false);
    const lower = related(parser, isClosed ? '<=' : '<', parser.sum(), left, start);
    const end = (cursor.expect(',', '“,” and the right end'), parser.sum());
    const name = cursor.accept(']') ? '<=' : (cursor.expect(')', '“]” or “)”'), '<');
    return related(parser, 'and', lower, related(parser, name, left, end, start), start);
  }
  let whole: Expr | undefined;
  const atEquals = (): boolean =>
    cursor.at('=') && (isBranch || (parser.brackets > 0 && cursor.peek().to - cursor.peek().from === 2));
  while (COMPARISONS.some((mark) => cursor.at(mark)) || atEquals()) {
    const [name, right] = [cursor.next().text as RelationName, parser.sum()];
    const link = related(parser, name, left, right, start);
    [whole, left] = [whole ? related(parser, 'and', whole, link, start) : link, right];
  }
  return whole ?? left;
}

function condition(parser: Parser, isBranch = true): Expr {
  const { cursor } = parser;
  const start = cursor.peek();
  const chain = (name: 'and' | 'or', sign: string, next: () => Expr): Expr => {
    let left = next();
    while (left.type === 'relation' && (cursor.accept(name) || (!parser.isInRow && cursor.accept(sign))))
      left = related(parser, name, left, next(), start);
    return left;
  };
  return chain('or', '|', () => chain('and', '&', () => comparison(parser, isBranch)));
}

const piecewise = (parser: Parser, args: Expr[], start: Span): Expr =>
  parser.checked({ type: 'piecewise', args, span: parser.cursor.since(start) });

/** A formula, or Python's `a if c else b`, or Julia's `c ? a : b`. */
export function conditional(parser: Parser): Expr {
  const { cursor } = parser;
  const start = cursor.peek();
  const first = condition(parser, false);
  const rest = (): Expr => cursor.nested(() => conditional(parser));
  if (cursor.accept('?'))
    return piecewise(parser, [rest(), first, (cursor.expect(':', '“:” and the other value'), rest())], start);
  if (!cursor.accept('if')) return first;
  const holds = condition(parser);
  cursor.expect('else', '“else” and the other value');
  return piecewise(parser, [first, holds, rest()], start);
}

function requireCondition(parser: Parser): Expr {
  const found = condition(parser);
  if (found.type !== 'relation')
    throw syntaxError('Expected a condition here, such as t < 1.', found.span ?? parser.cursor.peek());
  return found;
}

/** Rows such as `t^2 if t < 1`, `t^2 & t < 1`, `t < 1: t^2` or `1 otherwise`, up to the mark `closing`. */
function rows(parser: Parser, closing: string, token: Token): Expr {
  const { cursor } = parser;
  const skip = (...marks: string[]): boolean => marks.filter((mark) => cursor.accept(mark)).length > 0;
  const args = parser.enclosed(false, () => {
    parser.isInRow = true;
    const found: Expr[] = [];
    while (!cursor.at(closing) && found.length % 2 === 0) {
      skip('&', 'else');
      const first = condition(parser, false);
      if (cursor.accept(':')) found.push(parser.sum(), first);
      else {
        skip(',', ';', '&', '&', 'and', ',');
        const isLast = skip('else') || cursor.at(closing) || cursor.at('.') || cursor.at('\\\\');
        skip('if', 'for');
        found.push(first, ...(isLast ? [] : [requireCondition(parser)]));
      }
      skip(',', ';', '.', '&', '\\\\');
    }
    return found;
  });
  if (args.length < 2) throw cursor.unexpected('a value and its condition');
  cursor.expect(closing, closing === '}' ? '“}”' : '\\end{cases}');
  return piecewise(parser, args, token);
}

export const latexCases = (parser: Parser, token: Token): Expr => rows(parser, '>cases', token);
export const bracedCases = (parser: Parser, token: Token): Expr => rows(parser, '}', token);

/** Whether the brace at the cursor holds branches, rather than a group of LaTeX. */
export function isPiecewiseBrace({ tokens, place }: Cursor): boolean {
  for (let i = place + 1, end = mateOf(tokens, place); i < end; i = mateOf(tokens, i) + 1)
    if (
      tokens[i].kind === 'mark' &&
      ['<', '<=', '>', '>=', '!=', 'in', 'if', 'else', ':'].includes(tokens[i].text)
    )
      return true;
  return false;
}

/** If[c, a, b], ifelse(c, a, b) and np.where(c, a, b). */
export function conditionalCall(parser: Parser, token: Token): Expr {
  const args = parser.list();
  if (args.length !== 3)
    throw syntaxError(`Expected ${token.text}(condition, value, other value).`, parser.cursor.since(token));
  return piecewise(parser, [args[1], args[0], args[2]], token);
}

/** Piecewise[{{a, c}, …}, b], SymPy's Piecewise((a, c), (b, True)), and piecewise(c, a, …, b). */
export function piecewiseCall(parser: Parser, token: Token): Expr {
  const { cursor } = parser;
  const several = (item: () => Expr[]): Expr[] => {
    const found = item();
    while (cursor.accept(',')) found.push(...item());
    return found;
  };
  const pair = (): Expr[] =>
    parser.bracketed(() => {
      const value = parser.value();
      cursor.expect(',', '“,” and the condition');
      return cursor.atName('True') ? (cursor.next(), [value]) : [value, requireCondition(parser)];
    }, 'a value and its condition in brackets');
  const args = parser.bracketed(() => {
    if (cursor.at('{')) {
      const pairs = parser.bracketed(() => several(pair));
      return pairs.length % 2 === 1 ? pairs : [...pairs, cursor.accept(',') ? parser.value() : ZERO];
    }
    if (cursor.at('(') && hasTwoParts(cursor)) return several(pair);
    const parts = several(() => (cursor.atName('True') ? (cursor.next(), []) : [parser.value()]));
    const isValueFirst = parts.length > 1 && parts[0].type !== 'relation' && parts[1].type === 'relation';
    return isValueFirst ? parts : parts.map((part, i) => parts[i ^ 1] ?? part);
  });
  if (args.length < 2) throw syntaxError('Expected a value and its condition.', cursor.since(token));
  return piecewise(parser, args, token);
}
