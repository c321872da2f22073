/** A decimal mark, or a separator of thousands. */
export type Mark = '.' | ',';

export interface Numeral {
  /** If it is ambiguous, with its mark taken as the decimal one. */
  value: number;
  /** The decimal mark that it shows. */
  mark?: Mark;
  /** As 1,234 is: its mark may separate thousands. */
  isAmbiguous?: boolean;
  /** As 1,234.5 is. */
  isGrouped?: boolean;
}

const PLAIN = /^[+-]?(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^([+-]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\2\d{3})*)(?:(?!\2)([.,])(\d+))?$/;
const LONGEST_CELL = 400;

/** A number as programs and people write it; undefined for anything else. */
export function readNumeral(cell: string): Numeral | undefined {
  if (cell.length > LONGEST_CELL) return undefined;
  const isPlain = PLAIN.test(cell);
  const text = isPlain ? cell : respelled(cell);
  if (isPlain || PLAIN.test(text)) {
    const mark = text.includes('.') ? '.' : text.includes(',') ? ',' : undefined;
    const value = Number(mark === ',' ? text.replace(',', '.') : text);
    return { value, mark, isAmbiguous: AMBIGUOUS.test(text) };
  }
  const [, whole, separator, mark, fraction = '0'] = GROUPED.exec(text) ?? [];
  if (!whole) return undefined;
  return {
    value: Number(`${whole.replaceAll(separator, '')}.${fraction}`),
    mark: (mark as Mark | undefined) ?? (separator === '.' ? ',' : separator === ',' ? '.' : undefined),
    isGrouped: separator === '.' || separator === ',',
  };
}

/** Full-width digits, typographic minus signs, Excel's apostrophe, and the exponents of Fortran (1.0D+03, 1.0-100) and Mathematica (1.*^3). */
function respelled(cell: string): string {
  return cell
    .replace(/^'|'$/g, '')
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[−–‐‑]/g, '-')
    .replace(/(?<=[\d.])(?:d|\*\^|\s?[×*·]\s?10\^)(?=[+-]?\d+$)/i, 'e')
    .replace(/(?<=\.\d+)(?=[+-]\d{3}$)/, 'e');
}

export const isNumeral = (cell: string): boolean => readNumeral(cell) !== undefined;

/** Meant as a number, though it may be none that can be read. */
export const looksNumeric = (cell = ''): boolean => /^["'(<>~$€£\s]*[+\-−–]?[.,]?[\d０-９]/.test(cell);

export const isMissing = (cell = ''): boolean => /^(?:|nan|na|#?n\/a|null|none|[-–—?.])$/i.test(cell);

/** Why a cell is no number, and what to do about it. */
export function whyNoNumber(cell: string): string {
  if (/^\d{1,4}([-/.])\d\d?\1\d{1,4}(?:$|[ T])|^\d+:\d\d/.test(cell))
    return 'is a date or a time of day. Give the time as a number, such as the seconds from the start.';
  if (/^[+\-−]?(?:inf|∞)/i.test(cell) || isNumeral(cell))
    return 'is not finite. Correct it, or delete the row.';
  if (cell.includes('"')) return 'has a quotation mark that is not closed.';
  if (/^[$€£]|\d\s*[\p{L}%°€]+$/u.test(cell))
    return 'is not a plain number. If it has a unit, move that to the header.';
  return 'is not a number. Correct it, or delete the row.';
}
