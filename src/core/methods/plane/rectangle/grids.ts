import { checkSolvability, onMeshes, solvabilityOf } from '../../../diagnostics/solvability';
import { unseenDataWarnings, type CellSample } from '../../../diagnostics/unresolved-data';
import type { DefectCorrection } from '../../../discretisation/multigrid/defect-correction';
import {
  nonlinearIteration,
  solveNear,
  type NonlinearGrid,
} from '../../../discretisation/multigrid/nonlinear-two-grid';
import type { CellQuadrature, Correction } from '../../../discretisation/multigrid/options';
import { probePoints, type Interval } from '../../../numerics/approximation/interval';
import { denseMatrix, inverseNorm } from '../../../numerics/linalg/dense';
import type { Vector } from '../../../numerics/linalg/vector';
import type { Rectangle } from '../../../numerics/quadrature/plane';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { Surface } from '../../../problems/plane/rectangle/kernel';
import { Failure } from '../../../support/failure';
import type { Warning } from '../../../support/warning';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import { cellOperator, type CellOperator } from './cells';

/** Piecewise constant collocation at the centroids. */
export interface CentroidGrid extends CellOperator, NonlinearGrid {
  derivative: CellOperator['derivative'];
  T: CellOperator['T'];
  twoGrid(coarseCells: number, correction: Correction): DefectCorrection;
}

/** A step function on one grid, read at the centroids of another: injection one way, and copying the other. */
export function resampled(u: Vector, to: number): Vector {
  const from = Math.sqrt(u.length);
  const cellOf = (k: number): number => Math.floor(((k + 0.5) * from) / to);
  return new Float64Array(to * to).map((_, k) => u[cellOf(Math.floor(k / to)) * from + cellOf(k % to)]);
}

export function stepFunction([across, along]: Rectangle, u: Vector): Surface {
  const cells = Math.sqrt(u.length);
  const cellOf = (t: number, [a, b]: Interval): number =>
    Math.min(cells - 1, Math.floor((cells * (t - a)) / (b - a)));
  return (x, y) => u[cellOf(y, along) * cells + cellOf(x, across)];
}

export function centroidGrid(
  equation: RectangleEquation,
  cells: number,
  quadrature: CellQuadrature,
  monitor: Monitor = nestedMonitor(),
): CentroidGrid {
  const { g, guess } = equation;
  const operator = monitor.stage('assemble', () => cellOperator(equation, cells, quadrature, monitor));
  const { centroids } = operator;
  const f = monitor.stage('forcing', () =>
    Float64Array.from(centroids, ([x, y], i) => {
      if (i % cells === 0) monitor.progress(i / centroids.length);
      return g(x, y);
    }),
  );
  const grid: CentroidGrid = {
    ...operator,
    shape: `${cells} × ${cells}`,
    f,
    solve() {
      const starts = guess ? [Float64Array.from(centroids, ([x, y]) => guess(x, y))] : [f, f.map(() => 0)];
      for (const start of starts) {
        const root = solveNear(grid, f, start);
        if (root) return root;
      }
      throw equation.isLinear
        ? new Failure('singular', SINGULAR)
        : new Failure(
            'diverged',
            'Newton’s method diverged. Give a guess near the solution; the equation may have none.',
          );
    },
    twoGrid(coarseCells, correction) {
      const coarse = coarseCells === cells ? grid : centroidGrid(equation, coarseCells, quadrature);
      const transfer = {
        restrict: (u: Vector) => resampled(u, coarseCells),
        prolong: (u: Vector) => resampled(u, cells),
      };
      return nonlinearIteration(grid, coarse, transfer, correction);
    },
  };
  return grid;
}

/** The right side and the smooth factors of the integrand are read at the centroids alone. */
export function checkData(
  { domain, g, samples, terms }: RectangleEquation,
  { cells, centroids }: CentroidGrid,
  u: Vector,
): Warning[] {
  const [width, height] = domain.map(([a, b]) => (b - a) / cells);
  const check = (name: string, f: (p: number, q: number, u: number) => number): Warning[] => {
    const seen = u.map((value, i) => f(...centroids[i], value));
    const sample: CellSample = (i, s, t) => [
      f(centroids[i][0] + (s - 0.5) * width, centroids[i][1] + (t - 0.5) * height, u[i]),
      seen[i],
    ];
    return unseenDataWarnings(name, u.length, sample, 'cells');
  };
  const [[x], [y]] = domain.map((side) => probePoints(side, 1));
  return [
    // One that is made from the exact solution is too dear to sample, and then the error is measured anyway.
    ...(samples > 1 ? [] : check('The right side', g)),
    ...terms
      .flatMap(({ density }) => check('The integrand', (p, q, value) => density(x, y, p, q, value)))
      .slice(0, 1),
  ];
}

const SINGULAR =
  'The system is singular: 1 is an eigenvalue of the integral operator, so the equation has no solution or many. Change the factor of the integral.';

/** The test for solvability, on T′(u). Its eigenvalues move by O(h²). A linear equation is refused; for another it is a warning. */
export function checkEigenvalue(equation: RectangleEquation, u: Vector): Warning[] {
  const normOn = (cells: number): number => {
    const entry = cellOperator(equation, cells, 'product').slopes(resampled(u, cells));
    return inverseNorm(denseMatrix(cells * cells, (i, j) => Number(i === j) - entry(i, j)));
  };
  const { verdict, norm } = solvabilityOf(onMeshes([4, 8, 16], normOn), 4);
  return checkSolvability(
    { verdict: verdict === 'singular' && !equation.isLinear ? 'undecided' : verdict, norm },
    `${SINGULAR} (It is 1 as nearly as a grid of 16 × 16 cells can tell.)`,
    'the linearised operator has an eigenvalue near 1. Check the result at a larger size',
  );
}
