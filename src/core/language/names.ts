import { once } from '../support/cache';
import { GREEK, isShortName } from './letters';
import { subscriptAt, withDerivatives, withoutAccents, withPrimedVariables } from './notation';
import { lookUpFunction, needsBrackets } from './spellings';
import { isMark, mateOf, type Token } from './tokens';

/** What the rest of the document says about names. */
export interface Vocabulary {
  /** Parameters and variables. */
  values?: readonly string[];
  /** The user's functions. One of these may take the name of a function of the language, as gamma does. */
  functions?: readonly string[];
  /** Which of the values are variables. */
  variables?: readonly string[];
  /** Collects sentences on how the text was read. */
  notes?: Set<string>;
}

/** Words that the parser reads as an integral. */
export const INTEGRAL_WORDS = ['int', 'integral', 'integrate'];
const RESERVED = [...INTEGRAL_WORDS, 'inf', 'infinity', 'pow', 'partial'];

/** Words of other programs that begin a form, such as a sum or a conditional, if a bracket with more than a name follows. */
export const FORM_WORDS = new Map(
  Object.entries({
    integral: 'quad quadgk quadl nintegrate vpaintegral',
    sum: 'sum nsum symsum summation',
    piecewise: 'piecewise which',
    conditional: 'if ifelse where',
    indicator: 'boole',
    derivative: 'diff derivative',
    distribution: 'pdf cdf',
    function: 'function',
    part: 'range normal normaldistribution',
  }).flatMap(([form, words]) => words.split(' ').map((word) => [word, form])),
);

export const isBracket = (token: Token | undefined): boolean => isMark(token, '(') || isMark(token, '[');

/** The form that the word at `at` begins, if it begins one. */
export function formAt(tokens: readonly Token[], at: number): string | undefined {
  const form = isBracket(tokens[at + 1]) ? FORM_WORDS.get(tokens[at].text.toLowerCase()) : undefined;
  if (!form) return undefined;
  const isApplied =
    mateOf(tokens, at + 1) === at + 3 &&
    form !== 'function' &&
    form !== 'part' &&
    !isMark(tokens[at + 4], '[');
  return isApplied ? undefined : form;
}

/** Functions that people run together with their argument, as in sinx. */
export const COMMON_FUNCTIONS = /arcsin|arccos|arctan|sinh|cosh|tanh|sqrt|sin|cos|tan|exp|log|abs|ln/;
/** Letters whose subscript is an argument: J_{1/2}(x), E_\alpha(x). */
export const INDEXED: Readonly<Record<string, string>> = {
  J: 'besselj',
  Y: 'bessely',
  I: 'besseli',
  K: 'besselk',
  E: 'ml',
};

