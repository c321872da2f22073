import { checkAlternative } from '../../../diagnostics/solvability';
import { unresolvedAtNodes } from '../../../diagnostics/unresolved-data';
import { firstThatConverges, growingSizes } from '../../../discretisation/multigrid/defect-correction';
import { smoothingFigure } from '../../../discretisation/multigrid/figures';
import type { NonlinearOptions } from '../../../discretisation/multigrid/options';
import { checkpointsIn, meshOf } from '../../../discretisation/nodal/mesh-artifact';
import { smoothingOf } from '../../../problems/kernel/singularity';
import { once } from '../../../support/cache';
import { matrixArtifact } from '../../descriptor/artifacts';
import { defineMethod } from '../../descriptor/solver';
import { nonlinearTwoGridDescriptor } from './descriptors';
import { nonlinearFigures } from './figures';
import { midpointGrid } from './grid';

const MOST_CHOSEN = 243;

/**
 * The paper advises √N coarse cells; a power of 3 keeps its grids nested. The one-node rule drops three cells
 * of every row, so that on a grid as coarse as that it may lead to another solution.
 */
function coarseSizes({ cells, coarseCells, quadrature }: NonlinearOptions): number[] {
  const advised = 3 ** Math.max(quadrature === 'product' ? 2 : 4, Math.round(Math.log(cells) / Math.log(9)));
  return growingSizes(coarseCells ?? advised, 3, Math.min(cells, coarseCells ?? MOST_CHOSEN));
}

/**
 * Piecewise constant collocation, solved by the two-grid iteration of Tamme (1995). With ε = h^(1−ν) for the
 * kernel |t − s|^−ν, and h for a bounded one, the error is O(ε²), or O(ε) with the one-node rule.
 */
export const nonlinearTwoGrid = defineMethod(nonlinearTwoGridDescriptor, {
  order: ({ base: { singularity } }, { quadrature, iterate }) =>
    (quadrature === 'product' && !iterate ? 2 : 1) * Math.min(1, smoothingOf(singularity)),
  cost(options, { coupled }) {
    const { cells: n, steps = 15 } = options;
    const [coarse] = coarseSizes(options);
    return {
      n,
      entries: n * n,
      bytes: 8 * n * n + 24 * coarse ** 2,
      operations: 200 * n * n + 2e5 * n + steps * ((coupled ? 200 : 4) * n * n + coarse ** 3),
    };
  },
  solve(equation, options, monitor) {
    const { cells, correction, quadrature, steps } = options;
    const warnings = monitor.stage('estimate', () => checkAlternative(equation.base));
    const grid = midpointGrid(equation, cells, quadrature, monitor);
    const { size, iteration, run } = monitor.stage('solve', () =>
      firstThatConverges(coarseSizes(options), (coarse) => grid.twoGrid(coarse, correction), {
        steps,
        monitor,
      }),
    );
    const u = grid.iterate(run.u);
    return {
      solution: [options.iterate ? grid.space.interpolant(run.u) : u],
      n: cells,
      nonzeros: cells * cells,
      converged: run.converged,
      warnings: [...warnings, ...run.warnings],
      chosen: { coarseCells: size, steps: run.steps },
      checkpoints: checkpointsIn(grid.space),
      errorFloor: once(() => unresolvedAtNodes(equation.base, grid.space, grid.psi(run.u), u)),
      artifacts: {
        mesh: meshOf(grid.space),
        matrices: [
          matrixArtifact(
            'K',
            'K',
            'The weight of the column’s cell in the integral at the row’s midpoint.',
            grid.weights,
          ),
        ],
        iterations: [run.history],
        figures: [
          smoothingFigure(grid.space, iteration, run.u),
          ...nonlinearFigures(equation, options, grid, iteration),
        ],
      },
    };
  },
});

export default [nonlinearTwoGrid];
