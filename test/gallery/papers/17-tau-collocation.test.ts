import beta from '@stdlib/math-base-special-beta';
import gamma from '@stdlib/math-base-special-gamma';
import { expect, test } from 'vitest';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { trial } from '../../../src/core/studies/reproduction';
import { l2Error } from '../../../src/gallery/17-tau-collocation/recipe';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const GRID = uniformPoints([0, 1], 2001);

/** The power series that solves Example 3. */
const coefficients = [1, 1];
for (let n = 2; n < 60; n++)
  coefficients.push(1 / gamma(n + 1) + (3 / (4 * Math.PI)) * beta(0.5, n / 2) * coefficients[n - 2]);
const series = (x) => coefficients.reduceRight((sum, c) => sum * x + c, 0);

describePaper('17', ({ paper, ours }) => {
  const tableOf = (id) => paper.tables.find((table) => table.id === id);
  const expectColumn = (id, column, values) =>
    values.forEach((value, row) => expectRelative(ours(id, column)[row], value, 0.01));

  test.each([5, 10, 20, 30])('the mapped rule solves Example 1 to rounding at N = %d', (degree) =>
    expect(trial(presetDocument('17-1'), 'tau-muntz', { degree }).error(GRID)).toBeLessThan(1e-12),
  );

  test.each([1, 2, 3])('Table 2, pair %d, is at rounding level from N = 10', (pair) =>
    expect(Math.max(...ours('table-2', `error_pair${pair}`).slice(3))).toBeLessThan(1e-13),
  );

  test('the exact kernel lowers the error of Example 2 by a few per cent', () => {
    const run = trial(presetDocument('17-2'), 'tau-cordial', { degree: 4, interpolateKernel: false });
    expectAbsolute(1 - run.error(GRID) / tableOf('table-2').rows[0][1], 0.026, 0.009);
  });

  test.each([2, 4, 6, 8, 10, 12])('the estimate is 0.91 to 1.00 times the error at N = %d', (degree) => {
    expectAbsolute(series(1), 4.1958046491968, 1e-12);
    const { result } = trial(presetDocument('17-3'), 'tau-cordial', { degree });
    const error = Math.max(...GRID.map((x) => Math.abs(result.solution[0](x) - series(x))));
    expect(result.chosen).toEqual({ extraDegree: 1 });
    expectAbsolute(result.estimate.largest / error, 0.955, 0.05);
  });

  test('Table 4 is an upper bound', () => {
    expectColumn('table-4', 'error_y1', [1.04e-5, 4.715e-8, 4.083e-9]);
    expectColumn('table-4', 'error_y2', [1.294e-5, 8.88e-9, 6.641e-10]);
    tableOf('table-4').rows.forEach(([, first, second], row) => {
      expect(ours('table-4', 'error_y1')[row]).toBeLessThan(first);
      expect(ours('table-4', 'error_y2')[row]).toBeLessThan(second);
    });
  });

  test('Example 5 converges algebraically with the printed rule', () =>
    expectColumn('table-5', 'error_y1', [3.694e-4, 5.695e-5, 1.899e-5]));

  test.each([
    [5, 1.743e-4],
    [10, 2.132e-8],
    [15, 2.16e-12],
  ])('Example 5 with the mapped rule, at N = %d', (degree, error) =>
    expectRelative(l2Error(trial(presetDocument('17-5'), 'tau-muntz', { degree }), 0), error, 0.01),
  );
});
