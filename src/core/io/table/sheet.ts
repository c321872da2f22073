import { Failure } from '../../support/failure';
import { isNumeral } from './numbers';
import { TextRows, type TextRow } from './rows';

/** The rows of a file, and how to cut them into cells. */
export interface Sheet {
  name: string;
  rows: TextRows;
  /** Without their marks. The header may be among them, as NumPy and gnuplot write it. */
  comments: TextRow[];
  /** A space stands for any run of white space. */
  delimiter: string;
}

/** Of two that fit equally well, the earlier is the less likely to be part of a cell. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
/** A # that starts a heading or a spreadsheet's error, as in #N/A and #DIV/0!, starts no comment. */
const COMMENT = /^(?:#(?![,;\t]|N\/A|[A-Z/0]+[!?])|%|\/\/|!)[#%\s]*/;
/** Empty cells only, or a rule drawn across the table. */
const BLANK = /^[\s,;|"=+:_*-]*$/;
const SAMPLED_ROWS = 200;
/** Lines that a quoted heading may run over. */
const CELL_LINES = 5;

export function rowFailure(name: string, line: number, cause: string): Failure {
  return new Failure('invalid-document', `${name}, row ${line}: ${cause}`);
}

/** Text from the file, short enough for a message. */
export function quoted(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`;
}

export function readSheet(text: string, name: string): Sheet {
  const lines = TextRows.linesOf(text);
  const rows = lines.empty();
  const comments: TextRow[] = [];
  let declared: string | undefined;
  for (let i = 0; i < lines.length; i++) {
    const line = lines.textAt(i);
    const content = line.trim();
    // DOS ends a file with the control character 26.
    if (BLANK.test(content) || content === '\x1a') continue;
    const declaration = rows.length === 0 && /^"?sep=(.)/i.exec(line);
    if (declaration) declared = declaration[1];
    else if (COMMENT.test(content)) comments.push({ line: i + 1, text: content.replace(COMMENT, '') });
    else {
      const following = hasOpenQuote(line) ? lines.slice(i + 1, i + CELL_LINES) : [];
      const more = following.findIndex((row) => hasOddQuotes(row.text)) + 1;
      rows.add(lines, i, i + more);
      i += more;
    }
  }
  return { name, rows, comments, delimiter: declared ?? likeliestDelimiter(sampleRows(rows)) };
}

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

const hasOpenQuote = (text: string): boolean =>
  hasOddQuotes(text) && /(?:^|[,;\t|])"(?:[^"]|"")*$/.test(text);

/** Rows from all over the file, so that a long preamble does not decide. */
export function sampleRows(rows: TextRows): TextRow[] {
  const stride = Math.ceil(rows.length / SAMPLED_ROWS);
  return rows.filter((i) => i % stride === 0).slice(0, SAMPLED_ROWS);
}

/** The one that leaves the largest share of the cells as numbers. */
function likeliestDelimiter(sample: TextRow[]): string {
  const scores = DELIMITERS.map((delimiter) =>
    sample.reduce((score, { text }) => {
      const cells = cellsOf(text, delimiter).filter(Boolean);
      // Digits around a stronger delimiter show that this one has cut through decimal commas.
      const isCut = ', '.includes(delimiter) && cells.some((cell) => /\d[;\t|]|^[;|]$/.test(cell));
      return cells.length < 2 || isCut ? score : score + cells.filter(isNumeral).length / cells.length;
    }, 0),
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Trimmed and unquoted, without the empty cells that trailing delimiters leave. */
export function cellsOf(text: string, delimiter: string): string[] {
  const pieces = delimiter === ' ' ? text.trim().split(/[ \t]+/) : text.split(delimiter);
  const cells = (text.includes('"') ? joinQuoted(pieces, delimiter) : pieces).map((cell) => cell.trim());
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

function joinQuoted(pieces: string[], delimiter: string): string[] {
  const cells: string[] = [];
  let isOpen = false;
  for (const piece of pieces) {
    if (isOpen) cells[cells.length - 1] += delimiter + piece;
    else cells.push(piece);
    if (hasOddQuotes(piece)) isOpen = !isOpen && /^\s*"/.test(piece);
  }
  return cells.map((cell) => /^=?"(.*)"$/.exec(cell.trim())?.[1].replaceAll('""', '"') ?? cell);
}
