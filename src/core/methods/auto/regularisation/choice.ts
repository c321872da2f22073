import { byDiscrepancy, RULES } from '../../../discretisation/regularisation/rules';
import { components, residualNorm } from '../../../discretisation/regularisation/spectrum';
import { addScaled, norm2 } from '../../../numerics/linalg/vector';
import { Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { SmoothFit } from './fit';

// Residuals here are relative to the right side. The thresholds are empirical.

/** What quadrature leaves of a formula's accuracy. */
const ROUNDING = 1e-13;
/** A formula that is missed by more than this has no solution to show. */
const MOST_MISFIT = 1e-3;
/** A solution that changes by more than this share, while the fit improves, is not tending to a limit. */
const UNSETTLED = 0.35;

export interface Decision {
  alpha: number;
  /** Other parameters that the data would allow. */
  rivals: number[];
  warnings: Warning[];
}

export function misfit({ spectrum }: SmoothFit, alpha: number): number {
  return residualNorm(spectrum, alpha) / residualNorm(spectrum, Infinity) || 0;
}

/** The α whose misfit is this share of the right side. */
function alphaLeaving({ spectrum }: SmoothFit, share: number): number {
  return byDiscrepancy(spectrum, share * residualNorm(spectrum, Infinity));
}

/** How much of the solution came with the last three digits of the fit: Picard's condition, in numbers. */
function drift(fit: SmoothFit, alpha: number): number {
  const looser = alphaLeaving(fit, Math.min(1e3 * Math.max(misfit(fit, alpha), ROUNDING), 10 * MOST_MISFIT));
  const values = fit.nodalValues(alpha);
  return norm2(addScaled(fit.nodalValues(looser), -1, values)) / norm2(values) || 0;
}

/**
 * Components that do not fall mean a solution that is rougher than the penalty expects, with a slow tail
 * beyond them. The α that keeps under half of them shows how large that is.
 */
function rivalIfRough({ spectrum }: SmoothFit, alpha: number): number[] {
  const kept = spectrum.sigma.filter((s) => s * s > alpha).length;
  if (kept < 4) return [];
  const x = components(spectrum, alpha);
  const tail = x.subarray(kept - Math.max(2, Math.round(kept / 4)), kept);
  const isRough = norm2(tail) > 0.4 * norm2(x.subarray(0, kept));
  return isRough ? [spectrum.sigma[Math.floor(kept / 2) - 1] ** 2] : [];
}

/** A formula errs only by rounding and by the discretisation, and the least residual shows by how much. */
export function chooseForFormula(fit: SmoothFit): Decision {
  const least = misfit(fit, 0);
  if (least > MOST_MISFIT)
    throw new Failure(
      'ill-posed',
      `This ill-posed equation of the first kind has no solution that can be resolved: the best fit misses the right side by ${formatError(least, 1)} of its size, so that lies outside the range of the integral operator. Check that it is as smooth as the kernel, and vanishes where the kernel does. Give measured data as a table.`,
    );
  const first = Math.max(2 * least, ROUNDING);
  // A formula with rounded constants has no exact solution, but may have a steady one at a looser fit.
  for (let share = first; share === first || share < MOST_MISFIT; share *= 10) {
    const alpha = alphaLeaving(fit, share);
    if (drift(fit, alpha) > (share === first ? UNSETTLED : UNSETTLED / 4)) continue;
    const warning = warn(
      'poor-fit',
      `The equation is met only to ${formatError(share, 1)} of its right side: either it has no exact solution, or that is rougher than this one.`,
    );
    return {
      alpha,
      rivals: [alphaLeaving(fit, Math.min(100 * share, 30 * MOST_MISFIT)), ...rivalIfRough(fit, alpha)],
      warnings: share > first || share > 1e-6 ? [warning] : [],
    };
  }
  throw new Failure(
    'ill-posed',
    'This ill-posed equation of the first kind seems to have no solution: the closer the fit, the larger the unknown grows, so either the right side lies outside the range of the integral operator, or the solution has more detail than can be recovered on this interval. Check the right side, shorten the interval, or add a small multiple of the unknown to see a regularised fit.',
  );
}

/** A table has noise of unknown size. */
export function chooseForTable(fit: SmoothFit): Decision {
  const alpha = Math.max(RULES.gcv(fit.spectrum), alphaLeaving(fit, ROUNDING));
  const share = misfit(fit, alpha);
  const warnings: Warning[] = [];
  if (share > 0.5 || (share > MOST_MISFIT / 10 && fit.residualCorrelation(alpha) > 0.5))
    warnings.push(
      warn(
        'poor-fit',
        `The fit misses the table by ${formatError(share, 1)} of its size, and that does not look like noise on a signal. The data may lie outside the range of the integral operator, so that there is no solution, or their errors may be correlated. Do not rely on this result.`,
      ),
    );
  else if (share < MOST_MISFIT / 100 && drift(fit, alpha) > UNSETTLED)
    warnings.push(
      warn(
        'poor-fit',
        'The closer the fit, the larger the unknown grows: the data may lie outside the range of the integral operator, so that there is no solution. Do not rely on this result.',
      ),
    );
  return { alpha, rivals: [alpha / 10, 10 * alpha, ...rivalIfRough(fit, alpha)], warnings };
}
