import { EULER_GAMMA } from './bessel';

/** E₁(x) = ∫ₓ^∞ e^−y / y dy for x ≥ 0: the series DLMF 6.6.2, or the even part of the fraction 6.9.1. */
export function expintE1(x: number): number {
  if (x > 1) {
    let tail = 0;
    for (let k = Math.ceil(10 + 110 / x); k >= 1; k--) tail = (k * k) / (x + 2 * k + 1 - tail);
    return Math.exp(-x) / (x + 1 - tail);
  }
  let sum = -EULER_GAMMA - Math.log(x);
  for (let k = 1, term = -1; k < 22; k++) {
    term *= -x / k;
    sum += term / k;
  }
  return sum;
}
