// A text may hold several equations, definitions or conditions. This cuts its tokens into one line for each.

import { keepLatest } from '../support/cache';
import { attempt, Failure, type Span } from '../support/failure';
import { isMark, mateOf, OPENING, tokenize, type Token } from './tokens';

export interface Line {
  /** They end with a token of the kind `end`. */
  tokens: Token[];
  /** The whole text, to which the spans refer. */
  source: string;
}

/** A text is read more than once: for its names, and then for its tree. */
const tokensOf = keepLatest(tokenize);

const COMPARISONS = ['<', '<=', '>', '>=', '!=', 'in'];
const KEYWORDS: Readonly<Record<string, string>> = {
  if: 'if', when: 'if', for: 'for', else: 'else', otherwise: 'else', elsewhere: 'else', and: 'and', or: 'or', in: 'in', where: 'where', with: 'where',
}; // prettier-ignore
const SEPARATORS = ['\\\\', ';', ',', 'and', 'where', 'for'];
const OPERATORS = ['+', '-', '*', '/', '^', '=', 'if', 'else', '?', ':', ...COMPARISONS];

const isOneOf = (token: Token | undefined, marks: readonly string[]): boolean =>
  token?.kind === 'mark' && marks.includes(token.text);

/** `if` and `or` could be products of letters, so they are keywords only in a text that has a use for them. */
function withKeywords(tokens: Token[]): Token[] {
  const hasUse =
    tokens.filter((token) => isMark(token, '=')).length > 1 ||
    tokens.some(
      (token, i) =>
        isOneOf(token, [...COMPARISONS, 'cases<', ';']) ||
        (token.text === 'for' && tokens[i + 2]?.text === 'in') ||
        token.text === 'else',
    );
  if (!hasUse) return tokens;
  return tokens.flatMap((token, i): Token[] => {
    const [before, next] = [tokens[i - 1], tokens[i + 1]];
    // `||` between spaces.
    if (
      isMark(token, '|') &&
      isMark(next, '|') &&
      next.from === token.to &&
      before?.to < token.from &&
      tokens[i + 2].from > next.to
    )
      return [];
    if (
      isMark(token, '|') &&
      isMark(before, '|') &&
      before.to === token.from &&
      tokens[i - 2]?.to < before.from &&
      next.from > token.to
    )
      return [{ ...token, text: 'or' }];
    const isKeyword =
      token.kind === 'name' &&
      !token.qualified &&
      Object.hasOwn(KEYWORDS, token.text) &&
      !isMark(before, '_');
    return [isKeyword ? { ...token, kind: 'mark', text: KEYWORDS[token.text] } : token];
  });
}

/** The tokens outside all brackets, with their places. */
function* outermost(tokens: Token[]): Generator<[Token, number]> {
  for (let i = 0; i < tokens.length; i++) {
    yield [tokens[i], i];
    if (isOneOf(tokens[i], OPENING)) i = mateOf(tokens, i);
  }
}

const holds = (tokens: Token[], marks: readonly string[]): boolean =>
  [...outermost(tokens)].some(([token]) => isOneOf(token, marks));

/** Python's `def f(x): return …` and R's `f <- …`, as f(x) = …. */
function withEquals(tokens: Token[]): Token[] {
  const [first, second, third] = tokens;
  const equals = (token: Token): Token => ({ ...token, kind: 'mark', text: '=' });
  if (
    first?.kind === 'name' &&
    isMark(second, '<') &&
    isMark(third, '-') &&
    third.from === second.to &&
    !holds(tokens.slice(3), [...COMPARISONS, '='])
  )
    return [first, equals(second), ...tokens.slice(3)];
  // A name for the equation itself, as in eqn = y[x] == ….
  const isCompared = (token: Token): boolean => isMark(token, '=') && token.to - token.from === 2;
  if (
    first?.kind === 'name' &&
    isMark(second, '=') &&
    !isCompared(second) &&
    [...outermost(tokens)].some(([token]) => isCompared(token)) &&
    !holds(tokens, ['if', '?'])
  )
    return tokens.slice(2);
  // SymPy's Eq(a, b).
  if (first?.text === 'Eq' && isMark(second, '(') && mateOf(tokens, 1) === tokens.length - 1) {
    const inside = tokens.slice(2, -1);
    const [comma, at] = [...outermost(inside)].find(([token]) => isMark(token, ',')) ?? [];
    if (comma) return inside.with(at!, equals(comma));
  }
  const colon = first?.text === 'def' && isMark(third, '(') ? mateOf(tokens, 2) + 1 : -1;
  if (!isMark(tokens[colon], ':')) return tokens;
  return [
    ...tokens.slice(1, colon),
    equals(tokens[colon]),
    ...tokens.slice(colon + (tokens[colon + 1]?.text === 'return' ? 2 : 1)),
  ];
}

