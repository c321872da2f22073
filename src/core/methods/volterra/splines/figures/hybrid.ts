import { cellSamples } from '../../../../discretisation/cell-samples';
import type { Collocation } from '../../../../discretisation/marching/collocation';
import { gradedMesh } from '../../../../numerics/approximation/mesh';
import { distanceName } from '../../../../problems/rewrite/shift';
import { formatCount, formatError } from '../../../../support/format';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../../descriptor/figure';

export function meshComparison(
  { equation, knots }: Collocation,
  cells: number,
  grading: number,
): FigureArtifact {
  return {
    id: 'graded-and-hybrid',
    view: 'Mesh',
    title: 'The graded and the hybrid mesh',
    caption:
      'The hybrid mesh keeps the later knots of the graded one, and spans all its tiny cells with one.',
    draw({ variable }) {
      const lengths = (name: string, mesh: number[], style: FigureSeries['style']): FigureSeries => {
        const y = mesh.slice(1).map((right, j) => right - mesh[j]);
        const shortest = y.reduce((least, h) => Math.min(least, h));
        const label = `${name}: ${formatCount(y.length)} cells, the shortest ${formatError(shortest)}`;
        return { label, x: mesh.slice(1), y: y.map((h) => h || null), style };
      };
      return {
        x: { title: `Right end of the cell, ${distanceName(variable, equation.start)}`, log: true },
        y: { title: 'Length of the cell', log: true },
        series: [
          lengths('Graded', gradedMesh(equation.length, cells, grading), 'marked'),
          lengths('Hybrid', knots, 'points'),
        ],
      };
    },
  };
}

export function firstCellBasis({ equation, knots, cells }: Collocation, q: number): FigureArtifact {
  return {
    id: 'first-cell-basis',
    view: 'Basis',
    title: 'Lagrange functions of the first two cells',
    caption:
      'Each is 1 at one collocation point and 0 at the others. Those of the first cell are built from fractional powers.',
    draw({ variable }) {
      const samples = cellSamples(knots.slice(0, 3), 161, q);
      const series = cells.slice(0, 2).flatMap((cell, j): FigureSeries[] => {
        const label = j === 0 ? 'Fractional powers' : 'Polynomials';
        const points = [...cell.points];
        return [
          ...points.map((_, k) => graphOf(label, samples[j], (t) => cell.basisAt(t)[k])),
          graphOf('Collocation points', points, () => 1, 'points'),
        ];
      });
      return { x: { title: distanceName(variable, equation.start) }, y: { title: 'Value' }, series };
    },
  };
}
