import { clamp } from '../../../numerics/approximation/interval';
import { familyNodes } from '../../../numerics/approximation/nodes';
import { misfitExponent, nearestFraction } from '../../../numerics/approximation/regularity';
import { maxDistance, maxNorm } from '../../../numerics/linalg/vector';
import { isWhole, type Volterra } from '../../../problems/classes/volterra';
import { attempt, Failure } from '../../../support/failure';
import { collocateGlobally, type SchemeByDegree, type SpectralRoot } from './collocate';
import { rescaledOperator, type RowRules } from './rule';
import { mappedSpace, type FixedPointEquation } from './system';

/** The error of a smooth solution is then O(t⁹), beyond what `misfitExponent` reads. */
const PROBE_DEGREE = 8;

type Probed = FixedPointEquation & Pick<Volterra, 'regularity'>;

/** By equation, and by the ρ of the rule. */
const measured = new WeakMap<Probed, Map<number, number>>();

/**
 * γ in u = smooth + c·tᵞ + …. The data can cancel the powers that the kernel brings, which is the very case that
 * spectral methods are made for, so γ is read from small solves: on [0, h] the error at 0 scales like hᵞ,
 * or like the error of the operator's rule if that is larger.
 */
export function solutionRoughness(equation: Probed, operator: RowRules, rho = 1): number {
  const known = measured.get(equation) ?? new Map<number, number>();
  measured.set(equation, known);
  if (!known.has(rho)) known.set(rho, measureRoughness(equation, operator));
  return known.get(rho)!;
}

function measureRoughness(equation: Probed, operator: RowRules): number {
  const roots = new Map<number, SpectralRoot | Failure>();
  const rootOn = (h: number): SpectralRoot | Failure => {
    const schemes: SchemeByDegree = (degree) => ({
      space: mappedSpace(h, familyNodes('gauss', degree + 1)),
      operator,
    });
    if (!roots.has(h))
      roots.set(
        h,
        attempt(() => collocateGlobally(equation, schemes, PROBE_DEGREE)),
      );
    return roots.get(h)!;
  };
  const misfit = (h: number): { error: number; size: number } => {
    const [long, short] = [rootOn(h), rootOn(h / 4)];
    // Only the shortest intervals count, so a long one that fails is passed over as a total misfit.
    if (long instanceof Failure || short instanceof Failure) return { error: 1, size: 1 };
    const atZero = ({ system, x }: SpectralRoot): number[] =>
      equation.g.map((_, i) => system.valueAt(x, 0, i));
    return { error: maxDistance(atZero(long), atZero(short)), size: maxNorm(long.x) };
  };
  const gamma = misfitExponent(misfit, equation.length);
  // A further power close behind the first shifts the measured exponent a little.
  return gamma > 0 ? (nearestFraction(gamma, 5e-3, 6)?.value ?? gamma) : equation.regularity();
}

/** The γ of theory, unless the solution proves smoother. */
export function volterraRoughness(equation: Volterra): number {
  const expected = equation.regularity();
  if (expected === Infinity) return expected;
  const found = solutionRoughness(equation, rescaledOperator(equation.terms, { points: 2 * PROBE_DEGREE }));
  return found < expected + 0.05 ? expected : found;
}

/**
 * Polynomials in t^(1/ρ) approximate tᵞ to O(N^−2ργ), or exactly if ργ is whole. Then the next power of a series
 * in t^(1/q) decides, and without a q only the first is a safe bound. Undefined: exponential convergence.
 */
export function approximationOrder(gamma: number, rho: number, q: number | undefined): number | undefined {
  if (gamma === Infinity) return undefined;
  const isCaptured = q !== undefined && !isWhole(gamma, 1e-6) && isWhole(rho * gamma, 1e-6);
  if (!isCaptured) return 2 * rho * gamma;
  return isWhole(rho / q, 1e-6) ? undefined : 2 * rho * (gamma + 1 / q);
}

/**
 * ρ = q makes a series in t^(1/q) smooth, but leaves few degrees for the rest of the solution. Beyond q = 6 it is
 * taken only for a solution so rough that an order 2ργ ≥ 6 needs as much. The limits are empirical.
 */
export function smoothingExponent(equation: Pick<Volterra, 'denominator' | 'regularity'>): number {
  const q = equation.denominator() ?? Infinity;
  const enough = clamp(Math.ceil(3 / equation.regularity() - 1e-9), 4, 10);
  return q <= Math.max(6, enough) ? q : enough;
}