/** With `allowsBare`, a formula without "=" is a line too. Otherwise it continues the line before it. */
function split(all: Token[], allowsBare: boolean): Token[][] {
  const isWrapped =
    isOneOf(all[0], OPENING) && mateOf(all, 0) === all.length - 1 && holds(all.slice(1, -1), ['=']);
  if (isWrapped && !allowsBare) return split(all.slice(1, -1), false);

  const pieces: { separator?: Token; tokens: Token[] }[] = [{ tokens: [] }];
  for (const [token, i] of outermost(all)) {
    const isSeparator = isOneOf(token, SEPARATORS);
    const isBreak = token.broken && !isOneOf(all[i - 1], OPERATORS) && token.text !== 'return';
    if (isSeparator || isBreak) pieces.push({ separator: isSeparator ? token : undefined, tokens: [] });
    if (!isSeparator && !isMark(token, '&'))
      pieces.at(-1)!.tokens.push(...all.slice(i, isOneOf(token, OPENING) ? mateOf(all, i) + 1 : i + 1));
  }

  const lines: Token[][] = [];
  for (const { separator, tokens: typed } of pieces) {
    const tokens = withEquals(isMark(typed.at(-1), '.') ? typed.slice(0, -1) : typed);
    const line = lines.at(-1);
    if (tokens.length === 0) continue;
    const isSoft = !separator || separator.text === '\\\\';
    const isStatement = holds(tokens, ['=']) || (holds(tokens, COMPARISONS) && !holds(tokens, [':']));
    const continues =
      line &&
      ((isSoft &&
        isOneOf(tokens[0], OPERATORS) &&
        !(isStatement && holds(tokens, ['=']) && !isMark(tokens[0], '='))) ||
        (holds(line, ['if']) && !holds(line, ['else'])) ||
        !(holds(line, ['=', ...COMPARISONS]) || (allowsBare && isStatement)) ||
        !(isStatement || (allowsBare && !isMark(separator, ','))));
    if (continues) line.push(...(isSoft ? [] : [separator]), ...tokens);
    else lines.push(tokens);
  }
  return lines;
}

/** The lines of some texts. Spans count from the start of the first text, as in an editor that holds them all. */
export function linesOf(texts: readonly string[], allowsBare = false): Line[] {
  const source = texts.join('\n');
  let offset = 0;
  return texts.flatMap((text) => {
    const start = offset;
    offset += text.length + 1;
    const shifted = <T extends Span>(span: T): T =>
      start === 0 ? span : { ...span, from: span.from + start, to: span.to + start };
    const read = attempt(() => tokensOf(text));
    if (read instanceof Failure)
      throw new Failure(read.code, read.message, { span: read.place.span && shifted(read.place.span) });
    const tokens = withKeywords(read.map(shifted));
    const end = tokens.at(-1)!;
    const lines = split(tokens.slice(0, -1), allowsBare);
    return (lines.length > 0 ? lines : [[]]).map((line) => {
      const to = line.at(-1)?.to ?? end.to;
      return { tokens: [...line, { ...end, from: to, to }], source };
    });
  });
}

/** A text as one line, whatever separators it holds. */
export function wholeLine(source: string): Line {
  return { tokens: withKeywords(tokensOf(source)), source };
}
