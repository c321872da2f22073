import { checkAlternative } from '../../../diagnostics/solvability';
import {
  firstThatConverges,
  growingSizes,
  type DefectCorrection,
} from '../../../discretisation/multigrid/defect-correction';
import { smoothingFigure } from '../../../discretisation/multigrid/figures';
import { coarseCellsOption, fineCellsOption, stepsOption } from '../../../discretisation/multigrid/options';
import { checkpointsIn, meshOf } from '../../../discretisation/nodal/mesh-artifact';
import { rowsArtifact } from '../../../discretisation/nodal/rows';
import { asLinearFredholm, type Hammerstein } from '../../../problems/classes/hammerstein';
import { once } from '../../../support/cache';
import { byCells, defineMethod } from '../../descriptor/method';
import { meshesFigure, schemeFigures } from './figures';
import { fineGrid, GridPair, TWO_GRID_SCHEMES, twoGridIteration, type TwoGridScheme } from './grids';
import { gradingWarnings, meshingOptions, nodeCount, representable, type MeshingOptions } from './meshing';
import { gradingFor, projectionOrder } from './theory';

interface TwoGridOptions extends MeshingOptions {
  cells: number;
  coarseCells?: number;
  scheme: TwoGridScheme;
  steps?: number;
}

const gradingOf = (equation: Hammerstein, { grading, interpolation, cells }: TwoGridOptions): number =>
  representable(equation, grading ?? gradingFor(equation, 'iterated', interpolation), cells);

/**
 * Product integration on a graded mesh, solved by the two-grid iterations of Grammont, Kulkarni and Vasconcelos
 * (2022). A step costs O(m²) and contracts by O(‖(I − πₙ)T‖), or by its square for the default scheme.
 */
export const projectionTwoGrid = defineMethod<Hammerstein, TwoGridOptions>({
  id: 'projection-two-grid',
  name: 'Two-grid projection',
  summary:
    'Product integration on a fine graded mesh, solved by iterating with a projection on a coarse one.',
  reference: 'grammont2022',
  takes: asLinearFredholm,
  options: {
    cells: fineCellsOption,
    coarseCells: coarseCellsOption,
    scheme: {
      type: 'choice',
      label: 'Scheme',
      help: 'The coarse solver. Method 1 applies it to the residual, and method 2 smooths the residual first.',
      default: 'modified-2',
      choices: TWO_GRID_SCHEMES,
    },
    ...meshingOptions,
    steps: stepsOption,
  },
  refinement: byCells,
  order: (equation, options) =>
    projectionOrder(equation, 'iterated', options.interpolation, gradingOf(equation, options)),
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
    const u = fine.iterate(values);
    return {
      solution: [u],
      n: K.length,
      nonzeros: K.length * run.u.length,
      converged: run.converged,
      warnings: [...warnings, ...gradingWarnings(options.grading, meshing.grading), ...run.warnings],
      chosen: { coarseCells: size, grading: meshing.grading, steps: run.steps },
      checkpoints: checkpointsIn(fine.space),
      errorFloor: once(() => fine.hiddenError(values)),
      artifacts: {
        mesh: meshOf(fine.space),
        matrices: [
          rowsArtifact(
            'K',
            'K',
            'The product weights on the fine mesh. This matrix is applied, never factored.',
            K,
          ),
          rowsArtifact('A', 'Coarse', 'πₙTπₙ on the coarse mesh.', iteration.pair.A),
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
