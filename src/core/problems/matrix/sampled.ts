import { compileRow } from '../../language/compile';
import type { Expr } from '../../language/syntax';
import type { Interval } from '../../numerics/approximation/interval';
import { EntryMatrix } from '../../numerics/linalg/operator';
import type { Vector } from '../../numerics/linalg/vector';
import type { RowFunction } from '../../numerics/quadrature/integrand';
import { Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { withOffset } from '../kernel/offset';
import { ROW_VARIABLES } from '../normal-form/variables';

/** Where a formula is sampled: at the middles of equal parts of an interval, or at the indices 1, 2, …. */
export interface Sampling {
  rows: number;
  columns: number;
  domain?: Interval;
  letters: readonly [string, string];
  /** For t = s. Without it, a value that is not finite there becomes 0. */
  diagonal?: number;
}

/** The matrix of a formula in t and s. It is never stored, and t − s keeps its digits next to the diagonal. */
export class SampledMatrix extends EntryMatrix {
  /** By side: the points, as shares of the interval, and the formula along the other side. */
  private readonly shares: Vector[];
  private readonly points: Vector[];
  private readonly lines: RowFunction[];
  private readonly length: number;
  private offsets = new Float64Array(0);

  constructor(
    formula: Expr,
    private readonly sampling: Sampling,
  ) {
    const { rows, columns, domain } = sampling;
    super(rows, columns, (i, j) => this.block(i, j, 1, 1)[0]);
    const [a, b] = domain ?? [0, 1];
    this.length = b - a;
    this.shares = [rows, columns].map((count) =>
      new Float64Array(count).map((_, k) => (domain ? (2 * k + 1) / (2 * count) : k + 1)),
    );
    this.points = this.shares.map((shares) => shares.map((share) => a + share * (b - a)));
    const expr = withOffset(formula, [a, b], 0);
    this.lines = [compileRow(expr, ROW_VARIABLES), compileRow(expr, ['s', 't', 'offset'])];
  }

  override block(row: number, column: number, height: number, width: number): Vector {
    const out = new Float64Array(height * width);
    const [side, first, count] = width === 1 ? [1, row, height] : [0, column, width];
    const [shares, points] = [this.shares, this.points].map((both) =>
      both[1 - side].subarray(first, first + count),
    );
    if (side === 1) this.fill(1, column, shares, points, out);
    else for (let i = 0; i < height; i++) this.fill(0, row + i, shares, points, out.subarray(i * width));
    return out;
  }

  override sample(rows: Int32Array, columns: Int32Array): Vector {
    const out = new Float64Array(rows.length * columns.length);
    const [shares, points] = [this.shares, this.points].map((both) =>
      Float64Array.from(columns, (j) => both[1][j]),
    );
    rows.forEach((row, i) => this.fill(0, row, shares, points, out.subarray(i * columns.length)));
    return out;
  }

  /** Part of a row, for the side 0, or of a column. */
  private fill(side: number, index: number, shares: Vector, points: Vector, out: Vector): void {
    const { diagonal, letters } = this.sampling;
    const [own, point, count] = [this.shares[side][index], this.points[side][index], points.length];
    const offsets = (this.offsets = this.offsets.length < count ? new Float64Array(count) : this.offsets);
    const length = side === 0 ? this.length : -this.length;
    for (let k = 0; k < count; k++) offsets[k] = length * (own - shares[k]);
    this.lines[side](point, points, offsets, out, count);
    for (let k = 0; k < count; k++) {
      const isFinite = out[k] - out[k] === 0;
      if (offsets[k] === 0) out[k] = diagonal ?? (isFinite ? out[k] : 0);
      else if (!isFinite) {
        const [t, s] = (side === 0 ? [point, points[k]] : [points[k], point]).map((x) => formatNumber(x, 6));
        throw new Failure(
          'not-finite',
          `The formula ${Number.isNaN(out[k]) ? 'is not a number' : 'is infinite'} at ${letters[0]} = ${t}, ${letters[1]} = ${s}, and only the diagonal may be. Look for a division by zero, an overflow, or a root or logarithm of a negative number.`,
          { option: 'formula' },
        );
      }
    }
  }
}
