import type { Vector } from '../vector';
import { supportsBefore, supportsOn } from './multiwavelet';
import type { BlockPattern } from './pattern';

/** Receives consecutive entries of one row; values[at] is the one in `column`. */
export type RunVisitor = (
  row: number,
  column: number,
  count: number,
  values: Float64Array,
  at: number,
) => void;

/**
 * A matrix that stores the entries of a BlockPattern and no column indices. The κ rows of a support follow
 * one another, each holding its runs in the order of their levels.
 */
export class WaveletMatrix {
  readonly values: Float64Array;
  /** Where the rows of each support begin in `values`. */
  private readonly starts: Int32Array;
  private readonly runs: Int32Array;
  private readonly gathered: Float64Array;

  constructor(readonly pattern: BlockPattern) {
    const { order, level } = pattern;
    const runs = (this.runs = pattern.newRuns());
    this.starts = new Int32Array(2 ** level + 1);
    for (let r = 0, index = 0; r <= level; r++) {
      for (let support = 0; support < supportsOn(r); support++, index++) {
        pattern.runs(r, support, runs);
        let kept = 0;
        for (let c = 0; c <= level; c++) kept += runs[2 * c + 1] - runs[2 * c];
        this.starts[index + 1] = this.starts[index] + kept * order * order;
      }
    }
    this.values = new Float64Array(this.starts[2 ** level]);
    this.gathered = new Float64Array(pattern.size);
  }

  /** Adds weights[j]·x to row j of a support. Of x, only the kept columns are read. */
  addToRows(rowLevel: number, support: number, weights: Float64Array, x: Vector): void {
    const { values, gathered } = this;
    const { order, level } = this.pattern;
    this.pattern.runs(rowLevel, support, this.runs);
    const length = this.gather(x, level);
    const start = this.starts[supportsBefore(rowLevel) + support];
    for (let j = 0; j < order; j++) {
      const weight = weights[j];
      if (weight === 0) continue;
      for (let k = 0, at = start + j * length; k < length; k++) values[at + k] += weight * gathered[k];
    }
  }

  /**
   * The rows up to `rowLevel` times x, whose length may also be that of a coarser level.
   * A `narrower` pattern, contained in this one, leaves out the entries that it drops.
   */
  multiply(x: Vector, rowLevel = this.pattern.level, narrower?: BlockPattern): Vector {
    const { values, gathered, starts, pattern } = this;
    const { order } = pattern;
    const columnLevel = Math.round(Math.log2(x.length / order));
    const wanted = narrower?.newRuns();
    const y = new Float64Array(order << rowLevel);
    for (let r = 0, index = 0; r <= rowLevel; r++) {
      for (let support = 0; support < supportsOn(r); support++, index++) {
        pattern.runs(r, support, this.runs);
        const length = this.gather(x, columnLevel);
        if (narrower && wanted) {
          narrower.runs(r, support, wanted);
          this.clearOutside(wanted, columnLevel);
        }
        const stride = (starts[index + 1] - starts[index]) / order;
        // Two rows at a time, the last one twice if κ is odd: one sum alone would wait on its own additions.
        for (let j = 0; j < order; j += 2) {
          const other = Math.min(j + 1, order - 1);
          const upper = (starts[index] + j * stride) | 0;
          const lower = (starts[index] + other * stride) | 0;
          let upperSum = 0;
          let lowerSum = 0;
          for (let k = 0; k < length; k++) {
            upperSum += values[upper + k] * gathered[k];
            lowerSum += values[lower + k] * gathered[k];
          }
          y[index * order + j] = upperSum;
          y[index * order + other] = lowerSum;
        }
      }
    }
    return y;
  }

  /** Visits the stored entries of rows first ≤ i < end. */
  forEachRun(first: number, end: number, visit: RunVisitor): void {
    const { order, level } = this.pattern;
    const runs = this.pattern.newRuns();
    for (let row = first; row < end; row++) {
      const index = Math.floor(row / order);
      const rowLevel = 32 - Math.clz32(index);
      this.pattern.runs(rowLevel, index - supportsBefore(rowLevel), runs);
      let at = this.rowStart(row);
      for (let c = 0; c <= level; c++) {
        const count = order * (runs[2 * c + 1] - runs[2 * c]);
        visit(row, order * (supportsBefore(c) + runs[2 * c]), count, this.values, at);
        at += count;
      }
    }
  }

  /** Where a row begins in `values`. */
  rowStart(row: number): number {
    const { order } = this.pattern;
    const index = Math.floor(row / order);
    return this.starts[index] + ((row % order) * (this.starts[index + 1] - this.starts[index])) / order;
  }

  /** A copy of the entries in a `narrower` pattern, which may have fewer levels. */
  restricted(narrower: BlockPattern): WaveletMatrix {
    const part = new WaveletMatrix(narrower);
    const line = new Float64Array(this.pattern.size);
    const read: RunVisitor = (_row, column, count, values, at) => {
      for (let k = 0; k < count; k++) line[column + k] = values[at + k];
    };
    const write: RunVisitor = (_row, column, count, values, at) => {
      for (let k = 0; k < count; k++) values[at + k] = line[column + k];
    };
    for (let row = 0; row < narrower.size; row++) {
      this.forEachRun(row, row + 1, read);
      part.forEachRun(row, row + 1, write);
    }
    return part;
  }

  /** Packs the entries of x that lie in the current runs, and returns their number. */
  private gather(x: Vector, columnLevel: number): number {
    const { runs, gathered } = this;
    const { order } = this.pattern;
    let length = 0;
    for (let c = 0; c <= columnLevel; c++) {
      const before = supportsBefore(c);
      const end = order * (before + runs[2 * c + 1]);
      for (let k = order * (before + runs[2 * c]); k < end; k++) gathered[length++] = x[k];
    }
    return length;
  }

  private clearOutside(wanted: Int32Array, columnLevel: number): void {
    const { runs, gathered } = this;
    const { order } = this.pattern;
    for (let c = 0, at = 0; c <= columnLevel; c++) {
      const end = at + order * (runs[2 * c + 1] - runs[2 * c]);
      for (let k = at + order * (wanted[2 * c] - runs[2 * c]) - 1; k >= at; k--) gathered[k] = 0;
      for (let k = at + order * (wanted[2 * c + 1] - runs[2 * c]); k < end; k++) gathered[k] = 0;
      at = end;
    }
  }
}
