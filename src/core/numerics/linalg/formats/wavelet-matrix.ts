import { supportsBefore, supportsOn } from '../../wavelets/multiwavelet';
import type { RunVisitor } from '../operator';
import type { Vector } from '../vector';
import type { BlockPattern } from './block-pattern';
import { BlockMatrix } from './block-sparse';

/** Stores every kept entry. The κ rows of a support follow one another, each holding its runs in the order of their levels. */
export class WaveletMatrix extends BlockMatrix {
  readonly values: Float64Array;
  /** Where the rows of each support begin in `values`. */
  private readonly starts: Int32Array;
  private readonly runs: Int32Array;

  constructor(pattern: BlockPattern) {
    super(pattern);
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
    // Written once before `addToRows` reads it: the system would otherwise have to map each page twice.
    this.values = new Float64Array(this.starts[2 ** level]).fill(0);
  }

  protected locate(rowLevel: number, support: number, runs: Int32Array, places: Int32Array): void {
    const { order, level } = this.pattern;
    const index = supportsBefore(rowLevel) + support;
    const length = ((this.starts[index + 1] - this.starts[index]) / order) | 0;
    this.pattern.runs(rowLevel, support, runs);
    for (let c = 0, at = this.starts[index]; c <= level; c++) {
      places[2 * c] = at - order * (supportsBefore(c) + runs[2 * c]);
      places[2 * c + 1] = length;
      at += order * (runs[2 * c + 1] - runs[2 * c]);
    }
  }

  /** Adds weights[j]·x to row j of a support. Of x, only the kept columns are read. */
  addToRows(rowLevel: number, support: number, weights: Float64Array, x: Vector): void {
    const { values, runs } = this;
    const { order, level } = this.pattern;
    this.pattern.runs(rowLevel, support, runs);
    for (let j = 0; j < order; j++) {
      const weight = weights[j];
      if (weight === 0) continue;
      let at = this.rowStart(order * (supportsBefore(rowLevel) + support) + j) | 0;
      for (let c = 0; c <= level; c++) {
        const before = supportsBefore(c);
        const end = order * (before + runs[2 * c + 1]);
        for (let k = order * (before + runs[2 * c]); k < end; k++) values[at++] += weight * x[k];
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
}
