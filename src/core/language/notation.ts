// Notations that take several tokens to say one thing: dots and hats over a letter, d over d, and a primed variable.

import { lookUpFunction } from './spellings';
import { isMark, mateOf, OPENING, syntaxError, type Token } from './tokens';

const mark = (token: Token, text: string): Token => ({ ...token, kind: 'mark', text });
const isName = (token: Token | undefined): boolean => token?.kind === 'name';

const DOTS: Readonly<Record<string, string | undefined>> = { '\\dot': "'", '\\ddot': "''", '\\dddot': "'''" };
const HATS = ['\\hat', '\\tilde', '\\bar'];

/** \dot{x}_1 as x_1′, and \hat u as u_hat. Subscripts must have been joined. */
export function withoutAccents(tokens: Token[]): Token[] {
  const plain: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const accent = tokens[i];
    const primes = accent.kind === 'mark' ? DOTS[accent.text] : undefined;
    if (!primes && !(accent.kind === 'mark' && HATS.includes(accent.text))) {
      plain.push(accent);
      continue;
    }
    const isBraced = isMark(tokens[i + 1], '{');
    const letter = tokens[i + (isBraced ? 2 : 1)];
    if (!isName(letter) || (isBraced && !isMark(tokens[i + 3], '}')))
      throw syntaxError(`Expected one name under ${accent.text}, as in ${accent.text}{u}.`, accent);
    i += isBraced ? 3 : 1;
    const { script, last } = subscriptAt(tokens, i + 1) ?? { script: '', last: i };
    const name = { ...letter, from: accent.from, to: tokens[last].to, spaced: accent.spaced };
    name.text = [letter.text, script, primes ? '' : accent.text.slice(1)].filter(Boolean).join('_');
    plain.push(name, ...[...(primes ?? '')].map((prime) => mark(name, prime)));
    i = last;
  }
  return plain;
}

/** The subscript whose `_` is at `at`, if it is letters and digits alone, and the place of its last token. */
export function subscriptAt(tokens: Token[], at: number): { script: string; last: number } | undefined {
  if (!isMark(tokens[at], '_')) return undefined;
  const isBraced = isMark(tokens[at + 1], '{');
  const last = isBraced ? mateOf(tokens, at + 1) : at + 1;
  const parts = isBraced ? tokens.slice(at + 2, last) : [tokens[last]];
  const isPlain =
    last < tokens.length &&
    parts.length > 0 &&
    parts.every(({ kind, text }) => kind !== 'mark' && /^\w+$/.test(text));
  return isPlain ? { script: parts.map(({ text }) => text).join(''), last } : undefined;
}

const isD = (token: Token | undefined): boolean =>
  isName(token) && (token!.text === 'd' || token!.text === 'partial');

/** The power at `at`, as in d^2 or d^{2}, and the place after it. */
function powerAt(tokens: Token[], at: number): [order: number, next: number] {
  const isBraced = isMark(tokens[at + 1], '{') && isMark(tokens[at + 3], '}');
  const figure = tokens[at + (isBraced ? 2 : 1)] as Token | undefined;
  return isMark(tokens[at], '^') && figure?.kind === 'number' && /^\d+$/.test(figure.text)
    ? [Number(figure.text), at + (isBraced ? 4 : 2)]
    : [1, at];
}

/** dx, dx² or dx2 at `at`, for a derivative of this order: its variable, and the place after it. */
function denominatorAt(
  tokens: Token[],
  at: number,
  order: number,
): [variable: Token, next: number] | undefined {
  const isBracketed = isMark(tokens[at], '(') || isMark(tokens[at], '{');
  const start = at + Number(isBracketed);
  const variable = tokens[start + 1];
  if (!isD(tokens[start]) || !isName(variable)) return undefined;
  const [power, next] = powerAt(tokens, start + 2);
  if (isBracketed && mateOf(tokens, at) !== next) return undefined;
  const end = next + Number(isBracketed);
  if (power === order) return [variable, end];
  return power === 1 && variable.text.slice(1) === String(order)
    ? [{ ...variable, text: variable.text[0] }, end]
    : undefined;
}

