import { gaussJacobi } from '../quadrature/gauss';
import { uniformPoints } from './interval';

export type GaussFamily = 'gauss' | 'left-radau' | 'right-radau' | 'lobatto';
export type NodeFamily = GaussFamily | 'chebyshev' | 'equidistant';

/** The zeros of the Chebyshev polynomial Tₙ, on [0, 1]. */
export function chebyshevNodes(n: number): Float64Array {
  return new Float64Array(n).map((_, k) => Math.sin(((2 * k + 1) * Math.PI) / (4 * n)) ** 2);
}

/** n nodes in [0, 1]. The Gauss families belong to the weight (1 − x)ᵃ xᵇ. One node cannot hold both ends, and is ½. */
export function familyNodes(family: NodeFamily, n: number, a = 0, b = 0): Float64Array {
  if (family === 'chebyshev') return chebyshevNodes(n);
  if (n === 1 && (family === 'lobatto' || family === 'equidistant')) return Float64Array.of(0.5);
  if (family === 'equidistant') return Float64Array.from(uniformPoints([0, 1], n));
  const left = family === 'left-radau' || family === 'lobatto' ? [0] : [];
  const right = family === 'right-radau' || family === 'lobatto' ? [1] : [];
  const inner = gaussJacobi(n - left.length - right.length, a + right.length, b + left.length).nodes;
  return Float64Array.of(...left, ...inner, ...right);
}
