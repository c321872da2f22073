import type { RealFunction } from './interval';
import { cellAt } from './mesh';

/**
 * The cubic spline through (x, y), for increasing x, whose end pieces are parabolas: O(h⁴) inside and O(h³)
 * at the ends. Two points give a line. Beyond the ends it continues the end pieces.
 */
export function cubicSpline(x: readonly number[], y: readonly number[]): RealFunction {
  const n = x.length - 1;
  const h = (j: number): number => x[j + 1] - x[j];
  const slope = (j: number): number => (y[j + 1] - y[j]) / h(j);
  // The second derivatives, by elimination on the tridiagonal system with M₀ = M₁ and Mₙ = Mₙ₋₁.
  const M = new Float64Array(n + 1);
  const upper = new Float64Array(n + 1).fill(-1, 0, 1);
  for (let j = 1; j < n; j++) {
    const pivot = 2 * (h(j - 1) + h(j)) - h(j - 1) * upper[j - 1];
    upper[j] = h(j) / pivot;
    M[j] = (6 * (slope(j) - slope(j - 1)) - h(j - 1) * M[j - 1]) / pivot;
  }
  if (n > 1) M[n] = M[n - 1] / (1 + upper[n - 1]);
  for (let j = n - 1; j >= 0; j--) M[j] -= upper[j] * M[j + 1];
  return (t) => {
    const j = cellAt(x, t);
    const width = h(j);
    const a = (x[j + 1] - t) / width;
    const b = (t - x[j]) / width;
    return a * y[j] + b * y[j + 1] - (a * b * ((1 + a) * M[j] + (1 + b) * M[j + 1]) * width * width) / 6;
  };
}
