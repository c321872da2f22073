import type { Failure } from '../../support/failure';
import { formatList } from '../../support/format';
import { looksNumeric, readNumeral } from '../table/numbers';
import { cellsOf, quoted, readSheet } from '../table/sheet';
import { emptyGrid, fileFailure, pointNumber, whyNoEntry, type NumberGrid } from './grid';

/** Rows of numbers with any usual delimiter. A title, a row of headings and a column of labels are left out, with a warning. */
export function readCsvMatrix(text: string, name: string): { grid: NumberGrid; warnings: string[] } {
  const { rows: lines, delimiter } = readSheet(text, name);
  const cellsAt = (i: number): string[] => cellsOf(lines.textAt(i), delimiter);
  if (lines.length === 0) throw fileFailure(name, undefined, 'the matrix is empty: the file has no rows.');
  // Of a broken file, the usual width is the one that most rows near the middle have.
  const widths = [1, 2, 3]
    .map((k) => cellsAt(Math.floor((k * lines.length) / 4)).length)
    .sort((p, q) => p - q);
  const isWords = (cells: string[]): boolean =>
    cells.every((cell) => !looksNumeric(cell) && !/^[+\-−]?(?:inf|∞|nan$)/i.test(cell));
  const counts = (cells: string[]): boolean =>
    [0, 1].some((first) => cells.every((cell, k) => cell === String(first + k)));
  let top = 0;
  while (top < lines.length && isWords(cellsAt(top))) top++;
  if (top === lines.length) throw fileFailure(name, lines.lineAt(0), 'the file holds no numbers.');
  const head = cellsAt(top);
  const hasCorner = head.length > 1 && head[0] === '' && counts(head.slice(1));
  // pandas numbers its columns. In a square matrix, such a first row is more likely data.
  if (
    hasCorner ||
    (head.length > 2 && counts(head) && head[0] === '0' && lines.length - top === head.length + 1)
  )
    top++;
  const body = Array.from({ length: lines.length - top }, (_, i) => top + i);
  if (body.length === 0)
    throw fileFailure(name, undefined, 'the matrix is empty: the file has headings and no rows.');
  const isLabelled = (i: number): boolean => cellsAt(i)[0] !== '' && isWords(cellsAt(i).slice(0, 1));
  const left = Number(
    (top > 0 && cellsAt(top - 1)[0] === '' && cellsAt(top - 1).length === widths[1]) ||
      (widths[1] > 1 && body.every(isLabelled)),
  );

  const width = body.length < 4 ? cellsAt(top).length : widths[1];
  const grid = emptyGrid(name, undefined, body.length, width - left);
  // Between commas the mark is a point. Elsewhere it is a comma if some cell that is no thousand has one.
  const sample = body
    .slice(0, 20)
    .flatMap((i) => cellsAt(i).slice(left, 50))
    .map(readNumeral);
  const hasCommas = sample.some((numeral) => numeral?.mark === ',' && !numeral.isAmbiguous);
  body.forEach((i, row) => {
    const cells = cellsAt(i);
    const refuse = (cause: string): Failure => fileFailure(name, lines.lineAt(i), cause);
    if (cells.length !== width)
      throw refuse(
        `this row has ${cells.length - left} entries, and the others have ${width - left}.${row === body.length - 1 && cells.length < width ? ' The file may have been cut short.' : ''}`,
      );
    for (let j = left; j < width; j++) {
      const cell = cells[j];
      const numeral = hasCommas || cell.includes(',') ? readNumeral(cell) : undefined;
      if (numeral?.mark === (hasCommas ? '.' : ','))
        throw refuse(
          `${quoted(cell)} in column ${j + 1} is ambiguous: its ${hasCommas ? 'point' : 'comma'} may be a decimal mark or separate thousands. Save the numbers with decimal points, and without separators.`,
        );
      const value = numeral?.value ?? pointNumber(cell);
      if (!Number.isFinite(value)) throw refuse(`in column ${j + 1}, ${whyNoEntry(cell)}`);
      grid.values[row * grid.columns + j - left] = value;
    }
  });
  const skipped = [
    ...(top > 0 ? [top === 1 ? 'first row' : `first ${top} rows`] : []),
    ...(left ? ['first column'] : []),
  ];
  return {
    grid,
    warnings:
      skipped.length > 0
        ? [
            `The ${formatList(skipped, 'and')} of ${name} ${skipped.length > 1 || top > 1 ? 'were' : 'was'} taken as headings, and left out.`,
          ]
        : [],
  };
}