/** Splits `ts` into t·s and `ds` into d, s, joins a subscript to its name, and reads the notations of several tokens. */
export function resolveNames(
  tokens: Token[],
  { values = [], functions = [], variables = [] }: Vocabulary,
): Token[] {
  const has = (test: (token: Token, i: number) => boolean, among = tokens): boolean => among.some(test);
  const latex = has((token) => isMark(token, 'frac') || isMark(token, '∫'));
  const declared = [...values, ...functions];
  const letters = once(
    () =>
      new Set(['e', ...declared, ...tokens.filter(({ kind }) => kind === 'name').map(({ text }) => text)]),
  );
  const startsWithD = (token: Token | undefined): boolean => token?.kind === 'name' && token.text[0] === 'd';
  const hasDOverD = has(
    (token, i) =>
      isMark(token, '/') &&
      startsWithD(tokens[i + (isMark(tokens[i + 1], '(') ? 2 : 1)]) &&
      has(startsWithD, tokens.slice(0, i)),
  );
  const isMathematica = once(() =>
    has(
      (token, i) =>
        (isMark(token, '=') && token.to - token.from === 2) ||
        (/^[A-Z]\w/.test(token.text) && isMark(tokens[i + 1], '[')),
    ),
  );

  const parted = (token: Token, i: number): Token[] => {
    const { text } = token;
    if (declared.includes(text) || token.qualified || isMark(tokens[i - 1], '_')) return [token];
    if ((text === 'Pi' || text === 'PI') && !(isBracket(tokens[i + 1]) && mateOf(tokens, i + 1) === i + 3))
      return [{ ...token, text: 'pi' }];
    if (text.length === 1)
      return [
        text === 'E' && !isMark(tokens[i + 1], '_') && !isBracket(tokens[i + 1]) && isMathematica()
          ? { ...token, text: 'e' }
          : token,
      ];
    const spelling = lookUpFunction(text);
    if (GREEK.has(text) || RESERVED.includes(text.toLowerCase()) || (spelling && !spelling.yields))
      return [token];
    const areLetters = [...text].every((letter) => letters().has(letter));
    if (
      formAt(tokens, i) &&
      (!areLetters ||
        text.length > 3 ||
        tokens.slice(i, mateOf(tokens, i + 1)).some((each) => isMark(each, ',')))
    )
      return [token];
    if (areLetters) return pieces(token, [...text]);
    // In LaTeX a word is a product, so sh(s) is s·h(s) if it can be.
    const isAtName = isBracket(tokens[i + 1]) && mateOf(tokens, i + 1) === i + 3;
    const hasArgument =
      isBracket(tokens[i + 1]) || tokens[i + 1].kind === 'name' || tokens[i + 1].kind === 'number';
    const mayBeProduct =
      latex &&
      text.length === 2 &&
      (!hasArgument || declared.includes(text[1]) || (isAtName && letters().has(text[0])));
    if ((spelling && !mayBeProduct) || (text.length > 2 && COMMON_FUNCTIONS.test(text))) return [token];
    if ((latex || hasDOverD) && /^d\d$/.test(text) && tokens[i + 1].kind === 'name' && hasDOverD)
      return [
        { ...token, text: 'd' },
        { ...token, kind: 'mark', text: '^' },
        { ...token, kind: 'number', text: text[1] },
      ];
    const rest = text.slice(1);
    if (
      (latex || hasDOverD) &&
      text[0] === 'd' &&
      (GREEK.has(rest) || functions.includes(rest) || (isShortName(rest) && !/^\d/.test(rest)))
    )
      return pieces(token, ['d', rest]);
    // A long word before a bracket is more likely a mistyped function than a product.
    return latex && /^[A-Za-z]+$/.test(text) && !(text.length > 2 && isMark(tokens[i + 1], '('))
      ? pieces(token, [...text])
      : [token];
  };

  let read: Token[] = [];
  tokens.forEach((token, i) => (token.word ? read.push(...parted(token, i)) : read.push(token)));
  if (has((token) => isMark(token, '_'), read)) read = joinSubscripts(read, declared);
  if (has(({ kind, text }) => kind === 'mark' && /^\\\w/.test(text), read)) read = withoutAccents(read);
  if (has((token) => isMark(token, "'"), read)) read = withPrimedVariables(read);
  if (!has(({ text }) => text === 'd' || text === 'partial', read)) return read;
  const isArgument = (name: string): boolean =>
    has((token, i) => token.text === name && isBracket(read[i - 1]) && isMark(read[i + 1], ')'), read);
  const mayBeFunction = (name: string): boolean =>
    functions.includes(name) || !(values.includes(name) || isArgument(name));
  return withDerivatives(
    read,
    values.filter((name) => !variables.includes(name)),
    mayBeFunction,
  );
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

function joinSubscripts(tokens: Token[], declared: readonly string[]): Token[] {
  const joined: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const previous = joined.at(-1);
    const isLimit = isMark(joined.at(-2), '^');
    const subscript = previous?.kind === 'name' && !isLimit ? subscriptAt(tokens, i) : undefined;
    if (previous && subscript && !INTEGRAL_WORDS.includes(previous.text)) {
      const { script, last } = subscript;
      const text = `${previous.text}_${script}`;
      const isIndex =
        Object.hasOwn(INDEXED, previous.text) &&
        isMark(tokens[last + 1], '(') &&
        !declared.includes(text) &&
        !lookUpFunction(text);
      if (!isIndex) {
        joined[joined.length - 1] = { ...previous, text, to: tokens[last].to };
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
 * product. A name is a function if it is somewhere primed or differentiated, or applied to a lone name.
 */
export function userFunctions(tokens: Token[], { values = [], functions = [] }: Vocabulary): Set<string> {
  const [found, differentiated] = [new Set(functions), new Set<string>()];
  const variables = new Set(['pi', 'e'].filter((name) => !functions.includes(name)));
  tokens.forEach((token, i) => {
    const [next, argument, after] = tokens.slice(i + 1, i + 4) as (Token | undefined)[];
    if (isMark(token, 'd/d')) {
      variables.add(next!.text);
      const isOperator = isMark(tokens[i + 4], '}');
      const operand = tokens[i + (isOperator ? 5 : 4)];
      if (
        operand.kind === 'name' &&
        (isOperator ? isShortName(operand.text) && operand.text !== 'e' : isMark(tokens[i + 5], '}'))
      )
        differentiated.add(operand.text);
    }
    if (token.kind !== 'name' || RESERVED.includes(token.text.toLowerCase())) return;
    if (isMark(next, "'") && (!lookUpFunction(token.text) || needsBrackets(token.text)))
      return void differentiated.add(token.text);
    const isLimit = isMark(tokens[i - 1], '^') || isMark(tokens[i - 1], '_');
    if (!isBracket(next) || argument?.kind !== 'name' || isLimit) return;
    const form = formAt(tokens, i);
    if ((token.text === 'D' || form === 'derivative') && isMark(after, ','))
      return void differentiated.add(argument.text);
    const isLone = isMark(after, ',') || isMark(after, next!.text === '(' ? ')' : ']');
    // \gamma and \beta are letters, and the beta function has two arguments.
    const isLetter =
      /^(gamma|beta)$/.test(token.text) && (!token.word || (token.text === 'beta' && !isMark(after, ',')));
    if (!isLone || form || (lookUpFunction(token.text) && !isLetter && !functions.includes(token.text)))
      return;
    found.add(token.text);
    const end = mateOf(tokens, i + 1);
    const isHead = i === 0 && isMark(tokens[end + 1], '=') && !tokens.slice(2, end).some(isBracket);
    for (const { text } of isHead ? tokens.slice(2, end) : [argument]) variables.add(text);
  });
  // In y' = g(y), y is a function although it is an argument.
  const isFree = (name: string): boolean => functions.includes(name) || !values.includes(name);
  const isVariableOfDerivative = (name: string): boolean =>
    tokens.some((token, i) => isMark(token, 'd/d') && tokens[i + 1].text === name);
  return new Set([
    ...[...found].filter((name) => !variables.has(name) && isFree(name)),
    ...[...differentiated].filter((name) => name !== 'pi' && isFree(name) && !isVariableOfDerivative(name)),
  ]);
}
