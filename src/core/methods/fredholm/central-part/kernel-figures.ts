import { betaMap, type BetaMap } from '../../../numerics/approximation/beta-map';
import type { LogFredholm } from '../../../problems/classes/log-fredholm';
import type { Figure, FigureArtifact } from '../../descriptor/figure';
import { mappedPoint, smoothedKernel, type MappedPoint } from './smoothed-kernel';

const PIXELS = 96;

export function kernelFigures(equation: LogFredholm, map: BetaMap): FigureArtifact[] {
  const picture = (by: BetaMap, titles: readonly string[], axis: (point: MappedPoint) => number): Figure => {
    // Rows and columns are staggered, so that no pixel lies on the diagonal or on an edge.
    const [rows, columns] = [0.4, 0.6].map((shift) =>
      Array.from({ length: PIXELS }, (_, i) => mappedPoint(equation, by, i + shift, PIXELS)),
    );
    const z = rows.map((row) =>
      columns.map((column) =>
        smoothedKernel(equation, row, column, Math.log(Math.abs(row.sigma - column.sigma))),
      ),
    );
    const scale = by === map ? 1 : rows[0].slope;
    return {
      x: { title: titles[1] },
      y: { title: titles[0] },
      series: [],
      map: {
        label: 'Kernel',
        x: columns.map(axis),
        y: rows.map(axis),
        z: z.map((values) => values.map((value) => value / scale)),
      },
    };
  };
  return [
    {
      id: 'kernel-before',
      view: 'Matrix',
      title: 'The kernel before the change of variable',
      caption: 'It may be singular on the diagonal, and along the left and right edges.',
      draw: () => picture(betaMap(1, 1), equation.operator.letters, ({ t }) => t),
    },
    {
      id: 'kernel-after',
      view: 'Matrix',
      title: 'The kernel after the change of variable',
      caption:
        'The factor φ′(τ) takes it to zero at the left and right edges. A logarithm on the diagonal stays.',
      draw: () => picture(map, ['σ', 'τ'], ({ sigma }) => sigma),
    },
  ];
}
