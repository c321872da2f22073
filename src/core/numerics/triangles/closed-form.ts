import type { TriangleCell } from './cells';

/** Writes ∫ K(x, y) λₖ(y) dy over a cell to out[k], for the three linear λₖ that are 1 at one corner each. */
export type Moments = (x1: number, x2: number, cell: TriangleCell, out: Float64Array) => void;

/**
 * The moments of K = c/r, exactly. With d the distance from x to an edge's line, n its outward normal and
 * s the coordinate along it, the divergence theorem gives, summed over the edges,
 *   ∫ 1/r = Σ d g,   ∫ (y − x)/r = Σ n ([s r] + d² g)/2,   g = [asinh(s/|d|)].
 */
export function inverseDistanceMoments(c: number): Moments {
  return (x1, x2, { corners }, out) => {
    const ax = corners[0][0] - x1;
    const ay = corners[0][1] - x2;
    const ux = corners[1][0] - corners[0][0];
    const uy = corners[1][1] - corners[0][1];
    const vx = corners[2][0] - corners[0][0];
    const vy = corners[2][1] - corners[0][1];
    let total = 0;
    let firstX = 0;
    let firstY = 0;
    let px = ax + vx;
    let py = ay + vy;
    let from = Math.sqrt(px * px + py * py);
    for (let k = 0; k < 3; k++) {
      const qx = corners[k][0] - x1;
      const qy = corners[k][1] - x2;
      const to = Math.sqrt(qx * qx + qy * qy);
      const length = Math.sqrt((qx - px) * (qx - px) + (qy - py) * (qy - py));
      const tx = (qx - px) / length;
      const ty = (qy - py) / length;
      const d = px * ty - py * tx;
      const s0 = px * tx + py * ty;
      const s1 = s0 + length;
      // Each form avoids the cancellation in s + r for negative s.
      const g = Math.log(
        s0 >= 0
          ? (s1 + to) / (s0 + from)
          : s1 <= 0
            ? (from - s0) / (to - s1)
            : ((s1 + to) * (from - s0)) / (d * d),
      );
      const dg = d === 0 ? 0 : d * g;
      const rho = 0.5 * (s1 * to - s0 * from + d * dg);
      total += dg;
      firstX += ty * rho;
      firstY -= tx * rho;
      px = qx;
      py = qy;
      from = to;
    }
    const area = ux * vy - uy * vx;
    const factor = c / Math.abs(area);
    firstX -= ax * total;
    firstY -= ay * total;
    out[1] = factor * (firstX * vy - firstY * vx);
    out[2] = factor * (ux * firstY - uy * firstX);
    out[0] = factor * area * total - out[1] - out[2];
  };
}
