import { RunMatrix, type RunVisitor } from '../operator';
import { addScaled, dot, type Vector } from '../vector';
import type { BlockPattern } from './block-pattern';
import type { WaveletMatrix } from './wavelet-matrix';

/** Ax = f, for a wavelet matrix with a few full rows and columns in front. */
export class BorderedSystem extends RunMatrix {
  constructor(
    /** The rows of the border, whole. */
    private readonly top: Vector[],
    /** Its columns, below those rows. */
    private readonly left: Vector[],
    private readonly inner: WaveletMatrix,
    readonly f: Vector,
  ) {
    super(f.length, f.length);
  }

  get stored(): number {
    return this.inner.stored + this.border * (2 * this.rows - this.border);
  }

  get border(): number {
    return this.top.length;
  }

  override apply(x: Vector): Vector {
    const y = new Float64Array(x.length);
    const below = this.inner.apply(x.subarray(this.border));
    this.left.forEach((column, q) => addScaled(below, x[q], column));
    this.top.forEach((row, p) => (y[p] = dot(row, x)));
    y.set(below, this.border);
    return y;
  }

  residual(x: Vector): Vector {
    return addScaled(this.f.slice(), -1, this.apply(x));
  }

  /** Visits the stored entries of rows first ≤ i < end, row by row. */
  forEachRun(first: number, end: number, visit: RunVisitor): void {
    const { border, top, left, inner } = this;
    const shifted: RunVisitor = (row, column, count, values, at) =>
      visit(row + border, column + border, count, values, at);
    for (let row = first; row < Math.min(end, border); row++) visit(row, 0, this.f.length, top[row], 0);
    for (let row = Math.max(first, border); row < end; row++) {
      for (let q = 0; q < border; q++) visit(row, q, 1, left[q], row - border);
      inner.forEachRun(row - border, row - border + 1, shifted);
    }
  }

  /** One sweep of Gauss–Seidel, in place. */
  sweep(x: Vector): void {
    let [sum, pivot] = [0, 0];
    const add: RunVisitor = (row, column, count, values, at) => {
      let part = 0;
      for (let k = 0; k < count; k++) part += values[at + k] * x[column + k];
      sum += part;
      if (row >= column && row < column + count) pivot = values[at + row - column];
    };
    for (let row = 0; row < x.length; row++) {
      sum = 0;
      this.forEachRun(row, row + 1, add);
      x[row] += (this.f[row] - sum) / pivot;
    }
  }

  /** Adds Σᵢ weights[p][i]·(wavelet equation i) to equation p of the border. */
  withTestsAdded(weights: Vector[]): BorderedSystem {
    const { border } = this;
    const top = this.top.map((row) => row.slice());
    const f = this.f.slice();
    weights.forEach((g, p) => (f[p] += dot(g, f.subarray(border))));
    this.forEachRun(border, f.length, (row, column, count, values, at) => {
      for (let p = 0; p < border; p++) {
        const weight = weights[p][row - border];
        const target = top[p];
        if (weight !== 0) for (let k = 0; k < count; k++) target[column + k] += weight * values[at + k];
      }
    });
    return new BorderedSystem(top, this.left, this.inner, f);
  }

  /** Takes Σᵢ weights[q][i]·(wavelet column i) from column q of the border. */
  withTrialsTaken(weights: Vector[]): BorderedSystem {
    const top = this.top.map((row) =>
      row.map((entry, q) => (q < this.border ? entry - dot(weights[q], row.subarray(this.border)) : entry)),
    );
    const left = this.left.map((column, q) => addScaled(column.slice(), -1, this.inner.apply(weights[q])));
    return new BorderedSystem(top, left, this.inner, this.f);
  }

  /** The equations and unknowns of a coarser level, with its own truncation. */
  restricted(pattern: BlockPattern): BorderedSystem {
    const size = this.border + pattern.size;
    return new BorderedSystem(
      this.top.map((row) => row.slice(0, size)),
      this.left.map((column) => column.slice(0, pattern.size)),
      this.inner.restricted(pattern),
      this.f.slice(0, size),
    );
  }
}
