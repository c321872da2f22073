import { Fragment, useEffect, useState, type ReactNode } from 'react';
import { pool, proxy } from '../../../../workers/client';
import type { AnyDocument } from '../../../core/document/schema';
import type { TableRows } from '../../../core/io/table/write';
import { tableFigure } from '../../../core/presentation/table-figure';
import {
  describeParameters,
  formatCell,
  judgeCell,
  STATUS_LABELS,
  tableTitle,
  tally,
  whyEmpty,
  type PublishedTable,
  type TableCell,
} from '../../../core/studies/published-table';
import type { Effort } from '../../../core/studies/reproduction';
import type { Paper } from '../../../gallery/paper';
import { TABLES } from '../../../gallery/tables';
import { DataButton } from '../../export/DataButton';
import { FigurePlot } from '../../plots/FigurePlot';
import { useInSight } from '../../useInSight';
import { Card } from '../Card';

interface Recomputation {
  rows: TableCell[][];
  effort: Effort;
  failure?: string;
}

const finished = new WeakMap<PublishedTable, Recomputation>();

/** Recomputes a table once it comes into sight, and shows its rows as they arrive. Slow rows wait for a click. */
function useRecomputation(paper: Paper<AnyDocument>, table: PublishedTable) {
  const [anchor, isSeen] = useInSight();
  const [state, setState] = useState<Recomputation>(finished.get(table) ?? { rows: [], effort: 'quick' });
  const { effort } = state;
  useEffect(() => {
    const isFinished = (): boolean => finished.get(table)?.effort === effort;
    if (!isSeen || isFinished()) return;
    const controller = new AbortController();
    const start = async (): Promise<void> => {
      const rows: TableCell[][] = [];
      const onRow = proxy((row: TableCell[]) => {
        rows.push(row);
        if (!isFinished() && !controller.signal.aborted) setState({ rows: [...rows], effort });
      });
      const reply = await pool.run(
        (engine) => engine.table(paper.id, table, effort, onRow),
        controller.signal,
      );
      if (!reply) return;
      finished.set(table, { rows: reply.value ?? rows, effort, failure: reply.failure?.message });
      setState(finished.get(table)!);
    };
    void start();
    return () => controller.abort();
  }, [paper, table, isSeen, effort]);
  return { anchor, ...state, computeRest: () => setState({ rows: [], effort: 'checked' }) };
}

function sideBySide(
  { headings }: Paper<AnyDocument>,
  { columns, rows, origin }: PublishedTable,
  ours: TableCell[][],
): TableRows {
  const [size, ...rest] = columns.map((column) => headings[column] ?? column);
  return [
    [
      size,
      ...rest.flatMap((heading) => [
        `${heading}, ${origin === 'paper' ? 'printed' : 'reference'}`,
        `${heading}, ours`,
      ]),
    ],
    ...rows.map(([first, ...cells], row) => [
      first,
      ...cells.flatMap((cell, i) => [cell, ours.at(row)?.[i + 1] ?? null]),
    ]),
  ];
}

const NOT_GIVEN = 'the source gives no value';

