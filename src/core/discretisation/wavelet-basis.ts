import type { BasisLevel } from '../methods/descriptor/artifacts';
import { uniformPoints } from '../numerics/approximation/interval';
import { supportsBefore, supportsOn } from '../numerics/wavelets/multiwavelet';

/** One level of a multiwavelet basis, from the value of member j on each half of its support. */
export function basisLevel(
  order: number,
  level: number,
  value: (j: number, x: number, half: number) => number,
  border = 0,
): BasisLevel {
  const halves = [uniformPoints([0, 0.5], 17), uniformPoints([0.5, 1], 17)];
  return {
    first: border + order * supportsBefore(level),
    supports: supportsOn(level),
    shapes: Array.from({ length: order }, (_, j) => {
      const [left, right] = halves.map((points, half) => points.map((x) => value(j, x, half)));
      return { x: [...halves[0], 0.5, ...halves[1]], y: [...left, level === 0 ? right[0] : null, ...right] };
    }),
  };
}
