// language/ reads text or LaTeX into a tree (syntax.ts), and simplifies, differentiates, prints and compiles trees.
// It knows which names are functions, but not which are unknowns: that is for problems/statement.
import { keepLatest } from '../support/cache';
import type { Failure, Span } from '../support/failure';
import { didYouMean } from '../support/format';
import { LIMITS } from '../support/limits';
import { call, divide, integral, ONE, symbol } from './build';
import { builtInCall, raisedCall } from './calls';
import { Cursor } from './cursor';
import { FUNCTIONS, lookUpFunction, needsBrackets, type Spelling } from './functions';
import { GREEK } from './letters';
import { INDEXED, INTEGRAL_WORDS, resolveNames, userFunctions, type Vocabulary } from './names';
import { CONSTANTS, contains, nodesOf, type BinaryOperator, type Equation, type Expr } from './syntax';
import { syntaxError, tokenize, tooLarge, type Token } from './tokens';

export function parseExpression(source: string, vocabulary: Vocabulary = {}): Expr {
  const parser = new Parser(source, vocabulary);
  const expr = parser.sum();
  parser.finish();
  return expr;
}

export function parseEquation(source: string, vocabulary: Vocabulary = {}): Equation {
  const parser = new Parser(source, vocabulary);
  const left = parser.sum();
  parser.cursor.expect('=', 'an operator or “=”');
  const right = parser.sum();
  parser.finish();
  return { left, right };
}

/** The user's functions in a text, for the vocabulary of the texts that go with it. */
export function functionsIn(source: string, vocabulary: Vocabulary = {}): string[] {
  return [...new Parser(source, vocabulary).functions];
}

/** A text is read twice: for its functions, and then for its tree. */
const tokensOf = keepLatest(tokenize);

const CLOSING: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

/** A ∫ whose integrand is being read. */
interface OpenIntegral {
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

/** Recursive descent: sum → product → signed → power → atom. */
class Parser {
  readonly cursor: Cursor;
  readonly functions: Set<string>;
  private readonly values: readonly string[];
  /** Undefined for a text too short to reach the limit on them. */
  private readonly heights?: Map<Expr, number>;
  private brackets = 0;
  private insideBars = false;
  private open?: OpenIntegral;

  constructor(source: string, vocabulary: Vocabulary) {
    const tokens = resolveNames(tokensOf(source), vocabulary);
    this.cursor = new Cursor(tokens, source);
    this.functions = userFunctions(tokens, vocabulary);
    this.values = vocabulary.values ?? [];
    if (2 * tokens.length > LIMITS.chain) this.heights = new Map();
  }

