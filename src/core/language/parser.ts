import { Failure, type Span } from '../support/failure';
import { nearestWord } from '../support/format';
import { LIMITS } from '../support/limits';
import { call, divide, ONE, symbol } from './build';
import { builtInCall, raisedCall } from './calls';
import { Cursor, hasTwoParts } from './cursor';
import { application, caputo, derivativeCall, derivativeFraction } from './forms/derivatives';
import { distributionCall } from './forms/distributions';
import { integralCall, integralSign, sumCall, sumSign } from './forms/integrals';
import {
  bracedCases,
  conditional,
  conditionalCall,
  isPiecewiseBrace,
  latexCases,
  piecewiseCall,
} from './forms/piecewise';
import { FUNCTIONS } from './functions';
import { GREEK, isShortName } from './letters';
import type { Line } from './lines';
import {
  COMMON_FUNCTIONS,
  formAt,
  INDEXED,
  INTEGRAL_WORDS,
  isBracket,
  resolveNames,
  userFunctions,
  type Vocabulary,
} from './names';
import { toText } from './print';
import { lookUpFunction, needsBrackets, type Spelling } from './spellings';
import { CONSTANTS, contains, type BinaryOperator, type Expr } from './syntax';
import { isMark, mateOf, syntaxError, tooLarge, type Token } from './tokens';

export const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** A ∫ whose integrand is being read. */
export interface OpenIntegral {
  variable?: string;
  /** The number of brackets around the ∫. */
  brackets: number;
  /** Its differential has been read outside any bracket, so the integrand is over. */
  closed?: boolean;
}

function heightOf(expr: Expr, known: Map<Expr, number>): number {
  if (!known.has(expr)) known.set(expr, 1 + Math.max(-1, ...expr.args.map((arg) => heightOf(arg, known))));
  return known.get(expr)!;
}

type Form = (parser: Parser, token: Token) => Expr;

const MARKED_FORMS: Readonly<Record<string, Form | undefined>> = {
  '∫': integralSign,
  Σ: sumSign,
  'd/d': derivativeFraction,
  'cases<': latexCases,
};

/** By the values of FORM_WORDS. */
const NAMED_FORMS: Readonly<Record<string, Form | undefined>> = {
  integral: integralCall,
  sum: sumCall,
  piecewise: piecewiseCall,
  conditional: conditionalCall,
  indicator: (parser) => parser.list(1)[0],
  derivative: derivativeCall,
  distribution: distributionCall,
};

/** Recursive descent: value → condition → sum → product → signed → power → atom. The longer forms are in forms/. */
export class Parser {
  readonly cursor: Cursor;
  readonly functions: Set<string>;
  readonly values: readonly string[];
  readonly notes?: Set<string>;
  /** Undefined for a text too short to reach the limit on them. */
  private readonly heights?: Map<Expr, number>;
  brackets = 0;
  /** In a row of `cases`, where & parts a value from its condition. */
  isInRow = false;
  private insideBars = false;
  open?: OpenIntegral;

  constructor(line: Line, vocabulary: Vocabulary) {
    const tokens = resolveNames(line.tokens, vocabulary);
    this.cursor = new Cursor(tokens, line.source);
    this.notes = vocabulary.notes;
    this.functions = userFunctions(tokens, vocabulary);
    this.values = vocabulary.values ?? [];
    if (2 * tokens.length > LIMITS.chain) this.heights = new Map();
  }

  finish(): void {
    if (this.cursor.peek().kind !== 'end') throw this.cursor.unexpected('an operator or the end');
  }

  /** A formula, which may be a condition or depend on one. */
  value(): Expr {
    return conditional(this);
  }

  sum(): Expr {
    const { cursor } = this;
    const start = cursor.peek();
    let left = this.product();
    const isOver = (): boolean => this.open?.variable !== undefined && this.open.brackets === this.brackets;
    while (!isOver() && (cursor.at('+') || cursor.at('-')))
      left = this.join(cursor.next().text === '+' ? 'add' : 'subtract', left, this.product(), start);
    return left;
  }

