import { positive, type Figure, type FigureSeries } from '../methods/descriptor/figure';
import type { PublishedTable, TableCell } from '../studies/published-table';

/** The checked columns of a table against its first: the printed values as points, and our rows as lines. */
export function tableFigure(
  table: PublishedTable,
  ours: readonly TableCell[][],
  headings: Readonly<Record<string, string>>,
): Figure {
  const headingOf = (column: string): string => headings[column] ?? column;
  const curve = (
    column: string,
    rows: readonly TableCell[][],
    style: FigureSeries['style'],
  ): FigureSeries => ({
    label: headingOf(column),
    x: rows.map((cells) => Number(cells[0])),
    y: rows.map((cells) => positive(Number(cells[table.columns.indexOf(column)] ?? NaN))),
    style,
  });
  return {
    x: { title: headingOf(table.columns[0]), log: true },
    y: { title: 'Printed (points) and recomputed (lines)', log: true },
    series: table.checks.flatMap(({ column }) => [
      curve(column, table.rows, 'points'),
      curve(column, ours, 'line'),
    ]),
  };
}
