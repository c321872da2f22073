import { gaussJacobi, gaussLegendre, type Rule } from '../quadrature/gauss';
import type { Moments } from './closed-form';

const MOST_POINTS = 24;
/** A patch is halved until it is this many half-widths from x. Found by trial, for the fewest kernel calls. */
const CLEARANCE = 1.4;

const legendre: Rule[] = [];
const collapsed: Rule[] = [];
const gauss = (n: number): Rule => (legendre[n] ??= gaussLegendre(n));

/** For ∫₀¹ f(s) ds where f has a factor s, which then costs no degree. */
function collapsedGauss(n: number): Rule {
  if (collapsed[n]) return collapsed[n];
  const { nodes, weights } = gaussJacobi(n, 0, 1);
  return (collapsed[n] = { nodes, weights: weights.map((w, i) => w / nodes[i]) });
}

/**
 * The moments of any weakly singular g, to about a relative `tolerance`. A cell that holds x is integrated
 * in polar coordinates about it, and any other by Gauss rules on patches that shrink towards x, whichever
 * triangle x lies in. g is called only inside the cell.
 *
 * `scale` is the length on which g varies away from x. `radial` is a rule for ∫₀¹ ρ g(ρ) dρ, with the factor ρ
 * left to the caller, that holds on rays of up to that length.
 */
