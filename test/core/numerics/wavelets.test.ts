import { describe, expect, test } from 'vitest';
import { compositeNodes } from '../../../src/core/numerics/approximation/interval';
import { BlockPattern } from '../../../src/core/numerics/linalg/formats/block-pattern';
import { WaveletMatrix } from '../../../src/core/numerics/linalg/formats/wavelet-matrix';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import { gaussLegendre } from '../../../src/core/numerics/quadrature/gauss';
import {
  functionalOf,
  multiwavelet,
  supportsOn,
  waveletValue,
} from '../../../src/core/numerics/wavelets/multiwavelet';
import {
  prolong,
  restrict,
  valuesFromFunctionals,
  waveletCoefficients,
} from '../../../src/core/numerics/wavelets/pyramid';
import { fc } from '../../support';

const range = (n) => [...Array(n).keys()];
const applied = ({ points, weights }, f) => points.reduce((sum, x, i) => sum + weights[i] * f(x), 0);

test('order 2 gives the basis of Kaneko et al. (2012)', () => {
  const wavelet = multiwavelet(2);
  for (const t of [0.1, 0.4, 0.6, 0.95]) {
    expect(waveletValue(wavelet, 0, 0, t)).toBeCloseTo(2 - 3 * t, 13);
    expect(waveletValue(wavelet, 1, 0, t)).toBeCloseTo(t < 0.5 ? 1 - 4.5 * t : -1 + 1.5 * t, 13);
    expect(waveletValue(wavelet, 1, 1, t)).toBeCloseTo(t < 0.5 ? 0.5 - 1.5 * t : -3.5 + 4.5 * t, 13);
  }
  const e = Math.exp;
  expect(applied(functionalOf(wavelet, 1, 0), e)).toBeCloseTo(e(1 / 6) - 1.5 * e(1 / 3) + 0.5 * e(2 / 3), 13);
});

describe.each([2, 3, 4])('order %d', (order) => {
  const wavelet = multiwavelet(order);
  const level = 3;
  const nodes = compositeNodes([0, 1], 2 ** level, wavelet.nodes);
  const members = range(level + 1).flatMap((i) =>
    range(supportsOn(i)).flatMap((support) => range(order).map((j) => ({ i, support, j }))),
  );

  test('wavelets and functionals have their vanishing moments, and are dual', () => {
    const gauss = gaussLegendre(order);
    for (const j of range(order)) {
      for (const k of range(order)) {
        const moment = compositeNodes([0, 1], 2, gauss.nodes).reduce(
          (sum, x, i) => sum + gauss.weights[i % order] * x ** k * waveletValue(wavelet, 1, j, x),
          0,
        );
        expect(moment).toBeCloseTo(0, 12);
        expect(applied(functionalOf(wavelet, 1, j), (x) => x ** k)).toBeCloseTo(0, 12);
        expect(applied(functionalOf(wavelet, 1, j), (x) => waveletValue(wavelet, 1, k, x))).toBeCloseTo(
          Number(j === k),
          11,
        );
      }
    }
  });

  test('the coefficients expand the function', () => {
    const values = nodes.map((t) => Math.sin(9 * t));
    const coefficients = waveletCoefficients(wavelet, values);
    const expansion = (t) =>
      members.reduce((sum, { i, support, j }, k) => {
        const x = t * supportsOn(i) - support;
        return x > 0 && x < 1 ? sum + coefficients[k] * waveletValue(wavelet, i, j, x) : sum;
      }, 0);
    expect(maxDistance(nodes.map(expansion), values)).toBeLessThan(1e-12);
  });

  test('the functionals determine the values at the nodes', () => {
    const functionals = members.map(({ i, support, j }) =>
      applied(functionalOf(wavelet, i, j), (x) => Math.exp((support + x) / supportsOn(i))),
    );
    expect(
      maxDistance(valuesFromFunctionals(wavelet, Float64Array.from(functionals)), nodes.map(Math.exp)),
    ).toBeLessThan(1e-12);
  });

  test('interpolation on level 0 keeps a polynomial', () => {
    const values = nodes.map((t) => (t - 0.3) ** (order - 1));
    expect(maxDistance(prolong(wavelet, restrict(wavelet, values, 0), level), values)).toBeLessThan(1e-12);
  });
});

test('a pattern’s closed count is what a matrix stores', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 2, max: 4 }),
      fc.integer({ min: 0, max: 7 }),
      fc.nat(5),
      (order, level, reach) => {
        const pattern = new BlockPattern(order, level, (row, column) => reach + ((row + 2 * column) % 3));
        expect(new WaveletMatrix(pattern).values.length).toBe(pattern.entries);
      },
    ),
  );
});
