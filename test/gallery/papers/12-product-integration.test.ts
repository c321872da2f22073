import { expect, test } from 'vitest';
import { cellSamples, largestOnCells } from '../../../src/core/discretisation/cell-samples';
import { tableFigure } from '../../../src/core/presentation/table-figure';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

/** The errors of u, of the spline for u′ and of its iterate. */
function errorsWithDerivativeInside(N, grading) {
  const options = { cells: 2 * N, points: 2, interpolation: 2, grading };
  const { task, result } = trial(presetDocument('12-derivative-inside'), 'product-integration', options);
  const samples = cellSamples(result.artifacts.mesh.knots, 11);
  return [
    largestOnCells(0, samples, (_, t) => result.solution[0](t), task.exact[0]),
    largestOnCells(0, samples, result.spline, Math.sqrt),
    largestOnCells(0, samples, (_, t) => result.derivatives[1](t), Math.sqrt),
  ];
}

describePaper('12', ({ paper, ours }) => {
  test.each([
    [1.7, 64, 'error_u2', 3.77e-7],
    [2, 64, 'error_u', 3.63e-8],
    [2, 64, 'error_u1', 1.92e-7],
    [2, 64, 'error_u2', 8.49e-8],
    [2.4, 32, 'error_u', 1.04e-7],
    [2.4, 32, 'error_u2', 2.39e-7],
    [2.4, 64, 'error_u', 9.1e-9],
    [2.4, 64, 'error_u1', 2.79e-7],
    [2.4, 64, 'error_u2', 2.1e-8],
  ])('Table 2, r = %d, N = %d: %s is free of the paper’s rounding', (r, N, column, expected) => {
    const id = `table-2-r${r}`;
    expectRelative(ours(id, column)[ours(id, 'N').indexOf(N)], expected, 0.02);
  });

  test('the last ratios for r = 2.4 are near those of theory: 11.3, 8 and 11.3', () => {
    for (const [column, expected] of Object.entries({ ratio_u: 11.46, ratio_u1: 7.88, ratio_u2: 11.38 }))
      expectAbsolute(ours('table-2-r2.4', column).at(-1), expected, 0.01);
  });

  test('drawn side by side, the printed curve for u″ turns up at its end and ours goes on falling', () => {
    const table = paper.tables.find(({ id }) => id === 'table-2-r2.4');
    const rows = table.rows.map((_, row) => table.columns.map((column) => ours(table.id, column)[row]));
    const { series } = tableFigure(table, rows, paper.headings);
    const [printed, recomputed] = series.filter(({ label }) => label === 'Error of u″').map(({ y }) => y);
    expect(printed.slice(-2)).toEqual([5.7e-7, 1.7e-5]);
    expect(recomputed.at(-1)).toBeLessThan(recomputed.at(-2) / 10);
  });

  test('for m = 2 the defaults are three nodes and r = 2.4, with the order 3.5', () => {
    const { task, result } = trial(presetDocument('12-7.1'), 'product-integration', { points: 2 });
    expect(result.chosen).toEqual({ grading: 2.4, interpolation: 3 });
    const orderFor = (options) => task.method.order(task.problem, { points: 2, ...options });
    expect([{}, { grading: 2 }, { grading: 2, interpolation: 2 }].map(orderFor)).toEqual([3.5, 3, 2.5]);
  });

  test.each([
    [1, [2.638e-5, 3.76e-2, 1.518e-3], 0.5],
    [4, [1.355e-6, 3.303e-4, 4.326e-5], 2],
  ])('the highest derivative under the integral, r = %d', (grading, expected, order) => {
    const [coarse, fine] = [16, 32].map((N) => errorsWithDerivativeInside(N, grading));
    fine.forEach((error, i) => expectRelative(error, expected[i], 0.002));
    expectAbsolute(Math.log2(coarse[1] / fine[1]), order, 0.01);
  });
});
