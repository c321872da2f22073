import { Failure } from '../../support/failure';
import { formatBytes, formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { decodeAnyText } from '../text';
import type { Table } from '../types';
import { ColumnReader } from './column';
import { findLayout, type Layout } from './layout';
import { isNumeral } from './numbers';
import type { TextRows } from './rows';
import { cellsOf, quoted, readSheet, rowFailure, type Sheet } from './sheet';

interface Column {
  /** Undefined without a header. */
  heading?: string;
  values: number[];
}

const TIME = /^(?:t|[Tt]ime|TIME|Zeit|[Tt]emps|[Tt]iempo)(?:$|[\s_([/])/;
const INDEX = /^(?:|#|index|idx|id|row|n[or]\.?|unnamed: 0)$/i;

/**
 * A table of numbers from a text file, as spreadsheets, instruments and programs save it, in time proportional to its
 * length. What is left out or assumed is in the warnings; what is broken or ambiguous is refused with its row.
 */
export function readTable(bytes: Uint8Array, name: string): { table: Table; warnings: string[] } {
  if (bytes.length > LIMITS.fileBytes)
    throw new Failure(
      'too-large',
      `${name} is larger than the ${formatBytes(LIMITS.fileBytes)} that a table may have. Keep fewer rows or columns.`,
    );
  const warnings: string[] = [];
  const { text, isGuessed } = decodeAnyText(bytes, name);
  const sheet = readSheet(text, name);
  const layout = findLayout(sheet, warnings);
  const columns = timeFirst(readColumns(sheet, layout), name, warnings);
  if (isGuessed && columns.some(({ heading = '' }) => /[^ -~]/.test(heading)))
    warnings.push(
      `${name} is not Unicode, so its headings were read as Windows-1252. The numbers do not depend on that.`,
    );
  const order = increasingRows(columns, layout.body, name, warnings);
  if (order.length < 2)
    throw rowFailure(
      name,
      layout.body.lineAt(0),
      'this is the only row of numbers. A table needs two or more.',
    );
  const table = {
    columns: columns.map(({ heading }, k) => heading || (k === 0 ? 't' : `column ${k + 1}`)),
    values: columns.map(({ values }) => order.map((i) => values[i])),
  };
  return { table, warnings };
}

function readColumns({ name, delimiter }: Sheet, { body, places, headings, width }: Layout): Column[] {
  const readers = places.map(
    (k) => new ColumnReader(name, headings?.[k] ? quoted(headings[k]) : String(k + 1)),
  );
  for (let i = 0; i < body.length; i++) {
    const { line, text } = body.at(i);
    const cells = cellsOf(text.includes(' #') ? text.replace(/ # .*/, '') : text, delimiter);
    if (cells.length > width && cells.slice(width).some(isNumeral))
      throw rowFailure(
        name,
        line,
        `it has ${cells.length} cells, and the table has ${width} columns. Look for a ${delimiter === ',' ? 'comma inside a number' : 'cell too many'}.`,
      );
    readers.forEach((reader, k) => reader.add(line, cells[places[k]]));
  }
  // Semicolons are the custom where a point separates thousands, so there it is not taken on trust.
  const usual = readers.find(({ mark }) => mark)?.mark ?? (delimiter === ';' ? undefined : '.');
  return readers.map((reader, k) => ({ heading: headings?.[places[k]], values: reader.finish(usual) }));
}

/** Drops a column that only numbers the rows, and brings one that is headed as the time to the front. */
function timeFirst(columns: Column[], name: string, warnings: string[]): Column[] {
  const [{ heading, values }, second] = columns;
  const timeAt = columns.findIndex((column) => TIME.test(column.heading ?? ''));
  const mayBeIndex = columns.length > 2 && values.every(Number.isInteger);
  const counts = mayBeIndex && values[0] <= 1 && values.every((value, i) => value === values[0] + i);
  if (mayBeIndex && heading !== undefined && (INDEX.test(heading) || (counts && timeAt === 1))) {
    warnings.push(`The first column of ${name} numbers the rows, and was left out.`);
    return timeFirst(columns.slice(1), name, warnings);
  }
  if (timeAt > 0 && !/^[xs](?:$|[\s([])/.test(heading ?? '')) {
    warnings.push(`Column ${quoted(columns[timeAt].heading!)} of ${name} was taken as the time.`);
    return [columns[timeAt], ...columns.toSpliced(timeAt, 1)];
  }
  if (counts && timeAt < 0 && second.values.every((t, i) => i === 0 || t > second.values[i - 1]))
    warnings.push(
      `The first column of ${name} was taken as the time. If it only numbers the rows, head it “index”.`,
    );
  return columns;
}

/** The rows in the order of time. A row that is there twice counts once. */
function increasingRows(columns: Column[], body: TextRows, name: string, warnings: string[]): number[] {
  const times = columns[0].values;
  const order = times.map((_, i) => i).sort((i, j) => times[i] - times[j]);
  const repeats: number[] = [];
  const kept = order.filter((i, at) => {
    const before = order[at - 1];
    if (at === 0 || times[i] > times[before]) return true;
    if (columns.some(({ values }) => values[i] !== values[before]))
      throw rowFailure(
        name,
        body.lineAt(i),
        `the time ${times[i]} is also in row ${body.lineAt(before)}, with other values. Keep one of them, or save the times with more digits.`,
      );
    repeats.push(body.lineAt(i));
    return false;
  });
  if (repeats.length > 0)
    warnings.push(
      `Row ${repeats[0]} of ${name} repeats an earlier row, and was left out${repeats.length > 1 ? `, as were ${formatCount(repeats.length - 1)} more` : ''}.`,
    );
  return kept;
}
