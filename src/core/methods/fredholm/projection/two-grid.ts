import { checkAlternative } from '../../../diagnostics/solvability';
import {
  firstThatConverges,
  growingSizes,
  type DefectCorrection,
} from '../../../discretisation/multigrid/defect-correction';
import { smoothingFigure } from '../../../discretisation/multigrid/figures';
import { checkpointsIn, meshOf } from '../../../discretisation/nodal/mesh-artifact';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { once } from '../../../support/cache';
import { matrixArtifact } from '../../descriptor/artifacts';
import { defineMethod } from '../../descriptor/solver';
import { projectionTwoGridDescriptor, type TwoGridOptions } from './descriptors';
import { meshesFigure, schemeFigures } from './figures';
import { fineGrid, GridPair, twoGridIteration } from './grids';
import { gradingWarnings, nodeCount, representable } from './meshing';
import { gradingFor, projectionOrder } from './theory';

const gradingOf = (equation: Hammerstein, { grading, interpolation, cells }: TwoGridOptions): number =>
  representable(equation, grading ?? gradingFor(equation, 'iterated', interpolation), cells);

/**
 * Product integration on a graded mesh, solved by the two-grid iterations of Grammont, Kulkarni and Vasconcelos
 * (2022). A step costs O(m²) and contracts by O(‖(I − πₙ)T‖), or by its square for the default scheme.
 */
export const projectionTwoGrid = defineMethod(projectionTwoGridDescriptor, {
  order: (equation, options) =>
    projectionOrder(
      equation,
      options.iterate ? 'collocation' : 'iterated',
      options.interpolation,
      gradingOf(equation, options),
    ),
  cost({ cells, coarseCells = 8, interpolation, steps = 10 }) {
    const [n, coarse] = [cells, Math.min(cells, coarseCells)].map((size) => nodeCount(interpolation, size));
    const entries = n * (n + coarse);
    const operations = (200 + 8 * steps) * entries + 2e5 * n + 3 * n * coarse ** 2;
    return { n, entries, bytes: 8 * (entries + 4 * n * coarse), operations };
  },
  solve(equation, options, monitor) {
    const { cells, coarseCells, scheme, interpolation, steps } = options;
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const meshing = { interpolation, grading: gradingOf(equation, options) };
    const fine = fineGrid(equation, { ...meshing, cells }, monitor);
    const { K, g } = monitor.stage('assemble', fine.rows);
    monitor.stage('forcing', g);
    const sizes = growingSizes(coarseCells ?? 4, 2, Math.min(cells, coarseCells ?? 256));
    const iterationOn = (size: number): DefectCorrection & { pair: GridPair } => {
      const pair = new GridPair(fine, size, 'coarseCells');
      return { ...twoGridIteration(pair, scheme), pair };
    };
    const { size, iteration, run } = monitor.stage('solve', () =>
      firstThatConverges(sizes, iterationOn, { steps, monitor }),
    );
    const values = iteration.pair.finePart(run.u);
    const u = options.iterate ? fine.space.interpolant(values) : fine.iterate(values);
    return {
      solution: [u],
      n: K.rows,
      nonzeros: K.rows * run.u.length,
      converged: run.converged,
      warnings: [...warnings, ...gradingWarnings(options.grading, meshing.grading), ...run.warnings],
      chosen: { coarseCells: size, grading: meshing.grading, steps: run.steps },
      checkpoints: checkpointsIn(fine.space),
      errorFloor: once(() => fine.hiddenError(values)),
      artifacts: {
        mesh: meshOf(fine.space),
        matrices: [
          matrixArtifact(
            'K',
            'K',
            'The product weights on the fine mesh. This matrix is applied, never factored.',
            K,
          ),
          matrixArtifact('A', 'Coarse', 'πₙTπₙ on the coarse mesh.', iteration.pair.A),
        ],
        iterations: [run.history],
        figures: [
          smoothingFigure(fine.space, iteration, run.u),
          ...schemeFigures(equation, meshing, cells, size),
          meshesFigure(iteration.pair, u),
        ],
      },
    };
  },
});