export function adaptiveMoments(g: OffsetIntegrand, radial: Rule, scale: number, tolerance: number): Moments {
  const digits = Math.log(1 / tolerance);
  // The error of n points falls like (z + √(z² − 1))^(1 − 2n), for a singularity z half-widths from the middle.
  const reaches = Float64Array.from({ length: MOST_POINTS + 1 }, (_, n) => Math.cosh(digits / (2 * n - 1)));
  const pointsFor = (z: number): number => {
    let n = 2;
    while (n < MOST_POINTS && z < reaches[n]) n++;
    return n;
  };
  /** x, then the sums of g, g·d₁ and g·d₂. In an array, because a captured number is boxed at each change. */
  const state = new Float64Array(5);

  /** The part s0 ≤ s ≤ s1, t0 ≤ t ≤ t1 of the triangle d = a + s(u + t·v). */
  // prettier-ignore
  function patch(ax: number, ay: number, ux: number, uy: number, vx: number, vy: number, s0: number, s1: number, t0: number, t1: number): void {
    const s = (s0 + s1) / 2;
    const t = (t0 + t1) / 2;
    const ex = ux + t * vx;
    const ey = uy + t * vy;
    const halfS = 0.5 * (s1 - s0) * Math.sqrt(ex * ex + ey * ey);
    const halfT = 0.5 * (t1 - t0) * s1 * Math.sqrt(vx * vx + vy * vy);
    const away = Math.sqrt((ax + s * ex) ** 2 + (ay + s * ey) ** 2);
    const zs = Math.min(away - 0.6 * halfT, scale) / halfS;
    const zt = Math.min(away - 0.6 * halfS, scale) / halfT;
    if (Math.min(zs, zt) < CLEARANCE && Math.min(s1 - s0, t1 - t0) > 1e-14) {
      const isLong = halfS > halfT;
      patch(ax, ay, ux, uy, vx, vy, s0, isLong ? s : s1, t0, isLong ? t1 : t);
      patch(ax, ay, ux, uy, vx, vy, isLong ? s : s0, s1, isLong ? t0 : t, t1);
      return;
    }
    const along = s0 === 0 ? collapsedGauss(pointsFor(zs)) : gauss(pointsFor(zs));
    const { nodes, weights } = gauss(pointsFor(zt));
    const area = Math.abs(ux * vy - uy * vx) * (s1 - s0) * (t1 - t0);
    for (let j = 0; j < nodes.length; j++) {
      const tj = t0 + (t1 - t0) * nodes[j];
      ray(ax, ay, ux + tj * vx, uy + tj * vy, s0, s1 - s0, along, area * weights[j]);
    }
  }

  /** Adds weight·∫ s g(a + s·e) over from ≤ s ≤ from + width, divided by the width. */
  // prettier-ignore
  function ray(ax: number, ay: number, ex: number, ey: number, from: number, width: number, { nodes, weights }: Rule, weight: number): void {
    const x1 = state[0];
    const x2 = state[1];
    let sum = 0;
    let first = 0;
    for (let i = 0; i < nodes.length; i++) {
      const s = from + width * nodes[i];
      const d1 = ax + s * ex;
      const d2 = ay + s * ey;
      const term = weights[i] * s * g(x1, x2, d1, d2, Math.sqrt(d1 * d1 + d2 * d2));
      sum += term;
      first += term * s;
    }
    state[2] += weight * sum;
    state[3] += weight * (ax * sum + ex * first);
    state[4] += weight * (ay * sum + ey * first);
  }

  /** The triangle of x and an edge. With height·sinh τ along the edge, it is smooth in τ however flat it is. */
  function sector(px: number, py: number, qx: number, qy: number): void {
    const length = Math.sqrt((qx - px) ** 2 + (qy - py) ** 2);
    const tx = (qx - px) / length;
    const ty = (qy - py) / length;
    const offset = px * ty - py * tx;
    const height = Math.abs(offset);
    const start = px * tx + py * ty;
    const first = Math.asinh(start / height);
    const range = Math.asinh((start + length) / height) - first;
    const farthest = Math.sqrt(Math.max(px * px + py * py, qx * qx + qy * qy));
    const panels = Math.ceil(range * Math.max(0.3, (0.7 * farthest) / scale));
    const step = range / panels;
    const { nodes, weights } = gauss(pointsFor(Math.hypot(1, Math.PI / step)));
    for (let panel = 0; panel < panels; panel++)
      for (let j = 0; j < nodes.length; j++) {
        const growth = Math.exp(first + step * (panel + nodes[j]));
        const along = 0.5 * height * (growth - 1 / growth);
        const reach = 0.5 * height * (growth + 1 / growth);
        const ex = offset * ty + along * tx;
        const ey = along * ty - offset * tx;
        const pieces = Math.ceil(reach / scale);
        const weight = (step * weights[j] * height * reach) / pieces;
        ray(0, 0, ex, ey, 0, 1 / pieces, radial, weight);
        for (let k = 1; k < pieces; k++)
          ray(0, 0, ex, ey, k / pieces, 1 / pieces, gauss(pointsFor(2)), weight);
      }
  }

  /** A triangle without x, by its corners' offsets. */
  function outside(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): void {
    const ab = (bx - ax) ** 2 + (by - ay) ** 2;
    const ac = (cx - ax) ** 2 + (cy - ay) ** 2;
    const bc = (cx - bx) ** 2 + (cy - by) ** 2;
    // The patches collapse at the sharpest corner, so that a needle needs halving in one direction only.
    if (bc > 1.001 * Math.min(ab, ac)) return outside(bx, by, cx, cy, ax, ay);
    if (Math.abs(ab - ac) < bc + 1.6 * Math.sqrt(bc * Math.min(ab, ac)))
      return patch(ax, ay, bx - ax, by - ay, cx - bx, cy - by, 0, 1, 0, 1);
    // A flat obtuse triangle is cut along its height into two needles.
    if (ab < ac) return outside(ax, ay, cx, cy, bx, by);
    const foot = ((cx - ax) * (bx - ax) + (cy - ay) * (by - ay)) / ab;
    const [fx, fy] = [ax + foot * (bx - ax), ay + foot * (by - ay)];
    patch(ax, ay, fx - ax, fy - ay, cx - fx, cy - fy, 0, 1, 0, 1);
    patch(bx, by, fx - bx, fy - by, cx - fx, cy - fy, 0, 1, 0, 1);
  }

  return (x1, x2, { corners }, out) => {
    const ax = corners[0][0] - x1;
    const ay = corners[0][1] - x2;
    const bx = corners[1][0] - x1;
    const by = corners[1][1] - x2;
    const cx = corners[2][0] - x1;
    const cy = corners[2][1] - x2;
    state[0] = x1;
    state[1] = x2;
    state[2] = state[3] = state[4] = 0;
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    if ((ax * by - ay * bx) * area > 0 && (bx * cy - by * cx) * area > 0 && (cx * ay - cy * ax) * area > 0) {
      sector(ax, ay, bx, by);
      sector(bx, by, cx, cy);
      sector(cx, cy, ax, ay);
    } else outside(ax, ay, bx, by, cx, cy);
    const firstX = state[3] - ax * state[2];
    const firstY = state[4] - ay * state[2];
    out[1] = (firstX * (cy - ay) - firstY * (cx - ax)) / area;
    out[2] = ((bx - ax) * firstY - (by - ay) * firstX) / area;
    out[0] = state[2] - out[1] - out[2];
  };
}

/** g(x, y) at y = x + d, with r = |d|. The offset d keeps its digits however near y is to x. */
export type OffsetIntegrand = (x1: number, x2: number, d1: number, d2: number, r: number) => number;
