import { firstThatConverges, growingSizes } from '../../../discretisation/multigrid/defect-correction';
import type { NonlinearOptions } from '../../../discretisation/multigrid/options';
import { compositeNodes, type Interval } from '../../../numerics/approximation/interval';
import { paddedSize } from '../../../numerics/linalg/convolution';
import { EntryMatrix } from '../../../numerics/linalg/operator';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { Surface } from '../../../problems/plane/rectangle/kernel';
import { readRectangle } from '../../../problems/plane/rectangle/read';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import type { Warning } from '../../../support/warning';
import type { Artifacts, MatrixArtifact } from '../../descriptor/artifacts';
import type { Cost } from '../../descriptor/cost';
import type { Measure } from '../../descriptor/result';
import { defineApplication } from '../../descriptor/solver';
import { goesByFft, planeSmoothing } from './cells';
import { rectangleTwoGridDescriptor } from './descriptors';
import {
  centroidGrid,
  checkData,
  checkEigenvalue,
  resampled,
  stepFunction,
  type CentroidGrid,
} from './grids';
import {
  describeRectangle,
  errorOnGrid,
  planeOf,
  REPORTED,
  roughKernelWarnings,
  surfaceFigures,
} from './result';
import { twoGridFigures } from './two-grid-figures';

/** Each step factors a matrix with the square of this many rows. */
const MOST_CHOSEN = 27;

const coarseSizes = ({ cells, coarseCells }: NonlinearOptions): number[] =>
  growingSizes(coarseCells ?? 9, 3, Math.min(cells, coarseCells ?? MOST_CHOSEN));

/** Both ends and some centroids: at even points the ripple of the cells would show as a false pattern. */
function shownPoints(side: Interval, cells: number): number[] {
  const stride = Math.ceil(cells / (cells > 128 ? 16 : 32));
  return [
    side[0],
    ...compositeNodes(side, cells, [0.5]).filter((_, k) => k % stride === stride >> 1),
    side[1],
  ];
}

/**
 * Piecewise constant collocation on a rectangle, solved by the two-grid iteration of Tamme (1995). With
 * ε = h^min(1, 2−ν) for the kernel r^−ν, the error is O(ε²), or O(ε) with the one-node rule; N = h⁻² cells.
 */
export const rectangleTwoGrid = defineApplication(
  rectangleTwoGridDescriptor,
  (options, document) => readRectangle('fredholm', options, document),
  {
    order: (equation, { quadrature, iterate }) =>
      Math.min(iterate ? 0.5 : 1, planeSmoothing(equation) / (quadrature === 'product' ? 1 : 2)),
    cost: (options, equation) => costOf(equation, options),
    solve(equation, options, monitor) {
      const { cells, correction, quadrature, steps } = options;
      if (
        quadrature === 'one-node' &&
        equation.terms.some(({ lines }) => lines.some((exponent) => exponent !== undefined))
      )
        throw new Failure(
          'not-applicable',
          'The one-node rule needs a kernel that is smooth but for one point, and this one is not smooth along a line. Integrate exactly on each cell.',
          { option: 'quadrature' },
        );
      const check = (u: Vector): Warning[] => monitor.stage('estimate', () => checkEigenvalue(equation, u));
      const early = equation.isLinear ? check(Float64Array.of(0)) : undefined;
      const grid = centroidGrid(equation, cells, quadrature, monitor);
      const { size, iteration, run } = monitor.stage('solve', () =>
        firstThatConverges(coarseSizes(options), (coarse) => grid.twoGrid(coarse, correction), {
          steps,
          monitor,
        }),
      );
      const integral = grid.anywhere(run.u);
      const plane = planeOf(
        equation,
        options.iterate ? stepFunction(equation.domain, run.u) : (x, y) => equation.g(x, y) + integral(x, y),
      );
      const u = (x: number, y: number): number => plane.evaluate(x, y);
      const { contraction } = run.history;
      const measures: Measure[] =
        contraction === undefined ? [] : [{ name: 'contraction', label: 'Contraction', value: contraction }];
      const artifacts = (exact?: Surface): Artifacts => ({
        matrices: [
          derivativeArtifact('fine', 'Fine operator T′', grid.cells, () => grid, run.u),
          derivativeArtifact(
            'coarse',
            'Coarse operator T′',
            size,
            () => centroidGrid(equation, size, quadrature),
            run.u,
          ),
        ],
        iterations: [run.history],
        figures: [
          ...surfaceFigures(
            equation,
            u,
            exact,
            equation.domain.map((side) => shownPoints(side, cells)),
            {
              solution: options.iterate
                ? 'The step function itself, which is only of first order between the centroids.'
                : 'The step function put through the equation once more: this iterate keeps the order of the centroids between them.',
              error:
                'The iterate minus the exact solution, at centroids and on the edges. Between centroids it ripples with the cells, which is not drawn.',
            },
          ),
          ...twoGridFigures(equation, exact, options, grid, iteration, run),
        ],
      });
      const products = equation.terms.every(goesByFft) ? 'products by FFT' : 'direct products';
      return {
        n: cells * cells,
        nonzeros: costOf(equation, options).entries,
        converged: run.converged,
        account: `${describeKernel(equation)} on ${describeRectangle(equation.domain)}: ${grid.shape} cells, ${products}, ${run.steps} step${run.steps === 1 ? '' : 's'} with ${size} × ${size} coarse cells.`,
        warnings: [
          ...roughKernelWarnings(equation),
          ...monitor.stage('estimate', () => checkData(equation, grid, run.u)),
          ...(early ?? check(run.u)),
          ...run.warnings,
        ],
        chosen: { coarseCells: size, steps: run.steps },
        measures,
        solution: [],
        plane,
        artifacts: artifacts(),
        against(exact: Surface) {
          const value = maxNorm(grid.centroids.map(([x, y], i) => run.u[i] - exact(x, y)));
          return {
            error: errorOnGrid(equation, u, exact, REPORTED),
            measures: [{ name: 'centroidError', label: 'Error at the centroids', value }, ...measures],
            artifacts: artifacts(exact),
          };
        },
      };
    },
  },
);

