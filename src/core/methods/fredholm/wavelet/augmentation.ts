import { checkAlternative } from '../../../diagnostics/solvability';
import {
  augmentationFigure,
  MOST_POINTS,
  type AugmentationObserver,
} from '../../../discretisation/augmentation';
import { solveFrom, solveSystem, systemState, valuesOfU } from '../../../discretisation/nodal/system';
import { clamp } from '../../../numerics/approximation/interval';
import { addScaled, maxDistance, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { prolong, restrict } from '../../../numerics/wavelets/pyramid';
import { attempt, Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { IterationHistory } from '../../descriptor/artifacts';
import type { FigureArtifact } from '../../descriptor/figure';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import { defineMethod } from '../../descriptor/solver';
import { waveletAugmentationDescriptor } from './descriptors';
import { WaveletDiscretisation } from './discretisation';
import { waveletCost } from './options';
import { waveletResult } from './result';

/** The share of the error that augmentation may add: when k is chosen, and before a given k gets a warning. */
const CHOSEN_SHARE = 0.25;
const WARNING_SHARE = 0.5;
const FIRST_COARSE = 3;

export const waveletAugmentation = defineMethod(waveletAugmentationDescriptor, {
  order: (_equation, { order }) => order,
  cost: waveletCost,
  solve(equation, options, monitor) {
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const discretisation = new WaveletDiscretisation(equation, options, monitor);
    const { coarse } = options;
    const solve = (on: WaveletDiscretisation, watch: Monitor): Augmentation =>
      coarse === undefined
        ? chooseCoarseLevel(on, watch)
        : augmentFrom(on, Math.min(coarse, on.options.level), watch);
    const run = monitor.stage('solve', () => solve(discretisation, monitor));
    if (run.share > WARNING_SHARE)
      warnings.push(
        warn(
          'reduced-order',
          `The coarse level k = ${run.coarse} is too small for this kernel: augmentation adds an error of about ${formatError(run.lag)} to that of collocation, and loses its order. Raise it, or let the method choose it.`,
        ),
      );
    const result = waveletResult(discretisation, run.z, solve);
    return {
      ...result,
      warnings,
      chosen: { ...result.chosen, coarse: run.coarse },
      artifacts: {
        ...result.artifacts,
        iterations: run.iterations,
        figures: [stepsFigure(discretisation, run.coarse)],
      },
    };
  },
});

interface Augmentation {
  coarse: number;
  z: Vector;
  iterations: IterationHistory[];
  /** How far u is from the collocation solution of the same level, and what share of its error that is. */
  lag: number;
  share: number;
}

/**
 * Solves on level k; then, for each finer level n,
 *   zᴴ = (Pₙ − Pₖ) ψ(f + Kz),    zᴸ = Pₖ ψ(f + K(zᴸ + zᴴ)),    z = zᴸ + zᴴ.
 */
function augment(
  discretisation: WaveletDiscretisation,
  k: number,
  monitor: Monitor,
  observe?: AugmentationObserver,
): Augmentation {
  const { wavelet, options, equation } = discretisation;
  const first = solveSystem(discretisation.system(k), options.solver, monitor);
  const iterations = [{ label: `Level ${k}`, residuals: first.residuals }];
  const history: Vector[] = [];
  let [z, low] = [first.z, first.z];
  observe?.('solve', k, z);
  for (let n = k + 1; n <= options.level; n++) {
    const fine = discretisation.system(n);
    const u = valuesOfU(fine, z);
    history.push(u);
    const psi = u.map((value, i) => equation.psi(fine.nodes[i], value));
    const high = addScaled(psi.slice(), -1, prolong(wavelet, restrict(wavelet, psi, k), n));
    observe?.('update', n, addScaled(high.slice(), 1, prolong(wavelet, low, n)));
    const coarse = discretisation.system(k, n);
    const next = solveFrom({ ...coarse, f: valuesOfU(coarse, high) }, low, options.solver, monitor);
    iterations.push({ label: `Level ${n}`, residuals: next.residuals });
    low = next.z;
    z = addScaled(high, 1, prolong(wavelet, low, n));
    observe?.('correct', n, z);
  }
  return { coarse: k, z, iterations, ...measureLag(discretisation, z, history) };
}

/** Each iterate is shown as u = f + Kz, at nodes of the finest level. */
function stepsFigure(discretisation: WaveletDiscretisation, k: number): FigureArtifact {
  return augmentationFigure(k, () => {
    const system = discretisation.system();
    const stride = Math.ceil(system.nodes.length / MOST_POINTS);
    const thinned = (values: Vector): number[] => [...values.filter((_, i) => i % stride === 0)];
    return {
      points: thinned(system.nodes),
      valuesOf: (z) => thinned(valuesOfU(system, z)),
      run: (observe) => augment(discretisation, k, nestedMonitor(), observe),
    };
  });
}

/** Sets one rough Newton step on the finest level against the change in u over the last levels. */
function measureLag(
  discretisation: WaveletDiscretisation,
  z: Vector,
  history: Vector[],
): Pick<Augmentation, 'lag' | 'share'> {
  if (history.length === 0) return { lag: 0, share: 0 };
  const { wavelet, options } = discretisation;
  const system = discretisation.system();
  const state = systemState(system, z);
  const step = state.linearise()(state.residual, 0.02);
  const lag = step ? maxNorm(system.K(step)) : Infinity;
  const u = valuesOfU(system, z);
  const [last, before] = [history.at(-1)!, history.at(-2)];
  const change = maxDistance(u, last);
  const fullRate = 2 ** options.order;
  const rate = before
    ? clamp(maxDistance(restrict(wavelet, last, options.level - 1), before) / change || 2, 2, fullRate)
    : fullRate;
  return { lag, share: lag <= 1e-13 * maxNorm(u) ? 0 : lag / (change / (rate - 1)) };
}

function augmentFrom(discretisation: WaveletDiscretisation, k: number, monitor: Monitor): Augmentation {
  const run = attempt(() => augment(discretisation, k, monitor));
  if (!(run instanceof Failure)) return run;
  if (k === discretisation.options.level) throw run;
  throw new Failure(
    'diverged',
    `Augmentation from the coarse level k = ${k} failed, so k may be too small: raise it, or let the method choose it. ${run.message}`,
  );
}

/** Each try costs a few products with the matrix. With k = n, the last resort, the method is collocation. */
function chooseCoarseLevel(discretisation: WaveletDiscretisation, monitor: Monitor): Augmentation {
  const { level } = discretisation.options;
  for (let k = FIRST_COARSE; k < level; k++) {
    const run = attempt(() => augment(discretisation, k, monitor));
    if (!(run instanceof Failure) && run.share <= CHOSEN_SHARE) return run;
  }
  return augment(discretisation, level, monitor);
}
