import { checkAlternative } from '../../../diagnostics/solvability';
import { asLinearEquation, type LinearEquation } from '../../../problems/classes/linear-fredholm';
import { byLevel, defineMethod } from '../../descriptor/method';
import { GalerkinDiscretisation } from './discretisation';
import { galerkinCompression, galerkinCost, galerkinOptions, type GalerkinOptions } from './options';
import { galerkinResult } from './result';
import { chosenTerms, iterationGainOf, orderWith } from './singular';
import { solveByGaussSeidel, solveByKrylov } from './solvers';

interface EnrichedOptions extends GalerkinOptions {
  solver: 'krylov' | 'gauss-seidel';
}

/** Galerkin's method on V ⊕ Uₙ: singular functions and piecewise linears. Order 2; nearly O(N log N) when compressed. */
export const enrichedGalerkin = defineMethod<LinearEquation, EnrichedOptions>({
  id: 'enriched-galerkin',
  name: 'Enriched Galerkin',
  summary:
    'Galerkin’s method with linear multiwavelets and the singular functions of the kernel, which keep order 2 where the solution is not smooth.',
  reference: 'chen2012',
  takes: asLinearEquation,
  options: {
    ...galerkinOptions,
    solver: {
      type: 'choice',
      label: 'Solver',
      help: 'GMRES to rounding, or the paper’s Gauss–Seidel, which diverges for some strong kernels.',
      default: 'krylov',
      choices: { krylov: 'Krylov', 'gauss-seidel': 'Gauss–Seidel' },
    },
  },
  refinement: byLevel,
  compression: galerkinCompression,
  order(equation, { singular, iterate, compress }) {
    const order = orderWith(equation, chosenTerms(equation, singular));
    if (order === undefined || !iterate) return order;
    // Truncation is designed for order 2, and promises no more to the iterate.
    return Math.min(compress ? 2 : 4, order + iterationGainOf(equation.source.singularity));
  },
  cost: galerkinCost,
  solve(equation, options, monitor) {
    const warnings = monitor.stage('estimate', () => checkAlternative(equation.source));
    const discretisation = new GalerkinDiscretisation(equation, options, monitor);
    if (options.solver === 'krylov')
      return galerkinResult(
        discretisation,
        monitor.stage('solve', () => solveByKrylov(discretisation)),
        warnings,
      );
    const { x, history } = monitor.stage('solve', () => solveByGaussSeidel(discretisation));
    const result = galerkinResult(discretisation, x, warnings);
    return { ...result, artifacts: { ...result.artifacts, iterations: [history] } };
  },
});
