import { addScaled, scale, type Vector } from '../../../numerics/linalg/vector';
import type { InnerProductRule } from './grid';

/** A singular function, as a combination of the given ones whose tail v − Pv has norm 1. */
export interface Tail {
  mix: Vector;
  /** The tail at the nodes of the grid. */
  values: Vector;
}

/** A tail below this share of its function is rounding. */
const LINEAR_BELOW = 1e-13;
/** A tail of which less than this share is new repeats the earlier ones; empirical. */
const REPEATED_BELOW = 1e-4;

/**
 * Gram–Schmidt on the tails of functions that are given at the nodes of the grid. With the wavelets they make
 * an orthonormal basis. A function that is linear, or repeats the earlier ones, is left out.
 */
export function orthonormalTails(grid: InnerProductRule, functions: readonly Vector[]): Tail[] {
  const tails: Tail[] = [];
  functions.forEach((v, p) => {
    const mix = new Float64Array(functions.length).fill(1, p, p + 1);
    let values = grid.tail(v);
    const least = Math.max(REPEATED_BELOW * grid.norm(values), LINEAR_BELOW * grid.norm(v));
    // The second pass removes what cancellation left of the first.
    for (let pass = 0; pass < 2; pass++) {
      for (const earlier of tails) {
        const share = grid.inner(earlier.values, values);
        addScaled(values, -share, earlier.values);
        addScaled(mix, -share, earlier.mix);
      }
      values = grid.tail(values);
    }
    const norm = grid.norm(values);
    if (norm > least) tails.push({ mix: scale(mix, 1 / norm), values: scale(values, 1 / norm) });
  });
  return tails;
}
