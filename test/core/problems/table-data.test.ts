import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { expectAbsolute, refusalOf } from '../../support';

// u = eᵗ solves u + ∫₀ᵗ u = 2eᵗ − 1.
const equation = 'u(t) + int(u(s), s, 0, t) = f(t)';
const f = (t) => 2 * Math.exp(t) - 1;
const times = uniformPoints([0, 1], 81).map((x) => x + x * x);
const dataOf = (columns, ...functions) => ({
  table: { columns, values: [times, ...functions.map((each) => times.map(each))] },
});

test.each([
  ['the only column', dataOf(['time', 'reading'], f)],
  ['the column of its name', dataOf(['t', 'g', 'f (V)'], Math.sin, f)],
])('f(t) is %s, at uneven times, and the table gives the domain', (_, data) => {
  const { points, values } = solve({ equation, data, tolerance: 1e-6 });
  expect(points.at(-1)).toBe(2);
  points.forEach((t, i) => expectAbsolute(values.u[i], Math.exp(t), 1e-4));
});

test.each([
  [{ data: dataOf(['t', 'a', 'b'], f, f) }, /head a column with its name/],
  [{ domain: [0, 3] }, /covers \[0, 2\].*needs \[0, 3\]/],
  [{ equation: 'u(t) + int(u(s), s, 0, t) = 1' }, /does not use the table/],
])('a table that does not fit the equation is refused', (changes, message) => {
  expect(refusalOf({ equation, data: dataOf(['t', 'f'], f), ...changes }).message).toMatch(message);
});
