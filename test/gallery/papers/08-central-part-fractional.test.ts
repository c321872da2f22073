import { expect, test } from 'vitest';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const run = (id, options) => trial(presetDocument(id), 'central-part-volterra', options);
const errorOf = (id, options) => run(id, options).error(uniformPoints([0, 1], 10 * options.cells + 1));

describePaper('08', ({ paper, ours }) => {
  test('two errors agree with an independent computation to five digits', () => {
    expectRelative(ours('table-1-m4', 'error').at(-1), 1.6018e-8, 1e-4);
    expectRelative(ours('table-2-m2', 'error')[0], 2.5842e-2, 1e-4);
  });

  test.each(paper.tables)('$id: the last ratio is 2ᵐ, and the paper’s p is the default', (table) => {
    const { m, p } = table.parameters;
    expectRelative(ours(table.id, 'ratio').at(-1), 2 ** m, 0.02);
    expect(run(`08-${table.example}`, { cells: 8, stencil: m }).result.chosen.flatness).toBe(p);
  });

  test.each(paper.tables)('$id: cut off after three digits, our errors are the printed ones', (table) => {
    const cut = (error) => Number(error.toExponential(12).replace(/(\.\d\d)\d+/, '$1'));
    expect(ours(table.id, 'error').map(cut)).toEqual(table.rows.map((row) => row[1]));
  });

  test.each([
    [1, 32, 4.176e-3],
    [1, 64, 2.242e-3],
    [1, 128, 1.203e-3],
    [5, 128, 4.62e-8],
  ])('Example 1 with m = 4, p = %d, n = %d', (flatness, cells, expected) => {
    expectRelative(errorOf('08-1', { cells, stencil: 4, flatness }), expected, 0.01);
  });

  test('the last row has its own exponent: with the usual one, the error for p = 2 would be 2.1e-4', () => {
    expectAbsolute(errorOf('08-1', { cells: 128, stencil: 4, flatness: 2 }), 2.4e-7, 0.05e-7);
  });

  test('quadrature adds no error of its own: a constant solution is found to rounding', () => {
    const equation = 'D(u, 0.5)(x) - x*u(x) + int(u(y)/(x - y)^0.3, y, 0, x) = x^0.7/0.7 - x';
    for (const flatness of [1, 2, 9]) {
      const document = { equation, conditions: ['u(0) = 1'], exact: '1' };
      expect(trial(document, 'central-part-volterra', { cells: 16, flatness }).error()).toBeLessThan(1e-11);
    }
  });
});
