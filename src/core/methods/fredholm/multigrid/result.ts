import type { IterationRun } from '../../../discretisation/multigrid/defect-correction';
import { checkpointsIn } from '../../../discretisation/nodal/mesh-artifact';
import { once } from '../../../support/cache';
import { matrixArtifact } from '../../descriptor/artifacts';
import type { FigureArtifact } from '../../descriptor/figure';
import type { Result } from '../../descriptor/result';
import { cycleFigure } from './figures';
import type { NestedGrids } from './grids';
import type { Cycling } from './schemes';
import { walkFigure } from './walk';

/** The last iterate, or by default Nyström's interpolant of it, with what both multigrid methods show. */
export function cyclingResult(
  grids: NestedGrids,
  settings: Cycling,
  run: IterationRun,
  figures: FigureArtifact[],
  isIterate = false,
): Result {
  const { space, rows, iterate, hiddenError } = grids.at(settings.level);
  const n = space.nodes.length;
  return {
    solution: [isIterate ? space.interpolant(run.u) : iterate(run.u)],
    n,
    nonzeros: n * n,
    converged: run.converged,
    warnings: run.warnings,
    checkpoints: checkpointsIn(space),
    errorFloor: once(() => hiddenError(run.u)),
    artifacts: {
      mesh: { knots: [...space.distances], nodes: [...space.distances] },
      matrices: [
        matrixArtifact(
          'K',
          'K',
          'The quadrature weights on the finest grid. Cycles only apply this matrix.',
          rows().K,
        ),
        matrixArtifact(
          'K0',
          'Coarsest',
          'The same on the grid that is solved directly.',
          grids.at(settings.coarse).rows().K,
        ),
      ],
      iterations: [run.history],
      figures: [walkFigure(grids, settings), cycleFigure(settings), ...figures],
    },
  };
}
