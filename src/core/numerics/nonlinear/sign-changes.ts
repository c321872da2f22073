import { uniformPoints, type Interval, type RealFunction } from '../approximation/interval';

/** The points where f changes sign, to the last bit. Two within one of `samples` steps can escape. */
export function signChanges(f: RealFunction, interval: Interval, samples: number): number[] {
  return signChangesAmong(f, uniformPoints(interval, samples + 1));
}

/** The same between some increasing points. */
export function signChangesAmong(f: RealFunction, points: readonly number[]): number[] {
  const roots: number[] = [];
  let [lastX, lastSign] = [0, 0];
  for (const x of points) {
    const sign = Math.sign(f(x));
    if (!sign) continue;
    if (lastSign === -sign) roots.push(bisect(f, lastX, x, sign));
    lastX = x;
    lastSign = sign;
  }
  return roots;
}

function bisect(f: RealFunction, left: number, right: number, rightSign: number): number {
  if (left < 0 && right > 0 && f(0) === 0) return 0;
  for (let step = 0; step < 120; step++) {
    const middle = (left + right) / 2;
    const sign = Math.sign(f(middle));
    if (!sign || middle === left || middle === right) return middle;
    if (sign === rightSign) right = middle;
    else left = middle;
  }
  return right;
}
