import { Failure } from '../../failure';
import { formatNumber } from '../../format';
import { constantValue } from '../../language/simplify';
import type { RealFunction } from '../../numerics/interval';
import { CONSTANT_BASIS } from '../../numerics/lagrange';
import { ProductQuadrature } from '../../numerics/quadrature/product';
import { signChanges } from '../../numerics/roots';
import { equationClass, Objection } from '../problem';
import { asInitialValueProblem } from './initial-value';
import { asVolterra, type Volterra } from './volterra';

/** μu = ∫₀ᵗ t⁻¹φ(s/t) u(s) ds + f, perhaps with a smooth factor in the kernel and further compact terms. */
export interface Cordial extends Volterra {
  /** The constant in front of u as it was typed, or 1. `terms` and `g` have been divided by it. */
  mu: number;
  /** ∫₀¹ φ(x)·weight(x) dx for the core at t = 0, with μ not divided out. */
  coreIntegral: (weight: RealFunction) => number;
}

/** The core is read at this share of the interval: a smooth factor has its limit there, and powers stay in range. */
const NEAR_ZERO = 2 ** -44;

export const asCordial = equationClass((problem): Cordial | Objection => {
  const equation = asVolterra(problem);
  if (equation instanceof Objection) return equation;
  if (equation.g.length > 1 || !equation.linear) return new Objection('Takes one linear equation.');
  const system = asInitialValueProblem(problem);
  const mu =
    (system instanceof Objection || system[0].order > 0 ? undefined : constantValue(system[0].leading)) ?? 1;
  const t = NEAR_ZERO * equation.length;
  const value = new Float64Array(1);
  const coreIntegral = (weight: RealFunction): number =>
    equation.terms.reduce((total, { integrand, slopes, corner }) => {
      if (corner > 1e-4) return total;
      const basis = {
        ...CONSTANT_BASIS,
        at: (x: number) => Float64Array.of(weight(x) * slopes[0](t, x * t, [0])),
      };
      const quadrature = new ProductQuadrature({ ...integrand(), roughEnds: 1 }, basis);
      quadrature.begin(t, [0, t]);
      quadrature.moments(t, 0, 1, value);
      return total + mu * value[0];
    }, 0);
  return { ...equation, mu, coreIntegral };
});

/**
 * Every power is an eigenfunction, V t^λ = φ̂(λ) t^λ with φ̂(λ) = ∫₀¹ φ(x) x^λ dx. If μ = φ̂(λ) for some λ ≥ 0, the
 * bounded solution is not unique: this warns of it, and refuses if λ is whole, as the smooth one is then lost too.
 */
export function checkSpectrum({ mu, coreIntegral, cordial, variable }: Cordial): string[] {
  if (!cordial) return [];
  const gap = (lambda: number): number => coreIntegral((x) => x ** lambda) - mu;
  const whole = [0, 1, 2, 3, 4, 5, 6, 7, 8].find((k) => Math.abs(gap(k)) <= 1e-9 * Math.abs(mu));
  const cause = (lambda: number): string =>
    `μ = ${formatNumber(mu)} lies in the spectrum of the cordial operator: ${variable}^${formatNumber(lambda, 3)} solves the homogeneous equation`;
  if (whole !== undefined)
    throw new Failure(
      'singular',
      `${cause(whole)}, so there is no smooth solution, or there are infinitely many. Change μ.`,
    );
  const roots = signChanges((y) => gap(Math.expm1(y)), [0, 6], 24).map(Math.expm1);
  return roots
    .slice(0, 1)
    .map((lambda) => `${cause(lambda)}, so the solution is not unique. This is at best the smooth one.`);
}
