import { uniformPoints } from '../../../numerics/approximation/interval';
import { familyNodes } from '../../../numerics/approximation/nodes';
import { attempt, Failure } from '../../../support/failure';
import { graphOf, type FigureArtifact } from '../../descriptor/figure';
import { solutionOf, type SpectralRoot } from './collocate';
import { plotPoints, spectralError, spectralNodes } from './figures';

export interface Variant {
  degree: number;
  rho: number;
  family: 'gauss' | 'lobatto';
}

/** A figure solves again at no higher degree, since the work grows like N⁴. */
const HIGHEST_REDRAWN = 32;

const exponentsBeside = (rho: number): number[] => [...new Set([1, 2, 3, 4, rho])];

export function smoothingFigures(root: SpectralRoot, { degree, rho, family }: Variant): FigureArtifact[] {
  const { start, length } = root.system.equation;
  const [y] = solutionOf(root);
  const nodes = [...familyNodes(family, degree + 1)];
  const mapped = (exponent: number, xi: number): number => start + length * xi ** exponent;
  const smoothed: FigureArtifact = {
    id: 'smoothed',
    view: 'Solution',
    title: 'The solution in the variable ξ',
    caption:
      'With ρ = 1 this is the solution itself. A larger ρ stretches the left end, and flattens its singularity.',
    draw: ({ unknowns }) => ({
      x: { title: 'ξ' },
      y: { title: unknowns[0] },
      series: exponentsBeside(rho).flatMap((exponent) => {
        const u = (xi: number): number => y(mapped(exponent, xi));
        const label = `ρ = ${exponent}`;
        return [graphOf(label, uniformPoints([0, 1], 201), u), graphOf(label, nodes, u, 'points')];
      }),
    }),
  };
  const mappedBack: FigureArtifact = {
    id: 'mapped-nodes',
    view: 'Mesh',
    title: 'The nodes, mapped back',
    caption: 'The same nodes in ξ crowd towards the left end as ρ grows.',
    draw: ({ variable }) => ({
      x: { title: variable },
      y: { title: 'ρ' },
      series: exponentsBeside(rho).map((exponent) =>
        graphOf(
          `ρ = ${exponent}`,
          nodes.map((xi) => mapped(exponent, xi)),
          () => exponent,
          'points',
        ),
      ),
    }),
  };
  return [smoothed, mappedBack];
}

export function familiesFigure(own: Variant, solveAs: (variant: Variant) => SpectralRoot): FigureArtifact {
  const degree = Math.min(own.degree, HIGHEST_REDRAWN);
  return {
    id: 'families',
    view: 'Error',
    title: `Gauss and Lobatto nodes, N = ${degree}`,
    caption:
      'The error can be far smaller at the nodes than between them, so a norm over the nodes flatters the method.',
    draw(context) {
      const { solution } = context.reference();
      const series = (['gauss', 'lobatto'] as const).flatMap((family) => {
        const root = attempt(() => solveAs({ ...own, degree, family }));
        if (root instanceof Failure) return [];
        const [label, error] = [family === 'gauss' ? 'Gauss' : 'Lobatto', spectralError(root, solution)];
        return [
          graphOf(label, plotPoints(root), error),
          graphOf(label, spectralNodes(root), error, 'points'),
        ];
      });
      return { x: { title: context.variable }, y: { title: 'error' }, series };
    },
  };
}
