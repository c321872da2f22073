import { Failure } from '../../support/failure';
import { isMissing, isNumeral, looksNumeric } from './numbers';
import type { TextRow, TextRows } from './rows';
import { cellsOf, quoted, sampleRows, type Sheet } from './sheet';

/** Where the numbers stand in a sheet. */
export interface Layout {
  body: TextRows;
  /** The places in a row of the cells that hold numbers. */
  places: number[];
  /** For each place in a row; undefined without a header. */
  headings?: string[];
  /** The most cells that a row may have. */
  width: number;
}

const UNIT =
  /^(?:[([].*[)\]]|[-1%]|°.?|[kmnµμu]?(?:s|m|g|V|A|N|W|Hz|Pa)(?:\/\S+)?|sec(?:onds)?|min|h|K|rad|deg|a\.u\.)$/;
/** A time that was a number before something spoilt it: “about 0.5”, “inf”, “#DIV/0!”. */
const DAMAGED = /\d$|^[+-]?inf(?:inity)?$|^#[A-Z#]/i;

/** Tells the title, the header, the numbers and the footer apart. */
export function findLayout(sheet: Sheet, warnings: string[]): Layout {
  const { name, rows, delimiter } = sheet;
  const cellsAt = (i: number): string[] => cellsOf(rows.textAt(i), delimiter);
  const sample = sampleRows(rows)
    .map(({ text }) => cellsOf(text, delimiter))
    .filter((cells) => cells.filter(looksNumeric).length >= 2);
  const places = numericPlaces(sample);
  if (places.length < 2) throw noTable(sheet);
  const isData = (cells: string[]): boolean =>
    looksNumeric(cells[places[0]]) && places.filter((k) => looksNumeric(cells[k])).length >= 2;
  // A row with a flaw is still data, so that it is reported and not taken for a header or a footer.
  const isFlawed = (cells: string[]): boolean => {
    const [time = '', ...others] = places.map((k) => cells[k]);
    if (isNumeral(time)) return true;
    return time === ''
      ? others.every((cell = '') => /\d[.,]\d/.test(cell))
      : (isMissing(time) || DAMAGED.test(time)) && others.every(looksNumeric);
  };

  let first = rows.findIndex((i) => isData(cellsAt(i)) && cellsAt(i).some(isNumeral));
  if (first < 0) first = rows.findIndex((i) => isData(cellsAt(i)));
  if (first < 0) throw noTable(sheet);
  while (first > 0 && isFlawed(cellsAt(first - 1))) first--;
  let end = rows.length;
  while (!isData(cellsAt(end - 1)) && !isFlawed(cellsAt(end - 1))) end--;
  if (end < rows.length)
    warnings.push(
      `From row ${rows.lineAt(end)} on, ${quoted(rows.textAt(end))}, ${name} was taken as a footer and left out.`,
    );

  const widths = sample.map((cells) => cells.length).sort((p, q) => p - q);
  const usualWidth = widths[Math.floor((widths.length - 1) / 2)];
  // The header is among the last rows before the numbers, or else among the last comments.
  const above = [
    rows.slice(first - 3, first),
    sheet.comments.filter(({ line }) => line < rows.lineAt(first)).slice(-3),
  ];
  const headings = above.map((some) => findHeadings(sheet, some, places, usualWidth)).find(Boolean);
  const rowAbove = above[0].at(-1);
  if (rowAbove && (!headings || places.slice(1).every((k) => isNumeral(headings[k] ?? ''))))
    warnings.push(
      `Row ${rowAbove.line} of ${name}, ${quoted(rowAbove.text)}, was taken as a ${headings ? 'header' : 'title'}.`,
    );
  if (rowAbove && !headings && delimiter === ',') requireNoCutNumbers(sheet, rowAbove, sample);
  const width = Math.max(usualWidth, places.at(-1)! + 1, headings?.length ?? 0);
  for (let k = 0; k < width; k++)
    if (!places.includes(k) && (headings?.[k] || sample.some((cells) => cells[k])))
      warnings.push(
        `Column ${headings?.[k] ? quoted(headings[k]) : k + 1} of ${name} holds no numbers, and was left out.`,
      );
  // Files that were joined repeat their header.
  return {
    body: rows.filter((i) => i >= first && i < end && rows.textAt(i) !== rowAbove?.text),
    places,
    headings,
    width,
  };
}

/** Columns that mostly hold numbers. A stray number beside the table does not make one. */
function numericPlaces(sample: string[][]): number[] {
  const width = Math.max(0, ...sample.map((cells) => cells.length));
  return Array.from({ length: width }, (_, k) => k).filter((k) => {
    const numeric = sample.filter((cells) => looksNumeric(cells[k])).length;
    const filled = sample.filter((cells) => !isMissing(cells[k])).length;
    return 2 * numeric >= filled && 2 * numeric >= sample.length;
  });
}

/** The last row that names every column, unless that is a row of units under the names. */
function findHeadings(
  { delimiter }: Sheet,
  rows: TextRow[],
  places: number[],
  usual: number,
): string[] | undefined {
  const hasRowNames = (cells: string[]): boolean => cells.length === usual - 1 && cells.length >= 2;
  const fitting = rows.flatMap(({ text }) => {
    const ways =
      delimiter === ' ' ? spacedHeadings(text) : [cellsOf(text, delimiter), ...spacedHeadings(text).slice(1)];
    const exact = ways.find((cells) => cells.length === usual);
    if (delimiter !== ' ' && ways[0].length >= usual) return [ways[0]];
    // R writes no heading over the names of its rows.
    if (hasRowNames(ways[0]) && text.startsWith('"')) return [['', ...ways[0]]];
    return exact && (delimiter === ' ' || ways[0].length === 1) && !text.includes(':') ? [exact] : [];
  });
  const [names, units] = [fitting.at(-2), fitting.at(-1)];
  return names && places.every((k) => !units![k] || UNIT.test(units![k])) ? names : units;
}

/** Headings may hold spaces themselves: before a unit, or where wider gaps part the columns. */
function spacedHeadings(text: string): string[][] {
  return [cellsOf(text, ' '), text.trim().split(/\s+(?![\s([])/), text.trim().split(/\s{2,}|\t/)];
}

/** Decimal commas that no quotes protect from the delimiter show as too many columns, all of whole numbers. */
function requireNoCutNumbers({ name }: Sheet, header: TextRow, sample: string[][]): void {
  const count = cellsOf(header.text, ',').length;
  if (count >= 2 && sample.every((cells) => cells.every((cell) => !cell.includes('.'))))
    throw new Failure(
      'invalid-document',
      `${name}, row ${header.line}: the header has ${count} cells, and the rows below have more. If commas are also the decimal mark, save the table with semicolons or decimal points.`,
    );
}

function noTable({ name, rows, delimiter }: Sheet): Failure {
  if (rows.length === 0) return new Failure('invalid-document', `${name} is empty.`);
  const numeric = rows.findIndex((i) => cellsOf(rows.textAt(i), delimiter).some(looksNumeric));
  const row = rows.at(numeric < 0 ? rows.length - 1 : numeric);
  return new Failure(
    'invalid-document',
    `${name} has no two columns of numbers: row ${row.line} is ${quoted(row.text)}. A table needs a column of times and one of values, parted by commas, semicolons, tabs or spaces.`,
  );
}
