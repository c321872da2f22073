import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { trial } from '../../../src/core/studies/reproduction';
import { expectRelative, presetDocument, said } from '../../support';
import { describePaper } from '../describe-paper';

const PAPER_TRUNCATION = { a: 0.25, nu: 1.01, bPrime: 0.8 };

describePaper('00', ({ ours }) => {
  test.each(['table-6', 'table-6-multilevel'])(
    '%s: the fast errors stay within 4% of the full ones',
    (id) => {
      const full = ours(`${id}-full`, 'error');
      ours(`${id}-fast`, 'error').forEach((error, row) => expectRelative(error, full[row], 0.04));
    },
  );

  test('the kept entries are Table 5’s less 16', () => {
    expect(ours('table-5', 'nonzeros')).toEqual([912, 2816, 7856, 20448, 50704]);
    const { task } = trial(presetDocument('00-4.8'), 'wavelet-collocation', { level: 2 });
    expect(task.method.cost({ level: 15, ...PAPER_TRUNCATION }, task.problem).entries).toBe(15_704_256);
  });

  test.each([6, 7, 8, 9, 10, 11, 12, 13, 14, 15])(
    'compression keeps the order of Example 4.8 at level %d',
    (level) => {
      const run = trial(presetDocument('00-4.8'), 'wavelet-collocation', { level });
      const constant = run.error() * run.result.n ** 2;
      expect(constant).toBeGreaterThan(0.9);
      expect(constant).toBeLessThan(1.3);
    },
  );

  test('from the guess 0, Example 3.8 reaches a second solution, and says so', () => {
    const { error, warnings } = solve(presetDocument('00-3.8', { guess: '0' }));
    expect(error).toBeCloseTo(1.7, 1);
    expect(warnings.join()).toMatch(/several solutions/);
  });

  test('augmentation from level 3 loses its order on Example 3.9, and says so', () => {
    const run = trial(presetDocument('00-3.9'), 'wavelet-augmentation', { level: 8, coarse: 3 });
    expectRelative(run.error(), 1.2e-4, 0.05);
    expect(said(run.result.warnings)).toMatch(/k = 3 is too small/);
  });

  test('left to choose, augmentation keeps its order on Example 3.9', () => {
    const run = trial(presetDocument('00-3.9'), 'wavelet-augmentation', { level: 8 });
    expect(run.error()).toBeLessThan(1.5 * 1.3238e-5);
    expect(run.result.chosen.coarse).toBeLessThan(8);
    expect(run.result.warnings).toEqual([]);
  });

  test.each(['4.7', '4.8', '4.9', '4.10'])(
    'the paper’s coarse level gets no warning on Example %s',
    (example) => {
      expect(
        trial(presetDocument(`00-${example}`), 'wavelet-augmentation', { coarse: 3 }).result.warnings,
      ).toEqual([]);
    },
  );
});
