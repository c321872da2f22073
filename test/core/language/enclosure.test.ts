import { expect, test } from 'vitest';
import { compile } from '../../../src/core/language/compile';
import { boundOf, isBounded } from '../../../src/core/language/enclosure';
import { FUNCTIONS } from '../../../src/core/language/functions';
import { parseExpression } from '../../../src/core/language/parse';
import { FUNCTION_SHAPES } from '../../../src/core/language/shapes';
import { simplify } from '../../../src/core/language/simplify';
import { breaksIn } from '../../../src/core/problems/kernel/breakpoints';
import { expectAbsolute, fc } from '../../support';

const read = (text) => simplify(parseExpression(text, { values: ['t', 's'] }));

test('every function has a shape, or is a minimum, a maximum or the beta function', () => {
  expect([...FUNCTIONS.keys()].filter((name) => !FUNCTION_SHAPES[name])).toEqual(['min', 'max', 'beta']);
});

const UNARY = [...FUNCTIONS]
  .filter(([, { parameters }]) => parameters.length === 1)
  .map(([name]) => `${name}(t - s/3)*s`);
const OTHERS = [
  't^2 - 2*t*s + s^2',
  '1/(t - s)',
  '(t*s)^-2',
  'abs(t)^s',
  't^3*s^0.5',
  'min(t, s^2) - max(t, 1)',
  'cos(t)*cos(s) + sin(t)*sin(s)',
  'exp(t) - exp(s)*t',
  'besselk(1, t)',
  'besseli(2, t*s)',
];

test.each([...UNARY, ...OTHERS].filter((text) => isBounded(read(text))))(
  '%s stays within its bounds',
  (text) => {
    const [bound, f] = [boundOf(read(text)), compile(read(text), ['t', 's'])];
    const number = (min, max) =>
      fc.noBias(fc.integer({ min: 1e6 * min, max: 1e6 * max })).map((k) => k / 1e6);
    fc.assert(
      fc.property(
        number(-4, 4),
        number(-4, 4),
        number(-4, 1),
        number(0, 1),
        number(0, 1),
        (t, s, decades, x, y) => {
          const width = 10 ** decades;
          const { low, high } = bound([t, t + width, s, s + width]);
          const value = f(t + x * width, s + y * width);
          const rounding = 1e-12 * (1 + Math.abs(value));
          return !(value < low - rounding || value > high + rounding);
        },
      ),
      { numRuns: 300 },
    );
  },
);

test('the linear part lets terms cancel', () => {
  const { low, high } = boundOf(read('t^2 - 2*t*s + s^2'))([5, 5.001, 5, 5.001]);
  expect(Math.max(-low, high)).toBeLessThan(1e-5);
});

test('zeros are found however close together, and a double one is none', () => {
  const [left, right] = breaksIn(read('step(1e-14 - (t - 0.3719)^2)'), 't', [0, 1]);
  expectAbsolute(left, 0.3719 - 1e-7, 1e-15);
  expectAbsolute(right, 0.3719 + 1e-7, 1e-15);
  expect(breaksIn(read('abs(t^2 - 0.6*t + 0.09)'), 't', [0, 1])).toEqual([]);
});
