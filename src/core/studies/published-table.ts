import { displayName } from '../language/letters';
import { formatNumber } from '../support/format';

/** A number, a remark such as ">25", or an empty cell. */
export type TableCell = number | string | null;

export interface CellNote {
  /** Counted from zero. */
  row: number;
  column: string;
  why: string;
}

/** A table as its paper prints it, misprints included, and what a recomputation must meet. */
export interface PublishedTable {
  id: string;
  example: string;
  method: string;
  parameters: Record<string, unknown>;
  measure: string;
  columns: string[];
  rows: TableCell[][];
  /** `designed`: reference values for an example that is not the paper's. */
  origin: 'paper' | 'designed';
  status: 'reproduced' | 'order-only' | 'not-reproducible' | 'unchecked';
  note: string;
  checks: { column: string; relative: number; absolute?: number }[];
  /** Misprints whose right value is known. */
  corrections: (CellNote & { value: number })[];
  /** Cells of a checked column that cannot be held. */
  exempt: CellNote[];
}

export interface Verdict {
  /** The printed value, or its correction. */
  expected: TableCell;
  /** Undefined for a cell that is not checked. */
  agrees?: boolean;
  /** Why the cell is corrected or exempt. */
  remark?: string;
  corrected: boolean;
}

/** A checked cell agrees when |computed − expected| ≤ max(relative·|expected|, absolute). A missing one does not. */
export function judgeCell(table: PublishedTable, row: number, column: string, computed: TableCell): Verdict {
  const isHere = (note: CellNote): boolean => note.row === row && note.column === column;
  const correction = table.corrections.find(isHere);
  const exemption = table.exempt.find(isHere);
  const check = table.checks.find((candidate) => candidate.column === column);
  const expected = correction?.value ?? table.rows[row][table.columns.indexOf(column)];
  const verdict = { expected, remark: (correction ?? exemption)?.why, corrected: correction !== undefined };
  if (!check || exemption || typeof expected !== 'number') return verdict;
  const allowed = Math.max(check.relative * Math.abs(expected), check.absolute ?? 0);
  return { ...verdict, agrees: typeof computed === 'number' && Math.abs(computed - expected) <= allowed };
}

export function tally(
  table: PublishedTable,
  rows: readonly TableCell[][],
): { agreeing: number; checked: number } {
  const verdicts = rows.flatMap((cells, row) =>
    cells.map((cell, i) => judgeCell(table, row, table.columns[i], cell).agrees),
  );
  return {
    agreeing: verdicts.filter(Boolean).length,
    checked: verdicts.filter((agrees) => agrees !== undefined).length,
  };
}

export const STATUS_LABELS: Readonly<Record<PublishedTable['status'], string>> = {
  reproduced: 'Reproducible',
  'order-only': 'Only the trend can be reproduced',
  'not-reproducible': 'Cannot be reproduced',
  unchecked: 'Quoted, not checked',
};

function plainTitle({ id, example, method, origin }: PublishedTable): string {
  const number = /^table-([\d.]+[a-z]?)(?:-|$)/.exec(id)?.[1];
  const source =
    origin === 'designed' ? 'Our reference values, not the paper’s' : number ? `Table ${number}` : id;
  return `${source}: ${/^\d/.test(example) ? 'Example ' : ''}${example}, ${method}`;
}

const inWords = (name: string): string =>
  name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (capital) => ` ${capital.toLowerCase()}`);

function valueText(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 4);
  if (Array.isArray(value)) return `(${value.map(valueText).join(', ')})`;
  return typeof value === 'object' ? `(${describeParameters(value ?? {})})` : `${value as string}`;
}

/** As in "ν = 0.8, m = 2". */
export function describeParameters(parameters: object): string {
  return Object.entries(parameters)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `${displayName(inWords(name))} = ${valueText(value)}`)
    .join(', ');
}

/** A title that no other table of the paper has: it adds the parameters that tell them apart, or else the end of the id. */
export function tableTitle(table: PublishedTable, ofPaper: readonly PublishedTable[]): string {
  const title = plainTitle(table);
  const namesakes = ofPaper.filter((other) => other.id !== table.id && plainTitle(other) === title);
  if (namesakes.length === 0) return title;
  const differs = (other: PublishedTable, [name, value]: [string, unknown]): boolean =>
    JSON.stringify(other.parameters[name]) !== JSON.stringify(value);
  const own = Object.entries(table.parameters).filter((entry) =>
    namesakes.some((other) => differs(other, entry)),
  );
  const isTold = namesakes.every((other) => own.some((entry) => differs(other, entry)));
  const ending = table.id
    .replace(/^table-[\d.]+[a-z]?-/, '')
    .replace(/(?<=[a-z])(\d)/g, ' = $1')
    .replaceAll('-', ', ');
  return `${title} (${isTold ? describeParameters(Object.fromEntries(own)) : ending})`;
}

export function formatCell(cell: TableCell, column: string): string {
  if (typeof cell !== 'number') return cell ?? '';
  // A column such as error_second_order_model holds no order of convergence.
  if (/order|ratio/i.test(column) && !/_model$|^order_(two|three)$/.test(column)) return cell.toFixed(2);
  if (/seconds/i.test(column)) return cell < 1 ? formatNumber(cell, 2) : cell.toFixed(2);
  if (Number.isInteger(cell)) return String(cell);
  const rounded = Number(cell.toPrecision(5));
  return Math.abs(cell) < 0.1 || /error/i.test(column) ? rounded.toExponential() : String(rounded);
}

/** Why our side of a cell is empty, given our row. */
export function whyEmpty(table: PublishedTable, column: string, ours: readonly TableCell[]): string {
  if (ours.length < table.columns.length) return 'a slow row, computed on request';

  if (ours.slice(1).every((cell) => cell === null))
    return table.status === 'reproduced'
      ? 'a row too slow for a page, with no checked cell'
      : 'quoted only: see the note below';
  if (/order|ratio/i.test(column)) return 'it needs a computed row above it';
  return /seconds|time/i.test(column)
    ? 'a time on the authors’ machine'
    : 'quoted only: we do not compute this column';
}
