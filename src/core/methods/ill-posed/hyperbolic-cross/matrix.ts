import type { Interval } from '../../../numerics/approximation/interval';
import { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { addScaled } from '../../../numerics/linalg/vector';
import { haarLevel, toHaar } from '../../../numerics/wavelets/haar';

/** Of a matrix in the Haar basis whose rows reach as far as the hyperbolic cross level(i) + level(j) ≤ 2m. */
export const crossEntries = (m: number): number => (m + 1) * 4 ** m;

const rowLength = (i: number, m: number, isFull: boolean): number =>
  2 ** (2 * m - (isFull ? 0 : haarLevel(i)));

/**
 * The operator with kernel h·(t − s)^(α−1) for a number h. A Haar function is a sum of three steps J·1[t > x], so
 *   (χᵢ, Hχⱼ) = −h Σ JᵢJⱼ (xᵢ − xⱼ)₊^(1+α) / (α(1 + α)).   O(m·4ᵐ) operations.
 */
export function crossBySteps(
  alpha: number,
  [a, b]: Interval,
  m: number,
  h: number,
  isFull = false,
): RowMatrix {
  const n = 4 ** m;
  const powers = new Float64Array(n + 1).map((_, d) => (d / n) ** (1 + alpha));
  const factor = (-h * (b - a) ** alpha) / (alpha * (1 + alpha));
  const places = new Int32Array(3 * n);
  const jumps = new Float64Array(3 * n);
  places.set([0, 0, n]);
  jumps.set([1, 0, -1]);
  for (let i = 1; i < n; i++) {
    const supports = 2 ** (haarLevel(i) - 1);
    const [width, height] = [n / supports, Math.sqrt(supports)];
    for (let k = 0; k < 3; k++) {
      places[3 * i + k] = (i - supports + k / 2) * width;
      jumps[3 * i + k] = k === 1 ? -2 * height : height;
    }
  }
  const rows = Array.from({ length: n }, (_, i) =>
    new Float64Array(rowLength(i, m, isFull)).map((_zero, j) => {
      let sum = 0;
      for (let p = 3 * i; p < 3 * i + 3; p++)
        for (let q = 3 * j; q < 3 * j + 3; q++)
          if (places[p] > places[q]) sum += jumps[p] * jumps[q] * powers[places[p] - places[q]];
      return factor * sum;
    }),
  );
  return new RowMatrix(rows);
}

/** The same for any h, taken at the middles of 4ᵐ cells. O(16ᵐ) operations, but only the cross is stored. */
export function crossByCells(
  alpha: number,
  [a, b]: Interval,
  m: number,
  h: (t: number, s: number) => number,
  isFull = false,
): RowMatrix {
  const n = 4 ** m;
  const width = (b - a) / n;
  const power = 1 + alpha;
  // The second difference of d^(1+α), in a form that keeps its digits.
  const difference = (d: number): number =>
    d ** power * (Math.expm1(power * Math.log1p(1 / d)) + Math.expm1(power * Math.log1p(-1 / d)));
  const weights = new Float64Array(n).map(
    (_, d) => ((d ? difference(d) : 1) * width ** alpha) / (alpha * power),
  );
  const rows = Array.from({ length: n }, (_, i) => new Float64Array(rowLength(i, m, isFull)));
  const cells = new Float64Array(n);
  for (let c = 0; c < n; c++) {
    for (let j = 0; j <= c; j++) cells[j] = weights[c - j] * h(a + (c + 0.5) * width, a + (j + 0.5) * width);
    const images = toHaar(cells);
    addScaled(rows[0], 1 / Math.sqrt(n), images);
    for (let supports = 1; supports < n; supports *= 2) {
      const half = Math.floor((2 * c * supports) / n);
      addScaled(rows[supports + (half >> 1)], (half & 1 ? -1 : 1) * Math.sqrt(supports / n), images);
    }
  }
  return new RowMatrix(rows);
}
