import type { AnyDocument, EquationDocument, ExperimentDocument, OptionValues } from '../document/schema';
import { Stopwatch, type Seconds } from '../methods/descriptor/monitor';
import type { Result } from '../methods/descriptor/result';
import type { Quantities } from '../methods/descriptor/solver';
import { prepare, type EquationTask } from '../solve/prepare';
import { runAndMeasure, runTask, type Outcome } from '../solve/run';
import { largestError, reportPoints, valuesAt } from '../solve/values';
import { judgeCell, type PublishedTable, type TableCell } from './published-table';

/** A row by the names of its columns. */
export type NamedRow = Readonly<Record<string, TableCell | undefined>>;

export type TableHead = Pick<
  PublishedTable,
  'id' | 'example' | 'method' | 'parameters' | 'measure' | 'columns' | 'status'
>;

export interface RowRequest {
  /** Without its rows, so that no recipe can read a printed result. */
  table: TableHead;
  /** The row's inputs, such as N. */
  inputs: NamedRow;
  /** The columns in which the row prints a number. */
  filled: string[];
  /** Our own row above this one, for orders and ratios. */
  previous?: NamedRow;
}

/** How a paper's tables are recomputed. A column that `row` leaves out is reported as null. */
export interface Recipe {
  /** The columns that are inputs. One that a table checks is a result there. */
  inputs: string[];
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
  const { id, example, method, parameters, measure, columns, status } = table;
  const isInput = (column: string): boolean =>
    recipe.inputs.includes(column) && !table.checks.some((check) => check.column === column);
  let previous: NamedRow | undefined;
  for (const [index, cells] of table.rows.entries()) {
    const request = {
      table: { id, example, method, parameters, measure, columns, status },
      inputs: Object.fromEntries(
        columns.flatMap((column, i) => (isInput(column) ? [[column, cells[i]]] : [])),
      ),
      filled: columns.filter((_, i) => typeof cells[i] === 'number'),
      previous,
    };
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
  task: EquationTask;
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

/** One solve for a table, of a document that is not an equation. */
export function experiment(document: ExperimentDocument): Outcome & { seconds: Seconds } {
  const watch = new Stopwatch();
  return { ...runAndMeasure(prepare(document), watch), seconds: watch.seconds };
}

export function quantitiesOf(document: AnyDocument): Quantities {
  const { method, problem, options } = prepare(document);
  return method.quantities(problem, options);
}
