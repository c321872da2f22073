import { checkAlternative } from '../../../diagnostics/solvability';
import { solveFrom, solveSystem } from '../../../discretisation/nodal/system';
import { addScaled, maxNorm, scale, type Vector } from '../../../numerics/linalg/vector';
import { prolong } from '../../../numerics/wavelets/pyramid';
import { once } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import type { IterationHistory } from '../../descriptor/artifacts';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import { defineMethod } from '../../descriptor/solver';
import { waveletCollocationDescriptor } from './descriptors';
import { WaveletDiscretisation } from './discretisation';
import { waveletCost } from './options';
import { waveletResult } from './result';

/** Solves zₙ = Pₙψ(·, f + Kzₙ) and returns uₙ = f + Kzₙ. Order κ; O(N log N) when compressed. */
export const waveletCollocation = defineMethod(waveletCollocationDescriptor, {
  order: (_equation, { order, extrapolate }) => (extrapolate ? undefined : order),
  cost: waveletCost,
  solve(equation, options, monitor) {
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const discretisation = new WaveletDiscretisation(equation, options, monitor);
    const { z, iterations, gain } = monitor.stage('solve', () =>
      collocate(discretisation, options.extrapolate, monitor),
    );
    const result = waveletResult(discretisation, z, (coarser, inner) =>
      collocate(coarser, options.extrapolate, inner),
    );
    const errorFloor = once(
      () => result.errorFloor!() + (gain ? UNEXTRAPOLATED * maxNorm(discretisation.system().K(gain)) : 0),
    );
    return { ...result, errorFloor, warnings, artifacts: { ...result.artifacts, iterations } };
  },
});

/** The share of the error that truncation may cause. It follows no power of h, so extrapolation leaves it; empirical. */
const UNEXTRAPOLATED = 0.25;

interface Solved {
  z: Vector;
  iterations: IterationHistory[];
  /** What extrapolation added to z. */
  gain?: Vector;
}

function collocate(discretisation: WaveletDiscretisation, extrapolate: boolean, monitor: Monitor): Solved {
  const { wavelet, options } = discretisation;
  const { level, order } = options;
  if (!extrapolate || level === 0) return solveOn(discretisation, level, monitor);
  // From the coarser solution, so that both belong to one branch.
  const coarse = solveOn(discretisation, level - 1, nestedMonitor(monitor));
  const { z, iterations } = refine(discretisation, coarse, level, monitor);
  const gain = scale(addScaled(prolong(wavelet, coarse.z, level), -1, z), -1 / (2 ** order - 1));
  return { z: addScaled(z.slice(), 1, gain), iterations, gain };
}

/** Below this level a solve takes too little time to be worth a second one. */
const FIRST_NESTED = 11;
const LEVELS_DOWN = 4;

/**
 * A fine level starts from the solution of a coarser one, if that leads to a solution, which saves most products
 * with the whole matrix. A frozen Jacobian is by definition that of the user's start.
 */
function solveOn(discretisation: WaveletDiscretisation, level: number, monitor: Monitor): Solved {
  const { solver } = discretisation.options;
  if (level >= FIRST_NESTED && solver !== 'frozen') {
    const nested = attempt(() =>
      refine(
        discretisation,
        solveOn(discretisation, level - LEVELS_DOWN, nestedMonitor(monitor)),
        level,
        monitor,
      ),
    );
    if (!(nested instanceof Failure)) return nested;
  }
  const { z, residuals } = solveSystem(discretisation.system(level), solver, monitor);
  return { z, iterations: [{ label: `Level ${level}`, residuals }] };
}

function refine(
  discretisation: WaveletDiscretisation,
  coarse: Solved,
  level: number,
  monitor: Monitor,
): Solved {
  const { wavelet, options } = discretisation;
  const system = {
    ...discretisation.system(level),
    preconditioner:
      level < FIRST_NESTED ? undefined : discretisation.preconditioner(level, level - LEVELS_DOWN),
  };
  const { z, residuals } = solveFrom(system, prolong(wavelet, coarse.z, level), options.solver, monitor);
  return { z, iterations: [...coarse.iterations, { label: `Level ${level}`, residuals }] };
}
