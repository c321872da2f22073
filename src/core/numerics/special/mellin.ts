import type { Interval } from '../approximation/interval';
import type { Complex } from '../complex';

/** Visits a quadrature rule for φ(x) dx on a part of [0, 1]. */
export type CoreMeasure = (range: Interval, visit: (x: number, weight: number) => void) => void;

/** Panel ends in z = −log x: 0, and then from 10⁻⁹ to 100 in steps of a tenth. */
const ENDS = [0, ...Array.from({ length: 267 }, (_, k) => 1e-9 * 1.1 ** k)];

/**
 * y ↦ ∫₀¹ φ(x) x^(iy) dx, to about 1e-4 of ∫|φ| however large y is. In z = −log x it is a Fourier integral:
 * on each panel the density is replaced by the straight line with the same two moments, and integrated exactly.
 * `breaks` are the points at which φ jumps.
 */
export function mellinOnAxis(measure: CoreMeasure, breaks: readonly number[]): (y: number) => Complex {
  const ends = [...new Set([...ENDS, ...breaks.map((x) => -Math.log(x))])].sort((p, q) => p - q);
  const panels = ends.map((from, k) => {
    const isTail = k === ends.length - 1;
    const half = isTail ? from / 2 : (ends[k + 1] - from) / 2;
    const panel = { centre: from + half, half, mass: 0, tilt: 0 };
    measure([isTail ? 0 : Math.exp(-ends[k + 1]), Math.exp(-from)], (x, weight) => {
      panel.mass += weight;
      if (!isTail && half > 1e-12) panel.tilt += (3 * weight * (-Math.log(x) - panel.centre)) / half;
    });
    return panel;
  });
  return (y) => {
    const sum = { re: 0, im: 0 };
    for (const { centre, half, mass, tilt } of panels) {
      const w = y * half;
      const isSmall = Math.abs(w) < 1e-3;
      const sinc = isSmall ? 1 - (w * w) / 6 : Math.sin(w) / w;
      const even = mass * sinc;
      const odd = tilt * (isSmall ? w / 3 : (sinc - Math.cos(w)) / w);
      const cos = Math.cos(y * centre);
      const sin = Math.sin(y * centre);
      sum.re += even * cos - odd * sin;
      sum.im -= even * sin + odd * cos;
    }
    return sum;
  };
}
