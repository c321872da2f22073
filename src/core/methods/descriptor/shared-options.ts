// What the methods on a mesh of cells share, whatever their equation.
import { clamp, type RealFunction } from '../../numerics/approximation/interval';
import type { NumberOption } from './options';

export const cellsOption: NumberOption = {
  type: 'number',
  label: 'Cells N',
  help: 'The number of cells of the mesh.',
  default: 32,
  min: 1,
  max: 1e6,
  integer: true,
  slider: { max: 1024, log: true },
};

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
