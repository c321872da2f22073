import { Failure, type Span } from '../support/failure';
import { didYouMean, formatCount } from '../support/format';
import { LIMITS } from '../support/limits';
import { FUNCTIONS } from './functions';
import { GREEK, GREEK_NAMES } from './letters';
import { lookUpFunction, unqualified } from './spellings';

export interface Token extends Span {
  kind: 'number' | 'name' | 'mark' | 'end';
  /** In its one spelling: `*` for `\cdot`, `lambda` for `λ`. */
  text: string;
  /** A LaTeX space such as `\,` stands before it. */
  spaced?: boolean;
  /** Written with letters alone, and so possibly a product of one-letter names. */
  word?: boolean;
  /** It came after a module's name, and is not to be split. */
  qualified?: boolean;
  /** A new line or a \quad stands before it. */
  broken?: boolean;
}

export const isMark = (token: Token | undefined, text: string): boolean =>
  token?.kind === 'mark' && token.text === text;

export const OPENING = ['(', '[', '{', 'cases<'];
export const CLOSING_MARKS = [')', ']', '}', '>cases'];

/** The place of the bracket that closes the one at `at`, or the number of tokens. Their kinds are not compared, as in [0, 1). */
export function mateOf(tokens: readonly Token[], at: number): number {
  let [depth, i] = [0, at];
  for (; i < tokens.length; i++) {
    const { kind, text } = tokens[i];
    if (kind === 'mark') depth += Number(OPENING.includes(text)) - Number(CLOSING_MARKS.includes(text));
    if (depth <= 0) break;
  }
  return i;
}

export function syntaxError(message: string, { from, to }: Span): Failure {
  return new Failure('syntax', message, { span: { from, to } });
}

export function tooLarge(message: string, { from, to }: Span): Failure {
  return new Failure('too-large', message, { span: { from, to } });
}

const MARKS: Record<string, string | undefined> = {
  '**': '^', '−': '-', '–': '-', '·': '*', '⋅': '*', '×': '*', '∗': '*', '÷': '/', '′': "'", '’': "'", '∣': '|', '==': '=',
  ':=': '=', '≡': '=', '.*': '*', './': '/', '.^': '^', '.+': '+', '.-': '-', '≤': '<=', '⩽': '<=', '≥': '>=', '⩾': '>=',
  '≠': '!=', '~=': '!=', '&&': 'and', '∧': 'and', '∨': 'or', '∈': 'in', '→': '->', '↦': '->', '∑': 'Σ',
}; // prettier-ignore

const PLAIN_MARKS = ['<=', '>=', '!=', '->', '..', ..."+-*/^_=,'|()[]{}∫<>;:?&@!."]; // prettier-ignore

const COMMANDS: Record<string, string> = {
  int: '∫', intop: '∫', frac: 'frac', dfrac: 'frac', tfrac: 'frac', cfrac: 'frac', cdot: '*', times: '*', ast: '*', div: '/',
  prime: "'", lvert: '|<', rvert: '>|', vert: '|', mid: '|', '{': '(', '}': ')', lbrace: '(', rbrace: ')', lbrack: '[', rbrack: ']',
  sum: 'Σ', le: '<=', leq: '<=', leqslant: '<=', ge: '>=', geq: '>=', geqslant: '>=', lt: '<', gt: '>', ne: '!=', neq: '!=',
  in: 'in', land: 'and', wedge: 'and', lor: 'or', vee: 'or', equiv: '=', coloneqq: '=', '\\': '\\\\', cr: '\\\\', forall: 'for',
  dot: 'accent', ddot: 'accent', dddot: 'accent', hat: 'accent', tilde: 'accent', bar: 'accent', rfloor: ')', rceil: ')',
}; // prettier-ignore

/** Commands and characters that are names. */
const NAMES: Record<string, string | undefined> = {
  infty: 'inf', '∞': 'inf', '√': 'sqrt', partial: 'partial', '∂': 'partial', dd: 'd', 'ⅆ': 'd', 'ℯ': 'e', 'ⅇ': 'e', ell: 'l', 'ℓ': 'l',
}; // prettier-ignore

/** Brackets that are functions. */
const ROUNDING: Record<string, string | undefined> = { lfloor: 'floor', '⌊': 'floor', lceil: 'ceil', '⌈': 'ceil' }; // prettier-ignore