function describeKernel({ terms }: RectangleEquation): string {
  const nu = Math.max(...terms.map((term) => term.nu));
  if (terms.some(({ lines }) => lines.some((exponent) => (exponent ?? 0) > 0)))
    return 'A kernel singular along lines';
  if (nu > 0) return `A kernel like r^−${formatNumber(nu)}`;
  return terms.some(({ hasLog }) => hasLog) ? 'A logarithmic kernel' : 'A kernel bounded on the diagonal';
}

function derivativeArtifact(
  id: string,
  label: string,
  cells: number,
  grid: () => CentroidGrid,
  u: Vector,
): MatrixArtifact {
  return {
    id,
    label,
    caption:
      'The integral over the column’s cell at the row’s centroid, linearised at the solution. Cells are numbered row by row, so neighbours lie on parallel diagonals.',
    size: cells ** 2,
    entries: cells ** 4,
    blocks: [0],
    load: () => new EntryMatrix(cells ** 2, cells ** 2, grid().slopes(resampled(u, cells))),
  };
}

/** A value of a kernel counts as 40 operations, and a cell far from the point takes four. */
function costOf({ terms, samples }: RectangleEquation, options: NonlinearOptions): Cost {
  const { cells, steps = 20, correction } = options;
  const n = cells * cells;
  const coarse = coarseSizes(options)[0] ** 2;
  const padded = paddedSize(cells) ** 2;
  const row = 200 * n + 3e5;
  const total = (each: (term: (typeof terms)[number]) => number): number =>
    terms.reduce((sum, term) => sum + each(term), 0);
  const entries = total(({ isDifference }) => (isDifference ? (2 * cells - 1) ** 2 : n * n));
  const product = total((term) =>
    term.isCoupled ? 60 * n * n : term.isDifference ? 12 * padded * Math.log2(padded) : 2 * n * n,
  );
  return {
    n,
    entries,
    bytes:
      8 * entries +
      total(({ isDifference }) => (isDifference ? 32 * padded : 0)) +
      8 * n * (steps + 30) +
      24 * coarse ** 2,
    operations:
      (40 * samples + 200) * (n + coarse + REPORTED ** 2) +
      total(({ isDifference }) => (REPORTED ** 2 + (isDifference ? 10 : n)) * row) +
      (steps + 8) * (2 * product + (correction === 'nonlinear' ? 2 : 0.7) * coarse ** 3),
  };
}
