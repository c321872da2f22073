import { clamp } from '../approximation/interval';
import { cellAt, gradedMesh } from '../approximation/mesh';
import { gaussLegendre } from '../quadrature/gauss';
import type { Moments } from './closed-form';
import { coordinatesIn, turn } from './geometry';
import type { OffsetIntegrand } from './quadrature';

/** Gauss points on each piece: κ in the thesis. */
const POINTS = 2;

/**
 * The iterated Gauss rule of Wang (2003), on meshes c ± c_max (j/M)^q that are graded towards x in each
 * coordinate of the cell's root. Error O(m⁻⁴) for a kernel that grows like r^−σ. The strips next to x are kept.
 */
export function gradedMoments(g: OffsetIntegrand, m: number, sigma: number): Moments {
  // Beyond 30, the innermost pieces would underflow.
  const q = Math.min(30, (2 * POINTS + 1) / Math.min(1, 2 - sigma));
  const { nodes, weights } = gaussLegendre(POINTS);
  const meshes: number[][] = [];
  /** The break points in [−1, 1], and a last one that ends every search. */
  const meshFor = (reach: number): number[] => {
    const pieces = Math.floor(2 * m * reach + 1e-9);
    if (meshes[pieces]) return meshes[pieces];
    const half = gradedMesh(1, pieces, q);
    return (meshes[pieces] = [
      ...half
        .slice(1)
        .map((t) => -t)
        .reverse(),
      ...half,
      Infinity,
    ]);
  };

  return (x1, x2, { root, reference }, out) => {
    const [a, b, c] = root.corners;
    const [ux, uy, vx, vy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]];
    // Nodes are offsets from x, or from its nearest point of [0, 1]² if it lies in another triangle.
    const x = coordinatesIn(root.corners, [x1, x2]);
    const [cs, ct] = [clamp(x[0], 0, 1), clamp(x[1], 0, 1)];
    const [shiftS, shiftT] = [cs - x[0], ct - x[1]];
    const [reachS, reachT] = [Math.max(cs, 1 - cs), Math.max(ct, 1 - ct)];
    const [outer, inner] = [meshFor(reachS), meshFor(reachT)];
    const [s0, t0] = [reference[0][0] - cs, reference[0][1] - ct];
    const leg = reference[1][0] - reference[0][0];
    let total = 0;
    let alongS = 0;
    let alongT = 0;

    const line = (s: number, weight: number): void => {
      const hypotenuse = t0 + leg - (s - s0);
      const end = Math.max(t0, hypotenuse);
      let from = Math.min(t0, hypotenuse);
      let sum = 0;
      for (let j = firstAbove(inner, from / reachT); from < end; j++) {
        const to = Math.min(end, reachT * inner[j]);
        for (let k = 0; k < POINTS && to > from; k++) {
          const t = from + (to - from) * nodes[k];
          const d1 = (s + shiftS) * ux + (t + shiftT) * vx;
          const d2 = (s + shiftS) * uy + (t + shiftT) * vy;
          const term = weight * (to - from) * weights[k] * g(x1, x2, d1, d2, Math.sqrt(d1 * d1 + d2 * d2));
          sum += term;
          alongT += term * (t - t0);
        }
        from = to;
      }
      total += sum;
      alongS += sum * (s - s0);
    };
    const end = Math.max(s0, s0 + leg);
    for (let from = Math.min(s0, s0 + leg), j = firstAbove(outer, from / reachS); from < end; j++) {
      const to = Math.min(end, reachS * outer[j]);
      for (let k = 0; k < POINTS && to > from; k++)
        line(from + (to - from) * nodes[k], (to - from) * weights[k]);
      from = to;
    }
    const jacobian = Math.abs(turn(a, b, c));
    out[1] = (jacobian * alongS) / leg;
    out[2] = (jacobian * alongT) / leg;
    out[0] = jacobian * total - out[1] - out[2];
  };
}

const firstAbove = (mesh: readonly number[], t: number): number => cellAt(mesh, t, 'right') + 1;
