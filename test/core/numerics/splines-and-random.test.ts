import { expect, test } from 'vitest';
import { cubicSpline } from '../../../src/core/numerics/approximation/cubic-spline';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { maxNorm } from '../../../src/core/numerics/linalg/vector';
import { seededRandom } from '../../../src/core/numerics/random';
import { expectAbsolute } from '../../support';

test.each([
  [[0, 2], (t) => 3 - t],
  [[0, 0.3, 2], (t) => t * t - t],
  [[0, 0.1, 0.7, 0.8, 2], (t) => 1 + t - 2 * t * t],
])('the spline on %j keeps a polynomial of low degree, also beyond its ends', (x, f) => {
  const spline = cubicSpline(x, x.map(f));
  for (const t of uniformPoints([-0.5, 2.5], 13)) expectAbsolute(spline(t), f(t), 1e-12);
});

test('the spline has order 4 inside and 3 at the ends', () => {
  const error = (cells, interval) => {
    const x = uniformPoints([0, 1], cells + 1);
    const spline = cubicSpline(x, x.map(Math.exp));
    return maxNorm(uniformPoints(interval, 2001).map((t) => spline(t) - Math.exp(t)));
  };
  expectAbsolute(Math.log2(error(32, [0.4, 0.6]) / error(64, [0.4, 0.6])), 4, 0.1);
  expectAbsolute(Math.log2(error(32, [0, 1]) / error(64, [0, 1])), 3, 0.1);
});

test('a seed repeats its numbers, and small seeds differ from their first draw', () => {
  const draws = (seed) => Array.from({ length: 5 }, seededRandom(seed).normal);
  expect(draws(7)).toEqual(draws(7));
  expect(new Set([1, 2, 3].map((seed) => seededRandom(seed).uniform().toFixed(3))).size).toBe(3);
});

test.each([
  ['uniform', [1 / 2, 1 / 3, 1 / 5], [0.29, 0.3, 0.27]],
  ['normal', [0, 1, 3], [1, 1.42, 9.8]],
])(
  '%s draws have their first, second and fourth moments, within four standard errors',
  (kind, moments, deviations) => {
    const draws = Array.from<number, number>({ length: 40000 }, seededRandom(1)[kind]);
    [1, 2, 4].forEach((power, k) =>
      expectAbsolute(
        draws.reduce((sum, x) => sum + x ** power, 0) / 40000,
        moments[k],
        (4 * deviations[k]) / 200,
      ),
    );
  },
);
