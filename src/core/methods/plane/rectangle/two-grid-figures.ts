import {
  correctDefects,
  type DefectCorrection,
  type IterationRun,
} from '../../../discretisation/multigrid/defect-correction';
import { tammeEpsilon } from '../../../discretisation/multigrid/nonlinear-two-grid';
import type { NonlinearOptions } from '../../../discretisation/multigrid/options';
import { compositeNodes, uniformPoints } from '../../../numerics/approximation/interval';
import { maxDistance, minus, type Vector } from '../../../numerics/linalg/vector';
import type { Rectangle } from '../../../numerics/quadrature/plane';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { Surface } from '../../../problems/plane/rectangle/kernel';
import { once } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import { logSeries, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { planeSmoothing } from './cells';
import { centroidGrid, resampled, type CentroidGrid } from './grids';
import { planeAxes } from './result';

/** Figures that solve again do so on at most this many cells a side. */
const LARGEST = 45;
const COARSE_SIZES = [3, 5, 9, 15];
/** A second fine size, which shows how little the contraction depends on it. */
const SECOND = 12;

interface Trial extends IterationRun {
  size: number;
}

function gridLines(
  label: string,
  [across, along]: Rectangle,
  cells: number,
  style: FigureSeries['style'],
): FigureSeries {
  const [xs, ys] = [across, along].map((side) => uniformPoints(side, cells + 1));
  return {
    label,
    x: [...xs.flatMap((x) => [x, x, x]), ...ys.flatMap(() => [...across, across[1]])],
    y: [...xs.flatMap(() => [...along, null]), ...ys.flatMap((y) => [y, y, null])],
    style,
  };
}

export function twoGridFigures(
  equation: RectangleEquation,
  exact: Surface | undefined,
  { correction, quadrature }: NonlinearOptions,
  grid: CentroidGrid,
  iteration: DefectCorrection,
  run: IterationRun,
): FigureArtifact[] {
  const { domain, unknown, variables } = equation;
  const { cells } = grid;
  const small = Math.min(cells, LARGEST);
  const trialsOn = (fine: CentroidGrid): Trial[] =>
    COARSE_SIZES.filter((size) => size <= fine.cells).flatMap((size) => {
      const trial = attempt(() => correctDefects(fine.twoGrid(size, correction), { steps: 12 }));
      return trial instanceof Failure ? [] : [{ size, ...trial }];
    });
  const trials = once(() => {
    const fine = small === cells ? grid : centroidGrid(equation, small, quadrature);
    return { fine, runs: trialsOn(fine) };
  });
  return [
    {
      id: 'grids',
      view: 'Mesh',
      title: 'The two grids',
      caption:
        'The step function on the fine cells. Newton’s method sees only the coarse ones, each through the fine cell at its centre.',
      draw() {
        const shown = Math.min(cells, 243);
        const [x, y] = domain.map((side) => [...compositeNodes(side, shown, [0.5])]);
        const values = resampled(run.u, shown);
        const z = y.map((_, j) => [...values.subarray(j * shown, (j + 1) * shown)]);
        const fine = cells <= 81 ? [gridLines('fine cells', domain, cells, 'faint')] : [];
        const series = [...fine, gridLines('coarse cells', domain, iteration.coarse.cells, 'line')];
        return { ...planeAxes(equation), series, map: { label: unknown, x, y, z } };
      },
    },
    {
      id: 'first-step',
      view: 'Solution',
      title: 'The first step, along the middle row of cells',
      caption:
        'The integral smooths the staircase from the coarse grid, and a second staircase corrects the result.',
      draw() {
        const { start } = iteration;
        const { smoothed, corrected } = iteration.step(start, iteration.residual(start));
        const first = cells * Math.floor(cells / 2);
        const x = [...compositeNodes(domain[0], cells, [0.5])];
        const curve = (label: string, values: Vector): FigureSeries => ({
          label,
          x,
          y: Array.from(minus(values, run.u).subarray(first, first + cells), (value) =>
            Number.isFinite(value) ? value : null,
          ),
        });
        const series = [curve('start', start), curve('smoothed', smoothed), curve('corrected', corrected)];
        return { x: { title: variables[0] }, y: { title: 'difference from the last iterate' }, series };
      },
    },
    {
      id: 'coarse-sizes',
      view: 'Error',
      title: `${exact ? 'Error' : 'Residual'} against step, for several coarse grids`,
      caption: `On ${small} × ${small} fine cells. The coarse grid sets the slope${exact ? ', and the fine grid the floor' : ''}.`,
      draw() {
        const { fine, runs } = trials();
        const truth = exact && fine.centroids.map(([x, y]) => exact(x, y));
        const series = runs.map(({ size, iterates, history }) => {
          const values = truth ? iterates.map((u) => maxDistance(u, truth)) : history.residuals;
          return logSeries(`${size} × ${size} coarse cells`, values.keys(), values);
        });
        return {
          x: { title: 'step' },
          y: { title: exact ? 'error at the centroids' : 'residual', log: true },
          series,
        };
      },
    },
    {
      id: 'contraction',
      view: 'Error',
      title: 'Contraction against the coarse width',
      caption:
        'The factor by which a step shrinks the error follows ε of the coarse grid, and hardly depends on the fine one. Above 1 the iteration diverges.',
      draw() {
        const widthOf = (size: number): number => Math.hypot(...domain.map(([a, b]) => b - a)) / size;
        const curve = (fine: number, all: Trial[]): FigureSeries => {
          const runs = all.filter(({ size }) => size < fine);
          return logSeries(
            `${fine} × ${fine} fine cells`,
            runs.map(({ size }) => widthOf(size)),
            runs.map(({ history }) => history.contraction),
          );
        };
        const series = [curve(small, trials().runs)];
        if (small > SECOND)
          series.unshift(curve(SECOND, trialsOn(centroidGrid(equation, SECOND, quadrature))));
        const hasLog = equation.terms.some(({ nu }) => nu === 1);
        const epsilon = COARSE_SIZES.map((size) => tammeEpsilon(size, planeSmoothing(equation), hasLog));
        return {
          x: { title: 'coarse diameter h*', log: true },
          y: { title: 'contraction', log: true },
          series: [...series, logSeries('ε(h*)', COARSE_SIZES.map(widthOf), epsilon, 'guide')],
        };
      },
    },
  ];
}
