import type { Failure, Span } from '../support/failure';
import { LIMITS } from '../support/limits';
import { isMark, mateOf, syntaxError, tooLarge, type Token } from './tokens';

/** A place in a list of tokens, and the errors that point at it. */
export class Cursor {
  private index = 0;
  private depth = 0;

  constructor(
    readonly tokens: Token[],
    private readonly source: string,
  ) {}

  get place(): number {
    return this.index;
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  at(mark: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === 'mark' && token.text === mark;
  }

  accept(mark: string): boolean {
    if (!this.at(mark)) return false;
    this.index++;
    return true;
  }

  /** Whether a name with this text is at the cursor, or that far ahead. */
  atName(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === 'name' && token.text === text;
  }

  expectName(expected: string): Token {
    if (this.peek().kind !== 'name') throw this.unexpected(expected);
    return this.next();
  }

  expect(mark: string, expected: string): void {
    if (!this.accept(mark)) throw this.unexpected(expected);
  }

  /** Takes one digit off the number at the cursor, as `\frac12` does. */
  splitDigit(): void {
    const token = this.peek();
    if (token.kind !== 'number' || !/^\d\d+$/.test(token.text)) return;
    const cut = token.from + 1;
    this.tokens.splice(
      this.index,
      1,
      { ...token, text: token.text[0], to: cut },
      { ...token, text: token.text.slice(1), from: cut },
    );
  }

  /** From `start` to the last token taken. */
  since(start: Span): Span {
    return { from: start.from, to: this.tokens[Math.max(0, this.index - 1)].to };
  }

  unexpected(expected: string): Failure {
    const token = this.peek();
    if (token.kind !== 'end')
      return syntaxError(
        `Expected ${expected}, but found “${this.source.slice(token.from, token.to)}”.`,
        token,
      );
    return syntaxError(`Expected ${expected}, but the text ends here.`, this.tokens.at(-2) ?? token);
  }

  /** Runs one level of recursion, within the limit on nesting. */
  nested<T>(parse: () => T): T {
    if (++this.depth > LIMITS.nesting)
      throw tooLarge(`A formula may be nested at most ${LIMITS.nesting} deep.`, this.peek());
    const result = parse();
    this.depth--;
    return result;
  }
}

/** Whether the bracket at the cursor holds a comma of its own. */
export function hasTwoParts({ tokens, place }: Cursor): boolean {
  for (let i = place + 1; i < mateOf(tokens, place); i = mateOf(tokens, i) + 1)
    if (isMark(tokens[i], ',')) return true;
  return false;
}
