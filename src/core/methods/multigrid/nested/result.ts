import { once } from '../../../once';
import type { FigureArtifact } from '../../figure';
import type { Result } from '../../method';
import type { Run } from '../driver';
import { rowsArtifact } from '../operator';
import { checkpointsIn } from '../result';
import { cycleFigure } from './figures';
import type { NestedGrids } from './grids';
import type { Cycling } from './schemes';
import { walkFigure } from './walk';

/** Nyström's interpolant of the last iterate, with what both multigrid methods show. */
export function cyclingResult(
  grids: NestedGrids,
  settings: Cycling,
  run: Run,
  figures: FigureArtifact[],
): Result {
  const { space, rows, iterate, hiddenError } = grids.at(settings.level);
  const n = space.nodes.length;
  return {
    solution: [iterate(run.u)],
    n,
    nonzeros: n * n,
    converged: run.converged,
    warnings: run.warnings,
    checkpoints: checkpointsIn(space),
    errorFloor: once(() => hiddenError(run.u)),
    artifacts: {
      mesh: { knots: [...space.distances], nodes: [...space.distances] },
      matrices: [
        rowsArtifact(
          'K',
          'K',
          'The quadrature weights on the finest grid. Cycles only apply this matrix.',
          rows().K,
        ),
        rowsArtifact(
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
