import { expect, test } from 'vitest';
import { factorComplexBand, multiplyBand } from '../../../src/core/numerics/banded';
import { seededRandom } from '../../../src/core/numerics/random';
import { addScaled, maxDistance, maxNorm } from '../../../src/core/numerics/vector';

test.each([
  [1, 0],
  [40, 3],
  [12, 11],
])('a complex band of size %d and reach %d is solved, though its diagonal is zero', (n, reach) => {
  const { normal } = seededRandom(n);
  const [A, B] = [0, 1].map(() =>
    Array.from({ length: n }, (_, i) => {
      const first = Math.max(0, i - reach);
      const values = new Float64Array(Math.min(n, i + reach + 1) - first);
      return { first, values: values.map((_, j) => (n > 1 && first + j === i ? 0 : normal())) };
    }),
  );
  const rhs = new Float64Array(n).map(normal);
  const { re, im } = factorComplexBand(A, B)(rhs);
  expect(maxDistance(addScaled(multiplyBand(A, re), -1, multiplyBand(B, im)), rhs)).toBeLessThan(1e-11);
  expect(maxNorm(addScaled(multiplyBand(A, im), 1, multiplyBand(B, re)))).toBeLessThan(1e-11);
});

test('a singular band has no factors', () => {
  const rows = [0, 1].map(() => ({ first: 0, values: Float64Array.of(1, 2) }));
  expect(factorComplexBand(rows, rows)).toBeUndefined();
});
