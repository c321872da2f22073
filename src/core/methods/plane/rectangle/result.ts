import { displayName } from '../../../language/letters';
import { clamp, pairsOf, uniformPoints } from '../../../numerics/approximation/interval';
import { maxNorm } from '../../../numerics/linalg/vector';
import type { Rectangle } from '../../../numerics/quadrature/plane';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { Surface } from '../../../problems/plane/rectangle/kernel';
import { recent } from '../../../support/cache';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import { fieldOnGrid } from '../../descriptor/field';
import type { Figure, FigureArtifact } from '../../descriptor/figure';
import type { PlaneSolution } from '../../descriptor/result';

/** Points to a side at which a solution is reported. */
export const REPORTED = 17;

const evenPoints = ([across, along]: Rectangle, count: number): [number, number][] =>
  pairsOf(uniformPoints(across, count), uniformPoints(along, count));

export const describeRectangle = (domain: Rectangle): string =>
  domain.map((side) => `[${side.map((end) => formatNumber(end)).join(', ')}]`).join(' × ');

export function planeOf({ variables, unknown, domain }: RectangleEquation, u: Surface): PlaneSolution {
  // The report, the error and the figures ask for the same points, and a value may take a pass over the whole grid.
  const values = recent<number>(2048);
  const evaluate: Surface = (...point) => {
    const [x, y] = point.map((t, k) => {
      const [a, b] = domain[k];
      if (Math.abs(t - clamp(t, a, b)) <= 1e-12 * (b - a)) return clamp(t, a, b);
      throw new Failure(
        'usage',
        `The point (${point.join(', ')}) lies outside the rectangle ${describeRectangle(domain)}.`,
      );
    });
    return values([x, y], () => u(x, y));
  };
  return { variables, unknown, points: evenPoints(domain, REPORTED), evaluate };
}

/** On count × count even points, the edges among them. */
export function errorOnGrid(
  { domain }: RectangleEquation,
  u: Surface,
  exact: Surface,
  count: number,
): number {
  return maxNorm(evenPoints(domain, count).map(([x, y]) => u(x, y) - exact(x, y)));
}

export function planeAxes({ variables }: RectangleEquation): Pick<Figure, 'x' | 'y' | 'isSquare'> {
  return { x: { title: displayName(variables[0]) }, y: { title: displayName(variables[1]) }, isSquare: true };
}

function fieldFigure(equation: RectangleEquation, label: string, f: Surface, [xs, ys]: number[][]): Figure {
  return { ...planeAxes(equation), series: [], field: fieldOnGrid(label, xs, ys, f) };
}

/** The solution, and its error if the exact one is known. */
export function surfaceFigures(
  equation: RectangleEquation,
  u: Surface,
  exact: Surface | undefined,
  axes: number[][],
  captions: { solution: string; error: string },
): FigureArtifact[] {
  const solution: FigureArtifact = {
    id: 'solution',
    view: 'Solution',
    title: 'The solution',
    caption: captions.solution,
    draw: () => fieldFigure(equation, displayName(equation.unknown), u, axes),
  };
  if (!exact) return [solution];
  const draw = (): Figure => fieldFigure(equation, 'error', (x, y) => u(x, y) - exact(x, y), axes);
  return [solution, { id: 'error', view: 'Solution', title: 'The error', caption: captions.error, draw }];
}

export function roughKernelWarnings({ terms }: RectangleEquation): Warning[] {
  return terms.some(({ isRoughElsewhere }) => isRoughElsewhere)
    ? [
        warn(
          'unresolved',
          'The kernel has a kink, a jump or a singularity that the quadrature does not follow, so expect slow convergence. Check the result at a larger size.',
        ),
      ]
    : [];
}