const SPACING = /^(?:[,;:! ]|q?quad)$/;
const IGNORED =
  /^(?:left|right|[bB]igg?[lr]?|limits|nolimits|displaystyle|textstyle|nonumber|notag|rm|it|math(?:rm|it|bf|cal|op)|[[\]()])$/;
const STYLED =
  /\\(?:math(?:rm|it|bf|cal|sf|scr)|boldsymbol|operatorname|text(?:rm|it)?|mbox)\s*\{\s*([A-Za-z]+\d*)\s*\}|\{\s*\\(?:rm|it|cal|mathrm)\b\s*([A-Za-z]+\d*)\s*\}/y;
/** What sets a formula on the page, and says nothing. */
const LAYOUT = /\\(?:tag\*?|label|hspace)\s*\{[^{}]*\}|\\(?:left|right)\s*\.|[$\u200b]|~(?!=)/y;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵗˣ';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₋ₜₓ';
const [RAISED, LOWERED] = [SUPERSCRIPTS, SUBSCRIPTS].map((glyphs) => new RegExp(`[${glyphs}]+`, 'y'));
const ON_THE_LINE = '0123456789-tx';

type Emit = (kind: Token['kind'], text: string, more?: Partial<Token>) => void;

/** Cuts text, LaTeX or code into tokens that no longer show which it was. */
export function tokenize(source: string): Token[] {
  if (source.length > LIMITS.textLength)
    throw new Failure(
      'too-large',
      `A formula may have at most ${formatCount(LIMITS.textLength)} characters.`,
    );
  const tokens: Token[] = [];
  let span: Span = { from: 0, to: 0 };
  let [spaced, broken] = [false, false];
  const emit: Emit = (kind, text, { word, qualified } = {}) => {
    tokens.push({ kind, text, from: span.from, to: span.to, spaced, word, qualified, broken });
    spaced = broken = false;
  };
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = span.to;
    const match = pattern.exec(source);
    if (match) span = { from: span.to, to: pattern.lastIndex };
    return match;
  };
  /** For each open environment, whether it has a brace. */
  const environments: boolean[] = [];
  let textEnd = -1;

  const latex = (): boolean => {
    let match;
    if (take(LAYOUT)) return true;
    // Mathematica's \[Phi], and not LaTeX's \[ … \].
    if ((match = take(/\\\[(Capital|Curly)?([A-Z][a-z]+)\]/y)))
      emitCommand(
        match[1] === 'Capital' ? match[2] : match[2].toLowerCase().replace('infinity', 'infty'),
        span,
        emit,
      );
    else if ((match = take(/\\(left|right)\s*(?:\||\\[lr]?vert)/y)))
      emit('mark', match[1] === 'left' ? '|<' : '>|');
    else if ((match = take(STYLED))) {
      const name = match[1] || match[2];
      emit('name', name, { word: /^d.$/.test(name) });
    } else if ((match = take(/(\\(?:left\s*\\)?(?:\{|lbrace)\s*)?\\begin\s*\{(\w+)\*?\}/y))) {
      environments.push(!!match[1] || match[2].endsWith('cases'));
      if (environments.at(-1)) emit('mark', 'cases<');
      if (/^(array|alignat)$/.test(match[2])) take(/\s*\{[^{}]*\}/y);
    } else if (take(/\\end\s*\{\w+\*?\}/y)) {
      if (environments.pop()) emit('mark', '>cases');
    } else if (take(/\\\\\s*\[[\d.]+\s*[a-z]{2}\]/y)) emit('mark', '\\\\');
    else if (take(/\\(?:text(?:rm|it)?|mbox|mathop)\s*\{(?=[^{}]*\})/y))
      textEnd = source.indexOf('}', span.to);
    else if ((match = take(/\\([A-Za-z]+|[^])/y))) {
      spaced ||= SPACING.test(match[1]);
      broken ||= match[1].endsWith('quad');
      if (!SPACING.test(match[1]) && !IGNORED.test(match[1])) emitCommand(match[1], span, emit);
    } else return false;
    return true;
  };

  for (let match; span.to < source.length;) {
    // The commonest marks first, since each pattern that is tried takes time.
    if ((match = take(/[()+,/]|[-*=](?![>*=])/y))) emit('mark', match[0]);
    else if ((match = take(/\s+/y))) broken ||= match[0].includes('\n');
    else if (span.to === textEnd) take(/\}/y);
    else if ((match = take(/(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:(?:[eE]|\*\^)[+-]?\d+)?/y)))
      emit('number', match[0].replace('*^', 'e'));
    else if (
      (match = take(
        /(?:(?:np|numpy|jnp|torch|math|cmath|sp|sc|scipy|special|stats|norm|integrate|sympy|sym|mp|mpmath|Base|Math|SpecialFunctions)\.)+[A-Za-z]\w*/y,
      ))
    )
      emit('name', unqualified(match[0]), { word: true, qualified: true });
    else if ((match = take(/([A-Za-z])([\u0307\u0308])|[ẋẏẇżṙṗṅṁȧḃċḋėḟġḣṡṫẍÿẅüḧ]/y))) {
      const [letter, dots] = match[0].normalize('NFD');
      emit('name', letter);
      for (const prime of dots === '\u0307' ? "'" : "''") emit('mark', prime);
    } else if ((match = take(/[A-Za-z]+\d*/y))) {
      emit('name', match[0], { word: true });
      // Julia's f.(x), and the blank of Mathematica's f[x_].
      take(/\.(?=\()|_(?:\?[A-Za-z]+)?(?=\s*[,\]])/y);
    } else if ((match = take(/\^\s*(?:\\prime|\{(?:\s*(?:\\prime|'))+\s*\})/y)))
      match[0].match(/\\prime|'/g)!.forEach(() => emit('mark', "'"));
    else if (take(/\$value\b/y)) continue;
    else if ('\\{$~\u200b'.includes(source[span.to]) && latex()) continue;
    else if ((match = take(RAISED))) emitScript('^', match[0], SUPERSCRIPTS, emit);
    else if ((match = take(LOWERED))) emitScript('_', match[0], SUBSCRIPTS, emit);
    else if ((match = take(/\*\*|[=<>!~:]=|&&|->|\.[.*/^+-]|[^]/uy))) emitCharacter(match[0], span, emit);
  }
  while (['.', ',', ';', '\\\\'].some((mark) => isMark(tokens.at(-1), mark))) tokens.pop();
  span = { from: source.trimEnd().length, to: source.trimEnd().length };
  emit('end', '');
  return tokens;
}

function emitCommand(command: string, span: Span, emit: Emit): void {
  const letter = command.replace(/^var/, '');
  if (Object.hasOwn(COMMANDS, command))
    return emit('mark', COMMANDS[command] === 'accent' ? `\\${command}` : COMMANDS[command]);
  if (Object.hasOwn(NAMES, command) || Object.hasOwn(ROUNDING, command))
    return emitCharacter(command, span, emit);
  if (GREEK.has(letter)) return emit('name', letter);

  if (lookUpFunction(command)) return emit('name', command);
  const known = [...Object.keys(COMMANDS), ...GREEK.keys(), ...FUNCTIONS.keys(), 'left', 'right'];
  const hint = didYouMean(
    `\\${command}`,
    known.map((name) => `\\${name}`),
  );
  throw syntaxError(`\\${command} is not a command that an equation can hold.${hint}`, span);
}

function emitScript(mark: string, glyphs: string, alphabet: string, emit: Emit): void {
  const plain = [...glyphs].map((glyph) => ON_THE_LINE[alphabet.indexOf(glyph)]).join('');
  emit('mark', mark);
  emit('mark', '{');
  for (const part of plain.match(/\d+|./g) ?? [])
    emit(part === '-' ? 'mark' : /\d/.test(part) ? 'number' : 'name', part);
  emit('mark', '}');
}

function emitCharacter(character: string, span: Span, emit: Emit): void {
  const name = GREEK_NAMES.get(character) ?? NAMES[character] ?? ROUNDING[character];
  const mark = MARKS[character] ?? ('⌋⌉'.includes(character) ? ')' : character);
  if (name) {
    emit('name', name);
    if (ROUNDING[character]) emit('mark', '(');
  } else if (character === '″') ["'", "'"].forEach((prime) => emit('mark', prime));
  else if (MARKS[character] || PLAIN_MARKS.includes(mark)) emit('mark', mark);
  else
    throw syntaxError(
      `“${character}” has no meaning in an equation. Expected a number, a name or one of + − * / ^ ( ).`,
      span,
    );
}
