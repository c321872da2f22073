// What one entry of a pane says about why the matrix compresses.

import type { RankCompressor } from '../../../numerics/compression/rank-compressor';
import type { WaveletCompressor } from '../../../numerics/compression/wavelet-compressor';
import type { HierarchicalMatrix } from '../../../numerics/linalg/formats/hierarchical';
import { LowRankMatrix } from '../../../numerics/linalg/formats/low-rank';
import type { SparseMatrix } from '../../../numerics/linalg/formats/sparse';
import type { Operator } from '../../../numerics/linalg/operator';
import type { Vector } from '../../../numerics/linalg/vector';
import type { WaveletStep } from '../../../numerics/wavelets/discrete';
import { formatCount, formatNumber } from '../../../support/format';
import { logSeries, type Figure, type FigureSeries } from '../../descriptor/figure';
import type { TitledFigure } from '../../descriptor/laboratory';

const MOST_POINTS = 300;

/** The largest value at each distance, thinned to about even steps on a logarithmic axis. */
function envelope(
  count: number,
  pointAt: (k: number) => [distance: number, value: number],
): [number, number][] {
  const largest = new Map<number, [number, number]>();
  for (let k = 0; k < count; k++) {
    const [distance, value] = pointAt(k);
    const bin = Math.round((MOST_POINTS / 12) * Math.log(distance));
    if (distance > 0 && Math.abs(value) > (largest.get(bin)?.[1] ?? 0))
      largest.set(bin, [distance, Math.abs(value)]);
  }
  return [...largest.values()].sort(([p], [q]) => p - q);
}

function decayPlot(
  points: [number, number][],
  unit: string,
  slope?: number,
  others: FigureSeries[] = [],
): Figure {
  const series = [
    logSeries(
      '|entry|',
      points.map(([x]) => x),
      points.map(([, y]) => y),
      'points',
    ),
    ...others,
  ];
  // Through a point that is clear of the diagonal, and down to the smallest entry.
  const anchor = points.find(([distance]) => distance >= 4) ?? points.at(-1);
  if (slope !== undefined && anchor) {
    const lowest = Math.min(...points.map(([, y]) => y));
    const far = Math.min(
      points.at(-1)![0],
      slope < 0 ? anchor[0] * (lowest / anchor[1]) ** (1 / slope) : Infinity,
    );
    const ends = [points[0][0], far];
    series.push(
      logSeries(
        `theory: slope ${formatNumber(slope, 3).replace('-', '−')}`,
        ends,
        ends.map((x) => anchor[1] * (x / anchor[0]) ** slope),
        'guide',
      ),
    );
  }
  return { x: { title: `distance, in ${unit}`, log: true }, y: { title: '|entry|', log: true }, series };
}

const NO_LAW = 'Theory gives a slope only for a formula with a power or a logarithm at the diagonal.';

/** A row in the standard basis. */
export function rowProbe(
  matrix: Operator,
  row: number,
  exponent: number | undefined,
  isError: boolean,
): TitledFigure {
  const line = matrix.block(row, 0, 1, matrix.columns);
  const diagonal = Math.floor(((row + 0.5) * matrix.columns) / matrix.rows);
  const caption = isError
    ? 'What compression changes along this row.'
    : exponent === undefined
      ? NO_LAW
      : exponent === 0
        ? 'A logarithm does not decay at all, so no entry can be dropped in this basis.'
        : 'The entries follow the kernel’s own power: too slowly for any to be dropped in this basis.';
  return {
    title: `Row ${formatCount(row + 1)} against distance`,
    caption,
    figure: decayPlot(
      envelope(line.length, (j) => [Math.abs(j - diagonal), line[j]]),
      'columns',
      isError || !exponent ? undefined : -exponent,
    ),
  };
}

/**
 * A row of wavelet coefficients, within its own level. Functions with p and q vanishing moments see only the
 * derivative of order p + q, so for a kernel like d^−α the entries fall like d^−(p + q + α).
 */
export function waveletProbe(
  compressor: WaveletCompressor,
  kept: SparseMatrix,
  row: number,
  column: number,
  exponent?: number,
): TitledFigure {
  const { basis } = compressor;
  const { level, place } = basis.locate(0, row);
  const [own, other] = basis.sides.map(({ steps }) => steps[level] as WaveletStep | undefined);
  const title = `Row ${formatCount(row + 1)} against distance`;
  if (!own || !other)
    return {
      title,
      caption: 'This row has no wavelets of its own level beside it.',
      figure: decayPlot([], 'supports'),
    };
  const clicked = basis.locate(1, column);
  // In the non-standard form, a row of details also meets the averages of its level.
  const isAverages =
    !basis.isStandard && place >= own.averages && clicked.level === level && clicked.place < other.averages;
  const places = other.moments.map((_, k) => k).filter((k) => k < other.averages === isAverages);
  const supports = other.supports.at(-1)! + 1;
  const centre = Math.floor(((own.supports[place] + 0.5) * supports) / (own.supports.at(-1)! + 1));
  const pointsOf = (line: Vector): [number, number][] =>
    envelope(places.length, (k) => {
      const apart = Math.abs(other.supports[places[k]] - centre);
      return [apart, line[basis.indexOf(1, level, places[k])]];
    });
  const [p, q] = [own.moments[place], Math.min(...places.map((k) => other.moments[k]))];
  const keptPoints = pointsOf(kept.block(row, 0, 1, kept.columns));
  const wrap = basis.sides[1].isPeriodic ? ' The wavelets at the ends wrap round, and see a jump.' : '';
  return {
    title,
    caption:
      exponent === undefined
        ? NO_LAW
        : `Vanishing moments: ${p} for the row, and at least ${q} for a column. So entries fall like the kernel’s derivative of order ${p + q}.${wrap}`,
    figure: decayPlot(
      pointsOf(compressor.rowOf(row)),
      'supports',
      exponent === undefined ? undefined : -(p + q + exponent),
      [
        logSeries(
          'kept',
          keptPoints.map(([x]) => x),
          keptPoints.map(([, y]) => y),
          'points',
        ),
      ],
    ),
  };
}

export function blockProbe(
  compressor: RankCompressor,
  { leaves }: HierarchicalMatrix,
  i: number,
  j: number,
): TitledFigure {
  const index = leaves.findIndex(
    ({ row, column, rows, columns }) => i >= row && i < row + rows && j >= column && j < column + columns,
  );
  const { rows, columns, matrix } = leaves[index];
  const values = compressor.singularValuesOf(index) ?? [];
  const rank = matrix instanceof LowRankMatrix ? matrix.rank : values.length;
  const part = (label: string, from: number, to: number): FigureSeries[] =>
    from < to
      ? [
          logSeries(
            label,
            values.slice(from, to).map((_, k) => from + k + 1),
            values.slice(from, to),
            'points',
          ),
        ]
      : [];
  return {
    title: `Singular values of a ${formatCount(rows)} × ${formatCount(columns)} block`,
    caption:
      matrix instanceof LowRankMatrix
        ? `Rank ${rank} holds its ${formatCount(rows * columns)} entries in ${formatCount(matrix.stored)} numbers.`
        : `This block is kept whole${values.length > 0 ? '' : ': its rank is too high to save anything, so its singular values were not computed'}.`,
    figure: {
      x: { title: 'index k' },
      y: { title: 'σₖ', log: true },
      series: [...part('dropped', rank, values.length), ...part('kept', 0, rank)],
    },
  };
}
