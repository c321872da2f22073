import { errorMap } from '../../../discretisation/multigrid/cycle';
import { reductionFactor } from '../../../discretisation/multigrid/defect-correction';
import { attempt, Failure } from '../../../support/failure';
import { logSeries, type FigureArtifact } from '../../descriptor/figure';
import { lowestLevel, type NestedGrids } from './grids';
import { MULTIGRID_SCHEMES, type MultigridScheme } from './options';
import { hierarchyOf, isRecursive, type Cycling } from './schemes';

/** The spectral radius of a cycle, by `steps` steps of the power method of which the first third are discarded. */
export function spectralRadius(grids: NestedGrids, settings: Cycling, steps: number): number {
  const start = new Float64Array(2 ** settings.level + 1).map((_, i) => Math.sin(1 + i * i));
  return reductionFactor(errorMap(hierarchyOf(grids, settings)), start, Math.floor(steps / 3), steps);
}

const MOST_VISITS_DRAWN = 400;

export function cycleFigure({ scheme, level, coarse, visits = () => 2 }: Cycling): FigureArtifact {
  function* path(q: number): Generator<number> {
    yield q;
    if (q === coarse) return;
    const below = isRecursive(scheme) ? q - 1 : coarse;
    for (let visit = 0; visit < (below === coarse ? 1 : visits(q - coarse)); visit++) yield* path(below);
    yield q;
  }
  return {
    id: 'cycle',
    view: 'Solution',
    title: 'One cycle',
    caption: 'The grids in the order of their visits. The lowest is solved directly.',
    draw() {
      const cells: number[] = [];
      for (const q of path(level)) if (cells.push(2 ** q) === MOST_VISITS_DRAWN) break;
      return {
        x: { title: 'visit' },
        y: { title: 'cells', log: true },
        series: [logSeries(MULTIGRID_SCHEMES[scheme], cells.keys(), cells)],
      };
    },
  };
}

export function reductionFigures(grids: NestedGrids, visits: Cycling['visits']): FigureArtifact[] {
  const levels = [1, 2, 3, 4, 5, 6, 7].filter((level) => level >= lowestLevel(grids.rule));
  return (['atkinson', 'hackbusch', 'hemker-schippers'] satisfies MultigridScheme[]).map((scheme) => ({
    id: `reduction-${scheme}`,
    view: 'Spectrum',
    title: `Reduction factor: ${MULTIGRID_SCHEMES[scheme]}`,
    caption: 'The spectral radius of one cycle, for each coarsest grid. Above 1 the iteration diverges.',
    draw() {
      const series = levels.slice(0, -1).map((coarse) => {
        const finer = levels.filter((level) => level > coarse);
        const radii = finer.map((level) =>
          attempt(() => spectralRadius(grids, { scheme, level, coarse, visits }, 12)),
        );
        return logSeries(
          `N₀ = ${2 ** coarse}`,
          finer.map((level) => 2 ** level),
          radii.map((radius) => (radius instanceof Failure ? undefined : radius)),
        );
      });
      return {
        x: { title: 'cells N', log: true },
        y: { title: 'reduction factor', log: true },
        series: [...series, logSeries('divergence', [4, 128], [1, 1], 'guide')],
      };
    },
  }));
}
