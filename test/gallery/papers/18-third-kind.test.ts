import { expect, test } from 'vitest';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { trial } from '../../../src/core/studies/reproduction';
import { expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const run = (id, options) => trial(presetDocument(id), 'third-kind-legendre', options);

function largest(id, options) {
  const { task, error } = run(id, options);
  return error(uniformPoints(task.problem.domain, 2 * options.degree + 1));
}

describePaper('18', ({ paper, ours }) => {
  test.each([
    ['table-1', 1e-10],
    ['table-2', 1e-10],
    ['table-3', 1e-12],
    ['table-4', 1e-12],
  ])('%s: what is printed below %d is below it here too', (id, floor) => {
    const { columns, rows } = paper.tables.find((table) => table.id === id);
    const small = columns.flatMap((column, i) => ours(id, column).filter((_, row) => rows[row][i] < floor));
    expect(small.length).toBeGreaterThan(10);
    expect(Math.max(...small)).toBeLessThan(floor);
  });

  test('Example 1 with ρ = 1 has order 3.2 between N = 24 and 48', () => {
    const [coarse, fine] = [24, 48].map((degree) => largest('18-1', { degree, rho: 1 }));
    expect(Math.log2(coarse / fine)).toBeCloseTo(3.2, 1);
  });

  test('Example 2 with ρ = 2 is at rounding level from N = 10', () =>
    expect(Math.max(...ours('table-3', 'error_rho2').slice(2))).toBeLessThan(1e-14));

  test.each([
    [8, 3.114e-3],
    [16, 5.899e-4],
    [32, 1.034e-4],
  ])('the example with an Abel kernel, at N = %d', (degree, error) => {
    expectRelative(largest('18-abel', { degree, rho: 1 }), error, 1e-3);
    expect(largest('18-abel', { degree, rho: 3 })).toBeLessThan(1e-11);
  });

  test.each([
    ['18-1', 2.4539e-2],
    ['18-2', 7.244e-6],
  ])('Lobatto nodes do not give the first cell for %s', (id, error) =>
    expectRelative(largest(id, { degree: 6, rho: 1, family: 'lobatto' }), error, 0.01),
  );

  test.each([
    ['18-1', 3, { 1: 10 / 3, 4: 40 / 3 }],
    ['18-2', 2, { 1: 9, 3: 27 }],
    ['18-abel', 3, { 1: 8 / 3 }],
  ])('%s is smoothed by ρ = %d, and other exponents have the order 2ρp', (id, rho, orders) => {
    const { task, result } = run(id, { degree: 6 });
    expect(result.chosen).toEqual({ rho });
    expect(task.method.order(task.problem, {})).toBeUndefined();
    for (const [other, order] of Object.entries(orders))
      expect(task.method.order(task.problem, { rho: Number(other) })).toBeCloseTo(order, 6);
  });
});
