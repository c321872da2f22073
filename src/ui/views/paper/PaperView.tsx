import type { ReactNode } from 'react';
import type { AnyDocument } from '../../../core/document/schema';
import { REFERENCES } from '../../../core/methods/descriptor/references';
import { tableTitle } from '../../../core/studies/published-table';
import type { Paper } from '../../../gallery/paper';
import { PAPERS } from '../../../gallery/papers';
import { TABLES } from '../../../gallery/tables';
import { goTo } from '../../store/commands/screen';
import { dispatch, useView } from '../../store/store';
import { TableCard } from './TableCard';

/** The tables of the paper that the user chose, or else of `usual`. */
export function PaperView({
  usual = PAPERS[0],
  remark,
}: {
  usual?: Paper<AnyDocument>;
  remark?: string;
}): ReactNode {
  const choice = useView((state) => state.paper);
  const paper = PAPERS.find(({ id }) => id === choice) ?? usual;
  const all = TABLES[paper.id];
  const tables = all.toSorted((p, q) =>
    tableTitle(p, all).localeCompare(tableTitle(q, all), 'en', { numeric: true }),
  );
  return (
    <div className="paper">
      <header>
        {remark && !choice && <p className="hint">{remark}</p>}
        <select
          aria-label="Paper"
          value={paper.id}
          onChange={({ target }) => dispatch(goTo({ paper: target.value }))}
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
