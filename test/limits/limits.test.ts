import { describe, expect, test } from 'vitest';
import { solve } from '../../src/core';
import { LIMITS } from '../../src/core/support/limits';
import { expectAbsolute, refusalOf } from '../support';

const list = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const repeated = (count, text, between) => list(count, () => text).join(between);
const nested = (depth, wrap, core) => list(depth, (i) => i).reduce(wrap, core);

/** Its solution is f(t) + ∫₀¹ f. */
const withData = (f) => ({ equation: `u(t) - int(u(s), s, 0, 1)/2 = ${f}` });
const withDensity = (density) => ({ equation: `u(t) - int(${density}, s, 0, 1)/2 = 1` });

/** t^depth / depth! */
const iterated = (depth) =>
  nested(depth, (body, i) => `int(${body}, x${i}, 0, ${i === depth - 1 ? 't' : `x${i + 1}`})`, '1');

const ring = (count) => ({
  equation: list(count, (i) => `u${i}(t) = 1 + int(u${(i + 1) % count}(s), s, 0, 1)/2`),
});

const derivativeOfOrder = (order) => ({
  equation: `u${"'".repeat(order)}(t) = u(t)`,
  conditions: list(order, (i) => `u${"'".repeat(i)}(0) = 1`),
});

describe('up to a limit', () => {
  test.each([
    ['a long text', withData('t'.padEnd(LIMITS.textLength - 40)), 1.5],
    ['a long sum', withData(repeated(LIMITS.chain, 't', '+')), 1.5 * LIMITS.chain],
    ['a long product', withData(repeated(LIMITS.chain, 't', '*')), 1 + 1 / (LIMITS.chain + 1)],
    ['deep brackets', withData(nested(LIMITS.nesting - 1, (x) => `(${x})`, 't')), 1.5],
    ['a tower of powers', { equation: `u(t) - int(${repeated(90, 'u(s)', '^')}, s, 0, 1)/4 = 0.75` }, 1],
    ['nested integrals', withData(iterated(4)), 1 / 24 + 1 / 120],
    ['many terms', { equation: `${repeated(8, '(u(t) + 1)', '*')} = 256`, guess: '1.1' }, 1],
    ['an eighth derivative', derivativeOfOrder(8), Math.E],
    [
      'a kernel that underflows',
      { equation: 'u(t) - int(1e-320*s^3*u(s), s, 0, 1) = t', method: 'nystrom' },
      1,
    ],
    ['sixteen equations', ring(16), 2],
  ])('%s is solved', (_, document, atOne) => {
    expectAbsolute(solve(document).evaluate(1), atOne, 1e-7 * atOne);
  });

  test('200,000 points are evaluated', () => {
    const { values } = solve(withData('t'), { points: list(200_001, (i) => i / 200_000) });
    expectAbsolute(values.u[150_000], 1.25, 1e-10);
  });
});

describe('past a limit', () => {
  const manyTerms = repeated(8, '(u(s) + t)', '');
  test.each([
    ['a long text', withData('t'.padEnd(LIMITS.textLength)), /4,000 characters/],
    ['a long sum', withData(repeated(1900, 't', '+')), /400 operations in a row/],
    ['a long product', withData('t'.repeat(3900)), /400 operations in a row/],
    ['a long argument without brackets', withData(`\\sin ${'\\pi'.repeat(1200)}`), /400 operations in a row/],
    ['deep brackets', withData(nested(1000, (x) => `(${x})`, 't')), /nested at most 100/],
    ['many signs', withData(`${'-'.repeat(3000)}t`), /nested at most 100/],
    ['a tower of powers', withData(repeated(1000, 't', '^')), /nested at most 100/],
    ['nested integrals', withData(iterated(30)), /nested at most 4/],
    ['integrals in limits', withData(nested(30, (x) => `int(y, y, 0, ${x})`, 't')), /nested at most 4/],
    ['a product of sums', { equation: `${repeated(9, '(u(t) + 1)', '*')} = 1` }, /256 terms/],
    [
      'a sum of such products',
      { equation: `${repeated(40, repeated(8, '(u(t) + t)', ''), '+')} = 1` },
      /256 terms/,
    ],
    [
      'a sum of their integrals',
      { equation: `u(t) = ${repeated(30, `int(${manyTerms}, s, 0, 1)`, '+')}` },
      /256 terms/,
    ],
    ['a ninth derivative', derivativeOfOrder(9), /at most 8/],
    ['a nonlinearity with a vast derivative', withDensity(repeated(380, 'cos(u(s))', '*')), /50,000 parts/],
    [
      'an exact solution with a vast derivative',
      { ...derivativeOfOrder(4), equation: "u''''(t) = f(t)", exact: nested(30, (x) => `sin(${x})`, 't') },
      /50,000 parts/,
    ],
    ['a right side with a thousand jumps', withData('sign(sin(3000*t))'), /limit on work/],
    ['a vast matrix', { ...withData('t'), method: 'nystrom', options: { level: 24 } }, /the limit is/],
  ])('%s is refused', (_, document, message) => {
    expect(refusalOf(document)).toMatchObject({ code: 'too-large', message: expect.stringMatching(message) });
  });

  test('seventeen equations are refused in our own words', () => {
    expect(refusalOf(ring(17)).message).toMatch(/at most 16 equations/);
    expect(refusalOf(ring(65)).message).toMatch(/must be a formula, or a list of 1 to 64/);
  });

  test('collocation points that rounding cannot tell apart are refused', () => {
    const equation = 'u(t) = 1 - int(u(s)/sqrt(t - s), s, 0, t)';
    const { message } = refusalOf({ equation, method: 'hybrid-collocation', options: { eta: [0, 5e-324] } });
    expect(message).toMatch(/at least .* apart/);
  });

  test('data whose square underflows are refused, not searched for ever', () => {
    const equation = 'int(min(t, s)*u(s), s, 0, 1) = 1e-300*t';
    expect(refusalOf({ equation, method: 'tikhonov-augmentation' }).message).toMatch(/too small/);
  });

  test('a recording whose norm overflows is refused, not fitted with a misfit of NaN', () => {
    const values = [(i) => i, Math.sin, (i) => 1e308 * Math.cos(i)].map((column) => list(40, column));
    const table = { columns: ['t', 'u', 'v'], values };
    expect(refusalOf({ kind: 'identification', data: { table } }).message).toMatch(/“v” is too large/);
  });
});

test('a kernel with too many moving kinks is refused', () => {
  const kernel = Array.from({ length: 17 }, (_, k) => `abs(t - s - ${k}/20)`).join(' + ');
  expect(refusalOf({ equation: `u(t) - int((${kernel})*u(s), s, 0, 1) = 1` }).message).toMatch(
    /at most 16 kinks/,
  );
});
