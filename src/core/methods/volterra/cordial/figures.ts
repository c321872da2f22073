import { uniformPoints } from '../../../numerics/approximation/interval';
import type { Complex } from '../../../numerics/complex';
import { denseMatrix, inverseNorm } from '../../../numerics/linalg/dense';
import { eigenvalues } from '../../../numerics/linalg/eigen';
import type { Vector } from '../../../numerics/linalg/vector';
import type { Cordial } from '../../../problems/classes/cordial';
import { formatNumber } from '../../../support/format';
import { graphOf, type Figure, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { diagonalBlock, type Applicability } from './applicability';

const BLOCKS_DRAWN = 100;

export function cordialFigures(equation: Cordial, tau: Vector, test: Applicability): FigureArtifact[] {
  return [
    {
      id: 'spectrum',
      view: 'Spectrum',
      title: 'The spectrum, and the eigenvalues of the diagonal blocks',
      caption: `The equation is well posed for μ outside the region, and collocation for μ off the dots. ${verdict(test)}`,
      draw: () => complexPlane(equation, tau),
    },
    {
      id: 'resolvent',
      view: 'Spectrum',
      title: 'The second cell’s equations against μ',
      caption: 'A pole outside the spectrum is a μ at which the equation is well posed and the method fails.',
      draw: () => resolvent(equation, tau),
    },
  ];
}

function verdict({ examined, isComplete, nearest }: Applicability): string {
  const rest = isComplete
    ? `A bound on the norm clears every block from i = ${examined} on.`
    : `Blocks from i = ${examined} on are not used at this size, and were not tested.`;
  return nearest
    ? `The nearest eigenvalue is ${formatNumber(nearest.distance, 3)} from μ, in block i = ${nearest.block}. ${rest}`
    : rest;
}

function inPlane(label: string, points: Complex[], style: FigureSeries['style']): FigureSeries {
  return { label, x: points.map(({ re }) => re), y: points.map(({ im }) => im), style };
}

function complexPlane(equation: Cordial, tau: Vector): Figure {
  const half = equation.boundary();
  const [first, ...later] = Array.from({ length: BLOCKS_DRAWN }, (_, i) =>
    eigenvalues(diagonalBlock(equation, tau, i + 1)),
  );
  return {
    x: { title: 'Re' },
    y: { title: 'Im' },
    isSquare: true,
    series: [
      inPlane('spectrum', [...half, ...half.map(({ re, im }) => ({ re, im: -im })).reverse()], 'region'),
      inPlane('D₁', first, 'points'),
      inPlane('D₂, D₃, …', later.flat(), 'points'),
      inPlane('μ', [{ re: equation.mu, im: 0 }], 'points'),
    ],
  };
}

function resolvent(equation: Cordial, tau: Vector): Figure {
  const block = diagonalBlock(equation, tau, 1);
  const { size, values } = block;
  const norm = (mu: number): number =>
    inverseNorm(denseMatrix(size, (j, k) => (j === k ? mu : 0) - values[j * size + k]));
  const curve = equation.boundary();
  const crossings = curve.filter(({ im }, k) => k === 0 || im * curve[k - 1].im <= 0).map(({ re }) => re);
  const spectrum = [Math.min(...crossings), Math.max(...crossings)];
  const marks = [equation.mu, ...spectrum, ...eigenvalues(block).map(({ re }) => re)];
  const [least, most] = [Math.min(...marks), Math.max(...marks)];
  const margin = 0.23 * (most - least);
  const graph = graphOf('‖(μI − D₁)⁻¹‖', uniformPoints([least - margin, most + margin], 800), norm);
  const floor = Math.min(...graph.y.map((value) => value ?? Infinity));
  return {
    x: { title: 'μ' },
    y: { title: 'maximum norm', log: true },
    series: [
      graph,
      graphOf('real extent of the spectrum', spectrum, () => floor, 'marked'),
      graphOf('this μ', [equation.mu], norm, 'points'),
    ],
  };
}
