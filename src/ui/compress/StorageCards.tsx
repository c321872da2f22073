import type { ReactNode } from 'react';
import {
  FORMAT_IDS,
  FORMAT_NAMES,
  TOLERANCES,
  WAVELET_NAMES,
  type FormatId,
} from '../../core/methods/applications/compression/descriptors';
import { logSeries, type Figure } from '../../core/methods/descriptor/figure';
import { formatCount, formatError } from '../../core/support/format';
import { FigurePlot } from '../plots/FigurePlot';
import { setOption } from '../store/commands/method';
import { useOutcome } from '../store/outcome';
import { together } from '../store/state';
import { dispatch } from '../store/store';
import { useRested } from '../useRested';
import { Card } from '../views/Card';
import { dimensionsOf } from '../views/matrix/viewport';
import { matrixOptions } from './usePanes';
import { studiedSizes, useStorageCurves } from './useStorageCurves';

const SHORT_NAMES: Record<FormatId, string> = {
  ...FORMAT_NAMES,
  wavelet: 'Standard',
  nonstandard: 'Non-standard',
};

/** Error against storage, and storage against N, with a curve for each format. */
export function StorageCards({ between }: { between: ReactNode }): ReactNode {
  const shown = useRested(useOutcome((state) => state.shown));
  const [rows, columns] = shown ? dimensionsOf(shown.picture.matrices[0]) : [1, 1];
  const sizes = studiedSizes([rows, columns], !shown?.document.data);
  const { curves, isDone } = useStorageCurves(shown?.document, sizes);
  const { tolerance, threshold, wavelet } = matrixOptions(shown?.document ?? { kind: 'matrix' });
  const [stored, error] = shown ? [shown.picture.nonzeros, shown.picture.measures[0].value] : [0, 0];
  const whole = (size: number): number => size * Math.max(1, Math.round((size * columns) / rows));

  const own = FORMAT_IDS.map((format) => curves[sizes[0]]?.[format] ?? []);
  // An error of 0 has no place on the axis.
  const visible = (value: number): number => Math.max(value, 1e-16);
  const errors = own.flat().map((point) => visible(point.error));
  const againstStorage: Figure = {
    x: { title: 'numbers stored', log: true },
    y: { title: 'relative error', log: true },
    series: [
      ...own.map((points, k) =>
        logSeries(
          SHORT_NAMES[FORMAT_IDS[k]],
          points.map((point) => Math.max(1, point.stored)),
          points.map((point) => visible(point.error)),
          points.every((point) => point.stored === points[0].stored) ? 'marked' : 'line',
        ),
      ),
      logSeries('dense', [whole(sizes[0]), whole(sizes[0])], [Math.min(1e-3, ...errors), 0.1], 'guide'),
      ...(sizes[0] === rows ? [logSeries('shown', [Math.max(1, stored)], [visible(error)], 'printed')] : []),
    ],
  };
  const choose = (series: number, index: number): void => {
    const point = own[series]?.[index];
    if (point)
      dispatch(
        together(
          setOption('format', FORMAT_IDS[series]),
          setOption('threshold', undefined),
          setOption('tolerance', point.tolerance),
        ),
      );
  };

  const distance = (each: number): number =>
    Math.abs(Math.log(each / (threshold === undefined ? tolerance : visible(error))));
  const nearest = TOLERANCES.reduce((best, each) => (distance(each) < distance(best) ? each : best));
  const rising = [...new Set([...sizes, rows])].sort((p, q) => p - q);
  const againstSize: Figure = {
    x: { title: 'N', log: true },
    y: { title: 'numbers stored', log: true },
    series: [
      ...FORMAT_IDS.map((format) =>
        logSeries(
          SHORT_NAMES[format],
          rising,
          rising.map((size) => curves[size]?.[format]?.find((point) => point.tolerance === nearest)?.stored),
        ),
      ),
      logSeries('dense', rising, rising.map(whole), 'guide'),
      logSeries('shown', [rows], [stored], 'printed'),
    ],
  };
  const card = (title: string, figure: Figure, caption: string, onPick?: typeof choose): ReactNode => (
    <Card title={title} aside={!isDone && shown && 'computing…'}>
      <div className="fill" data-study={isDone ? 'done' : 'running'}>
        {shown && <FigurePlot label={title} figure={figure} onPick={onPick} />}
      </div>
      <p className="hint caption">{caption}</p>
    </Card>
  );
  return (
    <>
      {card(
        'Error against storage',
        againstStorage,
        `${sizes[0] === rows ? '' : `At N = ${formatCount(sizes[0])}. `}${WAVELET_NAMES[wavelet]}. Click a curve to choose that point.`,
        choose,
      )}
      {between}
      {card(
        'Storage against N',
        againstSize,
        `At the tolerance ${formatError(nearest)}${shown?.document.data ? ', on evenly spaced rows and columns' : ''}. Points above the dense matrix are left out.`,
      )}
    </>
  );
}
