import { clamp } from '../../numerics/approximation/interval';
import { lagrangeBasis } from '../../numerics/approximation/lagrange';
import type { LinearMap, Vector } from '../../numerics/linalg/vector';
import { locate, type PiecewiseSpace } from '../space';

/** The way between a grid and the next coarser one. */
export interface Transfer {
  restrict: LinearMap;
  prolong: LinearMap;
}

/** A value on one grid, as a combination of the values from `first` on of another. */
export interface Stencil {
  first: number;
  weights: Vector;
}

export function applyStencils(stencils: readonly Stencil[], x: Vector): Vector {
  const y = new Float64Array(stencils.length);
  for (let i = 0; i < y.length; i++) {
    const { first, weights } = stencils[i];
    for (let k = 0; k < weights.length; k++) y[i] += weights[k] * x[first + k];
  }
  return y;
}

/** A row vector times the matrix of the stencils, which has `size` columns. */
export function rowTimesStencils(row: Vector, stencils: readonly Stencil[], size: number): Vector {
  const y = new Float64Array(size);
  for (let i = 0; i < row.length; i++) {
    const { first, weights } = stencils[i];
    for (let k = 0; k < weights.length; k++) y[first + k] += weights[k] * row[i];
  }
  return y;
}

/** The interpolant of one space at the nodes of another. */
export function interpolationStencils(from: PiecewiseSpace, to: PiecewiseSpace): Stencil[] {
  return Array.from(to.distances, (distance) => {
    const [first, x] = locate(from, distance);
    return { first, weights: from.basis.at(x).slice() };
  });
}

/** Each space reads the other's interpolant. Where the coarse nodes are fine ones, restriction is injection. */
export function interpolatingTransfer(fine: PiecewiseSpace, coarse: PiecewiseSpace): Transfer {
  const [down, up] = [interpolationStencils(fine, coarse), interpolationStencils(coarse, fine)];
  return { restrict: (x) => applyStencils(down, x), prolong: (x) => applyStencils(up, x) };
}

/** Injection, and the polynomial through the `width` nearest nodes, between even grids of `cells` and twice as many cells. */
export function halvingTransfer(cells: number, width: number): Transfer {
  const basis = lagrangeBasis(Array.from({ length: width }, (_, k) => k));
  const up = Array.from({ length: 2 * cells + 1 }, (_, i) => {
    const first = clamp((i >> 1) + 1 - width / 2, 0, cells + 1 - width);
    return { first, weights: basis.at(i / 2 - first).slice() };
  });
  return { restrict: (x) => everyNth(x, 2), prolong: (x) => applyStencils(up, x) };
}

/** For values that belong to cells: the mean of each pair, and each value twice. */
export const pairTransfer: Transfer = {
  restrict: (x) => new Float64Array(x.length / 2).map((_, i) => (x[2 * i] + x[2 * i + 1]) / 2),
  prolong: (x) => new Float64Array(2 * x.length).map((_, i) => x[i >> 1]),
};

export function everyNth(x: Vector, stride: number): Vector {
  return new Float64Array((x.length - 1) / stride + 1).map((_, i) => x[i * stride]);
}

/** Straight across several grids. The transfers are listed from the coarsest up; none at all is the identity. */
export function chained(transfers: readonly Transfer[]): Transfer {
  return {
    restrict: (x) => transfers.reduceRight((y, { restrict }) => restrict(y), x),
    prolong: (x) => transfers.reduce((y, { prolong }) => prolong(y), x),
  };
}
