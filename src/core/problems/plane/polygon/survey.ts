import { contains, type Expr } from '../../../language/syntax';
import { maxDistance, maxNorm } from '../../../numerics/linalg/vector';
import { cellsAt, pointsOf, type TriangleCell } from '../../../numerics/triangles/cells';
import type { Moments } from '../../../numerics/triangles/closed-form';
import { distance, pointIn, type Point } from '../../../numerics/triangles/geometry';
import { adaptiveMoments, type OffsetIntegrand } from '../../../numerics/triangles/quadrature';
import { Failure } from '../../../support/failure';
import { formatPoint } from './outline';
import { radialRules, type Probe, type RadialSingularity } from './singularity';

/** A few collocation points, spread over the polygon. */
export function probePointsOf(roots: readonly TriangleCell[]): { x: Point; root: TriangleCell }[] {
  const cells = cellsAt(roots, roots.length < 3 ? 2 : 1);
  const stride = Math.ceil(cells.length / 12);
  return cells.flatMap(({ corners, root }, i) => (i % stride ? [] : [{ x: pointsOf(corners)[i % 3], root }]));
}

export function probesOf(roots: readonly TriangleCell[]): Probe[] {
  return probePointsOf(roots).flatMap(({ x, root }) =>
    root.corners.map((corner): Probe => {
      const length = distance(x, corner);
      return {
        x,
        direction: [(corner[0] - x[0]) / length, (corner[1] - x[1]) / length],
        room: 0.95 * length,
      };
    }),
  );
}

/**
 * c, if the kernel is c/r however it is written. Its values are compared at pairs of points all over the polygon,
 * near and far; a formula with a switch, which could differ between them, is never taken for it.
 */
export function inverseDistanceFactor(
  kernel: Expr,
  K: OffsetIntegrand,
  roots: readonly TriangleCell[],
): number | undefined {
  if (contains(kernel, (node) => node.type === 'call' && ['step', 'sign', 'min', 'max'].includes(node.name)))
    return undefined;
  const ends = cellsAt(roots, roots.length < 8 ? 2 : 0).flatMap(({ corners, centre }) => [
    centre,
    pointIn(corners, [0.001, 0.002]),
  ]);
  const products = probePointsOf(roots).flatMap(({ x }, i) =>
    ends.flatMap((y) =>
      [1, 0.01 ** (1 + (i % 4))].map((share) => {
        const [d1, d2, r] = [y[0] - x[0], y[1] - x[1], distance(x, y)].map((d) => share * d);
        return r * K(x[0], x[1], d1, d2, r);
      }),
    ),
  );
  const [c] = products;
  return products.every((product) => Math.abs(product - c) <= 1e-13 * Math.abs(c)) ? c : undefined;
}

const LARGEST_INTEGRAL = 1e12;

/** A Failure in the place of moments that are not finite. */
export function finiteMoments(moments: Moments, option: 'kernel' | 'exact'): Moments {
  return (x1, x2, cell, out) => {
    moments(x1, x2, cell, out);
    if (Math.abs(out[0]) < (option === 'kernel' ? LARGEST_INTEGRAL : Infinity)) return;
    if (Number.isFinite(out[0]))
      throw new Failure(
        'not-finite',
        'The integral of the kernel is above 1e12, and u itself would be lost in its rounding. Scale the kernel down, and check that it is singular only at y = x.',
        { option },
      );
    throw new Failure(
      'not-finite',
      option === 'kernel'
        ? `The kernel has no finite value for x = ${formatPoint([x1, x2])} and some y in the triangle around ${formatPoint(cell.centre)}. It may be singular only at y = x; write r for |x − y|.`
        : `The exact solution has no finite value somewhere in the triangle around ${formatPoint(cell.centre)}. It must have one all over the polygon.`,
      { option },
    );
  };
}

interface Survey {
  /** Quadrature to a relative tolerance, for cells of up to a given diameter. */
  momentsFor(tolerance: number, diameter: number): Moments;
  /** The relative error that was seen at the probes. It is large if g is rough away from y = x. */
  doubt: number;
}

const SCALES = 5;

/**
 * Finds the length on which g varies away from y = x: the longest with which the integrals at the probes,
 * taken to `tolerance`, change by less than `allowed` on a much shorter one.
 */
export function survey(
  g: OffsetIntegrand,
  option: 'kernel' | 'exact',
  singularity: RadialSingularity,
  roots: readonly TriangleCell[],
  tolerance: number,
  allowed: number,
): Survey {
  const radial = radialRules(g, singularity, probesOf(roots));
  const momentsOn = (scale: number, within: number, diameter: number): Moments =>
    finiteMoments(adaptiveMoments(g, radial(Math.min(scale, diameter), within), scale, within), option);
  const widest = Math.max(...roots.map(({ diameter }) => diameter));
  const points = probePointsOf(roots);
  const integralsOn = (scale: number, within: number): number[] => {
    const moments = momentsOn(scale, within, widest);
    const out = new Float64Array(3);
    return points.flatMap(({ x }) =>
      roots.flatMap((root) => {
        moments(x[0], x[1], root, out);
        return [...out];
      }),
    );
  };
  const scales = Array.from({ length: SCALES }, (_, k) => (2 * widest) / 2 ** k);
  let [scale, doubt] = [scales[0], 0];
  for (scale of scales) {
    const better = integralsOn(Math.min(scale, widest) / 4, tolerance / 10);
    doubt = maxDistance(integralsOn(scale, tolerance), better) / (maxNorm(better) || 1);
    if (doubt <= allowed) break;
  }
  return { doubt, momentsFor: (within, diameter) => momentsOn(scale, within, diameter) };
}
