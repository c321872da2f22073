import { dot } from '../../numerics/linalg/vector';
import { signChanges } from '../../numerics/nonlinear/sign-changes';
import { components, freedom, parameterGrid, residualNorm, type SingularSystem } from './spectrum';

const CANDIDATES = 400;

function minimiser(candidates: number[], f: (alpha: number) => number): number {
  const values = candidates.map(f).map((value) => (Number.isNaN(value) ? Infinity : value));
  return candidates[values.lastIndexOf(Math.min(...values))];
}

/** Each degree of freedom counts this many times: plain GCV now and then takes far too small an α. Empirical. */
const CAUTION = 1.4;

/** Generalised cross-validation: the mean square error with which the other data would predict one left out. */
export function crossValidation(spectrum: SingularSystem, alpha: number): number {
  const spare = Math.max(0, spectrum.count - CAUTION * freedom(spectrum, alpha));
  return (spectrum.count * residualNorm(spectrum, alpha) ** 2) / spare ** 2;
}

/** One datum that is large by chance makes a dip of up to this over the number of data: about four deviations. */
const CHANCE = 14;

/** The last local minimum that is as low as any, to within chance. */
function byCrossValidation(spectrum: SingularSystem): number {
  const alphas = parameterGrid(spectrum, CANDIDATES);
  const values = alphas.map((alpha) => crossValidation(spectrum, alpha)).map((v) => (v >= 0 ? v : Infinity));
  const bar = Math.min(...values) * (1 + CHANCE / spectrum.count);
  return alphas.findLast((_, i) => values[i] <= bar && !(values[i - 1] < values[i]))!;
}

/** The curvature of (log ‖Ax − b‖², log ‖x‖²), from η = ‖x‖², ρ = ‖Ax − b‖² and ρ′ = −αη′. */
function curvature(spectrum: SingularSystem, alpha: number): number {
  const x = components(spectrum, alpha);
  const eta = dot(x, x);
  const fall = 2 * x.reduce((sum, c, j) => sum + (c * c * alpha) / (spectrum.sigma[j] ** 2 + alpha), 0);
  const slope = (alpha * eta) / residualNorm(spectrum, alpha) ** 2;
  return (slope * (eta / fall - 1 - slope)) / (1 + slope * slope) ** 1.5;
}

/** The rules that need no noise level. */
export const RULES = {
  gcv: byCrossValidation,
  // Below the least σ² the curve has shrunk to a point, and its curvature there means nothing.
  'l-curve': (spectrum: SingularSystem): number =>
    minimiser(
      parameterGrid(spectrum, CANDIDATES).filter((alpha) => alpha >= 1e-2 * spectrum.sigma.at(-1)! ** 2),
      (alpha) => -curvature(spectrum, alpha),
    ),
};

export type GeneralRule = keyof typeof RULES;

/** The α between two others at which a rising function of it reaches `target`, to six digits. */
export function crossing(f: (alpha: number) => number, target: number, low: number, high: number): number {
  const excess = (x: number): number => Math.round(1e7 * (f(Math.exp(x)) / target - 1));
  const [root] = signChanges(excess, [Math.log(low), Math.log(high)], 1);
  return root !== undefined ? Math.exp(root) : excess(Math.log(low)) >= 0 ? low : high;
}

/** The discrepancy principle: the α that leaves a given residual, or comes nearest to it. */
export function byDiscrepancy(spectrum: SingularSystem, residual: number): number {
  const [low, high] = parameterGrid(spectrum, 2);
  return crossing((alpha) => residualNorm(spectrum, alpha), residual, low, high);
}
