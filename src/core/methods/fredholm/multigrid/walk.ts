import { cycle, residualOf, type CycleStep } from '../../../discretisation/multigrid/cycle';
import { scaledCurve, trialError } from '../../../discretisation/multigrid/figures';
import { everyNth } from '../../../discretisation/multigrid/transfer';
import { uniformPoints } from '../../../numerics/approximation/interval';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { formatError } from '../../../support/format';
import type { FigureArtifact, FigureFrame, FigureSeries } from '../../descriptor/figure';
import type { NestedGrids } from './grids';
import { hierarchyOf, type Cycling } from './schemes';

/** After this many steps, those below the two finest grids are passed over: a W-cycle doubles them with each level. */
const MOST_IN_FULL = 60;
const MOST_CELLS_DRAWN = 512;

/** A player for one cycle. It runs on u = Ku, whose solution is zero, so that the iterate is the error. */
export function walkFigure(grids: NestedGrids, settings: Cycling): FigureArtifact {
  return {
    id: 'smoothing',
    view: 'Solution',
    title: 'One cycle, step by step',
    caption:
      'The integral removes the rough part of a trial error, and the coarser grids the smooth part. Each curve is scaled to height 1, and its size is given.',
    draw({ variable }) {
      const hierarchy = hierarchyOf(grids, settings);
      const top = hierarchy.levels.length;
      const cellsOn = (p: number): number => 2 ** (p === top ? settings.level : settings.coarse + p);
      const curve = (label: string, whole: Vector): FigureSeries => {
        const values = everyNth(whole, Math.ceil((whole.length - 1) / MOST_CELLS_DRAWN));
        const series = scaledCurve(label, uniformPoints(grids.equation.domain, values.length), values);
        return { ...series, style: values.length > 33 ? 'line' : 'marked' };
      };
      const frames: FigureFrame[] = [];
      const show = (p: number, what: string, name: string, values: Vector): void => {
        frames.push({
          label: `${cellsOn(p)} cells: ${what} Size ${formatError(maxNorm(values))}.`,
          series: [{ ...curve(name, values), label: name }],
        });
      };
      let hasSkipped = false;
      const observe = ({ step, p, values, b }: CycleStep): void => {
        if (frames.length >= MOST_IN_FULL && p < top - 1) {
          hasSkipped = true;
          return;
        }
        const lead = hasSkipped ? 'after more cycles below, ' : '';
        hasSkipped = false;
        const iterate = p === top ? 'error' : 'correction';
        if (step === 'restrict')
          show(p - 1, 'restrict the residual from above. It is the right side here.', 'residual', values);
        else if (step === 'solve') show(p, 'solve directly, as this grid is the coarsest.', iterate, values);
        else if (step === 'prolong')
          show(p, `${lead}interpolate the correction from below, and add it.`, iterate, values);
        else if (p === top)
          show(p, 'smooth by one Picard step. The integral averages the ripples away.', iterate, values);
        else {
          const residual = residualOf(hierarchy.levels[p - 1].K, values, b);
          show(p, 'smooth by one Picard step, and see what residual is left.', 'residual', residual);
        }
      };

      const trial = trialError(cellsOn(top) + 1);
      show(top, 'start from a trial error with a smooth and a rough part.', 'error', trial);
      const { smoothed, corrected } = cycle(
        { ...hierarchy, observe },
        top,
        trial,
        new Float64Array(trial.length),
      );
      frames.push({
        label: 'The whole cycle, as the finest grid sees it.',
        series: [
          curve('before', trial),
          curve('after smoothing', smoothed),
          curve('after the coarse correction', corrected),
        ],
      });
      return { x: { title: variable }, y: { title: 'scaled to height 1' }, series: [], frames };
    },
  };
}
