import { thinned } from '../../../numerics/approximation/interval';
import { WaveletBasis, WaveletForm } from '../../../numerics/compression/wavelet-form';
import type { HierarchicalMatrix } from '../../../numerics/linalg/formats/hierarchical';
import { LowRankMatrix } from '../../../numerics/linalg/formats/low-rank';
import { discreteTransform } from '../../../numerics/wavelets/discrete';
import { formatCount } from '../../../support/format';
import { logSeries, type FigureSeries } from '../../descriptor/figure';
import type { TitledFigure } from '../../descriptor/laboratory';
import type { Built } from './panes';

const MOST_POINTS = 512;

/** The function of one row or column of a wavelet matrix, on [0, 1] and with norm 1 there. */
function functionOfIndex(
  label: string,
  basis: WaveletBasis,
  side: number,
  index: number,
  style?: FigureSeries['style'],
): FigureSeries {
  const values = basis.fold(side, new Float64Array(basis.extent(side)).fill(1, index, index + 1));
  const n = values.length;
  const isSeen = (k: number): boolean => [k - 1, k, k + 1].some((near) => Math.abs(values[near]) > 1e-14);
  const places = [
    0,
    ...thinned(
      [...values.keys()].filter((k) => k > 0 && k < n - 1 && isSeen(k)),
      MOST_POINTS,
    ),
    n - 1,
  ];
  return {
    label,
    x: places.map((k) => (k + 0.5) / n),
    y: places.map((k) => Math.sqrt(n) * values[k]),
    style,
  };
}

const AXES = { x: { title: 'share of the interval' }, y: { title: 'value' } };

export function pairFigure(basis: WaveletBasis, row: number, column: number): TitledFigure {
  return {
    title: 'Behind the entry',
    caption: 'The entry is the kernel between these two. It is large only where they are close.',
    figure: {
      ...AXES,
      series: [
        functionOfIndex(`row ${formatCount(row + 1)}`, basis, 0, row),
        functionOfIndex(`column ${formatCount(column + 1)}`, basis, 1, column),
      ],
    },
  };
}

/** On a level that is coarse, but on which a periodic wavelet does not yet wrap round. */
export function waveletsFigure(wavelet: string): TitledFigure {
  const isPeriodic = wavelet.startsWith('db');
  const transform = discreteTransform(wavelet, isPeriodic ? 2048 : 256);
  const basis = new WaveletBasis([transform, transform], false);
  const moments = transform.steps[0].moments[transform.steps[0].averages];
  const level = isPeriodic ? basis.levels - 1 - Math.ceil(Math.log2(2 * moments)) : basis.levels - 1;
  const { averages } = transform.steps[level];
  const support = isPeriodic ? averages / 2 : 0;
  const curve = (label: string, place: number): FigureSeries =>
    functionOfIndex(label, basis, 0, basis.indexOf(0, level, place));
  const more = isPeriodic || moments === 1 ? '' : ` They are the first of ${moments} each.`;
  return {
    title: 'Wavelet and scaling function',
    caption: `The wavelet cancels ${moments === 1 ? 'constants' : `polynomials of degree below ${moments}`}.${more} Point at an entry for its own pair.`,
    figure: { ...AXES, series: [curve('wavelet', averages + support), curve('scaling function', support)] },
  };
}

export function sortedFigure({ compressor, compressed: { matrix } }: Built): TitledFigure {
  const isWavelets = matrix instanceof WaveletForm;
  const kept = isWavelets
    ? matrix.stored
    : (matrix as HierarchicalMatrix).leaves.reduce(
        (sum, leaf) => sum + (leaf.matrix instanceof LowRankMatrix ? leaf.matrix.rank : 0),
        0,
      );
  const all = compressor.sorted();
  // Down to rounding, and at even steps on the logarithmic axis.
  const points = all.filter(
    ([place, size], k) =>
      size > 1e-18 * all[0][1] &&
      (k === 0 || Math.floor(40 * Math.log(place)) > Math.floor(40 * Math.log(all[k - 1][0]))),
  );
  const sizes = points.map(([, size]) => size);
  const what = isWavelets ? 'coefficients' : 'singular values';
  const mark =
    kept > 0 && points.length > 0
      ? [logSeries(`${formatCount(kept)} kept`, [kept, kept], [sizes[0], sizes.at(-1)], 'guide')]
      : [];
  return {
    title: `The ${what}, sorted`,
    caption:
      all.length === 0
        ? `There are no ${what} to show.`
        : 'The sooner the curve falls, the fewer numbers a tolerance needs.',
    figure: {
      x: { title: 'place in the order', log: true },
      y: { title: 'size', log: true },
      series: [
        logSeries(
          what,
          points.map(([place]) => place),
          sizes,
          'line',
        ),
        ...mark,
      ],
    },
  };
}