export function TableCard({ paper, table }: { paper: Paper<AnyDocument>; table: PublishedTable }): ReactNode {
  const { anchor, rows, failure, computeRest } = useRecomputation(paper, table);
  const { agreeing, checked } = tally(table, rows);
  const isDone = rows.length === table.rows.length;
  const waiting = rows.filter((cells) => cells.length < table.columns.length).length;
  const outcome = !isDone
    ? 'computing…'
    : checked
      ? `${agreeing} of ${checked} checked cells agree${waiting ? ' so far' : ''}`
      : STATUS_LABELS[table.status];
  const [size, ...columns] = table.columns;
  const [isPlotted, setPlotted] = useState(false);
  const canPlot =
    isDone &&
    checked > 0 &&
    table.rows.length > 2 &&
    table.rows.every(([cell], i) => typeof cell === 'number' && cell > Number(table.rows[i - 1]?.[0] ?? 0));
  const notes = [...table.corrections, ...table.exempt];
  const title = tableTitle(table, TABLES[paper.id]);
  const emptyAt = (row: number, column: string): string | undefined =>
    row < rows.length && (rows[row].at(table.columns.indexOf(column)) ?? null) === null
      ? whyEmpty(table, column, rows[row])
      : failure && row >= rows.length
        ? 'the computation stopped'
        : undefined;
  const reasons = [
    ...new Set([
      ...(table.rows.some((cells) => cells.includes(null)) ? [NOT_GIVEN] : []),
      ...table.rows.flatMap((cells, row) =>
        columns.flatMap((column, i) => (cells[i + 1] === null ? [] : (emptyAt(row, column) ?? []))),
      ),
    ]),
  ];
  const dashFor = (reason: string): ReactNode => (
    <span className="hint" title={reason}>
      –{reasons.length > 1 && <sup>{'abcdefg'[reasons.indexOf(reason)]}</sup>}
    </span>
  );
  const parameters = describeParameters(table.parameters);
  return (
    <Card
      title={title}
      aside={
        <>
          <span data-agrees={isDone && checked ? agreeing === checked : undefined}>{failure ?? outcome}</span>{' '}
          {isDone && waiting > 0 && (
            <button className="chip" onClick={computeRest}>
              Compute {waiting === 1 ? 'the slow row' : `${waiting} slow rows`}
            </button>
          )}{' '}
          {canPlot && (
            <button className="chip" aria-pressed={isPlotted} onClick={() => setPlotted(!isPlotted)}>
              Plot
            </button>
          )}{' '}
          <DataButton label={title} rows={() => sideBySide(paper, table, rows)} />
        </>
      }
    >
      {isPlotted && (
        <div className="fill table-plot">
          <FigurePlot label={`Plot of ${table.id}`} figure={tableFigure(table, rows, paper.headings)} />
        </div>
      )}
      <div ref={anchor} className="table-frame" tabIndex={0} role="group" aria-label={table.id}>
        <table>
          <thead>
            <tr>
              <th rowSpan={2}>{paper.headings[size] ?? size}</th>
              {columns.map((column) => (
                <th key={column} colSpan={2} className="pair">
                  {paper.headings[column] ?? column}
                </th>
              ))}
            </tr>
            <tr>
              {columns.map((column) => (
                <Fragment key={column}>
                  <th className="pair">{table.origin === 'paper' ? 'printed' : 'reference'}</th>
                  <th>ours</th>
                </Fragment>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((printed, row) => (
              <tr key={row}>
                <th>{printed[0]}</th>
                {columns.map((column, i) => (
                  <CellPair
                    key={column}
                    table={table}
                    row={row}
                    column={column}
                    ours={rows.at(row)?.[i + 1]}
                    dashes={{
                      printed: dashFor(NOT_GIVEN),
                      ours:
                        emptyAt(row, column) &&
                        dashFor(printed[i + 1] === null ? NOT_GIVEN : emptyAt(row, column)!),
                    }}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {notes.map(({ row, column, why }) => (
        <p key={`${row} ${column}`} className="hint remark">
          * {size} = {table.rows[row][0]}, {paper.headings[column] ?? column}. {why}
        </p>
      ))}
      {reasons.length > 0 && (
        <p className="hint">
          {reasons.map((reason) => (
            <Fragment key={reason}>
              {dashFor(reason)} {reason[0].toUpperCase()}
              {reason.slice(1)}.{' '}
            </Fragment>
          ))}
        </p>
      )}
      <p className="hint">
        {parameters && `Parameters: ${parameters}. `}Measure: {table.measure}. {table.note}
      </p>
    </Card>
  );
}

function CellPair({
  table,
  row,
  column,
  ours,
  dashes,
}: {
  table: PublishedTable;
  row: number;
  column: string;
  ours: TableCell | undefined;
  /** What stands in an empty cell. */
  dashes: { printed: ReactNode; ours?: ReactNode };
}): ReactNode {
  const printed = formatCell(table.rows[row][table.columns.indexOf(column)], column);
  const { agrees, expected, corrected, remark } = judgeCell(table, row, column, ours ?? null);
  const verdict = ours === undefined ? undefined : agrees;
  return (
    <>
      <td className={`pair ${remark ? 'remark' : ''}`} title={remark}>
        {corrected ? <s>{printed}</s> : printed || dashes.printed}
        {corrected && ` ${formatCell(expected, column)}`}
        {remark && '*'}
      </td>
      <td data-agrees={verdict}>
        {dashes.ours ?? (ours === undefined ? '…' : formatCell(ours, column))}
        {verdict !== undefined && (verdict ? ' ✓' : ' ✗')}
      </td>
    </>
  );
}
