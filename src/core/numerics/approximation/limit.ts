import type { Interval, RealFunction } from './interval';

/**
 * The limit of f at t from inside the interval, for a removable 0/0 or 0·∞; NaN when there is none.
 * It steps nearer for as long as the values settle, and stops when cancellation unsettles them.
 */
export function oneSidedLimit(f: RealFunction, t: number, [a, b]: Interval): number {
  let step = (t < (a + b) / 2 ? 1e-3 : -1e-3) * (b - a);
  let value = f(t + step);
  let change = Infinity;
  for (let k = 0; k < 40 && t + step / 8 !== t; k++) {
    step /= 8;
    const next = f(t + step);
    if (!(Math.abs(next - value) < change)) break;
    [value, change] = [next, Math.abs(next - value)];
  }
  return change <= 1e-6 * Math.max(1, Math.abs(value)) ? value : NaN;
}
