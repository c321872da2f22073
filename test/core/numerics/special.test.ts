import erfc from '@stdlib/math-base-special-erfc';
import cephes from 'cephes';
import { expect, test } from 'vitest';
import { besselI, besselJ, besselK, besselY } from '../../../src/core/numerics/special/bessel';
import { expintE1 } from '../../../src/core/numerics/special/expint';
import { mittagLeffler } from '../../../src/core/numerics/special/mittag-leffler';
import { expectAbsolute, expectRelative } from '../../support';

// Its WebAssembly is compiled after the import.
await cephes.compiled;

const POINTS = [1e-3, 0.3, 1, 1.9, 2.1, 3.9, 4.1, 9, 17, 29, 45, 60];

test.each([-2.5, -0.3, 0.25, 0.5, 2, 3.7, 11])('J of order %d agrees with Cephes', (nu) => {
  for (const x of POINTS)
    expectAbsolute(besselJ(nu, x), cephes.jv(nu, x), 1e-13 * Math.max(1, Math.abs(cephes.jv(nu, x))));
});

test('I, K, Y and E₁ agree with Cephes and with closed forms', () => {
  for (const x of POINTS) {
    expectRelative(besselK(0, x), cephes.k0(x), 1e-13);
    expectRelative(besselK(1, x), cephes.k1(x), 1e-13);
    expectRelative(besselK(0.5, x), Math.sqrt(Math.PI / (2 * x)) * Math.exp(-x), 1e-13);
    expectRelative(besselI(1, x), cephes.i1(x), 1e-13);
    expectRelative(besselY(3, x), cephes.yn(3, x), 1e-11);
    expectRelative(besselY(0.5, x), -Math.sqrt(2 / (Math.PI * x)) * Math.cos(x), 1e-12);
    expectRelative(expintE1(x), cephes.expn(1, x), 1e-13);
  }
});

test('Mittag-Leffler meets its closed forms, far along both half-lines', () => {
  for (const z of [-25, -9, -2.5, -1, -0.2, 0.7, 1.5, 3, 5]) {
    const near = (value, exact) => expectAbsolute(value, exact, 1e-12 * Math.max(1, Math.abs(exact)));
    near(mittagLeffler(1, 1, z), Math.exp(z));
    near(mittagLeffler(0.5, 1, z), Math.exp(z * z) * erfc(-z));
    near(mittagLeffler(2, 1, -z * z), Math.cos(z));
    near(mittagLeffler(2, 2, z * z), Math.sinh(z) / z);
    near(mittagLeffler(1, 3, z), (Math.expm1(z) - z) / (z * z));
  }
});

test('outside their domains they give NaN', () => {
  expect([besselK(0, -1), besselJ(0.5, -1), expintE1(-1), mittagLeffler(0, 1, 1)]).toEqual([
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
});
