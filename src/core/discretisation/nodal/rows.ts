import { denseArtifact, type MatrixArtifact } from '../../methods/descriptor/artifacts';
import type { Monitor } from '../../methods/descriptor/monitor';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../numerics/linalg/dense';
import { dot, type LinearMap, type Vector } from '../../numerics/linalg/vector';
import { notFinite } from '../../numerics/quadrature/integrand';
import { ProductQuadrature } from '../../numerics/quadrature/product';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { attempt, Failure } from '../../support/failure';
import type { PiecewiseSpace } from '../space';
import type { WeightsAt } from './operator';

/** A matrix of any shape. */
export type Rows = Vector[];

/** Product integration against the nodal basis of a space. */
export function spaceWeights({ kernel, domain }: Hammerstein, space: PiecewiseSpace): WeightsAt {
  const { knots, basis, stride, nodes } = space;
  const quadrature = new ProductQuadrature(kernel, basis);
  const moments = new Float64Array((knots.length - 1) * basis.size);
  return (t, out, at = 0) => {
    quadrature.begin(t, domain);
    quadrature.momentsBetween(knots, moments);
    out.fill(0, at, at + nodes.length);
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

export function weightRows(
  space: PiecewiseSpace,
  weightsAt: WeightsAt,
  points: Vector,
  monitor?: Monitor,
): Rows {
  const [a, b] = space.domain;
  return Array.from(points, (t, i) => {
    if (i % 64 === 0) monitor?.progress(i / points.length);
    const row = new Float64Array(space.nodes.length);
    // A kernel such as sin(ts)/t has only a limit at t = 0, which can be a node.
    if (attempt(() => weightsAt(t, row)) instanceof Failure)
      weightsAt(t + 1e-12 * (a + b - 2 * t || b - a), row);
    return row;
  });
}

export function applyRows(rows: Rows, x: Vector): Vector {
  return new Float64Array(rows.length).map((_, i) => dot(rows[i], x));
}

/** b ↦ (I − A)⁻¹b, factored once. `remedy` names the size to change if there is no inverse. */
export function resolvent(A: Rows, remedy: string): LinearMap {
  const lu = factorLu(denseMatrix(A.length, (i, j) => Number(i === j) - A[i][j]));
  if (!lu) throw new Failure('singular', `The system on the coarse grid is singular. Raise ${remedy}.`);
  return (b) => solveLu(lu, b);
}

export function rowsArtifact(id: string, label: string, caption: string, rows: Rows): MatrixArtifact {
  const matrix = (): DenseMatrix => denseMatrix(rows.length, (i, j) => rows[i][j]);
  return denseArtifact({ id, label, caption }, rows.length, matrix);
}
