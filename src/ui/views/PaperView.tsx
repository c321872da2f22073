import { Fragment, useEffect, useRef, useState, type ReactNode } from 'react';
import { pool, proxy } from '../../../workers/client';
import { REFERENCES } from '../../core/methods/references';
import {
  formatCell,
  judgeCell,
  STATUS_LABELS,
  tableTitle,
  tally,
  type Cell,
  type PublishedTable,
} from '../../core/studies/published';
import type { AnyDocument } from '../../core/problems/document';
import type { Paper } from '../../gallery/paper';
import { PAPERS } from '../../gallery/papers';
import { useDocument } from '../store/document';
import { Card } from './Card';

export function PaperView(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const [choice, setChoice] = useState<{ id: string; preset?: string }>();
  const paper =
    PAPERS.find(({ id }) =>
      choice && choice.preset === preset ? id === choice.id : preset?.startsWith(`${id}-`),
    ) ?? PAPERS[0];
  const tables = paper.tables.toSorted((p, q) =>
    tableTitle(p).localeCompare(tableTitle(q), 'en', { numeric: true }),
  );
  return (
    <div className="paper">
      <header>
        <select
          aria-label="Paper"
          value={paper.id}
          onChange={({ target }) => setChoice({ id: target.value, preset })}
        >
          {PAPERS.map(({ id, title }) => (
            <option key={id} value={id}>
              {id} {title}
            </option>
          ))}
        </select>
        <p>{REFERENCES[paper.reference].citation}</p>
        <details>
          <summary>Misprints and traps ({paper.errata.length})</summary>
          <ul>
            {paper.errata.map((erratum) => (
              <li key={erratum}>{erratum}</li>
            ))}
          </ul>
        </details>
      </header>
      <div className="tables">
        {tables.map((table) => (
          <TableCard key={`${paper.id} ${table.id}`} paper={paper} table={table} />
        ))}
      </div>
    </div>
  );
}

interface Recomputation {
  rows: Cell[][];
  failure?: string;
}

const finished = new WeakMap<PublishedTable, Recomputation>();

/** Recomputes a table once it comes into sight, and shows its rows as they arrive. */
function useRecomputation(paper: Paper<AnyDocument>, table: PublishedTable) {
  const anchor = useRef<HTMLDivElement>(null);
  const [state, setState] = useState<Recomputation>(finished.get(table) ?? { rows: [] });
  useEffect(() => {
    if (finished.has(table)) return;
    const controller = new AbortController();
    const start = async (): Promise<void> => {
      const rows: Cell[][] = [];
      const onRow = proxy((row: Cell[]) => {
        rows.push(row);
        if (!finished.has(table)) setState({ rows: [...rows] });
      });
      const reply = await pool.run((engine) => engine.table(paper.id, table.id, onRow), controller.signal);
      if (!reply) return;
      finished.set(table, { rows: reply.value ?? rows, failure: reply.failure?.message });
      setState(finished.get(table)!);
    };
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      void start();
    });
    observer.observe(anchor.current!);
    return () => {
      observer.disconnect();
      controller.abort();
    };
  }, [paper, table]);
  return { anchor, ...state };
}

function TableCard({ paper, table }: { paper: Paper<AnyDocument>; table: PublishedTable }): ReactNode {
  const { anchor, rows, failure } = useRecomputation(paper, table);
  const { agreeing, checked } = tally(table, rows);
  const isDone = rows.length === table.rows.length;
  const outcome = !isDone
    ? 'computing…'
    : checked
      ? `${agreeing} of ${checked} checked cells agree`
      : STATUS_LABELS[table.status];
  const [size, ...columns] = table.columns;
  const notes = [...table.corrections, ...table.exempt];
  return (
    <Card
      title={tableTitle(table)}
      aside={
        <span data-agrees={isDone && checked ? agreeing === checked : undefined}>{failure ?? outcome}</span>
      }
    >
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
      <p className="hint">
        Measure: {table.measure}. {table.note}
      </p>
    </Card>
  );
}

function CellPair({
  table,
  row,
  column,
  ours,
}: {
  table: PublishedTable;
  row: number;
  column: string;
  ours: Cell | undefined;
}): ReactNode {
  const printed = formatCell(table.rows[row][table.columns.indexOf(column)], column);
  const { agrees, expected, corrected, remark } = judgeCell(table, row, column, ours ?? null);
  const verdict = ours === undefined ? undefined : agrees;
  return (
    <>
      <td className={`pair ${remark ? 'remark' : ''}`} title={remark}>
        {corrected ? <s>{printed}</s> : printed}
        {corrected && ` ${formatCell(expected, column)}`}
        {remark && '*'}
      </td>
      <td data-agrees={verdict}>
        {ours === undefined ? '…' : formatCell(ours, column)}
        {verdict !== undefined && (verdict ? ' ✓' : ' ✗')}
      </td>
    </>
  );
}
