import {
  clamp,
  compositeNodes,
  probePoints,
  type Interval,
  type RealFunction,
} from '../../../numerics/approximation/interval';
import { tabulated } from '../../../numerics/approximation/tabulate';
import type { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { norm2, scale, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { fromHaar, toHaar } from '../../../numerics/wavelets/haar';
import type { DegenerateAbel } from '../../../problems/classes/degenerate-abel';
import { Failure } from '../../../support/failure';
import { crossByCells, crossBySteps } from './matrix';

/** A step function on equal cells of an interval. */
export interface Piece {
  interval: Interval;
  heights: Vector;
}

export function pieceOf(interval: Interval, coefficients: Vector): Piece {
  const cells = coefficients.length;
  return { interval, heights: scale(fromHaar(coefficients), Math.sqrt(cells / (interval[1] - interval[0]))) };
}

/** The function that adjacent pieces make. A point between two belongs to the right one. */
export function joined(pieces: Piece[]): RealFunction {
  return (t) => {
    const { interval, heights } = pieces.findLast((piece) => piece.interval[0] <= t) ?? pieces[0];
    const cell = Math.floor(((t - interval[0]) / (interval[1] - interval[0])) * heights.length);
    return heights[clamp(cell, 0, heights.length - 1)];
  };
}

/** Whether h/divisor is a number on the interval, so that the matrix has a closed form. */
function hasClosedForm(equation: DegenerateAbel, interval: Interval, divisor: RealFunction): boolean {
  const values = probePoints(interval, 257).map((t) => divisor(t));
  return equation.hasConstantFactor && values.every((value) => value === values[0]);
}

/** The kernel's matrix, divided by a function of t. `isFull` adds the entries outside the cross, for display. */
export function crossOf(
  equation: DegenerateAbel,
  interval: Interval,
  m: number,
  divisor: RealFunction,
  isFull = false,
): RowMatrix {
  const { alpha, h } = equation;
  const middle = (interval[0] + interval[1]) / 2;
  const constant = h(middle, middle / 2);
  if (hasClosedForm(equation, interval, divisor))
    return crossBySteps(alpha, interval, m, constant / divisor(middle), isFull);
  const rows = crossByCells(
    alpha,
    interval,
    m,
    (t, s) => (equation.hasConstantFactor ? constant : h(t, s)) / divisor(t),
    isFull,
  );
  if (rows.lines[0].every(Number.isFinite)) return rows;
  throw new Failure(
    'not-finite',
    'The kernel, divided by the coefficient of the unknown, is not finite. Look for a division by zero.',
  );
}

/** A cell of the history may be as wide as this share of its distance from the end: an error of about 10⁻⁶. */
const OPENING = 1 / 64;

/** t ↦ ∫ h(t, s)(t − s)^(α−1) z(s) ds over a piece, for t beyond it. */
function historyOf(
  { alpha, h, hasConstantFactor }: DegenerateAbel,
  { interval: [a, b], heights }: Piece,
): RealFunction {
  const knots = [b];
  const means: number[] = [];
  for (let end = heights.length; end > 0;) {
    const count = clamp(Math.floor(OPENING * (heights.length - end)), 1, end);
    means.push(heights.subarray(end - count, end).reduce((sum, z) => sum + z) / count);
    end -= count;
    knots.push(a + ((b - a) * end) / heights.length);
  }
  const constant = h(b, b / 2);
  return (t) => {
    let sum = 0;
    let near = Math.max(0, t - b) ** alpha;
    for (let c = 0; c < means.length; c++) {
      const far = (t - knots[c + 1]) ** alpha;
      sum += means[c] * (far - near) * (hasConstantFactor ? constant : h(t, (knots[c] + knots[c + 1]) / 2));
      near = far;
    }
    return sum / alpha;
  };
}

/** The right side on an interval, less what the earlier pieces account for. */
export function remainder(equation: DegenerateAbel, interval: Interval, earlier: Piece[]): RealFunction {
  const f = tabulated(equation.f, interval);
  const histories = earlier.map((piece) => tabulated(historyOf(equation, piece), interval));
  return (t) => histories.reduce((rest, history) => rest - history(t), f(t));
}

/** The first Haar coefficients of g plus a step function, and the L² norm of the rest of it. */
export function haarData(
  g: RealFunction,
  interval: Interval,
  cells: number,
  added?: Vector,
): { b: Vector; beyond: number } {
  const root = Math.sqrt((interval[1] - interval[0]) / cells);
  const values = compositeNodes(interval, cells, gaussLegendre(2).nodes).map((t) => g(t));
  const half = (sign: number): Vector =>
    new Float64Array(cells).map((_, c) => (root * (values[2 * c] + sign * values[2 * c + 1])) / 2);
  const means = half(1).map(
    (mean, c) => mean + (added ? root * added[Math.floor((c * added.length) / cells)] : 0),
  );
  return { b: toHaar(means), beyond: norm2(half(-1)) };
}
