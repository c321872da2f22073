import { checkAlternative } from '../../../diagnostics/solvability';
import { defineMethod } from '../../descriptor/solver';
import { enrichedGalerkinDescriptor } from './descriptors';
import { GalerkinDiscretisation } from './discretisation';
import { galerkinCost } from './options';
import { galerkinResult } from './result';
import { chosenTerms, iterationGainOf, orderWith } from './singular';
import { solveByGaussSeidel, solveByKrylov } from './solvers';

/** Galerkin's method on V ⊕ Uₙ: singular functions and piecewise linears. Order 2; nearly O(N log N) when compressed. */
export const enrichedGalerkin = defineMethod(enrichedGalerkinDescriptor, {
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
