import { expect, test } from 'vitest';
import { trial } from '../../../src/core/studies/reproduction';
import { smoothedError } from '../../../src/gallery/10-central-part-logarithmic/recipe';
import { expectAbsolute, expectRelative, figureOf, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const example = (lambda0, lambda1) => presetDocument('10-5', { parameters: { lambda0, lambda1 } });

describePaper('10', ({ paper, ours }) => {
  const tableOf = (id) => paper.tables.find((table) => table.id === id);
  const at = (id, column, n) => ours(id, column)[ours(id, 'n').indexOf(n)];

  test('the sliding stencil visits each cell, with m knots around it', () => {
    const { frames } = figureOf(example(0.75, 0.75), 'stencil');
    frames.forEach(({ series: [, central, knots] }, cell) => {
      expect(knots.x.map((sigma) => Math.round(sigma * frames.length) - cell)).toEqual([-1, 0, 1, 2]);
      expectAbsolute(central.y[0], knots.y[1], 1e-12);
      expectAbsolute(central.y.at(-1), knots.y[2], 1e-12);
    });
    // The solution is (x(1 − x))^¾, and φ(½) = ½.
    expectRelative(frames[frames.length / 2].series[2].y[1], 0.25 ** 0.75, 0.01);
  });

  test('Table 4 holds to 1% from n = 8 to 256', () => {
    for (const [n, printed] of tableOf('table-4').rows.slice(1, 7))
      expectRelative(at('table-4', 'error', n), printed, 0.01);
  });

  test.each([
    ['table-2', 4, 0.218],
    ['table-4', 4, 0.269],
    ['table-8', 4, 0.442],
    ['table-4', 1024, 4.34e-12],
    ['table-3', 16, 2.442e-3],
    ['table-5', 64, 5.431e-4],
    ['table-6', 64, 1.0e-4],
  ])('%s, n = %d: where the print is not reproduced, an independent computation is', (id, n, expected) => {
    expectRelative(at(id, 'error', n), expected, 0.005);
  });

  test.each(paper.tables)('$id: the ratio at n = 512 is 2ᵐ', ({ id, parameters }) => {
    expectRelative(at(id, 'ratio', 512), 2 ** parameters.m, 0.02);
  });

  test('the kernel with a smooth part, for m = 4 and p = 5', () => {
    [4.47e-4, 3.052e-5, 1.943e-6, 1.227e-7, 7.692e-9].forEach((expected, k) =>
      expectRelative(smoothedError(presetDocument('10-smooth-part'), 16 * 2 ** k, 4, 5, 5), expected, 0.01),
    );
  });

  test('for λ = 0.25, the p that the kernel alone asks for gives only the order pλ', () => {
    [9.46e-4, 3.84e-4, 1.59e-4].forEach((expected, k) =>
      expectRelative(smoothedError(example(0.25, 0.25), 64 * 2 ** k, 3, 5, 5), expected, 0.01),
    );
    const { task } = trial(example(0.25, 0.25), 'central-part-fredholm', { cells: 4 });
    expectRelative(
      task.method.order(task.problem, { stencil: 3, leftFlatness: 5, rightFlatness: 5 }),
      1.25,
      0.03,
    );
  });

  test.each(['table-1', 'table-2', 'table-3', 'table-4', 'table-7', 'table-8'])(
    '%s: the paper’s p is the default at the right end',
    (id) => {
      const { m, p1, lambda0, lambda1 } = tableOf(id).parameters;
      const { result } = trial(example(lambda0, lambda1), 'central-part-fredholm', { cells: 8, stencil: m });
      expect(result.chosen.rightFlatness).toBe(p1);
    },
  );
});