/**
 * dy/dx, d/dx and their forms with \frac, as the mark `d/d`, the variable, the order, and in braces what stood after the
 * upper d. `mayBeFunction` tells such a name from a factor of a parameter d.
 */
export function withDerivatives(
  tokens: Token[],
  values: readonly string[],
  mayBeFunction: (name: string) => boolean,
): Token[] {
  const found: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const isFraction = isMark(tokens[i], 'frac') && isMark(tokens[i + 1], '{');
    const isShort = isMark(tokens[i], 'frac') && isD(tokens[i + 1]);
    const upper = i + (isFraction ? 2 : isShort ? 1 : 0);
    if (!isD(tokens[upper])) {
      found.push(tokens[i]);
      continue;
    }
    const [order, start] = powerAt(tokens, upper + 1);
    let end = isFraction ? mateOf(tokens, i + 1) : start;
    if (!isFraction && !isShort) {
      if (isName(tokens[end])) end++;
      if (isMark(tokens[end], '(')) end = mateOf(tokens, end) + 1;
    }
    const lower = isShort
      ? denominatorAt(tokens, end, order)
      : isFraction || isMark(tokens[end], '/')
        ? denominatorAt(tokens, end + 1, order)
        : undefined;
    const operand = tokens.slice(start, end);
    const isProduct =
      !lower ||
      values.includes(lower[0].text) ||
      (operand.length > 0 && !isName(operand[0]) && !OPENING.includes(operand[0].text)) ||
      (values.includes('d') &&
        operand.length > 0 &&
        !operand.some((token) => isName(token) && mayBeFunction(token.text)));
    if (isProduct) {
      found.push(tokens[i]);
      continue;
    }
    const whole = { ...tokens[i], to: tokens[lower[1] - 1].to };
    const inside = withDerivatives(operand, values, mayBeFunction);
    found.push(
      mark(whole, 'd/d'),
      lower[0],
      { ...whole, kind: 'number', text: String(order) },
      mark(whole, '{'),
      ...inside,
      mark(whole, '}'),
    );
    i = lower[1] - 1;
  }
  return found;
}

/** t′ is a name of its own where an integral runs over it, or a definition takes it. */
export function withPrimedVariables(tokens: Token[]): Token[] {
  const primedAt = (i: number): [name: string, next: number] => {
    let next = i + 1;
    while (isMark(tokens[next], "'")) next++;
    return [tokens[i].text + "'".repeat(next - i - 1), next];
  };
  const hasSign = tokens.some((token) => isMark(token, '∫'));
  const isApplied = (name: string): boolean =>
    tokens.some(
      (token, i) => token.text === name && /^[([]$/.test(tokens[primedAt(i)[1]]?.text) && !isD(tokens[i - 1]),
    );
  const variables = new Set<string>();
  tokens.forEach((token, i) => {
    if (!isName(token) || !isMark(tokens[i + 1], "'")) return;
    const [name, next] = primedAt(i);
    const isListed = /^[,({[]$/.test(tokens[i - 1]?.text) && /^[,)\]]$/.test(tokens[next].text);
    const isInHead =
      isListed &&
      isName(tokens[0]) &&
      isMark(tokens[mateOf(tokens, 1) + 1], '=') &&
      i < mateOf(tokens, 1) &&
      !lookUpFunction(tokens[0].text);
    const isInCall =
      isListed &&
      isMark(tokens[next], ',') &&
      tokens[i - 1].text !== '(' &&
      tokens.some((other, k) => other.text === token.text && isMark(tokens[k - 1], '('));
    if ((hasSign && isD(tokens[i - 1])) || ((isInHead || isInCall) && !isApplied(token.text)))
      variables.add(name);
  });
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const [name, next] = primedAt(i);
    const isVariable = isName(tokens[i]) && variables.has(name);
    joined.push(isVariable ? { ...tokens[i], text: name, to: tokens[next - 1].to } : tokens[i]);
    if (isVariable) i = next - 1;
  }
  return joined;
}
