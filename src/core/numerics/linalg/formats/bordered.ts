import { addScaled, dot, type Vector } from '../vector';
import type { BlockPattern } from './block-pattern';
import type { RunVisitor } from './block-sparse';
import type { WaveletMatrix } from './wavelet-matrix';

/** Ax = f, for a wavelet matrix with a few full rows and columns in front. */
export class BorderedSystem {
  constructor(
    /** The rows of the border, whole. */
    private readonly rows: Vector[],
    /** Its columns, below those rows. */
    private readonly columns: Vector[],
    private readonly block: WaveletMatrix,
    readonly f: Vector,
  ) {}

  get border(): number {
    return this.rows.length;
  }

  multiply(x: Vector): Vector {
    const y = new Float64Array(x.length);
    const below = this.block.multiply(x.subarray(this.border));
    this.columns.forEach((column, q) => addScaled(below, x[q], column));
    this.rows.forEach((row, p) => (y[p] = dot(row, x)));
    y.set(below, this.border);
    return y;
  }

  residual(x: Vector): Vector {
    return addScaled(this.f.slice(), -1, this.multiply(x));
  }

  /** Visits the stored entries of rows first ≤ i < end, row by row. */
  forEachRun(first: number, end: number, visit: RunVisitor): void {
    const { border, rows, columns, block } = this;
    const shifted: RunVisitor = (row, column, count, values, at) =>
      visit(row + border, column + border, count, values, at);
    for (let row = first; row < Math.min(end, border); row++) visit(row, 0, this.f.length, rows[row], 0);
    for (let row = Math.max(first, border); row < end; row++) {
      for (let q = 0; q < border; q++) visit(row, q, 1, columns[q], row - border);
      block.forEachRun(row - border, row - border + 1, shifted);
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
    const rows = this.rows.map((row) => row.slice());
    const f = this.f.slice();
    weights.forEach((g, p) => (f[p] += dot(g, f.subarray(border))));
    this.forEachRun(border, f.length, (row, column, count, values, at) => {
      for (let p = 0; p < border; p++) {
        const weight = weights[p][row - border];
        const target = rows[p];
        if (weight !== 0) for (let k = 0; k < count; k++) target[column + k] += weight * values[at + k];
      }
    });
    return new BorderedSystem(rows, this.columns, this.block, f);
  }

  /** Takes Σᵢ weights[q][i]·(wavelet column i) from column q of the border. */
  withTrialsTaken(weights: Vector[]): BorderedSystem {
    const rows = this.rows.map((row) =>
      row.map((entry, q) => (q < this.border ? entry - dot(weights[q], row.subarray(this.border)) : entry)),
    );
    const columns = this.columns.map((column, q) =>
      addScaled(column.slice(), -1, this.block.multiply(weights[q])),
    );
    return new BorderedSystem(rows, columns, this.block, this.f);
  }

  /** The equations and unknowns of a coarser level, with its own truncation. */
  restricted(pattern: BlockPattern): BorderedSystem {
    const size = this.border + pattern.size;
    return new BorderedSystem(
      this.rows.map((row) => row.slice(0, size)),
      this.columns.map((column) => column.slice(0, pattern.size)),
      this.block.restricted(pattern),
      this.f.slice(0, size),
    );
  }
}
