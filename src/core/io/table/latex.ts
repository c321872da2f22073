import { latexText } from './latex-text';
import type { TableRows } from './write';

type Cell = TableRows[number][number];

/** In points, for the narrowest usual page: that of the class `article` at 10 pt, with some room to spare. */
const PAGE = { width: 325, lines: 40 };
const [CHARACTER, PADDING] = [5.8, 12];
/** A text with more characters breaks into lines. */
const LONGEST_TEXT = 18;

function numberText(value: number): string {
  const rounded = Number.isSafeInteger(value) ? value : Number(value.toPrecision(6));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

function cellText(cell: Cell): string {
  if (typeof cell !== 'number')
    // A word that is wider than its column may break anywhere.
    return (cell ?? '')
      .split(new RegExp(`(?<=(?:^|\\s)(?:\\S{${LONGEST_TEXT - 4}})+)(?=\\S{4})`, 'u'))
      .map(latexText)
      .join('\\allowbreak{}');
  if (!Number.isFinite(cell)) return Number.isNaN(cell) ? '' : `$${cell < 0 ? '-' : ''}\\infty$`;
  return `$${numberText(cell).replace(/e\+?(-?\d+)/, ' \\times 10^{$1}')}$`;
}

const lengthOf = (cell: Cell): number =>
  typeof cell === 'number' ? numberText(cell).replace('e', '×10').length : (cell ?? '').length;

/** Runs of the items whose sizes add up to at most `room`. */
function runsOf<T>(items: readonly T[], sizeOf: (item: T) => number, room: number): T[][] {
  const runs: T[][] = [[]];
  let used = 0;
  for (const item of items) {
    if (used > 0 && used + sizeOf(item) > room) [runs[runs.length], used] = [[], 0];
    runs.at(-1)!.push(item);
    used += sizeOf(item);
  }
  return runs;
}

/** A table that needs no package. One too wide or too long for a page comes in parts, each with the header and the first column. */
export function latexTable(rows: TableRows): string {
  const [header, ...body] = rows;
  const lengths = header.map((_, k) => rows.reduce((most, row) => Math.max(most, lengthOf(row[k])), 0));
  const widthOf = (k: number): number => Math.ceil(CHARACTER * Math.min(LONGEST_TEXT, lengths[k]));
  const isBroken = (k: number): boolean => lengths[k] > LONGEST_TEXT;
  const [first, ...others] = header.keys();
  return runsOf(others, (k) => widthOf(k) + PADDING, PAGE.width - widthOf(first) - PADDING)
    .flatMap((run) => {
      const columns = [first, ...run];
      const linesOf = (row: TableRows[number]): number =>
        Math.max(
          ...columns.map((k) => (lengthOf(row[k]) > LONGEST_TEXT ? Math.ceil(lengthOf(row[k]) / 12) : 1)),
        );
      const line = (row: TableRows[number]): string =>
        `  ${columns.map((k) => (isBroken(k) ? `\\parbox[t]{${widthOf(k)}pt}{\\raggedleft{}${cellText(row[k])}\\strut}` : cellText(row[k]).replace(/^\*/, '{*}'))).join(' & ')} \\\\\n`;
      return runsOf(body, linesOf, PAGE.lines - linesOf(header)).map(
        (part) =>
          `\\begin{tabular}{${'r'.repeat(columns.length)}}\n${line(header)}  \\hline\n${part.map(line).join('')}\\end{tabular}\n`,
      );
    })
    .join('\n\\bigskip\n');
}
