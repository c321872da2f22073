import { attempt, Failure } from '../../failure';
import type { Vector } from '../../numerics/vector';
import { prolong } from '../../numerics/wavelets/pyramid';
import { asHammerstein, type Hammerstein } from '../../problems/classes/hammerstein';
import type { IterationHistory } from '../artifacts';
import { checkAlternative } from '../hammerstein/alternative';
import { solveFrom, solveSystem } from '../hammerstein/system';
import { byLevel, defineMethod, type Monitor } from '../method';
import { within } from '../monitor';
import { WaveletDiscretisation } from './discretisation';
import { waveletCompression, waveletCost, waveletOptions, type WaveletOptions } from './options';
import { waveletResult } from './result';

/** Solves zₙ = Pₙψ(·, f + Kzₙ) and returns uₙ = f + Kzₙ. Order κ; O(N log N) when compressed. */
export const waveletCollocation = defineMethod<Hammerstein, WaveletOptions>({
  id: 'wavelet-collocation',
  name: 'Wavelet collocation',
  summary: 'Collocation in a multiwavelet basis, where the matrix can be truncated to O(N log N) entries.',
  reference: 'kaneko2012',
  takes: asHammerstein,
  options: waveletOptions,
  refinement: byLevel,
  compression: waveletCompression,
  order: (_equation, { order }) => order,
  cost: waveletCost,
  solve(equation, options, monitor) {
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const discretisation = new WaveletDiscretisation(equation, options, monitor);
    const { z, iterations } = monitor.stage('solve', () => collocate(discretisation, monitor));
    const result = waveletResult(discretisation, z, collocate);
    return { ...result, warnings, artifacts: { ...result.artifacts, iterations } };
  },
});

interface Solved {
  z: Vector;
  iterations: IterationHistory[];
}

function collocate(discretisation: WaveletDiscretisation, monitor: Monitor): Solved {
  return (
    solveNested(discretisation, monitor) ?? solveOn(discretisation, discretisation.options.level, monitor)
  );
}

function solveOn(discretisation: WaveletDiscretisation, level: number, monitor: Monitor): Solved {
  const { z, residuals } = solveSystem(discretisation.system(level), discretisation.options.solver, monitor);
  return { z, iterations: [{ label: `Level ${level}`, residuals }] };
}

/** Below this level a solve takes too little time to be worth a second one. */
const FIRST_NESTED = 11;
const LEVELS_DOWN = 4;

/**
 * Newton's method from the solution of a coarser level, which saves most products with the whole matrix.
 * Undefined if that does not lead to a solution. A frozen Jacobian is by definition that of the user's start.
 */
function solveNested(discretisation: WaveletDiscretisation, monitor: Monitor): Solved | undefined {
  const { wavelet, options } = discretisation;
  const { level, solver } = options;
  if (level < FIRST_NESTED || solver === 'frozen') return undefined;
  const solved = attempt(() => {
    const coarse = solveOn(discretisation, level - LEVELS_DOWN, within(monitor));
    const start = prolong(wavelet, coarse.z, level);
    const { z, residuals } = solveFrom(discretisation.system(), start, solver, monitor);
    return { z, iterations: [...coarse.iterations, { label: `Level ${level}`, residuals }] };
  });
  return solved instanceof Failure ? undefined : solved;
}
