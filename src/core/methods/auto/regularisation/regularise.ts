import { regularisationFigures } from '../../../discretisation/regularisation/figures';
import { measuresOf } from '../../../discretisation/regularisation/options';
import { freedom, hasNullSpace, residualNorm } from '../../../discretisation/regularisation/spectrum';
import { estimateCaveat, sizeOf, spreadEstimate } from '../../../discretisation/regularisation/spread';
import type { FirstKind } from '../../../problems/classes/first-kind';
import { attempt, Failure } from '../../../support/failure';
import { formatCount, formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { Monitor } from '../../descriptor/monitor';
import type { Result } from '../../descriptor/result';
import { chooseForFormula, chooseForTable, misfit, type Decision } from './choice';
import { SmoothFit } from './fit';

/** The number of modes at first, and when the data ask for more. */
const SIZES = [72, 216];
/** Standard deviations in the error estimate. */
const DEVIATIONS = 2;

/** What `auto` does with an ill-posed linear equation of the first kind. */
export function regularise(equation: FirstKind, tolerance: number, monitor: Monitor): Result {
  const { domain, samples } = equation;
  const [fit, { alpha, rivals, warnings }] = resolvedFit(equation, monitor);
  const { spectrum } = fit;
  const u = fit.solutionAt(alpha);
  const deviation = fit.deviation(alpha);
  const others = rivals.map((other) => fit.solutionAt(other));
  const estimate = monitor.stage('estimate', () =>
    spreadEstimate(u, others, domain, (t) => DEVIATIONS * deviation(t)),
  );
  const size = sizeOf(u, domain);
  const isAmbiguous = !samples && hasNullSpace(spectrum, fit.size);
  const isMet = estimate.largest <= tolerance * Math.max(1, size);
  const rule = samples
    ? `generalised cross-validation on ${formatCount(samples.length)} samples`
    : 'the discrepancy principle';
  return {
    solution: [u],
    n: fit.size,
    nonzeros: fit.size * fit.rows.length,
    converged: isMet && warnings.length === 0 && !isAmbiguous,
    account: `Regularised by Tikhonov’s method with a penalty on curvature, α = ${formatError(alpha, 1)} by ${rule}`,
    chosen: { alpha },
    measures: measuresOf('alpha', 'α', alpha, residualNorm(spectrum, alpha)),
    estimate,
    warnings: [
      warn(
        'regularised',
        `This equation of the first kind is ill-posed, so it was regularised: this is the smoothest function that fits the right side to ${formatError(misfit(fit, alpha), 1)} of its size.`,
      ),
      ...warnings,
      ...(isAmbiguous
        ? [
            warn(
              'not-unique',
              'The solution is not unique, as far as floating point can tell: the kernel maps some functions to zero, and any of them may be added.',
            ),
          ]
        : []),
      warn(
        'regularised',
        `${isMet ? '' : `The tolerance ${formatError(tolerance, 1)} was not met. `}${estimateCaveat(estimate, size).message}`,
      ),
    ],
    artifacts: {
      figures: regularisationFigures({
        symbol: 'α',
        domain,
        spectrum: () => spectrum,
        solutionAt: (other) => fit.solutionAt(other),
        used: alpha,
        choices: () => (samples ? [] : [{ label: 'Discrepancy principle', alpha }]),
      }),
    },
  };
}

/** With more modes if the first ones leave a doubt. */
function resolvedFit(equation: FirstKind, monitor: Monitor): [SmoothFit, Decision] {
  for (let step = 0; ; step++) {
    const fit = monitor.stage('assemble', () => new SmoothFit(equation, SIZES[step]));
    const choose = equation.samples ? chooseForTable : chooseForFormula;
    const decision = monitor.stage('solve', () => attempt(() => choose(fit)));
    // More modes help only if the kernel passes those that there are.
    const canGrow = step + 1 < SIZES.length && fit.spectrum.sigma.length > fit.size / 3;
    if (decision instanceof Failure) {
      if (!canGrow) throw decision;
      continue;
    }
    const isCrowded = equation.samples && freedom(fit.spectrum, decision.alpha) > 0.6 * fit.size;
    if (!canGrow || (decision.warnings.length === 0 && !isCrowded)) return [fit, decision];
  }
}
