import { expect, test } from 'vitest';
import { errorOnCells } from '../../../src/core/studies/cell-errors';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const steps = (example, cells) => trial(presetDocument(`06-${example}`), 'sigmoidal-collocation', { cells });

describePaper('06', ({ paper, ours }) => {
  test('Example 6.1.1 has its errors at N = 10, and its condition numbers, to every digit', () => {
    Object.entries({ heaviside: 0.4452, logistic: 0.3809, gompertz: 0.415 }).forEach(([sigmoid, error]) =>
      expectAbsolute(ours('table-1', `error_${sigmoid}`)[0], error, 5e-5),
    );
    [39.848, 125.732, 816.399].forEach((condition, row) =>
      expectAbsolute(ours('text-condition-numbers', 'condition')[row], condition, 5e-4),
    );
  });

  test.each([
    ['6.1.1', 1],
    ['6.1.2', 1],
    ['6.1.3', 1],
    ['6.1.4', 0.5],
    ['6.2.1', 1],
    ['6.2.2', 1],
  ])('the true error of Example %s has the order %d', (example, order) => {
    const [coarse, fine] = [500, 1000].map((cells) => errorOnCells(steps(example, cells), 2));
    expectAbsolute(Math.log2(coarse / fine), order, 0.05);
  });

  test('the matrix of Example 6.1.3 is Toeplitz, with mᵢ = 1 + 2√(ih)', () => {
    const [{ size, load }] = steps('6.1.3', 10).result.artifacts.matrices;
    expect(size).toBe(11);
    load().forEachRun(0, size, (row, _first, count, values, offset) => {
      for (let k = 0; k < count; k++)
        expectAbsolute(values[offset + k], k > row ? 0 : 1 + 2 * Math.sqrt((row - k) / 10), 1e-12);
    });
  });

  test('the initial value problem gives the steps of its Volterra equation', () =>
    expectRelative(steps('6.1.2-ode', 20).error(), steps('6.1.2', 20).error(), 1e-9));

  test('piecewise quadratics are far better than quoted', () => {
    const id = 'text-piecewise-quadratic';
    expect(paper.tables.find((table) => table.id === id).status).toBe('not-reproducible');
    [1.95e-5, 6.8e-6, 2.04e-6].forEach((error, row) => expectRelative(ours(id, 'error')[row], error, 0.01));
  });
});
