import { Failure } from '../../support/failure';
import { formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { isNumeral, readNumeral } from '../table/numbers';
import { quoted } from '../table/sheet';

/** A matrix as a file holds it: all its entries, by rows. */
export interface NumberGrid {
  rows: number;
  columns: number;
  values: Float64Array;
}

export function fileFailure(name: string, line: number | undefined, cause: string): Failure {
  return new Failure('invalid-document', `${name}${line === undefined ? '' : `, line ${line}`}: ${cause}`);
}

export const COMPLEX_MATRIX =
  'the matrix is complex, and only real ones are taken. Save its real part, its imaginary part or its modulus.';

/** Refuses an empty matrix, and one past the limit, before anything is allocated. */
export function requireShape(name: string, line: number | undefined, rows: number, columns: number): void {
  if (rows === 0 || columns === 0)
    throw fileFailure(name, line, `the matrix is empty, with ${rows} × ${columns} entries.`);
  if (rows * columns <= LIMITS.matrixEntries && Math.max(rows, columns) <= LIMITS.matrixSide) return;
  const side = formatCount(Math.sqrt(LIMITS.matrixEntries));
  throw new Failure(
    'too-large',
    `${name} holds a matrix of ${formatCount(rows)} × ${formatCount(columns)}. The limit is ${formatCount(LIMITS.matrixEntries)} entries, as in ${side} × ${side}, and ${formatCount(LIMITS.matrixSide)} along a side. A larger matrix must be given as a formula.`,
  );
}

export function emptyGrid(name: string, line: number | undefined, rows: number, columns: number): NumberGrid {
  requireShape(name, line, rows, columns);
  return { rows, columns, values: new Float64Array(rows * columns) };
}

export function requireFiniteGrid(name: string, grid: NumberGrid): NumberGrid {
  const at = grid.values.findIndex((value) => !Number.isFinite(value));
  if (at < 0) return grid;
  throw fileFailure(
    name,
    undefined,
    `the entry in row ${Math.floor(at / grid.columns) + 1}, column ${(at % grid.columns) + 1} is ${grid.values[at]}, and all must be finite.`,
  );
}

/** What is wrong with a text that should be an entry. */
export function whyNoEntry(text: string): string {
  if (/^\(?[+-]?(?:[\d.]+(?:e[+-]?\d+)?\s*[+-]\s*)?[\d.]+(?:e[+-]?\d+)?\s*\*?[ij]m?\b/i.test(text))
    return COMPLEX_MATRIX;
  if (/^[+\-−]?(?:inf|∞|nan)/i.test(text) || isNumeral(text))
    return `${quoted(text)} is not finite, and every entry must be.`;
  return text === '' ? 'an entry is missing.' : `${quoted(text)} is not a number.`;
}

const USUAL_NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** A number with a decimal point, or NaN. The usual spelling is tried first, since a file may hold millions. */
export const pointNumber = (text: string): number =>
  USUAL_NUMBER.test(text) ? Number(text) : text.includes(',') ? NaN : (readNumeral(text)?.value ?? NaN);
