import { probePoints, type Interval, type RealFunction } from './interval';
import { nearestFraction } from './regularity';

// What can be learnt of a function that has no formula, from its values alone.

type Kernel = (t: number, s: number) => number;

/** By central differences. It serves Newton's method, which a small error only slows. */
export function slopeOf(g: RealFunction): RealFunction {
  return (x) => {
    const h = 1e-6 * Math.max(1, Math.abs(x));
    const [below, here, above] = [g(x - h), g(x), g(x + h)];
    return Number.isFinite(above - below)
      ? (above - below) / (2 * h)
      : Number.isFinite(above)
        ? (above - here) / h
        : (here - below) / h;
  };
}

/** Whether the fourth difference across s = t falls like h⁴ as h shrinks, or is only rounding. */
export function isSmoothOnDiagonal(K: Kernel, [a, b]: Interval): boolean {
  return probePoints([a, b], 5).every((t) => {
    const [wide, narrow] = [2 ** -9, 2 ** -11].map((share) => {
      const values = [-2, -1, 0, 1, 2].map((k) => K(t, t + k * share * (b - a)));
      const difference = values[0] - 4 * values[1] + 6 * values[2] - 4 * values[3] + values[4];
      return { size: Math.abs(difference), rounding: 1e-14 * Math.max(...values.map(Math.abs)) };
    });
    return Number.isFinite(wide.size) && narrow.size <= Math.max(wide.size / 150, narrow.rounding);
  });
}

/**
 * K on one side of its diagonal, as a function of t, s and the exact t − s. Nearer than δ, where s has too few
 * digits left to tell the distance d, K is continued as A·d^−α + B or A·log d + B, with α measured at δ.
 */
export function nearDiagonal(
  K: Kernel,
  side: 1 | -1,
  [a, b]: Interval,
): (t: number, s: number, offset: number) => number {
  const delta = 2 ** Math.round(Math.log2(Math.max(2 ** -30 * (b - a), 2 ** -44 * Math.max(-a, b))));
  const sample = (t: number, d: number): [distance: number, value: number] => {
    const s = t - side * d;
    return [Math.abs(t - s), K(t, s)];
  };
  const exponents = probePoints([a, b], 3).map((t) => {
    const [near, middle, far] = [1, 2, 4].map((k) => sample(t, k * delta)[1]);
    return Math.abs(near - middle) > 1e-7 * Math.abs(near) ? Math.log2((near - middle) / (middle - far)) : -1;
  });
  const measured = Math.max(...exponents);
  const alpha = nearestFraction(measured, 1e-6, 100)?.value ?? measured;
  const shape = (d: number): number => (alpha === 0 ? Math.log(d) : d ** -alpha);
  return (t, s, offset) => {
    const d = Math.abs(offset);
    if (d >= 2 ** 16 * delta) return K(t, s);
    // A row that starts at an end of the domain may not look past it.
    const row = side > 0 ? Math.max(t, a + 2 * delta) : Math.min(t, b - 2 * delta);
    const [[d1, k1], [d2, k2]] =
      d < delta ? [sample(row, delta), sample(row, 2 * delta)] : [sample(t, d), sample(t, d / 2)];
    return k1 === k2 ? k1 : k1 + ((k2 - k1) * (shape(d) - shape(d1))) / (shape(d2) - shape(d1));
  };
}
