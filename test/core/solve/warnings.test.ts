import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { presetDocument, refusalOf } from '../../support';

const onSquare = (options) => solve({ version: 1, kind: 'rectangle', method: 'rectangle-two-grid', options });
const QUADRATIC = 'u(x, y) = 3/16 + int(int(u(p, q)^2, p, 0, 1), q, 0, 1)';

test('a result in two variables that is another solution than the given one says so', () => {
  expect(onSquare({ equation: QUADRATIC, exact: '3/4', guess: '0', cells: 9 }).warnings.join()).toMatch(
    /5\.0e-1 away from the given exact solution/,
  );
  expect(onSquare({ equation: QUADRATIC, exact: '1/4', guess: '0', cells: 9 }).warnings).toEqual([]);
});

test('a size with no coarser one says that it has no estimate', () => {
  const { errorEstimate, warnings } = onSquare({ equation: QUADRATIC, exact: '', guess: '0', cells: 1 });
  expect([errorEstimate, warnings.join()]).toEqual([null, expect.stringMatching(/could not be estimated/)]);
});

test('an option that needs data is not ignored in silence', () => {
  const { warnings } = solve(presetDocument('04-order-2', { options: { order: 1, holdout: 0.4 } }));
  expect(warnings.join()).toMatch(/holdout acts only with data/);
});

test('a picture is no datum of an equation', () => {
  const data = { image: 'AAAA' };
  expect(refusalOf({ equation: 'u(t) = 1 + int(u(s), s, 0, t)', data }).message).toMatch(/not a picture/);
});

// The solution, 5e307·(exp(2t) − 1), passes the largest double at t = 0.76.
const OVERFLOWING = { equation: 'u(t) = 1e308*t + int(2*u(s), s, 0, t)' };

test.each(['enriched-galerkin', 'projection-collocation'])('%s gives no overflow as an answer', (method) => {
  expect(refusalOf({ ...OVERFLOWING, method }).message).toMatch(/solution overflows/);
});

test('a finite value gets no estimate from others that overflow', () => {
  const { errorEstimate, warnings } = solve(
    { ...OVERFLOWING, method: 'enriched-galerkin' },
    { points: [0.1] },
  );
  expect([errorEstimate, warnings.join()]).toEqual([null, expect.stringMatching(/could not be estimated/)]);
});

test('an initial value near the largest double is refused as an overflow', () => {
  const document = { equation: 'D(u, 0.4)(t) + t^0.6*u(t) = t^0.5', conditions: ['u(0) = 1e308'] };
  expect(refusalOf({ ...document, method: 'central-part-volterra' }).message).toMatch(/overflow/);
});
