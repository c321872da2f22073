import { Failure, type Span } from '../support/failure';
import { didYouMean, formatCount } from '../support/format';
import { LIMITS } from '../support/limits';
import { FUNCTIONS, lookUpFunction } from './functions';
import { GREEK, GREEK_NAMES } from './letters';

export interface Token extends Span {
  kind: 'number' | 'name' | 'mark' | 'end';
  /** In its one spelling: `*` for `\cdot`, `lambda` for `λ`. */
  text: string;
  /** A LaTeX space such as `\,` stands before it. */
  spaced?: boolean;
  /** Written with letters alone, and so possibly a product of one-letter names. */
  word?: boolean;
}

export function syntaxError(message: string, { from, to }: Span): Failure {
  return new Failure('syntax', message, { span: { from, to } });
}

export function tooLarge(message: string, { from, to }: Span): Failure {
  return new Failure('too-large', message, { span: { from, to } });
}

const MARKS: Record<string, string> = {
  '**': '^', '−': '-', '–': '-', '·': '*', '⋅': '*', '×': '*', '∗': '*', '÷': '/', '′': "'", '’': "'", '∣': '|', '==': '=',
}; // prettier-ignore

const COMMANDS: Record<string, string> = {
  int: '∫', frac: 'frac', dfrac: 'frac', tfrac: 'frac', cdot: '*', times: '*', div: '/', prime: "'",
  lvert: '|<', rvert: '>|', vert: '|', mid: '|', '{': '(', '}': ')',
}; // prettier-ignore

const SPACING = /^(?:[,;:! ]|q?quad)$/;
const IGNORED = /^(?:left|right|[bB]igg?[lr]?|limits|nolimits|displaystyle|textstyle|[[\]()])$/;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵗˣ';
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₋ₜₓ';
const [RAISED, LOWERED] = [SUPERSCRIPTS, SUBSCRIPTS].map((glyphs) => new RegExp(`[${glyphs}]+`, 'y'));
const ON_THE_LINE = '0123456789-tx';

type Emit = (kind: Token['kind'], text: string, word?: boolean) => void;

/** Cuts text or LaTeX into tokens that no longer show which of the two it was. */
export function tokenize(source: string): Token[] {
  if (source.length > LIMITS.textLength)
    throw new Failure(
      'too-large',
      `A formula may have at most ${formatCount(LIMITS.textLength)} characters.`,
    );
  const tokens: Token[] = [];
  let span: Span = { from: 0, to: 0 };
  let spaced = false;
  const emit: Emit = (kind, text, word) => {
    tokens.push({ kind, text, from: span.from, to: span.to, spaced, word });
    spaced = false;
  };
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = span.to;
    const match = pattern.exec(source);
    if (match) span = { from: span.to, to: pattern.lastIndex };
    return match;
  };

  for (let match; span.to < source.length;) {
    if (take(/[\s$~\u200b]+|[.,]\s*\$*\s*$/y)) continue;
    if ((match = take(/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y))) emit('number', match[0]);
    else if ((match = take(/[A-Za-z]+\d*/y))) emit('name', match[0], true);
    else if ((match = take(/\\(left|right)\s*(?:\||\\[lr]?vert)/y)))
      emit('mark', match[1] === 'left' ? '|<' : '>|');
    else if (take(/\^\s*(?:\\prime|\{\s*\\prime\s*\})/y)) emit('mark', "'");
    else if ((match = take(/\\(?:mathrm|mathit|operatorname|text)\s*\{\s*([A-Za-z]+\d*)\s*\}/y)))
      emit('name', match[1], /^d.$/.test(match[1]));
    else if ((match = take(/\\([A-Za-z]+|[^])/y))) {
      if (SPACING.test(match[1])) spaced = true;
      else if (!IGNORED.test(match[1])) emitCommand(match[1], span, emit);
    } else if ((match = take(RAISED))) emitScript('^', match[0], SUPERSCRIPTS, emit);
    else if ((match = take(LOWERED))) emitScript('_', match[0], SUBSCRIPTS, emit);
    else if ((match = take(/\*\*|==|[^]/uy))) emitCharacter(match[0], span, emit);
  }
  span = { from: source.trimEnd().length, to: source.trimEnd().length };
  emit('end', '');
  return tokens;
}

function emitCommand(command: string, span: Span, emit: Emit): void {
  const letter = command.replace(/^var/, '');
  if (Object.hasOwn(COMMANDS, command)) return emit('mark', COMMANDS[command]);
  if (GREEK.has(letter)) return emit('name', letter);
  if (command === 'infty') return emit('name', 'inf');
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
  const name = GREEK_NAMES.get(character) ?? { '√': 'sqrt', '∞': 'inf' }[character];
  const mark = MARKS[character] ?? character;
  if (name) emit('name', name);
  else if (character === '″') ["'", "'"].forEach((prime) => emit('mark', prime));
  else if ("+-*/^_=,'|()[]{}∫".includes(mark)) emit('mark', mark);
  else
    throw syntaxError(
      `“${character}” has no meaning in an equation. Expected a number, a name or one of + − * / ^ ( ).`,
      span,
    );
}
