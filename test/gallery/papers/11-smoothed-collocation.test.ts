import { expect, test } from 'vitest';
import { errorOnCells } from '../../../src/core/studies/cell-errors';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

describePaper('11', ({ paper, ours }) => {
  test.each(paper.tables)('$id: the ratios hold within 0.02 up to N = 256', ({ id, rows }) =>
    rows.slice(0, 4).forEach(([, , ratio], row) => expectAbsolute(ours(id, 'ratio')[row], ratio, 0.02)),
  );

  test('at N = 32, an independent computation agrees to four digits', () => {
    const errors = [
      7.72e-2, 3.09e-4, 1.667e-5, 1.816e-6, 9.198e-7, 1.447e-2, 3.455e-7, 3.848e-8, 1.673e-8, 7.992e-8,
    ];
    expect(paper.tables).toHaveLength(errors.length);
    paper.tables.forEach(({ id }, i) => expectRelative(ours(id, 'error')[0], errors[i], 5e-4));
  });

  test.each([
    [2, 64, 4.632e-5],
    [2, 128, 1.11e-5],
    [4, 64, 9.605e-10],
    [4, 128, 5.82e-11],
  ])('with m = %d, N = %d and the default ρ = m/p, the error is %d', (points, cells, error) => {
    const run = trial(presetDocument('11-6.1'), 'smoothed-collocation', { cells, points });
    expect(run.result.chosen).toMatchObject({ smoothing: points / 0.4, grading: 1 });
    // The independent values rest on 24-point rules, and for ρ = 10 differ from ours by up to 8e-13.
    expectAbsolute(errorOnCells(run, 11, points / 0.4), error, Math.max(5e-4 * error, 1e-12));
  });

  test('for ρ = 10 the solution is σ⁴, which quartics reproduce: our integrals are good to 1e-13', () => {
    const run = trial(presetDocument('11-6.1'), 'smoothed-collocation', {
      cells: 128,
      points: 5,
      smoothing: 10,
    });
    expect(errorOnCells(run, 11, 10)).toBeLessThan(1e-13);
  });
});
