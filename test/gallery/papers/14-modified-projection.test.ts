import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { correctDefects } from '../../../src/core/discretisation/multigrid/defect-correction';
import { fineGrid, GridPair, twoGridIteration } from '../../../src/core/methods/fredholm/projection/grids';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import { asHammerstein } from '../../../src/core/problems/classes/hammerstein';
import { prepare } from '../../../src/core/solve/prepare';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const gridOf = (id, interpolation) =>
  fineGrid(asHammerstein(prepare(presetDocument(id)).problem), { interpolation, grading: 1, cells: 256 });

function stepsTo1e12(fine, n, scheme) {
  const { iterates } = correctDefects(twoGridIteration(new GridPair(fine, n, 'n'), scheme), { steps: 15 });
  return iterates.findIndex((v) => maxDistance(fine.solveDirectly(), v) < 1e-12);
}

describePaper('14', ({ paper, ours }) => {
  test.each([
    ['table-4', 0.02],
    ['table-5', 0.02],
    ['table-6', 0.02],
    ['table-3-q1', 0.02],
    ['table-2', 0.08],
    ['table-1-q1-q4', 0.08],
  ])('%s: the orders hold within %d', (id, tolerance) => {
    const { columns, rows } = paper.tables.find((table) => table.id === id);
    for (const column of columns.filter((name) => name.startsWith('order')))
      ours(id, column).forEach((order, row) =>
        expectAbsolute(order, rows[row][columns.indexOf(column)], tolerance),
      );
  });

  test.each([
    ['error_collocation_method2', 3.4e-2, 0.078],
    ['error_modified_method1', 7.21e-3, 0.076],
    ['error_modified_method2', 2.38e-3, 0.006],
  ])('Table 7, q = 4: %s matches an independent computation', (column, first, factor) => {
    const errors = ours('table-7-q4', column);
    expectRelative(errors[0], first, 0.01);
    expectRelative(errors[4] / errors[3], factor, 0.1);
  });

  test('the steps of Example 2 fall as the coarse grid grows', () => {
    const fine = gridOf('14-2', 'gauss');
    for (const [n, ...counts] of [
      [4, 13, 12, 7],
      [16, 8, 7, 4],
      [64, 5, 5, 3],
    ])
      ['collocation-2', 'modified-1', 'modified-2'].forEach((scheme, i) =>
        expectAbsolute(stepsTo1e12(fine, n, scheme), counts[i], 1),
      );
  });

  test('with the whole resolvent, collocation is almost as fast as the modified projection', () => {
    const fine = gridOf('14-1', 'hat');
    expect(
      ['collocation-2', 'resolvent-2', 'modified-2'].map((scheme) => stepsTo1e12(fine, 4, scheme)),
    ).toEqual([10, 6, 5]);
  });

  test.each([
    ['14-1', 'hat', 4, 7.74e-6, 2],
    ['14-1', 'gauss', 4, 1.79e-8, 2.5],
    ['14-2', 'gauss', 3, 9.5e-9, 2.9],
  ])('%s, %s, q = %d: the fine solution errs by %d', (id, interpolation, grading, error, order) => {
    const [coarse, fine] = [128, 256].map((cells) => {
      const run = trial(presetDocument(id), 'projection-two-grid', { cells, interpolation, grading });
      return run.error(run.result.artifacts.mesh.nodes);
    });
    expectRelative(fine, error, 0.01);
    expectAbsolute(Math.log2(coarse / fine), order, 0.1);
  });

  test.each([16, 64])('without an exact solution, the estimate on %d cells is the real error', (cells) => {
    const points = [0, 1e-5, 1e-4, 1e-3, ...Array.from({ length: 99 }, (_, i) => (i + 1) / 100)];
    const options = { cells: 512, grading: 3 };
    const truth = solve(presetDocument('14-log', { method: 'projection-two-grid', options }), { points });
    const { values, errorEstimate } = solve(presetDocument('14-log', { options: { cells } }), { points });
    const ratio = errorEstimate / maxDistance(values.u, truth.values.u);
    expect(ratio).toBeGreaterThan(0.7);
    expect(ratio).toBeLessThan(3);
  });
});