  product(): Expr {
    const { cursor } = this;
    const start = cursor.peek();
    // ∫ ds k(s) and ∫ \frac{ds}{…} put the differential first.
    const isFirst = this.acceptDifferential();
    const hasFactor = !isFirst || cursor.accept('*') || this.atFactor(symbol('d'));
    let left = hasFactor ? this.signed() : ONE;
    while (!this.open?.closed) {
      if (cursor.at('*') && this.atDifferential(1)) cursor.next();
      if (this.acceptDifferential()) this.open!.closed = this.open!.brackets === this.brackets;
      else if (cursor.accept('*')) left = this.join('multiply', left, this.signed(), start);
      else if (cursor.accept('/')) left = this.join('divide', left, this.signed(), start);
      else if (this.atFactor(left)) left = this.join('multiply', left, this.signed(), start);
      else break;
    }
    return left;
  }

  signed(): Expr {
    const { cursor } = this;
    return cursor.nested(() => {
      const start = cursor.peek();
      if (cursor.accept('-')) return { type: 'negate', args: [this.signed()], span: cursor.since(start) };
      if (cursor.accept('+')) return this.signed();
      let base = this.atom();
      if (cursor.accept('!')) base = builtInCall('!', { name: 'factorial' }, [base], cursor.since(start));
      return cursor.accept('^') ? this.join('power', base, this.signed(), start) : base;
    });
  }

  join(type: BinaryOperator, left: Expr, right: Expr, start: Span): Expr {
    return this.checked({ type, args: [left, right], span: this.cursor.since(start) });
  }

  checked(joined: Expr): Expr {
    const span = joined.span!;
    if (this.heights && heightOf(joined, this.heights) > LIMITS.chain)
      throw tooLarge(
        `A formula may have at most ${LIMITS.chain} operations in a row. Group them in brackets.`,
        span,
      );
    return joined;
  }

  /** Whether a factor follows with no operator before it, as in 2t. */
  private atFactor(before: Expr): boolean {
    const { kind, text } = this.cursor.peek();
    if (kind === 'number') return before.type !== 'number';
    if (text === '|') return !this.insideBars && before.type !== 'relation';
    return kind === 'name' || ['(', '[', '{', '|<', 'frac', '∫', 'Σ', 'd/d', 'cases<'].includes(text);
  }

  private atDifferential(ahead = 0): boolean {
    const [d, variable] = [this.cursor.peek(ahead), this.cursor.peek(ahead + 1)];
    if (!this.open || this.open.variable !== undefined || d.kind !== 'name' || d.text !== 'd') return false;
    return variable.kind === 'name' && !this.functions.has(variable.text) && !this.atBuiltIn(ahead + 1);
  }

  private acceptDifferential(): boolean {
    if (!this.atDifferential()) return false;
    this.cursor.next();
    this.open!.variable = this.cursor.next().text;
    return true;
  }

