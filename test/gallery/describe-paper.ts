import { describe, expect, test } from 'vitest';
import { solve } from '../../src/core';
import { isEquation } from '../../src/core/document/schema';
import { judgeCell } from '../../src/core/studies/published-table';
import { recompute } from '../../src/core/studies/reproduction';
import { findPaper } from '../../src/gallery/papers';
import { RECIPES } from '../../src/gallery/recipes';
import { TABLES } from '../../src/gallery/tables';

/** What holds for every paper: its presets solve, its checked cells hold, and so do its own `acceptance` tests. */
export function describePaper(number, acceptance) {
  const paper = { ...findPaper(number), tables: TABLES[number] };
  const computed = new Map();
  const tableOf = (id) => paper.tables.find((table) => table.id === id);
  const rowsOf = (id) => {
    if (!computed.has(id)) computed.set(id, [...recompute(tableOf(id), RECIPES[paper.id], 'checked')]);
    return computed.get(id);
  };

  test.each(paper.presets)('preset $id solves as it stands', ({ document }) => {
    const { values, error, errorEstimate, warnings, measures, converged } = solve(document);
    if (!isEquation(document))
      return expect([converged, Object.values(measures).every(Number.isFinite)]).toEqual([true, true]);
    const size = Math.max(...Object.values(values).flat().map(Math.abs));
    expect(error ?? errorEstimate).toBeLessThan(0.1 * size);
    expect(warnings.join()).not.toMatch(/away from the given exact|ignored/);
  });

  test.each(paper.tables)('$id: every checked cell holds', (table) => {
    const rows = rowsOf(table.id);
    const misses = rows.flatMap((cells, row) =>
      cells.flatMap((ours, i) => {
        const { agrees, expected } = judgeCell(table, row, table.columns[i], ours);
        return agrees === false ? [{ row, column: table.columns[i], ours, expected }] : [];
      }),
    );
    expect(misses).toEqual([]);
    expect(rows).toHaveLength(table.rows.length);
  });

  /** A column of a table, as we recompute it. It is undefined in a row that waits for the slow run. */
  const ours = (id, column) => rowsOf(id).map((cells) => cells[tableOf(id).columns.indexOf(column)]);
  describe('acceptance', () => acceptance({ paper, ours }));
}
