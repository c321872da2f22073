import { expect, test } from 'vitest';
import { betaMap, separation } from '../../../src/core/numerics/approximation/beta-map';
import { centralStencil } from '../../../src/core/numerics/approximation/central-stencil';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { expectAbsolute, expectRelative } from '../../support';

test('the beta map has its closed form, also where 1 − φ is far below rounding', () => {
  const map = betaMap(2, 3);
  for (const t of [2 ** -40, 0.3, 0.8, 1 - 2 ** -40]) {
    expectRelative(map.forward(t), t * t * (6 - 8 * t + 3 * t * t), 1e-14);
    expectRelative(map.at(t).rest, (1 - t) ** 3 * (1 + 3 * t), 1e-14);
    expectRelative(map.slope(t), 12 * t * (1 - t) ** 2, 1e-14);
  }
});

test.each([
  [1, 1],
  [1, 31],
  [11, 11],
  [31, 3],
])('the beta map (%d, %d) has an inverse and a divided difference', (p0, p1) => {
  const map = betaMap(p0, p1);
  for (const t of [0, 1e-5, 0.1, 0.45, 0.5, 0.9, 1 - 1e-5, 1]) {
    const point = map.at(t);
    expectRelative(map.inverse(point.x, point.rest), t, 1e-12);
    expectRelative(map.dividedDifference(t, t), map.slope(t), 1e-13);
    for (const s of [0.02, 0.97])
      expectRelative(map.dividedDifference(t, s) * (t - s), separation(point, map.at(s)), 1e-12);
  }
});

// ϑₘ of Lillemäe, Pedas and Vikerpuur (2022). The bound ϑₘhᵐ·max|v⁽ᵐ⁾| is attained by tᵐ.
test.each([
  [2, 1 / 8],
  [3, Math.sqrt(3) / 27],
  [4, 3 / 128],
])('the central stencil of %d knots has its error constant, and is constant beyond the ends', (m, theta) => {
  const stencil = centralStencil(m, 10);
  const values = uniformPoints([0, 1], 11).map((t) => t ** m);
  const errors = uniformPoints([0.4, 0.5], 201).map((t) => Math.abs(stencil.interpolate(values, t) - t ** m));
  expectRelative(Math.max(...errors), theta * 0.1 ** m * [2, 6, 24][m - 2], 1e-4);
  expectAbsolute(stencil.interpolate(values, 1), 1, 1e-14);
  expect([stencil.knotOf(0, 0), stencil.knotOf(9, m - 1)]).toEqual([0, 10]);
});
