import { uniformPoints, type RealFunction } from '../../../numerics/approximation/interval';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { solutionOf, type SpectralRoot } from './collocate';

/** The nodes, in the user's variable. */
export function spectralNodes({ system }: SpectralRoot): number[] {
  return Array.from(system.scheme.space.points, (t) => system.equation.start + t);
}

/** Points that follow a curve through every gap between the nodes, however they cluster. */
export function plotPoints(root: SpectralRoot, count = 200): number[] {
  const { start, length } = root.system.equation;
  const knots = [start, ...spectralNodes(root), start + length];
  const perGap = Math.max(2, Math.round(count / knots.length));
  const inner = knots.slice(1).flatMap((right, k) => uniformPoints([knots[k], right], perGap + 1).slice(1));
  return [...new Set([start, ...inner])];
}

/** reference − result, for the first unknown. */
export function spectralError(root: SpectralRoot, [reference]: RealFunction[]): RealFunction {
  const [u] = solutionOf(root);
  return (t) => reference(t) - u(t);
}

export function nodalResidualFigure(root: SpectralRoot): FigureArtifact {
  const { system, x } = root;
  return {
    id: 'residual',
    view: 'Error',
    title: 'Residual',
    caption:
      'What the result leaves of the discretised equation. Collocation makes it zero at the N + 1 nodes.',
    draw({ variable, unknowns }) {
      const { start } = system.equation;
      const points = plotPoints(root).filter((t) => t > start);
      const residuals = new Map(points.map((t) => [t, system.residualAt(x, t - start)]));
      const curves = unknowns.map((name, i) => graphOf(name, points, (t) => residuals.get(t)![i]));
      return {
        x: { title: variable },
        y: { title: 'residual' },
        series: [...curves, graphOf('nodes', spectralNodes(root), () => 0, 'points')],
      };
    },
  };
}

/** More rows than this would fill the triangle. */
const MOST_ROWS = 40;

export function quadraturePointsFigure({ system }: SpectralRoot): FigureArtifact {
  return {
    id: 'rule',
    view: 'Mesh',
    title: 'Quadrature points',
    caption: 'One rule, rescaled to the range of integration of each node.',
    draw({ variable }) {
      const { start, length } = system.equation;
      const { space, operator } = system.scheme;
      const stride = Math.ceil(space.points.length / MOST_ROWS);
      const rows = [...space.points].filter((t, k) => t > 0 && k % stride === 0).flatMap(operator);
      const end = start + length;
      const series: FigureSeries[] = [
        { label: 'range', x: [start, end, end, start], y: [start, start, end, start], style: 'guide' },
        {
          label: 'quadrature points',
          x: rows.flatMap(({ t, s }) => Array.from(s, () => start + t)),
          y: rows.flatMap(({ s }) => Array.from(s, (each) => start + each)),
          style: 'points',
        },
      ];
      return { x: { title: variable }, y: { title: 'variable of integration' }, series, isSquare: true };
    },
  };
}
