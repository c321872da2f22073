import { expect, test } from 'vitest';
import { findMethod } from '../../../src/core/methods/catalogue';
import { withSolver } from '../../../src/core/methods/registry';
import { prepare } from '../../../src/core/solve/prepare';
import { trial } from '../../../src/core/studies/reproduction';
import { meanSquareError } from '../../../src/gallery/01-enriched-galerkin/recipe';
import { expectAbsolute, expectRelative, failureOf, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

// L² errors of an independent double-precision computation, by the row n of the tables.
const DIRECT = {
  5: 2.2187e-4,
  6: 6.1878e-5,
  7: 1.6517e-5,
  8: 4.2952e-6,
  9: 1.0995e-6,
  10: 2.7878e-7,
  11: 7.0285e-8,
};
const PLAIN = {
  5: 2.5596e-3,
  6: 8.622e-4,
  7: 2.9584e-4,
  8: 1.0276e-4,
  9: 3.5966e-5,
  10: 1.2644e-5,
  11: 4.4565e-6,
};
const AS_PRINTED = { 6: 6.8667e-5, 7: 2.1979e-5, 8: 7.4698e-6, 9: 2.6189e-6, 10: 9.2744e-7, 11: 3.2902e-7 };
const ROWS = [5, 6, 7, 8, 9, 10, 11];

describePaper('01', ({ paper, ours }) => {
  const document = presetDocument('01-example');
  const errors = new Map();
  const errorOf = (n, options = {}, method = 'enriched-galerkin') => {
    const key = JSON.stringify([n, options, method]);
    if (!errors.has(key))
      errors.set(key, meanSquareError(trial(document, method, { level: n - 1, ...options }), n));
    return errors.get(key);
  };
  const printed = (table, n, column) => {
    const { rows, columns } = paper.tables[table - 1];
    return rows.find((row) => row[0] === n)[columns.indexOf(column)];
  };

  test.each(ROWS)('the Galerkin error at n = %d', (n) => {
    expectRelative(errorOf(n), DIRECT[n], 0.01);
    expect(errorOf(n)).toBeLessThan(printed(1, n, 'error'));
    if (n >= 8) expectRelative(errorOf(n), printed(1, n, 'error'), 0.07);
    if (n >= 9) expect(Math.log2(errorOf(n - 1) / errorOf(n))).toBeGreaterThanOrEqual(1.95);
  });

  test.each(ROWS)('without singular functions the order is 1.5, n = %d', (n) => {
    const plain = (row) => errorOf(row, { singular: 0, compress: false });
    expectRelative(plain(n), PLAIN[n], 0.01);
    if (n >= 8) expectAbsolute(Math.log2(plain(n - 1) / plain(n)), 1.5, 0.03);
  });

  test.each([...ROWS, 12, 13, 14])('the compression rate at n = %d', (n) => {
    const cost = withSolver(findMethod('enriched-galerkin')).cost(
      { level: n - 1 },
      prepare(document).problem,
    );
    expect(cost.n).toBe(printed(1, n, 'N'));
    expectRelative(cost.entries / cost.n ** 2, printed(1, n, 'compression_rate'), 0.03);
  });

  test.each(ROWS.slice(1))('augmentation at n = %d, with tails and as printed', (n) => {
    const error = ours('table-2', 'error')[n - 6];
    expectRelative(error, errorOf(n), 0.04);
    expect(error).toBeLessThan(printed(2, n, 'error'));
    expectRelative(errorOf(n, { coarse: 4, basis: 'printed' }, 'galerkin-augmentation'), AS_PRINTED[n], 0.03);
  });

  test.each(ROWS)('Gauss–Seidel with tails needs at most 15 sweeps, n = %d', (n) => {
    expectRelative(ours('table-1', 'error')[n - 5], errorOf(n), 0.01);
    expect(ours('table-1', 'iterations')[n - 5]).toBeLessThanOrEqual(15);
  });

  test('Gauss–Seidel stalls in the printed basis, and says so', () => {
    const { code, message } = failureOf(() => errorOf(5, { solver: 'gauss-seidel', basis: 'printed' }));
    expect(code).toBe('diverged');
    expect(message).toMatch(/stalled.*tails/);
  });

  test('α = α′ = 1 gives the same error to 0.1%', () => {
    expectRelative(errorOf(9, { alpha: 1, alphaPrime: 1 }), errorOf(9), 1e-3);
  });
});
