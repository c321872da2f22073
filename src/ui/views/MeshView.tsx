import type { ReactNode } from 'react';
import type { Figure } from '../../core/methods/descriptor/figure';
import type { ViewModel } from '../../core/presentation/view-model';
import { formatCount, formatError } from '../../core/support/format';
import { FigurePlot } from '../plots/FigurePlot';
import { Card, type ViewProps } from './Card';
import { Figures } from './Figures';

export function MeshView({ picture }: ViewProps): ReactNode {
  return (
    <div className="grid">
      {picture.mesh && <MeshCard picture={picture} mesh={picture.mesh} />}
      <Figures picture={picture} view="Mesh" />
    </div>
  );
}

/** A graded mesh spans many decades, so each cell is drawn at the height of its own width. */
export function MeshCard({
  picture: { variable, points },
  mesh: { knots, nodes },
}: ViewProps & Required<Pick<ViewModel, 'mesh'>>): ReactNode {
  const widths = knots.slice(1).map((right, j) => right - knots[j]);
  const [start] = points;
  // Next to the right end, two knots may have rounded to one.
  const shortest = widths.reduce((p, q) => (q > 0 ? Math.min(p, q) : p), Infinity);
  let cell = 0;
  const sorted = nodes.length <= 600 ? nodes.toSorted((p, q) => p - q) : [];
  const heights: number[] = [];
  for (const node of sorted) {
    while (cell < widths.length - 1 && node > knots[cell + 1]) cell++;
    heights.push(widths[cell]);
  }
  const gaps = sorted.slice(1).map((node, k) => node - sorted[k]);
  const figure: Figure =
    widths.length > 1
      ? {
          x: { title: variable },
          y: { title: 'width of the cell', log: true },
          series: [
            {
              label: 'cells',
              x: widths.flatMap((_, j) => [knots[j], knots[j + 1], knots[j + 1]].map((x) => start + x)),
              y: widths.flatMap((h) => [h, h, null]),
            },
            { label: 'collocation points', x: sorted.map((x) => start + x), y: heights, style: 'points' },
          ],
        }
      : {
          x: { title: variable },
          y: { title: 'distance to the next point', log: true },
          series: [
            {
              label: 'collocation points',
              x: sorted.slice(0, -1).map((x) => start + x),
              y: gaps,
              style: 'marked',
            },
          ],
        };
  const aside =
    widths.length > 1
      ? `${formatCount(widths.length)} cells, the shortest ${formatError(shortest)}`
      : `one cell, ${formatCount(nodes.length)} points`;
  return (
    <Card title="Mesh" aside={aside}>
      <FigurePlot label="The cells and the collocation points" figure={figure} />
    </Card>
  );
}
