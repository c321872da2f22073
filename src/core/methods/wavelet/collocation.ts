import { asHammerstein, type Hammerstein } from '../../problems/classes/hammerstein';
import { checkAlternative } from '../hammerstein/alternative';
import { solveSystem } from '../hammerstein/system';
import { byLevel, defineMethod } from '../method';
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
    const { z, residuals } = monitor.stage('solve', () =>
      solveSystem(discretisation.system(), options.solver, monitor),
    );
    const result = waveletResult(discretisation, z);
    return {
      ...result,
      warnings,
      artifacts: { ...result.artifacts, iterations: [{ label: `Level ${options.level}`, residuals }] },
    };
  },
});
