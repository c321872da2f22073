import {
  correctDefects,
  type DefectCorrection,
  type IterationRun,
} from '../../../discretisation/multigrid/defect-correction';
import { solveNear, tammeEpsilon } from '../../../discretisation/multigrid/nonlinear-two-grid';
import type { CellQuadrature, Correction } from '../../../discretisation/multigrid/options';
import { maxDistance, maxNorm, minus, type Vector } from '../../../numerics/linalg/vector';
import type { Urysohn } from '../../../problems/classes/urysohn';
import { smoothingOf } from '../../../problems/kernel/singularity';
import { attempt, Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { logSeries, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { midpointGrid, type MidpointGrid } from './grid';

interface Variant {
  correction: Correction;
  quadrature: CellQuadrature;
}

const COARSE_SIZES = [3, 9, 27, 81];
/** Figures that solve again do so on at most this many cells. */
const LARGEST = 243;

const nodalSeries = (
  label: string,
  { space }: MidpointGrid,
  values: Vector,
  style?: FigureSeries['style'],
): FigureSeries => ({
  label,
  x: [...space.nodes],
  y: Array.from(values, (value) => (Number.isFinite(value) ? value : null)),
  style,
});

export function nonlinearFigures(
  equation: Urysohn,
  { correction, quadrature }: Variant,
  grid: MidpointGrid,
  iteration: DefectCorrection,
): FigureArtifact[] {
  const { domain, singularity } = equation.base;
  const length = domain[1] - domain[0];
  const runOn = (fine: MidpointGrid, coarse: number, steps?: number): IterationRun | undefined => {
    const run = attempt(() => correctDefects(fine.twoGrid(coarse, correction), { steps }));
    return run instanceof Failure ? undefined : run;
  };
  return [
    {
      id: 'first-step',
      view: 'Solution',
      title: 'The first step, taken apart',
      caption:
        'The integral smooths the staircase from the coarse grid, and a second staircase corrects the result.',
      draw({ variable, unknowns: [u] }) {
        const { start } = iteration;
        const { smoothed, corrected } = iteration.step(start, iteration.residual(start));
        const curves = {
          start,
          smoothed,
          'coarse correction': minus(corrected, smoothed),
          result: corrected,
        };
        const series = Object.entries(curves).map(([label, values]) => nodalSeries(label, grid, values));
        return { x: { title: variable }, y: { title: u }, series };
      },
    },
    {
      id: 'coarse-sizes',
      view: 'Error',
      title: 'Error against step, for several coarse grids',
      caption: `On ${Math.min(grid.cells, LARGEST)} fine cells. The coarse grid sets the slope, and the fine grid the floor.`,
      draw(context) {
        const fine = grid.cells > LARGEST ? midpointGrid(equation, LARGEST, quadrature) : grid;
        // Without an exact solution the reference is a solve on four times the cells, too slow for a large grid.
        const reference =
          grid.cells > LARGEST ? grid.iterate(correctDefects(iteration).u) : context.reference().solution[0];
        const truth = fine.space.nodes.map((t) => reference(t));
        const sizes = new Set([...COARSE_SIZES, iteration.coarse.cells].filter((size) => size <= fine.cells));
        const series = [...sizes].flatMap((size) => {
          const errors = runOn(fine, size, 10)?.iterates.map((u) => maxDistance(u, truth));
          return errors ? [logSeries(`${size} coarse cells`, errors.keys(), errors)] : [];
        });
        return { x: { title: 'step' }, y: { title: 'error at the midpoints', log: true }, series };
      },
    },
    {
      id: 'contraction',
      view: 'Error',
      title: 'Contraction against the coarse width',
      caption:
        'The factor follows ε of the coarse grid, and hardly depends on the fine one. A gap means divergence.',
      draw() {
        const widths = COARSE_SIZES.map((size) => length / size);
        const series = [27, 81, LARGEST].map((cells) => {
          const fine = midpointGrid(equation, cells, quadrature);
          const factors = COARSE_SIZES.map((size) =>
            size < cells ? runOn(fine, size)?.history.contraction : undefined,
          );
          return logSeries(`${cells} fine cells`, widths, factors);
        });
        const epsilon = COARSE_SIZES.map((size) =>
          tammeEpsilon(size, smoothingOf(singularity), singularity.kind === 'log'),
        );
        return {
          x: { title: 'coarse width h*', log: true },
          y: { title: 'contraction', log: true },
          series: [...series, logSeries('ε(h*)', widths, epsilon, 'guide')],
        };
      },
    },
    {
      id: 'starts',
      view: 'Solution',
      title: 'Solutions from several starts',
      caption: 'Newton’s method on 27 cells, from constant guesses. Distinct curves are distinct solutions.',
      draw({ variable, unknowns: [u] }) {
        const small = midpointGrid(equation, 27, quadrature);
        const unit = Math.max(1, Math.round(maxNorm(iteration.start)));
        const found: { values: Vector; starts: string[] }[] = [];
        for (const start of [-2, -1, 0, 1, 2].map((k) => k * unit)) {
          const values = solveNear(
            small,
            small.f,
            small.f.map(() => start),
          );
          if (!values) continue;
          const same = found.find((each) => maxDistance(each.values, values) < 1e-7 * unit);
          if (same) same.starts.push(formatNumber(start));
          else found.push({ values, starts: [formatNumber(start)] });
        }
        const series = found.map(({ values, starts }) =>
          nodalSeries(`from ${starts.join(', ')}`, small, values),
        );
        return {
          x: { title: variable },
          y: { title: u },
          series: [...series, nodalSeries('this run’s start', grid, iteration.start, 'guide')],
        };
      },
    },
  ];
}
