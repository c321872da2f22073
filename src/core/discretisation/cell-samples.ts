import { clamp, uniformPoints, type RealFunction } from '../numerics/approximation/interval';
import { powerMap } from '../numerics/approximation/mesh';

/** For each cell, `count` distances from end to end, evenly spaced in the smoothed variable. */
export function cellSamples(knots: readonly number[], count: number, smoothing = 1): number[][] {
  const map = powerMap(knots.at(-1)!, smoothing);
  return knots.slice(1).map((right, j) => {
    const sigmas = uniformPoints([map.inverse(knots[j]), map.inverse(right)], count);
    return [knots[j], ...sigmas.slice(1, -1).map((sigma) => map.forward(sigma)), right];
  });
}

/**
 * |approximation − reference| at a distance from `start`, or null where the user's variable cannot tell that
 * distance from others: the reference would then be read at the wrong place.
 */
export function errorAt(
  start: number,
  distance: number,
  approximation: RealFunction,
  reference: RealFunction,
): number | null {
  const t = start + distance;
  if (Math.abs(t - start - distance) > 1e-6 * distance) return null;
  return Math.abs(approximation(t - start) - reference(t));
}

/** The largest of those errors over the samples of every cell, each cell by its own formula. */
export function largestOnCells(
  start: number,
  samples: readonly number[][],
  onCell: (cell: number, distance: number) => number,
  reference: RealFunction,
): number {
  const errors = samples.flatMap((distances, j) =>
    distances.map((d) => errorAt(start, d, (t) => onCell(j, t), reference) ?? 0),
  );
  return errors.reduce((most, error) => Math.max(most, error), 0);
}

/** A function of the distance from the left end, as one of the user's variable. */
export function onDomain(
  { start, length }: { start: number; length: number },
  f: RealFunction,
): RealFunction {
  return (t) => f(clamp(t - start, 0, length));
}

/** Just inside both ends and in the middle of the first few cells, of the last, and of a sample of the rest. */
export function checkpointsOf(start: number, knots: readonly number[]): number[] {
  const cells = knots.length - 1;
  const stride = Math.ceil(cells / 24);
  return knots.slice(1).flatMap((right, j) => {
    const isSampled = j < 6 || j === cells - 1 || j % stride === 0;
    return isSampled
      ? [1e-6, 0.27, 0.5, 1 - 1e-6].map((share) => start + knots[j] + share * (right - knots[j]))
      : [];
  });
}
