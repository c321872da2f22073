import { logSeries, type FigureArtifact, type FigureSeries } from '../../methods/descriptor/figure';
import { maxNorm, minus, plus, scale, type Vector } from '../../numerics/linalg/vector';
import { formatError } from '../../support/format';
import type { PiecewiseSpace } from '../space';
import type { DefectCorrection, Stages } from './defect-correction';
import type { LevelSearch } from './level-search';

/** An error of height 1 with a smooth and a rough part, repeated for each unknown. */
export function trialError(nodes: number, length = nodes): Vector {
  const waves = Math.min(24, nodes / 3);
  return new Float64Array(length).map((_, i) => {
    const x = (i % nodes) / nodes;
    return 0.6 * Math.cos(2 * x) + 0.4 * Math.cos(2 * Math.PI * waves * x);
  });
}

/** Scaled to height 1, with its size in `unit`s in the label. */
export function scaledCurve(label: string, x: Iterable<number>, values: Vector, unit = 1): FigureSeries {
  const size = maxNorm(values);
  return {
    label: `${label}: ${formatError(size / unit)}`,
    x: [...x],
    y: Array.from(values, (value) => (Number.isFinite(size) ? value / (size || 1) : null)),
  };
}

/**
 * What the two halves of a step do to an error with a smooth and a rough part. It is the difference of two
 * steps, from u and from u plus that error, so it needs neither linearity nor the limit.
 */
export function smoothingFigure(
  { nodes }: PiecewiseSpace,
  iteration: DefectCorrection,
  u: Vector,
): FigureArtifact {
  return {
    id: 'smoothing',
    view: 'Error',
    title: 'Smoothing and coarse correction',
    caption:
      'The integral removes the rough part of a trial error, and the coarse grid the smooth part. Each curve is scaled to height 1; the legend has its size.',
    draw({ variable }) {
      const amplitude = 1e-5 * (maxNorm(u) || 1);
      const trial = scale(trialError(nodes.length, u.length), amplitude);
      const stagesFrom = (v: Vector): Stages => iteration.step(v, iteration.residual(v));
      const [plain, disturbed] = [stagesFrom(u), stagesFrom(plus(u, trial))];
      const curve = (label: string, whole: Vector): FigureSeries =>
        scaledCurve(label, nodes, whole.subarray(0, nodes.length), amplitude);
      return {
        x: { title: variable },
        y: { title: 'error, scaled' },
        series: [
          curve('before', trial),
          curve('after smoothing', minus(disturbed.smoothed, plain.smoothed)),
          curve('after the coarse correction', minus(disturbed.corrected, plain.corrected)),
        ],
      };
    },
  };
}

export function searchFigure({ factors, errors }: LevelSearch, tol: number): FigureArtifact {
  const curve = (label: string, trace: Map<number, number>): FigureSeries =>
    logSeries(label, trace.keys(), trace.values());
  return {
    id: 'search',
    view: 'Error',
    title: 'The solver’s choices',
    caption:
      'The coarsest grid doubles until the two-grid factor is small enough. Then levels are added until the predicted error meets the tolerance.',
    draw: () => ({
      x: { title: 'cells', log: true },
      y: { title: 'factor, and error', log: true },
      series: [
        curve('two-grid factor v₁ at N₀', factors),
        curve('predicted error E at N', errors),
        logSeries('tolerance', [4, Math.max(...errors.keys())], [tol, tol], 'guide'),
      ],
    }),
  };
}
