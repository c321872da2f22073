import { uniformPoints, type RealFunction } from '../../../numerics/approximation/interval';
import { familyNodes } from '../../../numerics/approximation/nodes';
import type { Vector } from '../../../numerics/linalg/vector';
import type { Volterra } from '../../../problems/classes/volterra';
import { formatNumber } from '../../../support/format';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';

/** The zeros of Jₙ(x) = Pₙ^(0, 1/β − 1)(2x^β − 1), as values of x^β. */
export function muntzZeros(n: number, beta: number): Vector {
  return familyNodes('gauss', n, 0, 1 / beta - 1);
}

/** Jₙ on [0, 1], from its zeros and Jₙ(1) = 1. These are orthogonal, with ∫Jₙ² = 1/(2nβ + 1). */
export function muntzJacobi(n: number, beta: number): RealFunction {
  const zeros = muntzZeros(n, beta);
  return (x) => zeros.reduce((value, z) => (value * (x ** beta - z)) / (1 - z), 1);
}

export function muntzFigures({ start, length }: Volterra, degree: number, beta: number): FigureArtifact[] {
  const zerosOf = (n: number, exponent: number): number[] =>
    Array.from(muntzZeros(n, exponent), (z) => start + length * z ** (1 / exponent));
  // Jₙ(0) grows like n^(1/β − 1), and would flatten the rest of the picture.
  const curve = (label: string, n: number, exponent: number): FigureSeries => {
    const J = muntzJacobi(n, exponent);
    const points = uniformPoints([0, 1], 401).map((z) => start + length * z ** (1 / exponent));
    return graphOf(label, points, (t) => {
      const value = J((t - start) / length);
      return Math.abs(value) <= 3 ? value : NaN;
    });
  };
  return [
    {
      id: 'muntz-functions',
      view: 'Basis',
      title: `Müntz–Jacobi functions, β = ${formatNumber(beta)}`,
      caption: 'The first five, cut off at ±3. The nodes are the zeros of function N + 1.',
      draw: ({ variable }) => ({
        x: { title: variable },
        y: { title: 'Jₙ' },
        series: [
          ...[0, 1, 2, 3, 4].map((n) => curve(`n = ${n}`, n, beta)),
          graphOf('nodes', zerosOf(degree + 1, beta), () => 0, 'points'),
        ],
      }),
    },
    {
      id: 'muntz-exponents',
      view: 'Basis',
      title: 'J₄ as β falls from 1 to 1/4',
      caption: 'A smaller β draws the zeros, and so the nodes, towards the singular end.',
      draw: ({ variable }) => ({
        x: { title: variable },
        y: { title: 'J₄' },
        series: [1, 2, 3, 4].flatMap((q) => {
          const label = q === 1 ? 'β = 1' : `β = 1/${q}`;
          return [curve(label, 4, 1 / q), graphOf(label, zerosOf(4, 1 / q), () => 0, 'points')];
        }),
      }),
    },
  ];
}