  private atBuiltIn(ahead = 0): Spelling | undefined {
    const { kind, text, word } = this.cursor.peek(ahead);
    const spelling = kind === 'name' && !this.functions.has(text) ? lookUpFunction(text) : undefined;
    if (!spelling || (spelling.yields && this.values.includes(text))) return undefined;
    const next = this.cursor.peek(ahead + 1);
    if (spelling.yields && word && (next.kind === 'end' || /^[-+*/=,)\]}]$/.test(next.text)))
      return undefined;
    // \gamma and \beta are letters; \Gamma is the function.
    const isLetter = this.values.includes(text) || (!word && (text === 'gamma' || text === 'beta'));
    // In gamma[1 + t] the bracket holds a factor, unless this is Mathematica's Gamma.
    const isCalled =
      isMark(next, '(') || (isMark(next, '[') && (spelling.yields || (word && /^[A-Z]\D/.test(text))));
    return needsBrackets(text) && (isLetter || !(isCalled || (spelling.yields && !word)))
      ? undefined
      : spelling;
  }

  private formAtCursor(): Form | undefined {
    const { cursor } = this;
    const { kind, text } = cursor.peek();
    if (kind === 'mark' && text === '{') return isPiecewiseBrace(cursor) ? bracedCases : undefined;
    // As keywords, `if` and `where` have become marks.
    if (kind === 'mark')
      return text === 'if' || text === 'where'
        ? isBracket(cursor.peek(1))
          ? conditionalCall
          : undefined
        : MARKED_FORMS[text];
    if (kind !== 'name') return undefined;
    if (INTEGRAL_WORDS.includes(text.toLowerCase())) return cursor.at('_', 1) ? integralSign : integralCall;
    if (text === 'Sigma' && cursor.at('_', 1) && cursor.at('=', 4)) return sumSign;
    if (this.values.includes(text))
      return text === 'D' && cursor.at('(', 1) && cursor.at(',', 3) ? caputo : undefined;
    if (text === 'D' && (cursor.at('^', 1) || (cursor.at('(', 1) && cursor.at(',', 3)))) return caputo;
    if (text === 'D' && cursor.at('[', 1) && !cursor.at(']', 3)) return derivativeCall;
    return this.functions.has(text) ? undefined : NAMED_FORMS[formAt(cursor.tokens, cursor.place) ?? ''];
  }

  private atom(): Expr {
    const { cursor } = this;
    const token = cursor.peek();
    const form = this.formAtCursor();
    if (form) return form(this, cursor.next());
    if (token.kind === 'number' || token.kind === 'name') {
      const builtIn = this.atBuiltIn();
      cursor.next();
      if (token.kind === 'number')
        return { type: 'number', value: Number(token.text), args: [], span: cursor.since(token) };
      return builtIn ? this.builtIn(token, builtIn) : this.named(token);
    }
    if (Object.hasOwn(CLOSING, token.text)) return this.list(1)[0];

    if (cursor.accept('frac')) return this.join('divide', this.fractionPart(), this.fractionPart(), token);
    if (!cursor.accept('|') && !cursor.accept('|<')) throw cursor.unexpected('a number, a name or “(”');
    const inner = this.enclosed(true, () => this.sum());
    if (!cursor.accept('>|')) cursor.expect('|', 'the closing “|”');
    return { ...call('abs', inner), span: cursor.since(token) };
  }

  enclosed<T>(insideBars: boolean, parse: () => T): T {
    const [outer, wasInRow] = [this.insideBars, this.isInRow];
    [this.insideBars, this.isInRow] = [insideBars, false];
    this.brackets++;
    const result = parse();
    this.brackets--;
    [this.insideBars, this.isInRow] = [outer, wasInRow];
    return result;
  }

  /** What `parse` reads between the bracket at the cursor and its mate. */
  bracketed<T>(parse: () => T, expected = '“(”'): T {
    const { cursor } = this;
    if (cursor.peek().kind !== 'mark' || !Object.hasOwn(CLOSING, cursor.peek().text))
      throw cursor.unexpected(expected);
    const opening = cursor.next();
    const closing = CLOSING[opening.text];
    const inside = this.enclosed(false, parse);
    if (cursor.peek().kind === 'end')
      throw syntaxError(`Expected “${closing}” to close this bracket.`, opening);
    cursor.expect(closing, `an operator or “${closing}”`);
    return inside;
  }

  /** At most `most` expressions in a bracket. */
  list(most = Infinity): Expr[] {
    return this.bracketed(() => {
      const parsed = [this.value()];
      while (parsed.length < most && this.cursor.accept(',')) parsed.push(this.value());
      return parsed;
    });
  }

  /** What LaTeX takes after ^ or _: a group, or a single token. */
  script(): Expr {
    const { cursor } = this;
    return cursor.nested(() => {
      const token = cursor.peek();
      if (cursor.accept('-')) return { type: 'negate', args: [this.script()], span: cursor.since(token) };
      return token.kind === 'name' && !this.atBuiltIn() ? this.symbolOf(cursor.next()) : this.atom();
    });
  }

  private fractionPart(): Expr {
    this.cursor.splitDigit();
    return this.script();
  }

  symbolOf(token: Token): Expr {
    if (token.text === 'partial') throw syntaxError('Expected a derivative here, such as ∂u/∂t.', token);
    if (/^inf(inity)?$/i.test(token.text))
      throw syntaxError(
        'Expected a finite number: infinite intervals and sums are not supported. Cut it off.',
        token,
      );
    return { type: 'symbol', name: token.text, args: [], span: { from: token.from, to: token.to } };
  }

  private named(token: Token): Expr {
    const { cursor } = this;
    const { text } = token;

    if (text === 'pow' && cursor.at('('))
      return builtInCall(text, { name: 'power' }, this.list(), cursor.since(token));
    // Beside a function e, as in e(t) = e^t + …, the bare letter is still the constant.
    if (this.functions.has(text) && (text !== 'e' || isBracket(cursor.peek()) || cursor.at("'")))
      return application(this, token);
    if (Object.hasOwn(INDEXED, text) && cursor.accept('_')) {
      const indices = cursor.at('{') ? this.list() : [this.script()];
      return builtInCall(
        text,
        { name: INDEXED[text] },
        [...indices, ...this.argumentsOf(text)],
        cursor.since(token),
      );
    }
    if (!isBracket(cursor.peek())) return this.symbolOf(token);
    if (!isShortName(text) && !this.values.includes(text)) throw unknownFunction(text, token);
    const { from } = cursor.peek();
    const { to } = cursor.tokens.at(mateOf(cursor.tokens, cursor.place)) ?? token;
    return { ...(this.symbolOf(token) as Extract<Expr, { type: 'symbol' }>), bracket: { from, to } };
  }

  private argumentsOf(name: string): Expr[] {
    if (!this.cursor.at('(')) throw this.cursor.unexpected(`“(” and the argument of ${name}`);
    return this.list();
  }

  private builtIn(token: Token, spelling: Spelling): Expr {
    const { cursor } = this;
    if (token.text === 'sqrt' && cursor.at('[')) {
      const degree = this.list(1)[0];
      return this.join('power', this.script(), divide(ONE, degree), token);
    }
    const exponent = cursor.accept('^') ? this.script() : undefined;
    const isBracketed = Object.hasOwn(CLOSING, cursor.peek().text);
    if (spelling.name === 'log' && isBracketed && hasTwoParts(cursor)) {
      // Mathematica and Julia put the base first, and Python and R put it last.
      const parts = this.list(2);
      const isBaseLast = token.qualified ?? (parts[1].type === 'number' && parts[0].type !== 'number');
      const [base, x] = isBaseLast ? parts.toReversed() : parts;
      this.notes?.add(`The base of the logarithm is read as ${toText(base)}.`);
      const quotient = this.join('divide', call('log', x), call('log', base), token);
      return exponent ? this.join('power', quotient, exponent, token) : quotient;
    }
    const args = isBracketed
      ? this.list()
      : [spelling.name === 'sqrt' ? this.atom() : this.bareArgument(token)];
    const called = builtInCall(token.text, spelling, this.inOurOrder(token, args), cursor.since(token));
    if (token.text === 'sinc')
      this.notes?.add('sinc(x) is read as sin(x)/x. For that of MATLAB and Julia, write sinc(pi*x).');
    return exponent ? raisedCall(called, exponent) : called;
  }

  /** R writes besselJ(x, order). */
  private inOurOrder({ text }: Token, args: Expr[]): Expr[] {
    if (
      !/^bessel[JYIK]$/.test(text) ||
      args.length !== 2 ||
      args[1].type !== 'number' ||
      args[0].type === 'number'
    )
      return args;
    this.notes?.add(`${text} is read as in R, with its order last.`);
    return args.toReversed();
  }

  /** The argument in `\sin \pi t \, u(s)`: factors up to a space, a function, or u after a variable. */
  private bareArgument(name: Token): Expr {
    const { cursor } = this;
    const start = cursor.peek();
    if (!cursor.at('|') && !cursor.at('-') && !this.atFactor(symbol(name.text)))
      throw cursor.unexpected(`the argument of ${name.text}`);
    let argument = this.signed();
    if (start.text === '|' || start.text === '|<') return argument;
    for (;;) {
      const { text, spaced } = cursor.peek();
      const hasVariable = contains(
        argument,
        (node) => node.type === 'symbol' && !CONSTANTS.has(node.name) && !GREEK.has(node.name),
      );
      const beginsNext =
        spaced ||
        ['∫', 'Σ', 'd/d'].includes(text) ||
        INTEGRAL_WORDS.includes(text) ||
        (hasVariable && (this.functions.has(text) || text === 'e'));
      if (beginsNext || !this.atFactor(argument) || this.atBuiltIn() || this.atDifferential())
        return argument;
      argument = this.join('multiply', argument, this.signed(), start);
    }
  }
}

export function unknownFunction(name: string, { from, to }: Span): Failure {
  const [before, known] = name.split(new RegExp(`(${COMMON_FUNCTIONS.source})$`));
  const nearest =
    known && isShortName(before)
      ? `${before}*${known}`
      : name.length > 1
        ? nearestWord(name, [...FUNCTIONS.keys(), 'int'])
        : undefined;
  const suggestions = [
    ...(nearest ? [{ meaning: nearest, replacement: nearest }] : []),
    { meaning: `the product ${name}*(…)`, replacement: `${name}*` },
  ];
  return new Failure(
    'syntax',
    `${name} is not a known function. ${nearest ? `Did you mean ${nearest}?` : `Define it on a line of its own, or write ${name}*(…) for a product.`}`,
    { span: { from, to }, suggestions },
  );
}
