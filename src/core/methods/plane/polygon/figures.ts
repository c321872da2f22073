import { cellsAt, pointsOf } from '../../../numerics/triangles/cells';
import { UNIT_TRIANGLE, type Point, type Triangle } from '../../../numerics/triangles/geometry';
import type { PlaneFunction } from '../../../problems/plane/polygon/formulas';
import type { Figure, FigureArtifact, FigureField, FigureSeries } from '../../descriptor/figure';
import type { PolygonRun } from './run';
import { CHILD_POINTS, CHILDREN, FUNCTIONALS, triangleWaveletValue } from './wavelets';

const AXES: Pick<Figure, 'x' | 'y' | 'isSquare'> = { x: { title: 'x₁' }, y: { title: 'x₂' }, isSquare: true };

function outlines(
  label: string,
  polygons: readonly (readonly Point[])[],
  style: FigureSeries['style'],
): FigureSeries {
  return {
    label,
    style,
    x: polygons.flatMap((corners) => [...corners, corners[0], corners[0]].map(([x]) => x)),
    y: polygons.flatMap((corners) => [...[...corners, corners[0]].map(([, y]) => y), null]),
  };
}

const dots = (label: string, points: readonly Point[]): FigureSeries => ({
  label,
  style: 'points',
  x: points.map(([x]) => x),
  y: points.map(([, y]) => y),
});

/** Each triangle has corners of its own, so that the jumps show. */
function fieldOn(
  label: string,
  triangles: readonly Triangle[],
  value: (index: number, corner: number) => number,
): FigureField {
  const corners = triangles.flat();
  return {
    label,
    x: corners.map(([x]) => x),
    y: corners.map(([, y]) => y),
    z: corners.map((_, i) => value(Math.floor(i / 3), i % 3)),
    triangles: corners.map((_, i) => i),
  };
}

export function solutionFigures(
  { plan: { roots, corners }, options, solution }: PolygonRun,
  exact?: PlaneFunction,
): FigureArtifact[] {
  const drawn = (label: string, change: (value: number, at: Point) => number): Figure => {
    const triangles = cellsAt(roots, options.level).map((cell) => cell.corners);
    const field = fieldOn(label, triangles, (i, k) =>
      change(solution.onCell(i, UNIT_TRIANGLE[k]), triangles[i][k]),
    );
    return { ...AXES, field, series: [outlines('', [corners], 'line')] };
  };
  const figure: FigureArtifact = {
    id: 'solution',
    view: 'Solution',
    title: 'Solution',
    caption: 'It is linear on each cell, and jumps a little between cells.',
    draw: () => drawn('u', (value) => value),
  };
  if (!exact) return [figure];
  const errorAt = (value: number, at: Point): number =>
    Number.isFinite(exact(...at)) ? Math.abs(value - exact(...at)) : 0;
  return [
    figure,
    {
      id: 'error',
      view: 'Solution',
      title: 'Error at the corners of the cells',
      caption:
        'The error peaks at the corners, and is drawn linear between them; it is smallest near the three points inside a cell.',
      draw: () => drawn('|error|', errorAt),
    },
  ];
}

export function meshFigures({ plan: { roots }, options: { level } }: PolygonRun): FigureArtifact[] {
  const trianglesAt = (depth: number): Triangle[] => cellsAt(roots, depth).map(({ corners }) => corners);
  const pointsAt = (depth: number): Point[] => (depth < 0 ? [] : trianglesAt(depth).flatMap(pointsOf));
  const shown = Math.min(level, roots.length > 8 ? 4 : 5);
  return [
    {
      id: 'mesh',
      view: 'Mesh',
      title: shown < level ? `Mesh, down to level ${shown}` : 'Mesh',
      caption: 'Each level cuts every triangle into four similar ones.',
      draw: () => ({
        ...AXES,
        series: [
          outlines('cells', trianglesAt(shown), 'faint'),
          outlines('triangles', trianglesAt(0), 'line'),
        ],
      }),
    },
    {
      id: 'points',
      view: 'Mesh',
      title: 'Nested collocation points',
      caption:
        'Each level keeps the points of the one before and adds nine to each cell; none lies on an edge.',
      draw: () => ({
        ...AXES,
        series: [],
        frames: [0, 1, 2, 3].map((depth) => ({
          label: `Level ${depth}: ${pointsAt(depth).length} points`,
          series: [
            outlines('cells', trianglesAt(depth), 'faint'),
            dots('points', pointsAt(depth)),
            dots('points of the level before', pointsAt(depth - 1)),
          ],
        })),
      }),
    },
  ];
}

export const WAVELET_FIGURES: FigureArtifact[] = FUNCTIONALS.map((weights, l) => ({
  id: `wavelet-${l}`,
  view: 'Basis',
  title: `Wavelet ${l} and its functional`,
  caption:
    'The wavelet is orthogonal to 1, x₁ and x₂, and the weights cancel the same three; the map shows points that the surface hides.',
  draw: () => ({
    ...AXES,
    field: { ...fieldOn('w', CHILDREN, (e, k) => triangleWaveletValue(l, e, CHILDREN[e][k])), as: 'surface' },
    series: [
      outlines('', CHILDREN, 'faint'),
      {
        ...dots(
          '',
          CHILD_POINTS.filter((_, m) => weights[m] !== 0),
        ),
        text: weights.filter((weight) => weight !== 0).map((weight) => String(weight).replace('-', '−')),
      },
    ],
  }),
}));