  finish(): void {
    if (this.cursor.peek().kind !== 'end') throw this.cursor.unexpected('an operator or the end');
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

  private product(): Expr {
    const { cursor } = this;
    const start = cursor.peek();
    // ∫ ds k(s) and ∫ \frac{ds}{…} put the differential first.
    let left = this.acceptDifferential() ? ONE : this.signed();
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

  private signed(): Expr {
    const { cursor } = this;
    return cursor.nested(() => {
      const start = cursor.peek();
      if (cursor.accept('-')) return { type: 'negate', args: [this.signed()], span: cursor.since(start) };
      if (cursor.accept('+')) return this.signed();
      const base = this.atom();
      return cursor.accept('^') ? this.join('power', base, this.signed(), start) : base;
    });
  }

  private join(type: BinaryOperator, left: Expr, right: Expr, start: Span): Expr {
    const span = this.cursor.since(start);
    const joined: Expr = { type, args: [left, right], span };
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
    if (text === '|') return !this.insideBars;
    return kind === 'name' || ['(', '[', '{', '|<', 'frac', '∫'].includes(text);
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
    if (kind !== 'name') return undefined;
    // \gamma and \beta are letters; \Gamma is the function.
    const isLetter = this.values.includes(text) || (!word && (text === 'gamma' || text === 'beta'));
    return needsBrackets(text) && (isLetter || !this.cursor.at('(', ahead + 1))
      ? undefined
      : lookUpFunction(text);
  }

  private atom(): Expr {
    const { cursor } = this;
    const token = cursor.peek();
    if (token.kind === 'number' || token.kind === 'name') {
      const builtIn = this.atBuiltIn();
      cursor.next();
      if (token.kind === 'number')
        return { type: 'number', value: Number(token.text), args: [], span: cursor.since(token) };
      return builtIn ? this.builtIn(token, builtIn) : this.named(token);
    }
    if (Object.hasOwn(CLOSING, token.text)) return this.list(1)[0];
    if (cursor.accept('∫')) return this.integralSign(token);
    if (cursor.accept('frac')) return this.join('divide', this.fractionPart(), this.fractionPart(), token);
    if (!cursor.accept('|') && !cursor.accept('|<')) throw cursor.unexpected('a number, a name or “(”');
    const inner = this.enclosed(true, () => this.sum());
    if (!cursor.accept('>|')) cursor.expect('|', 'the closing “|”');
    return { ...call('abs', inner), span: cursor.since(token) };
  }

  private enclosed<T>(insideBars: boolean, parse: () => T): T {
    const outer = this.insideBars;
    this.insideBars = insideBars;
    this.brackets++;
    const result = parse();
    this.brackets--;
    this.insideBars = outer;
    return result;
  }

  /** At most `most` expressions, between the bracket at the cursor and its mate. */
  private list(most = Infinity): Expr[] {
    const { cursor } = this;
    const opening = cursor.next();
    const closing = CLOSING[opening.text];
    const items = this.enclosed(false, () => {
      const parsed = [this.sum()];
      while (parsed.length < most && cursor.accept(',')) parsed.push(this.sum());
      return parsed;
    });
    if (cursor.peek().kind === 'end')
      throw syntaxError(`Expected “${closing}” to close this bracket.`, opening);
    cursor.expect(closing, `an operator or “${closing}”`);
    return items;
  }

  /** What LaTeX takes after ^ or _: a group, or a single token. */
  private script(): Expr {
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

  private symbolOf(token: Token): Expr {
    if (/^inf(inity)?$/i.test(token.text))
      throw syntaxError(
        'Expected a finite number: infinite intervals are not supported. Cut the interval off.',
        token,
      );
    return { type: 'symbol', name: token.text, args: [], span: { from: token.from, to: token.to } };
  }

  private named(token: Token): Expr {
    const { cursor } = this;
    const { text } = token;
    if (INTEGRAL_WORDS.includes(text.toLowerCase()))
      return cursor.at('_') ? this.integralSign(token) : this.integralCall(token);
    if (text === 'pow' && cursor.at('(')) return this.powerCall(token);
    if (text === 'D' && this.atCaputo()) return this.caputo(token);
    if (this.functions.has(text)) return this.application(token);
    if (Object.hasOwn(INDEXED, text) && cursor.accept('_')) {
      const indices = cursor.at('{') ? this.list() : [this.script()];
      return builtInCall(
        text,
        { name: INDEXED[text] },
        [...indices, ...this.argumentsOf(text)],
        cursor.since(token),
      );
    }
    const couldBeValue =
      GREEK.has(text) || /^[A-Za-z](_?\d+|_\w+)?$/.test(text) || this.values.includes(text);
    if (cursor.at('(') && !couldBeValue) throw unknownFunction(text, token);
    return this.symbolOf(token);
  }

  private argumentsOf(name: string): Expr[] {
    if (!this.cursor.at('(')) throw this.cursor.unexpected(`“(” and the argument of ${name}`);
    return this.list();
  }

  private powerCall(token: Token): Expr {
    const args = this.list();
    if (args.length !== 2) throw syntaxError('Expected pow(base, exponent).', this.cursor.since(token));
    return this.join('power', args[0], args[1], token);
  }

  private application(token: Token): Expr {
    const { cursor } = this;
    let primes = 0;
    while (cursor.accept("'")) primes++;
    if (primes > LIMITS.derivativeOrder)
      throw tooLarge(
        `The order of a derivative may be at most ${LIMITS.derivativeOrder}.`,
        cursor.since(token),
      );
    const exponent = cursor.accept('^') ? this.script() : undefined;
    if (!cursor.at('('))
      throw syntaxError(`Expected an argument for ${token.text}, as in ${token.text}(t).`, token);
    const applied: Expr = {
      type: 'apply',
      name: token.text,
      primes,
      args: this.list(),
      span: cursor.since(token),
    };
    return exponent ? this.join('power', applied, exponent, token) : applied;
  }

  private builtIn(token: Token, spelling: Spelling): Expr {
    const { cursor } = this;
    if (spelling.name === 'sqrt' && cursor.at('[')) {
      const degree = this.list(1)[0];
      return this.join('power', this.script(), divide(ONE, degree), token);
    }
    const exponent = cursor.accept('^') ? this.script() : undefined;
    const isBracketed = Object.hasOwn(CLOSING, cursor.peek().text);
    const args = isBracketed
      ? this.list()
      : [spelling.name === 'sqrt' ? this.atom() : this.bareArgument(token)];
    const called = builtInCall(token.text, spelling, args, cursor.since(token));
    return exponent ? raisedCall(called, exponent) : called;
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
        text === '∫' ||
        INTEGRAL_WORDS.includes(text) ||
        (hasVariable && (this.functions.has(text) || text === 'e'));
      if (beginsNext || !this.atFactor(argument) || this.atBuiltIn() || this.atDifferential())
        return argument;
      argument = this.join('multiply', argument, this.signed(), start);
    }
  }

  private integralCall(token: Token): Expr {
    const args = this.argumentsOf('int');
    const span = this.cursor.since(token);
    const form = 'int(integrand, variable, from, to)';
    if (args.length !== 4) throw syntaxError(`Expected four parts, ${form}, but found ${args.length}.`, span);
    const [body, variable, from, to] = args;
    if (variable.type !== 'symbol')
      throw syntaxError(`Expected the name of the variable here: ${form}.`, variable.span ?? span);
    return { ...integral(body, variable.name, from, to), span };
  }

  private integralSign(token: Token): Expr {
    const { cursor } = this;
    let to = cursor.accept('^') ? this.script() : undefined;
    cursor.expect('_', 'the limits of the integral, as in \\int_0^1');
    const from = this.script();
    if (!to) cursor.expect('^', 'the upper limit, as in \\int_0^1');
    to ??= this.script();
    const outer = this.open;
    const open: OpenIntegral = (this.open = { brackets: this.brackets });
    const body = this.sum();
    this.open = outer;
    if (open.variable === undefined)
      throw syntaxError('Expected a differential, such as ds, to end this integral.', token);
    return { ...integral(body, open.variable, from, to), span: cursor.since(token) };
  }

  /** D(u, α)(t), or D^α u(t). */
  private atCaputo(): boolean {
    const { cursor } = this;
    return cursor.at('(') ? cursor.at(',', 2) : cursor.at('^') && !this.values.includes('D');
  }

  private caputo(token: Token): Expr {
    const { cursor } = this;
    const isCall = cursor.next().text === '(';
    let order = isCall ? undefined : this.script();
    if (cursor.peek().kind !== 'name') throw cursor.unexpected('the unknown, as in D(u, 0.5)(t)');
    const name = cursor.next().text;
    if (!order) {
      cursor.expect(',', '“,” and the order');
      order = this.enclosed(false, () => this.sum());
      cursor.expect(')', 'an operator or “)”');
    }
    if (!cursor.at('(')) throw cursor.unexpected('the point, as in D(u, 0.5)(t)');
    return { type: 'caputo', name, args: [order, ...this.list(1)], span: cursor.since(token) };
  }
}

export function unknownFunction(name: string, span: Span): Failure {
  const hint = name.length > 1 ? didYouMean(name, [...FUNCTIONS.keys(), 'int']) : '';
  return syntaxError(
    `${name} is not a known function.${hint || ` Write it out, or write ${name}*(…) for a product.`}`,
    span,
  );
}

/** Refuses a formula that holds a function of the user's, an integral or a derivative. */
export function requirePlainFormula(expr: Expr, text: string): void {
  for (const node of nodesOf(expr)) {
    const { span = { from: 0, to: text.length } } = node;
    if (node.type === 'apply') throw unknownFunction(node.name, span);
    if (node.type === 'integral' || node.type === 'caputo')
      throw syntaxError('This formula cannot hold an integral or a derivative.', span);
  }
}
