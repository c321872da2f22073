import { expect, test } from 'vitest';
import {
  applyIdentity,
  CHILDREN,
  FUNCTIONALS,
  triangleWaveletValue,
  TWO_SCALE,
} from '../../../src/core/methods/plane/polygon/wavelets';
import { documentWith } from '../../../src/gallery/03-polygon-collocation/paper';
import { rateOf } from '../../../src/gallery/03-polygon-collocation/recipe';
import { expectAbsolute, expectRelative, refusalOf, runExperiment } from '../../support';
import { describePaper } from '../describe-paper';

/** The finest level of the solves that are held to the print. */
const FINEST = 5;

describePaper('03', ({ paper, ours }) => {
  const printed = (id, column) => {
    const table = paper.tables.find((each) => each.id === id);
    return table.rows.map((cells) => cells[table.columns.indexOf(column)]);
  };
  const expectRows = (id, column, first, last, tolerance) => {
    for (let row = first; row <= last; row++)
      expectRelative(ours(id, column)[row], printed(id, column)[row], tolerance);
  };

  test('CW = I and CP = 0', () => {
    FUNCTIONALS.forEach((weights, l) => {
      for (let j = 0; j < 12; j++)
        expectAbsolute(
          weights.reduce((sum, w, m) => sum + w * TWO_SCALE.up[12 * m + j], 0),
          Number(j === l + 3),
          1e-14,
        );
    });
  });

  test('the wavelets have zero moments against 1, x and y', () => {
    // The rule of the edges' midpoints is exact for quadratics.
    const middles = CHILDREN.flatMap((child, e) =>
      child.map((p, k) => ({ e, at: [0, 1].map((i) => (p[i] + child[(k + 1) % 3][i]) / 2) })),
    );
    for (let l = 0; l < 9; l++)
      for (const g of [() => 1, ([x]) => x, ([, y]) => y])
        expectAbsolute(
          middles.reduce((sum, { e, at }) => sum + triangleWaveletValue(l, e, at) * g(at), 0),
          0,
          1e-14,
        );
  });

  test('at n = 3, E is unit upper triangular with 1479 non-zeros', () => {
    let count = 0;
    for (let j = 0; j < 192; j++) {
      const column = applyIdentity(new Float64Array(192).fill(1, j, j + 1), 1);
      expectAbsolute(column[j], 1, 1e-12);
      expect(column.findLastIndex((value) => Math.abs(value) > 1e-12)).toBe(j);
      count += column.filter((value) => Math.abs(value) > 1e-12).length;
    }
    expect(count).toBe(1479);
  });

  test.each([
    ['table-4.3', 1e-6],
    ['table-4.11', 1e-6],
    ['table-4.5', 1e-4],
    ['table-4.6', 1e-4],
    ['table-4.9-nu-1', 1e-4],
    ['table-4.9-nu-0.8', 1e-4],
    ['table-4.10-nu-0.6', 0.02],
    ['table-4.10-nu-0.4', 0.02],
  ])('%s holds from n = 4 within %d', (id, tolerance) => expectRows(id, 'error', 3, FINEST - 1, tolerance));

  test('the block rates are exact', () => {
    const rates = [0.758301, 0.416626, 0.181021, 0.067701, 0.023, 0.007331, 0.002236];
    rates
      .slice(0, 7)
      .forEach((rate, i) => expectAbsolute(ours('table-4.4-block', 'rate')[i + 1], rate, 5e-7));
    [0.431732, 0.181965, 0.06776].forEach((rate, i) =>
      expectAbsolute(rateOf({ level: 4 + i, wholeCoarse: true }), rate, 5e-7),
    );
  });

  test.each([
    [1, 0.978027, 0.310453],
    [2, 0.894531, 0.218323],
    [3, 0.885742, 0.158173],
  ])('strategy %d keeps %d at n = 3 and %d at n = 5', (strategy, third, fifth) => {
    const rates = ours('table-4.4-distance', `rate_strategy_${strategy}`);
    expectAbsolute(rates[1], third, 5e-7);
    expectAbsolute(rates[3], fifth, 5e-7);
  });

  test('at n = 5, strategy 3 and the theoretical rule give the independent values', () => {
    expectRelative(ours('table-4.8-nu-1', 'error')[4], 5.205738e-4, 1e-6);
    expectRelative(ours('table-4.8-nu-0.8', 'error')[4], 5.514626e-4, 1e-6);
    const { result } = runExperiment(documentWith({ level: 5, rule: 'theoretical', nu: 1.01 }));
    expectRelative(result.error, 4.65064e-4, 2e-6);
    expectAbsolute(result.nonzeros / result.n ** 2, 0.4106, 5e-5);
  });

  test('Table 4.1 holds within 15%, with an order above 3.9 from m = 80', () => {
    expectRows('table-4.1', 'difference', 1, 6, 0.15);
    for (const order of ours('table-4.1', 'order').slice(4, 7)) expect(order).toBeGreaterThan(3.9);
  });

  test('Table 4.14 holds within 0.2% from n = 4, and k = 2 diverges', () => {
    for (const column of ['error', 'error_direct']) expectRows('table-4.14', column, 1, FINEST - 3, 0.002);
    for (const solver of ['gauss-seidel', 'jacobi'])
      expect(refusalOf(documentWith({ level: 4, compress: false, solver, coarse: 2 }))).toMatchObject({
        code: 'diverged',
        message: expect.stringContaining('coarse level 2'),
      });
  });

  test.each(['table-6.5', 'table-6.7'])(
    '%s: the full errors hold within 7%, and strategy 2 has order 2',
    (id) => {
      expectRows(id, 'error_full', 0, FINEST - 2, 0.07);
      for (const order of ours(id, 'order').slice(2, 5)) expectAbsolute(order, 2, 0.1);
    },
  );
});
