import { clamp } from '../../numerics/approximation/interval';
import { lagrangeBasis } from '../../numerics/approximation/lagrange';
import { RowMatrix } from '../../numerics/linalg/formats/row-matrix';
import type { LinearMap, Vector } from '../../numerics/linalg/vector';
import type { PiecewiseSpace } from '../space';

/** The way between a grid and the next coarser one. */
export interface Transfer {
  restrict: LinearMap;
  prolong: LinearMap;
}

/** The interpolant of one space at the nodes of another. */
export function interpolationMatrix(from: PiecewiseSpace, to: PiecewiseSpace): RowMatrix {
  const runs = Array.from(to.distances, (distance) => {
    const [first, x] = from.locate(distance);
    return { first, values: from.basis.at(x).slice() };
  });
  return RowMatrix.ofRuns(runs, from.size);
}

/** Each space reads the other's interpolant. Where the coarse nodes are fine ones, restriction is injection. */
export function interpolatingTransfer(fine: PiecewiseSpace, coarse: PiecewiseSpace): Transfer {
  const [down, up] = [interpolationMatrix(fine, coarse), interpolationMatrix(coarse, fine)];
  return { restrict: (x) => down.apply(x), prolong: (x) => up.apply(x) };
}

/** Injection, and the polynomial through the `width` nearest nodes, between even grids of `cells` and twice as many cells. */
export function halvingTransfer(cells: number, width: number): Transfer {
  const basis = lagrangeBasis(Array.from({ length: width }, (_, k) => k));
  const runs = Array.from({ length: 2 * cells + 1 }, (_, i) => {
    const first = clamp((i >> 1) + 1 - width / 2, 0, cells + 1 - width);
    return { first, values: basis.at(i / 2 - first).slice() };
  });
  const up = RowMatrix.ofRuns(runs);
  return { restrict: (x) => everyNth(x, 2), prolong: (x) => up.apply(x) };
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
