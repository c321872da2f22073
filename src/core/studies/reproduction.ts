import type { EquationDocument, OptionValues } from '../document/schema';
import type { Result, Seconds } from '../methods/descriptor/method';
import { Stopwatch } from '../methods/descriptor/monitor';
import { reportPoints } from '../solve';
import { largestError, runTask, valuesAt } from '../solve/assess';
import { prepare, type Task } from '../solve/prepare';
import { judgeCell, type PublishedTable, type TableCell } from './published-table';

/** A row by the names of its columns. */
export type NamedRow = Readonly<Record<string, TableCell | undefined>>;

export interface RowRequest {
  table: PublishedTable;
  /** The printed row. A recipe may read its inputs, such as N, and nothing else. */
  printed: NamedRow;
  /** Our own row above this one, for orders and ratios. */
  previous?: NamedRow;
}

/** How a paper's tables are recomputed. A column that `row` leaves out is reported as null. */
export interface Recipe {
  row(request: RowRequest): NamedRow;
  /** Rows that take too long for every day. They are left out unless they hold a checked cell or all is asked for. */
  isSlow?(request: RowRequest): boolean;
  /** Rows so slow that the Paper view and the everyday tests put them off, even if they hold a checked cell. */
  canWait?(request: RowRequest): boolean;
}

/** `checked` covers every checked cell. `quick` puts off the rows that can wait, and `all` adds the slow rest. */
export type Effort = 'quick' | 'checked' | 'all';

/**
 * The rows of a table, one by one, with every result computed by the registered methods.
 * A row that is put off has only its first cell.
 */
export function* recompute(
  table: PublishedTable,
  recipe: Recipe,
  effort: Effort = 'checked',
): Generator<TableCell[]> {
  let previous: NamedRow | undefined;
  for (const [index, cells] of table.rows.entries()) {
    const printed = Object.fromEntries(table.columns.map((column, i) => [column, cells[i]]));
    const request = { table, printed, previous };
    const isChecked = table.columns.some(
      (column) => judgeCell(table, index, column, null).agrees !== undefined,
    );
    const isWanted = effort === 'all' || isChecked || !recipe.isSlow?.(request);
    if (isWanted && effort === 'quick' && recipe.canWait?.(request)) {
      previous = undefined;
      yield cells.slice(0, 1);
      continue;
    }
    const row: NamedRow = isWanted ? recipe.row(request) : { [table.columns[0]]: cells[0] };
    previous = row;
    yield table.columns.map((column) =>
      typeof row[column] === 'number' && !Number.isFinite(row[column]) ? null : (row[column] ?? null),
    );
  }
}

/** One solve for a table. */
export interface Trial {
  task: Task;
  result: Result;
  seconds: Seconds;
  /** The largest error at some points, by default 101 uniform ones. */
  error(points?: readonly number[]): number;
}

export function trial(document: EquationDocument, method: string, options: OptionValues): Trial {
  const task = prepare({ ...document, method, options });
  const watch = new Stopwatch();
  const result = runTask(task, watch);
  return {
    task,
    result,
    seconds: watch.seconds,
    error: (points = reportPoints(task.problem.domain)) =>
      largestError(valuesAt(result.solution, points), valuesAt(task.exact!, points)),
  };
}

/** The previous row's value in a column divided by `value`, or null in the first row. */
export function ratioTo(previous: NamedRow | undefined, column: string, value: number): number | null {
  const before = previous?.[column];
  return typeof before === 'number' ? before / value : null;
}

/** The order that two errors show when the size doubles between them. */
export function orderTo(previous: NamedRow | undefined, column: string, error: number): number | null {
  const ratio = ratioTo(previous, column, error);
  return ratio === null ? null : Math.log2(ratio);
}
