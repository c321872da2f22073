import type { Monitor } from '../../methods/descriptor/monitor';
import type { Interval, RealFunction } from '../../numerics/approximation/interval';
import { DenseMatrix, denseMatrix, factorLu, solveLu } from '../../numerics/linalg/dense';
import { dot, type LinearMap, type Vector } from '../../numerics/linalg/vector';
import { notFinite, type SurveyedIntegrand } from '../../numerics/quadrature/integrand';
import { ProductQuadrature } from '../../numerics/quadrature/product';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { withLimits } from '../../problems/normal-form/known-function';
import { attempt, Failure } from '../../support/failure';
import type { PiecewiseSpace } from '../space';

/** Writes weights wⱼ(t) with (Kz)(t) ≈ Σ wⱼ(t) zⱼ to out[at + j]. */
export type WeightsAt = (t: number, out: Float64Array, at?: number) => void;

/** Product integration: the weights are the exact integrals of k(t, ·) against the nodal basis. */
export function productWeights(
  { kernel, domain }: { kernel: SurveyedIntegrand; domain: Interval },
  space: PiecewiseSpace,
): WeightsAt {
  const { cells, basis, stride, size } = space;
  const quadrature = new ProductQuadrature(kernel, basis);
  if (space.isUniform)
    return (t, out, at) => {
      quadrature.begin(t, domain);
      quadrature.moments((domain[1] - domain[0]) / cells, 0, cells, out, at);
    };
  const moments = new Float64Array(cells * basis.size);
  return (t, out, at = 0) => {
    quadrature.begin(t, domain);
    quadrature.momentsBetween(space.knots, moments);
    out.fill(0, at, at + size);
    for (let k = 0, first = at; k < moments.length; first += stride)
      for (let i = 0; i < basis.size; i++) out[first + i] += moments[k++];
  };
}

/** wⱼ k(t, sⱼ) for a plain rule. Nodes nearer to t than `gap` are left out. */
export function ruleWeights({ kernel }: Hammerstein, nodes: Vector, weights: Vector, gap = 0): WeightsAt {
  const [offsets, values] = [nodes.slice(), nodes.slice()];
  return (t, out, at = 0) => {
    // A tiny offset gives the limit of a kernel that reads 0/0 on the diagonal.
    for (let j = 0; j < nodes.length; j++) offsets[j] = t - nodes[j] || 1e-30 * weights[j];
    kernel.row(t, nodes, offsets, values, nodes.length);
    for (let j = 0; j < nodes.length; j++) {
      out[at + j] = Math.abs(offsets[j]) < gap ? 0 : weights[j] * values[j];
      if (!Number.isFinite(out[at + j])) throw notFinite(kernel, t, nodes[j], values[j]);
    }
  };
}

/** The weights at some points, by default the nodes. */
export function nodalMatrix(
  { domain: [a, b], size, nodes }: PiecewiseSpace,
  weightsAt: WeightsAt,
  monitor?: Monitor,
  points = nodes,
): DenseMatrix {
  const matrix = new DenseMatrix(points.length, size);
  points.forEach((t, i) => {
    if (i % 64 === 0) monitor?.progress(i / points.length);
    // A kernel such as sin(ts)/t has only a limit at t = 0, which can be a node.
    if (attempt(() => weightsAt(t, matrix.values, i * size)) instanceof Failure)
      weightsAt(t + 1e-12 * (a + b - 2 * t || b - a), matrix.values, i * size);
  });
  return matrix;
}

/** b ↦ (I − A)⁻¹b, factored once. `remedy` names the size to change if there is no inverse. */
export function resolvent({ size, values }: DenseMatrix, remedy: string): LinearMap {
  const lu = factorLu(denseMatrix(size, (i, j) => Number(i === j) - values[i * size + j]));
  if (!lu) throw new Failure('singular', `The system on the coarse grid is singular. Raise ${remedy}.`);
  return (b) => solveLu(lu, b);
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
