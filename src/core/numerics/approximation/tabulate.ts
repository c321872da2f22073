import { maxNorm } from '../linalg/vector';
import type { Interval, RealFunction } from './interval';
import { barycentricBasis, combine } from './lagrange';
import { chebyshevNodes } from './nodes';

const NODES = chebyshevNodes(18);
const BASIS = barycentricBasis(NODES);
const PROBES = [0, 0.46, 1];
const MOST_HALVINGS = 5;

/** Values at the nodes; two halves; or null where no polynomial fits, and f itself is called. */
type Piece = Float64Array | { halves: (Piece | undefined)[] } | null;

/**
 * A costly function, read from polynomial pieces that are fitted when they are first needed, to about 1e-13.
 * The pieces halve towards both ends, so a power or a logarithm there costs no accuracy.
 */
export function tabulated(f: RealFunction, [a, b]: Interval): RealFunction {
  const pieces = new Map<number, Piece>();
  const fit = (from: number, width: number, halvings: number): Piece => {
    const values = NODES.map((x) => f(from + x * width));
    const misfit = maxNorm(PROBES.map((x) => combine(BASIS, values, 0, x) - f(from + x * width)));
    if (misfit <= 2e-13 * maxNorm(values)) return values;
    return halvings < MOST_HALVINGS && Number.isFinite(misfit) ? { halves: [] } : null;
  };
  return (t) => {
    const [end, inwards] = t - a <= b - t ? [a, b - a] : [b, a - b];
    const share = (t - end) / inwards;
    // Where t has few digits left to tell it from the end, its rounding would pass for misfit.
    if (!(share > 0) || Math.abs(t - end) < 1e-9 * Math.abs(end)) return f(t);
    const octave = Math.ceil(-Math.log2(share));
    let width = inwards * 2 ** -octave;
    let from = end + width;
    const key = end === a ? octave : -octave;
    if (!pieces.has(key)) pieces.set(key, fit(from, width, 0));
    let piece = pieces.get(key) as Piece;
    for (let halvings = 1; piece && 'halves' in piece; halvings++) {
      width /= 2;
      const half = (t - from) / width < 1 ? 0 : 1;
      from += half * width;
      if (piece.halves[half] === undefined) piece.halves[half] = fit(from, width, halvings);
      piece = piece.halves[half]!;
    }
    return piece ? combine(BASIS, piece, 0, (t - from) / width) : f(t);
  };
}
