import { clamp } from '../../../numerics/approximation/interval';
import { gmres } from '../../../numerics/linalg/gmres';
import { addScaled, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { Failure } from '../../../support/failure';
import { formatError, formatNumber } from '../../../support/format';
import type { IterationHistory } from '../../descriptor/artifacts';
import type { GalerkinDiscretisation } from './discretisation';
import type { Basis } from './options';

const MOST_RESTARTS = 4;
const MOST_SWEEPS = 500;
/** Sweeps over which the contraction is measured. */
const WINDOW = 5;
/** A residual this many times the first has diverged. */
const RUNAWAY = 1e6;

/** The residual, relative to f, that leaves the discretisation error h² alone. */
const toleranceOn = (level: number): number => clamp(1e-3 / 4 ** level, 1e-13, 1e-6);

export function singularSystem(): Failure {
  return new Failure(
    'singular',
    'The Galerkin system is singular, or too ill-conditioned to solve. Change the level, use fewer singular functions, or change the factor in front of the integral.',
  );
}

/** The Galerkin solution by GMRES. With the tails the basis is orthonormal, so the steps do not grow with N. */
export function solveByKrylov(discretisation: GalerkinDiscretisation): Vector {
  const system = discretisation.system('tails');
  const y = new Float64Array(system.f.length);
  const goal = Math.min(1e-10, toleranceOn(discretisation.options.level));
  for (let restarts = 0, residual = system.f; restarts < MOST_RESTARTS; restarts++) {
    addScaled(y, 1, gmres((x) => system.apply(x), residual, restarts ? 1e-6 : 1e-14).x);
    residual = system.residual(y);
    if (maxNorm(residual) <= goal * Math.max(maxNorm(system.f), maxNorm(y)))
      return discretisation.convert(y, 'tails', 'printed');
  }
  throw singularSystem();
}

export interface Sweeps {
  x: Vector;
  history: Required<IterationHistory>;
  converged: boolean;
}

/**
 * Gauss–Seidel from zero. Residuals are always those of the tail basis: in the printed one a large error in
 * the singular part leaves almost none.
 */
export function sweep(discretisation: GalerkinDiscretisation, basis: Basis, most = MOST_SWEEPS): Sweeps {
  const [system, judge] = [discretisation.system(basis), discretisation.system('tails')];
  const x = new Float64Array(system.f.length);
  const residuals = [maxNorm(judge.f)];
  const goal = toleranceOn(discretisation.options.level) * residuals[0];
  let [contraction, converged] = [0, residuals[0] === 0];
  while (!converged && residuals.length <= most && residuals.at(-1)! < RUNAWAY * residuals[0]) {
    system.sweep(x);
    const residual = maxNorm(judge.residual(discretisation.convert(x, basis, 'tails')));
    const steps = Math.min(WINDOW, residuals.length);
    contraction = (residual / residuals.at(-steps)!) ** (1 / steps);
    residuals.push(residual);
    // A slow contraction leaves an error far above the residual.
    converged = residual <= goal * (1 - contraction);
  }
  const history = { label: 'Gauss–Seidel', residuals, contraction };
  return { x: discretisation.convert(x, basis, 'printed'), history, converged };
}

export function solveByGaussSeidel(discretisation: GalerkinDiscretisation): Sweeps {
  const { basis } = discretisation.options;
  const run = sweep(discretisation, basis);
  if (run.converged) return run;
  const { residuals, contraction } = run.history;
  const sweeps = residuals.length - 1;
  if (!(residuals[sweeps] <= residuals[0]))
    throw new Failure(
      'diverged',
      `Gauss–Seidel diverged: its residual grew${Number.isFinite(contraction) ? ` about ${formatNumber(contraction, 3)} times with each sweep` : ''}. The kernel is too strong for it: set the solver to krylov.`,
    );
  const remedy =
    basis === 'printed' && discretisation.tails.length > 0
      ? 'The singular functions lie almost in the span of the wavelets: set the basis to tails, or the solver to krylov.'
      : 'Set the solver to krylov.';
  throw new Failure(
    'diverged',
    `Gauss–Seidel stalled: after ${sweeps} sweeps its residual is still ${formatError(residuals[sweeps])}. ${remedy}`,
  );
}
