import type { ExperimentDocument } from '../../document/schema';
import { number } from '../../language/build';
import { parseExpression, requirePlainFormula } from '../../language/parse';
import { toLatex } from '../../language/print';
import { simplify } from '../../language/simplify';
import { CONSTANTS, freeSymbols, substitute, type Expr } from '../../language/syntax';
import { Failure, inOption } from '../../support/failure';
import { S, T } from '../normal-form/variables';
import { parameterValues } from '../statement/read';

/** The formula of a matrix, in t and s or in i and j. */
export interface MatrixFormula {
  expr: Expr;
  letters: readonly [string, string];
  /** The other names in it, with their first occurrences. */
  parameters: Map<string, Expr>;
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

export function readMatrixFormula(
  text: string,
  document: Pick<ExperimentDocument, 'parameters'>,
): MatrixFormula {
  return inOption('formula', () => {
    if (text.trim() === '')
      throw new Failure('invalid-option', 'Type a formula in t and s, such as log(abs(t-s)), or in i and j.');
    const values = [...parameterValues(document).keys()];
    const expr = parseExpression(withoutName(text), { values: [...PAIRS.flat(), ...values] });
    requirePlainFormula(expr, text);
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
    return { expr, letters, parameters: new Map([...names].filter(([name]) => isParameter(name))) };
  });
}

/** In t and s, with a number for each parameter. */
export function boundMatrixFormula(
  { expr, letters, parameters }: MatrixFormula,
  document: Pick<ExperimentDocument, 'parameters'>,
): Expr {
  const values = parameterValues(document);
  const renaming = new Map([
    [letters[0], T],
    [letters[1], S],
  ]);
  for (const [name, { span }] of parameters) {
    if (!values.has(name))
      throw new Failure(
        'invalid-option',
        `${name} has no value. Give it one as a parameter, or check its spelling: the variables here are ${letters.join(' and ')}.`,
        { option: 'formula', span },
      );
    renaming.set(name, number(values.get(name)!));
  }
  return simplify(substitute(expr, renaming));
}

export function matrixFormulaToLatex({ expr, letters }: MatrixFormula): string {
  return `${letters[0] === 'i' ? 'A_{ij}' : `K(${letters.join()})`} = ${toLatex(expr)}`;
}
