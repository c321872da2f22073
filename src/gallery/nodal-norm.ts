import { norm2 } from '../core/numerics/linalg/vector';
import { gaussJacobi } from '../core/numerics/quadrature/gauss';
import type { Trial } from '../core/studies/reproduction';

/** √(Σ wᵢ eᵢ²) over a result's nodes, with the Gauss weights of (1 − x)ᵃ on [−1, 1]: the "L²" error of spectral papers. */
export function nodalError(run: Trial, a = 0): number {
  const { nodes } = run.result.artifacts.mesh!;
  const { weights } = gaussJacobi(nodes.length, a, 0);
  const [start] = run.task.problem.domain;
  return norm2(weights.map((w, i) => Math.sqrt(2 ** (1 + a) * w) * run.error([start + nodes[i]])));
}
