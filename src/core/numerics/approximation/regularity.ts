import { maxNorm } from '../linalg/vector';
import type { RealFunction } from './interval';
import { barycentricBasis, combine } from './lagrange';
import { chebyshevNodes } from './nodes';

const NODES = chebyshevNodes(9);
const BASIS = barycentricBasis(NODES);

/** x as a fraction with a small denominator, if one lies within `tolerance`. */
export function nearestFraction(
  x: number,
  tolerance: number,
  largestDenominator: number,
): { value: number; denominator: number } | undefined {
  for (let q = 1; q <= largestDenominator; q++)
    if (Math.abs(x - Math.round(x * q) / q) <= tolerance)
      return { value: Math.round(x * q) / q + 0, denominator: q };
  return undefined;
}

/**
 * The exponent γ of the first term tᵞ or tᵞ log t that keeps f from being smooth at 0, and ∞ if there is none
 * below 8. Interpolation on [0, h] removes the polynomial part and leaves an error that scales like hᵞ;
 * it is read on the shortest intervals where it stands clear of rounding.
 */
export function roughnessAtZero(f: RealFunction, length: number): number {
  const misfit = (h: number): { error: number; size: number } => {
    const values = NODES.map((x) => f(x * h));
    return { error: Math.abs(combine(BASIS, values, 0, 1e-4) - f(1e-4 * h)), size: maxNorm(values) };
  };
  return misfitExponent(misfit, length);
}

/** γ in error ~ hᵞ, for an approximation of degree 8 on [0, h]; ∞ if the error falls as for a smooth function. */
export function misfitExponent(
  misfit: (h: number) => { error: number; size: number },
  length: number,
): number {
  const errors: number[] = [];
  for (let h = length; errors.length < 24; h /= 4) {
    const { error, size } = misfit(h);
    if (!(error > 1e-11 * size)) break;
    errors.push(error);
  }
  const slopes = errors.slice(1).map((error, k) => Math.log(errors[k] / error) / Math.log(4));
  const [last, before] = [slopes.at(-1), slopes.at(-2)];
  // A smooth function's slopes climb towards 9 until rounding stops them; a power's settle. Overflow makes them NaN.
  if (last === undefined || before === undefined || last > 7.5 || !(Math.abs(last - before) <= 0.3))
    return Infinity;
  return nearestFraction(last, Math.max(1e-3, Math.min(0.03, Math.abs(last - before))), 24)?.value ?? last;
}
