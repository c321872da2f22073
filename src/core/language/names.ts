import { once } from '../support/cache';
import { lookUpFunction } from './functions';
import { GREEK } from './letters';
import type { Token } from './tokens';

/** What the rest of the document says about names. */
export interface Vocabulary {
  /** Parameters and variables. */
  values?: readonly string[];
  /** Unknown functions. */
  functions?: readonly string[];
}

/** Words that the parser reads as an integral. */
export const INTEGRAL_WORDS = ['int', 'integral', 'integrate'];
const RESERVED = [...INTEGRAL_WORDS, 'inf', 'infinity', 'pow'];
/** Letters whose subscript is an argument: J_{1/2}(x), E_\alpha(x). */
export const INDEXED: Readonly<Record<string, string>> = {
  J: 'besselj',
  Y: 'bessely',
  I: 'besseli',
  K: 'besselk',
  E: 'ml',
};

const isMark = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'mark' && token.text === text;

/** Splits `ts` into t·s and `ds` into d, s, and joins a subscript to its name. */
export function resolveNames(tokens: Token[], { values = [], functions = [] }: Vocabulary): Token[] {
  const latex = tokens.some((token) => isMark(token, 'frac') || isMark(token, '∫'));
  const declared = [...values, ...functions];
  const letters = once(
    () =>
      new Set(['e', ...declared, ...tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text)]),
  );
  const parted = (token: Token, i: number): Token[] => {
    const { text } = token;
    const stands =
      GREEK.has(text) ||
      declared.includes(text) ||
      RESERVED.includes(text.toLowerCase()) ||
      lookUpFunction(text);
    if (stands || isMark(tokens[i - 1], '_')) return [token];
    if (latex && text[0] === 'd' && GREEK.has(text.slice(1))) return pieces(token, ['d', text.slice(1)]);
    // A long word before a bracket is more likely a mistyped function than a product.
    const asLetters = latex && !(text.length > 2 && isMark(tokens[i + 1], '('));
    const isProduct =
      /^[A-Za-z]+$/.test(text) && (asLetters || [...text].every((letter) => letters().has(letter)));
    return isProduct ? pieces(token, [...text]) : [token];
  };
  const split: Token[] = [];
  tokens.forEach((token, i) =>
    token.word && token.text.length > 1 ? split.push(...parted(token, i)) : split.push(token),
  );
  return split.some((token) => isMark(token, '_')) ? joinSubscripts(split) : split;
}

function pieces(token: Token, texts: string[]): Token[] {
  let to = token.from;
  return texts.map((text, i) => ({
    ...token,
    text,
    from: to,
    to: (to += text.length),
    spaced: token.spaced && i === 0,
  }));
}

function joinSubscripts(tokens: Token[]): Token[] {
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const previous = joined.at(-1);
    const braced = isMark(tokens[i + 1], '{') && isMark(tokens[i + 3], '}');
    const script = tokens[i + (braced ? 2 : 1)];
    const last = i + (braced ? 3 : 1);
    const isLimit = isMark(joined.at(-2), '^');
    if (
      previous?.kind === 'name' &&
      isMark(tokens[i], '_') &&
      script.kind !== 'mark' &&
      /^\w+$/.test(script.text) &&
      !isLimit
    ) {
      const isIndex =
        Object.hasOwn(INDEXED, previous.text) &&
        isMark(tokens[last + 1], '(') &&
        !lookUpFunction(previous.text + script.text);
      if (!isIndex && !INTEGRAL_WORDS.includes(previous.text)) {
        joined[joined.length - 1] = {
          ...previous,
          text: `${previous.text}_${script.text}`,
          to: tokens[last].to,
        };
        i = last;
        continue;
      }
    }
    joined.push(tokens[i]);
  }
  return joined;
}

/**
 * The names that are functions of the user's, so that `u(1 - s)` is a value of u while `t(1 - s)` is a
 * product. A name is a function if it is somewhere primed, applied to a lone name, or given to D.
 */
export function userFunctions(tokens: Token[], { values = [], functions = [] }: Vocabulary): Set<string> {
  const found = new Set(functions);
  const variables = new Set(['pi', 'e']);
  tokens.forEach((token, i) => {
    if (token.kind !== 'name' || lookUpFunction(token.text) || RESERVED.includes(token.text)) return;
    const [next, argument, after] = tokens.slice(i + 1, i + 4);
    const isLimit = isMark(tokens[i - 1], '^') || isMark(tokens[i - 1], '_');
    if (isMark(next, "'")) found.add(token.text);
    else if (isMark(next, '(') && argument.kind === 'name' && !isLimit) {
      if (token.text === 'D' && isMark(after, ',')) found.add(argument.text);
      else if (isMark(after, ',') || isMark(after, ')')) {
        found.add(token.text);
        variables.add(argument.text);
      }
    }
  });
  return new Set(
    [...found].filter((name) => !variables.has(name) && (functions.includes(name) || !values.includes(name))),
  );
}
