import type { ExperimentDocument } from '../../document/schema';
import { number } from '../../language/build';
import {
  asDefinition,
  expander,
  namesIn,
  type Definition,
  type Definitions,
} from '../../language/definitions';
import { vocabularyOf } from '../../language/heads';
import { linesOf } from '../../language/lines';
import type { Vocabulary } from '../../language/names';
import { parseExpression, parseLine, requirePlainFormula } from '../../language/parse';
import { equationToLatex, stacked, toLatex } from '../../language/print';
import { withValues } from '../../language/simplify';
import { CONSTANTS, freeSymbols, type Equation, type Expr } from '../../language/syntax';
import type { Interval } from '../../numerics/approximation/interval';
import { Failure, inOption, type Span } from '../../support/failure';
import { integrable } from '../normal-form/known-function';
import { S, T } from '../normal-form/variables';
import { doubtAbout, doubtFailure, type Doubt } from '../statement/doubts';
import { parameterValues } from '../statement/read';

/** The formula of a matrix, in t and s or in i and j. */
export interface MatrixFormula {
  expr: Expr;
  letters: readonly [string, string];
  /** The other names in it, with their first occurrences. */
  parameters: Map<string, { span?: Span; doubt: () => Doubt | undefined }>;
  /** For typesetting: the formula before its definitions are substituted, and those. */
  typed: { expr: Expr; definitions: Equation[] };
}

const PAIRS = [
  ['t', 's'],
  ['i', 'j'],
  ['x', 'y'],
] as const;

/** "K(t,s) = …" is as good as "…". Blanks keep the spans true. */
const withoutName = (text: string): string =>
  text.replace(/^\s*\\?\p{L}+\s*(?:[([]\s*\w\s*,\s*\w\s*[)\]]|_\{?\w,?\w\}?)?\s*=/u, (head) =>
    ' '.repeat(head.length),
  );

/** Of several lines, the formula is the one that defines nothing, or else the last definition that no other uses. */
function readDefined(text: string, given: Vocabulary): { expr: Expr; definitions: Definitions } {
  const lines = text.includes('=') ? linesOf([text], true) : [];
  if (lines.length < 2) return { expr: parseExpression(withoutName(text), given), definitions: new Map() };
  const vocabulary = vocabularyOf(lines, given);
  const parsed = lines.map((line) => parseLine(line, vocabulary, { least: 1 }));
  const definitions = new Map<string, Definition>();
  for (const [left, right] of parsed.filter((sides) => sides.length === 2)) {
    const definition = asDefinition({ left, right });
    if (!definition || definitions.has(definition.name))
      throw new Failure(
        'invalid-option',
        definition
          ? `${definition.name} is defined twice.`
          : 'Expected a name here, as in g(t) = … or a = ….',
        { span: left.span },
      );
    definitions.set(definition.name, definition);
  }
  const [bare, second] = parsed.flatMap((sides) => (sides.length === 1 ? sides : []));
  if (second)
    throw new Failure(
      'invalid-option',
      'Expected one formula for the matrix, and definitions on the other lines.',
      { span: second.span },
    );
  if (bare) return { expr: bare, definitions };
  const all = [...definitions.values()];
  const unused = all.filter(
    ({ name }) => !all.some(({ right, variables }) => namesIn(right, variables).has(name)),
  );
  const main = unused.findLast(({ variables }) => variables.length === 2) ?? unused.at(-1);
  if (main) definitions.delete(main.name);
  return { expr: (main ?? all[0]).right, definitions };
}

export function readMatrixFormula(
  text: string,
  document: Pick<ExperimentDocument, 'parameters'>,
): MatrixFormula {
  return inOption('formula', () => {
    if (text.trim() === '')
      throw new Failure('invalid-option', 'Type a formula in t and s, such as log(abs(t-s)), or in i and j.');
    const values = [...parameterValues(document).keys()];
    const typed = readDefined(text, { values: [...PAIRS.flat(), ...values] });
    const expr = expander(typed.definitions, 't')(typed.expr);
    requirePlainFormula(expr, text, true);
    const names = freeSymbols(expr);
    const [letters = PAIRS[0], other] = PAIRS.filter((pair) =>
      pair.some((letter) => names.has(letter) && !values.includes(letter)),
    );
    if (other)
      throw new Failure(
        'invalid-option',
        `The formula mixes ${letters.join(' and ')} with ${other.join(' and ')}. Use one pair, and other letters for parameters. Entries are real, so i is a row’s number.`,
        { span: (names.get(other[0]) ?? names.get(other[1]))!.span },
      );
    const isParameter = (name: string): boolean =>
      !(letters as readonly string[]).includes(name) && (values.includes(name) || !CONSTANTS.has(name));
    return {
      expr,
      letters,
      parameters: new Map(
        [...names]
          .filter(([name]) => isParameter(name))
          .map(([name, { span }]) => [
            name,
            { span, doubt: () => doubtAbout(name, { source: text, variables: letters, exprs: [expr] }) },
          ]),
      ),
      typed: { expr: typed.expr, definitions: [...typed.definitions.values()] },
    };
  });
}

/** In t and s, with a number for each parameter. */
export function boundMatrixFormula(
  { expr, letters, parameters }: MatrixFormula,
  document: Pick<ExperimentDocument, 'parameters'>,
  domain: Interval,
): Expr {
  const values = parameterValues(document);
  const renaming = new Map([
    [letters[0], T],
    [letters[1], S],
  ]);
  for (const [name, { span, doubt }] of parameters) {
    const asked = values.has(name) ? undefined : doubt();
    if (asked) throw doubtFailure(asked, { option: 'formula' });
    if (!values.has(name))
      throw new Failure(
        'invalid-option',
        `${name} has no value. Give it one as a parameter, or check its spelling: the variables here are ${letters.join(' and ')}.`,
        { option: 'formula', span },
      );
    renaming.set(name, number(values.get(name)!));
  }
  return inOption('formula', () => integrable(withValues(expr, renaming), { domain, letters }));
}

export function matrixFormulaToLatex({ typed: { expr, definitions }, letters }: MatrixFormula): string {
  return stacked([
    `${letters[0] === 'i' ? 'A_{ij}' : `K(${letters.join()})`} = ${toLatex(expr)}`,
    ...definitions.map(equationToLatex),
  ]);
}
