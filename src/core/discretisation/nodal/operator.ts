import { compositeNodes, type RealFunction } from '../../numerics/approximation/interval';
import { combine, lagrangeBasis } from '../../numerics/approximation/lagrange';
import { denseMatrix, type DenseMatrix } from '../../numerics/linalg/dense';
import { dot, type Vector } from '../../numerics/linalg/vector';
import { ProductQuadrature } from '../../numerics/quadrature/product';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { withLimits } from '../../problems/normal-form/known-function';

/** Piecewise polynomials on equal cells, held by their values at the images of `nodes` ⊂ [0, 1]. */
export interface NodalSpace {
  cells: number;
  nodes: Float64Array;
}

/** Writes weights wⱼ(t) with (Kz)(t) ≈ Σ wⱼ(t) zⱼ to out[at + j]. */
export type WeightsAt = (t: number, out: Float64Array, at?: number) => void;

/** Product integration: the weights are the exact integrals of k(t, ·) against the nodal basis. */
export function productWeights({ kernel, domain }: Hammerstein, { cells, nodes }: NodalSpace): WeightsAt {
  const quadrature = new ProductQuadrature(kernel, lagrangeBasis(nodes));
  return (t, out, at) => {
    quadrature.begin(t, domain);
    quadrature.moments((domain[1] - domain[0]) / cells, 0, cells, out, at);
  };
}

export function nodalMatrix(
  nodes: Vector,
  weightsAt: WeightsAt,
  onProgress?: (fraction: number) => void,
): DenseMatrix {
  const matrix = denseMatrix(nodes.length);
  nodes.forEach((t, i) => {
    if (i % 64 === 0) onProgress?.(i / nodes.length);
    weightsAt(t, matrix.values, i * nodes.length);
  });
  return matrix;
}

/** u = f + Kz at any point, in O(N) operations. */
export function iteratedSolution(equation: Hammerstein, weightsAt: WeightsAt, z: Vector): RealFunction {
  const weights = new Float64Array(z.length);
  const Kz = (t: number): number => {
    weightsAt(t, weights);
    return dot(weights, z);
  };
  const integral = withLimits(Kz, 'The integral', equation);
  return (t) => equation.f(t) + integral(t);
}

/**
 * The error that a kink, a jump or a spike of the data causes next to it. Two levels can share it, and so
 * agree, when it lies between the nodes of both. It is ∫|ψ(u) − z| over a cell's width on each side, times the kernel's mean there.
 */
export function hiddenError(equation: Hammerstein, space: NodalSpace, z: Vector, u: RealFunction): number {
  const { domain, psi } = equation;
  const h = (domain[1] - domain[0]) / space.cells;
  const basis = lagrangeBasis(space.nodes);
  const masses = productWeights(equation, { cells: space.cells, nodes: Float64Array.of(0.5) });
  const mass = new Float64Array(space.cells);

  const cellOf = (s: number): number => Math.min(space.cells - 1, Math.floor((s - domain[0]) / h));
  const zAt = (s: number): number =>
    combine(basis, z, cellOf(s) * basis.size, (s - domain[0]) / h - cellOf(s));
  const errorAround = (point: number): number => {
    const cell = cellOf(point);
    const start = domain[0] + cell * h;
    let defect = 0;
    for (const reach of [Math.max(-h, domain[0] - point), Math.min(h, domain[1] - point)]) {
      for (let k = 0; k < 14; k++) {
        const s = point + (0.75 * reach) / 2 ** k;
        defect += Math.abs(((psi(s, u(s)) - zAt(s)) * reach) / 2 ** (k + 1));
      }
    }
    const heaviest = [start + h / 3, ...compositeNodes(domain, 4, [0.4])].map((t) => {
      masses(t, mass);
      return Math.abs(mass[cell]);
    });
    return (defect * Math.max(...heaviest)) / h || 0;
  };
  const points = [...equation.breaks, ...equation.spikes()];
  const stride = Math.ceil(points.length / 8);
  return stride * points.reduce((total, point, i) => (i % stride ? total : total + errorAround(point)), 0);
}
