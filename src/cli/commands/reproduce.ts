import { REFERENCES } from '../../core/methods/descriptor/references';
import {
  formatCell,
  judgeCell,
  STATUS_LABELS,
  tableTitle,
  tally,
  type PublishedTable,
  type TableCell,
} from '../../core/studies/published-table';
import { recompute } from '../../core/studies/reproduction';
import { findPaper } from '../../gallery/papers';
import { RECIPES } from '../../gallery/recipes';
import { TABLES } from '../../gallery/tables';
import { usageError } from '../arguments';
import { JSON_FLAG, type Command } from '../command';
import { alignedTable, printJson } from '../output';

export const reproduceCommand: Command = {
  usage: 'NN',
  summary: 'recompute the tables of a paper',
  operands: 1,
  flags: { all: { help: 'also the slow rows that hold no checked cell' }, ...JSON_FLAG },
  run(args, terminal) {
    if (args.positional.length === 0)
      throw usageError('Give the number of a paper, as in “kernelscope reproduce 00”.');
    const paper = findPaper(args.positional[0]);
    const rowsOf = (table: PublishedTable): TableCell[][] => {
      terminal.progress?.(table.id);
      return Array.from(
        recompute(table, RECIPES[paper.id], args.has('all') ? 'all' : 'checked'),
        (cells, row) => {
          terminal.progress?.(`${table.id}: ${row + 1} of ${table.rows.length} rows`);
          return cells;
        },
      );
    };
    if (args.has('json'))
      return printJson(terminal, {
        tables: TABLES[paper.id].map((table) => ({
          id: table.id,
          columns: table.columns,
          rows: rowsOf(table),
        })),
      });

    terminal.out(
      `${REFERENCES[paper.reference].citation}\nEach cell: ours (printed). A checked cell that differs is marked with !.\n`,
    );
    for (const table of TABLES[paper.id])
      terminal.out(`\n${forPeople(tableTitle(table, TABLES[paper.id]), table, rowsOf(table))}`);
    terminal.out(`\n${paper.errata.map((erratum) => `- ${erratum}\n`).join('')}`);
  },
};

function forPeople(title: string, table: PublishedTable, rows: TableCell[][]): string {
  const remarks: string[] = [];
  const lines = rows.map((cells, row) =>
    cells.map((ours, i) => {
      const printed = table.rows[row][i];
      const { agrees, remark } = judgeCell(table, row, table.columns[i], ours);
      const text = (cell: TableCell): string => formatCell(cell, table.columns[i]);
      if (remark) remarks.push(`  Row ${row + 1}, ${table.columns[i]}: ${remark}\n`);
      return ours === printed
        ? text(ours)
        : `${text(ours) || '–'} (${text(printed) || '–'})${agrees === false ? ' !' : ''}`;
    }),
  );
  const { agreeing, checked } = tally(table, rows);
  const outcome = checked
    ? `${agreeing} of ${checked} checked cells agree.`
    : `${STATUS_LABELS[table.status]}.`;
  return `${title}\n${alignedTable([table.columns, ...lines], '  ')}  ${outcome} ${table.note}\n${remarks.join('')}`;
}
