import { expect, test } from 'vitest';
import { trial } from '../../../src/core/studies/reproduction';
import { squareMeanError } from '../../../src/gallery/21-hp-collocation/recipe';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const errorOf = (id, options) => squareMeanError(trial(presetDocument(id), 'hp-collocation', options));

describePaper('21', ({ ours }) => {
  test.each([1, 2, 3])('the orders for M = %d are M + 1 in Tables 1 and 4, and 7/6 in Table 2', (M) => {
    for (const [table, order] of [
      [1, M + 1],
      [2, 7 / 6],
      [4, M + 1],
    ])
      for (const observed of ours(`table-${table}-M${M}`, 'order')) expectAbsolute(observed, order, 0.03);
  });

  test.each([1, 2])('the order in M is 2.1 to 2.4 in Table 3, N = %d', (N) => {
    for (const order of ours(`table-3-N${N}`, 'order')) expectAbsolute(order, 2.25, 0.15);
  });

  test.each([2, 3])('the order is about 2.17 in Table 5, M = %d, whose quoted column is not ours', (M) => {
    const errors = ours(`table-5-M${M}`, 'error');
    errors.slice(1).forEach((error, row) => expectAbsolute(Math.log2(errors[row] / error), 2.17, 0.03));
    expect(ours(`table-5-M${M}-quoted`, 'error')).toEqual([null, null, null, null]);
  });

  test('Figure 2: one cell of growing degree', () => {
    [1.504e-1, 4.873e-3, 1.321e-5, 6.74e-8, 2.36e-9, 1.787e-10].forEach((expected, k) =>
      expectRelative(errorOf('21-1', { cells: 1, degree: 2 * k + 2 }), expected, 0.01),
    );
  });

  test.each([
    [6, { degree: 2, grading: 1 }, [8.367e-6, 2.362e-6, 6.639e-7]],
    [8, { degree: 3, grading: 12 }, [1.084e-6, 6.951e-8, 4.376e-9]],
  ])('Figure %d', (_figure, options, errors) => {
    errors.forEach((expected, k) =>
      expectRelative(errorOf('21-3', { ...options, cells: 32 << k }), expected, 0.01),
    );
  });

  test('the default grading for Example 2 is that of Table 4', () => {
    expect(trial(presetDocument('21-2'), 'hp-collocation', { degree: 2 }).result.chosen.grading).toBeCloseTo(
      4.5,
      9,
    );
  });
});
