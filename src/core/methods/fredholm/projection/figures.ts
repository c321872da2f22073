import { correctDefects } from '../../../discretisation/multigrid/defect-correction';
import type { PiecewiseSpace } from '../../../discretisation/space';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { maxDistance, minus } from '../../../numerics/linalg/vector';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { once } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import { graphOf, logSeries, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { fineGrid, GridPair, twoGridIteration, type FineGrid } from './grids';
import { representable, type Meshing } from './meshing';
import { PROJECTIONS, TWO_GRID_SCHEMES, type Projection } from './theory';

const SCHEMES = ['collocation-2', 'modified-1', 'modified-2'] as const;

function gridOf(equation: Hammerstein, { interpolation, grading }: Meshing, cells: number): FineGrid {
  return fineGrid(equation, { interpolation, cells, grading: representable(equation, grading, cells) });
}

export function meshesFigure({ fine, coarse }: GridPair, u: RealFunction): FigureArtifact {
  const knotsOf = ({ domain: [a, b], knots }: PiecewiseSpace): number[] =>
    knots
      .filter((_, i) => i % Math.ceil(knots.length / 257) === 0)
      .map((distance) => Math.min(b, a + distance));
  return {
    id: 'meshes',
    view: 'Mesh',
    title: 'The two meshes above the solution',
    caption: 'A larger grading draws the knots of both towards the ends.',
    draw({ variable, unknowns: [unknown] }) {
      const graph = graphOf(unknown, knotsOf(fine.spaceOf(128)), u);
      const values = graph.y.filter((y) => y !== null);
      const top = Math.max(...values);
      const gap = 0.1 * (top - Math.min(...values) || 1);
      return {
        x: { title: variable },
        y: { title: unknown },
        series: [
          graph,
          graphOf('fine knots', knotsOf(fine.space), () => top + gap, 'points'),
          graphOf('coarse knots', knotsOf(coarse), () => top + 2 * gap, 'points'),
        ],
      };
    },
  };
}

export function approximationsFigure(equation: Hammerstein, meshing: Meshing, cells: number): FigureArtifact {
  const n = Math.min(cells, 32);
  return {
    id: 'approximations',
    view: 'Error',
    title: 'The four approximations',
    caption: `Their distance, with ${n} cells, from product integration on ${8 * n}. Grading removes the spikes at the ends.`,
    draw({ variable }) {
      const fine = gridOf(equation, meshing, 8 * n);
      const pair = new GridPair(fine, n, 'cells');
      return {
        x: { title: variable },
        y: { title: 'distance from the fine solution', log: true },
        series: Object.entries(PROJECTIONS).map(([key, label]) =>
          logSeries(
            label,
            fine.space.nodes,
            minus(pair.approximate(key as Projection), fine.solveDirectly()),
            'line',
          ),
        ),
      };
    },
  };
}

/** Figures 1 and 2 of the paper, on a fine mesh that is small enough to solve directly. */
export function schemeFigures(
  equation: Hammerstein,
  meshing: Meshing,
  cells: number,
  coarseCells: number,
): FigureArtifact[] {
  const m = Math.min(cells, 128);
  const fine = once(() => gridOf(equation, meshing, m));
  const pairOf = (n: number): GridPair => new GridPair(fine(), Math.min(n, m), 'coarseCells');
  return [
    {
      id: 'schemes',
      view: 'Error',
      title: 'Error against step',
      caption: `On ${m} fine cells. Method 1 with collocation never leaves the coarse space, and stalls after one step.`,
      draw() {
        const pair = pairOf(coarseCells);
        const labels = { ...TWO_GRID_SCHEMES, 'collocation-1': 'Collocation, method 1' };
        const series = [...SCHEMES, 'collocation-1' as const].flatMap((scheme): FigureSeries[] => {
          const run = attempt(() => correctDefects(twoGridIteration(pair, scheme), { steps: 14 }));
          if (run instanceof Failure) return [];
          const errors = run.iterates.map((v) => maxDistance(fine().solveDirectly(), v));
          return [logSeries(labels[scheme], errors.keys(), errors)];
        });
        return { x: { title: 'step' }, y: { title: 'distance from the fine solution', log: true }, series };
      },
    },
    {
      id: 'step-counts',
      view: 'Error',
      title: 'Steps against the coarse size',
      caption: `Steps to rounding level on ${m} fine cells. A gap means divergence.`,
      draw() {
        const sizes = [1, 2, 4, 8, 16, 32, 64].filter((n) => n <= m);
        const pairs = sizes.map(pairOf);
        const series = SCHEMES.map((scheme): FigureSeries => {
          const runs = pairs.map((pair) => attempt(() => correctDefects(twoGridIteration(pair, scheme))));
          const y = runs.map((run) => (run instanceof Failure ? null : run.steps));
          return { label: TWO_GRID_SCHEMES[scheme], x: sizes, y, style: 'marked' };
        });
        return { x: { title: 'coarse cells', log: true }, y: { title: 'steps' }, series };
      },
    },
  ];
}
