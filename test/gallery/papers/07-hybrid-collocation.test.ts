import { expect, test } from 'vitest';
import { errorOnCells } from '../../../src/core/studies/cell-errors';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

describePaper('07', ({ paper, ours }) => {
  test('the hybrid meshes have the printed numbers of cells', () => {
    expect(ours('table-3', 'intervals')).toEqual([4, 8, 19, 42, 92, 198]);
    expect(ours('table-5', 'intervals')).toEqual([5, 11, 25, 54, 116, 245]);
  });

  test('where the tables are furthest off, an independent computation agrees with ours', () => {
    expectRelative(ours('table-1', 'error')[0], 5.5659e-4, 1e-4);
    expectRelative(ours('table-2', 'error')[5], 2.0874e-9, 1e-4);
    expectRelative(ours('table-4', 'error')[5], 2.1487e-6, 1e-4);
  });

  test.each(['table-4', 'table-5'])('%s holds within 0.2% up to N = 160', (id) => {
    const { rows, columns } = paper.tables.find((table) => table.id === id);
    for (let row = 0; row < 5; row++)
      expectRelative(ours(id, 'error')[row], rows[row][columns.indexOf('error')], 0.002);
  });

  test.each([
    ['table-1', 3],
    ['table-2', 3],
    ['table-3', 3],
    ['table-4', 2],
    ['table-5', 2],
  ])('%s ends at the order %d', (id, order) => expectAbsolute(ours(id, 'order').at(-1), order, 0.1));

  test.each([
    [20, 1.205e-4],
    [40, 2.033e-5],
    [80, 3.311e-6],
    [160, 5.3e-7],
  ])('for α = 2/3 and N = %d the error is %d', (cells, error) => {
    const run = trial(presetDocument('07-two-thirds'), 'hybrid-collocation', { cells, points: 2 });
    expect(run.result.chosen.denominator).toBe(3);
    expectRelative(errorOnCells(run, 21), error, 0.001);
  });
});
