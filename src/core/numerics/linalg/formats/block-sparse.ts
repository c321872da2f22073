import { supportsBefore, supportsOn } from '../../wavelets/multiwavelet';
import { RunMatrix, type RunVisitor } from '../operator';
import type { Vector } from '../vector';
import type { BlockPattern } from './block-pattern';

/** A matrix with the entries of a BlockPattern. It stores no column indices; a subclass says where each run lies. */
export abstract class BlockMatrix extends RunMatrix {
  abstract readonly values: Float64Array;

  constructor(readonly pattern: BlockPattern) {
    super(pattern.size, pattern.size);
  }

  get stored(): number {
    return this.values.length;
  }

  /**
   * Writes the kept `runs` of a row support, and their `places`: row j of the support has its entry in
   * column k, which is on level c, at values[places[2c] + j·places[2c + 1] + k].
   */
  protected abstract locate(rowLevel: number, support: number, runs: Int32Array, places: Int32Array): void;

  /**
   * The rows up to `rowLevel` times x, whose length may also be that of a coarser level.
   * A `narrower` pattern, contained in this one, leaves out the entries that it drops.
   */
  override apply(x: Vector, rowLevel = this.pattern.level, narrower?: BlockPattern): Vector {
    const { values, pattern } = this;
    const { order } = pattern;
    const columnLevel = Math.round(Math.log2(x.length / order));
    const [runs, places] = [pattern.newRuns(), pattern.newRuns()];
    const y = new Float64Array(order << rowLevel);
    for (let r = 0, row = 0; r <= rowLevel; r++) {
      for (let support = 0; support < supportsOn(r); support++, row += order) {
        this.locate(r, support, runs, places);
        narrower?.runs(r, support, runs);
        multiplySupport(values, order, columnLevel, runs, places, x, y, row);
      }
    }
    return y;
  }

  /** Visits the kept entries of rows first ≤ i < end. */
  forEachRun(first: number, end: number, visit: RunVisitor): void {
    const { order, level } = this.pattern;
    const [runs, places] = [this.pattern.newRuns(), this.pattern.newRuns()];
    for (let row = first; row < end; row++) {
      const index = Math.floor(row / order);
      const rowLevel = 32 - Math.clz32(index);
      this.locate(rowLevel, index - supportsBefore(rowLevel), runs, places);
      for (let c = 0; c <= level; c++) {
        const column = order * (supportsBefore(c) + runs[2 * c]);
        const at = places[2 * c] + (row % order) * places[2 * c + 1] + column;
        visit(row, column, order * (runs[2 * c + 1] - runs[2 * c]), this.values, at);
      }
    }
  }
}

/** Two rows at a time, the last one twice if κ is odd: one sum alone would wait on its own additions. */
function multiplySupport(
  values: Float64Array,
  order: number,
  columnLevel: number,
  runs: Int32Array,
  places: Int32Array,
  x: Vector,
  y: Vector,
  row: number,
): void {
  for (let j = 0; j < order; j += 2) {
    const other = Math.min(j + 1, order - 1);
    let upperSum = 0;
    let lowerSum = 0;
    for (let c = 0; c <= columnLevel; c++) {
      const before = supportsBefore(c);
      const upper = places[2 * c] + j * places[2 * c + 1];
      const lower = places[2 * c] + other * places[2 * c + 1];
      const end = order * (before + runs[2 * c + 1]);
      let k = order * (before + runs[2 * c]);
      for (; k + 1 < end; k += 2) {
        const left = x[k];
        const right = x[k + 1];
        upperSum += values[(upper + k) | 0] * left + values[(upper + k + 1) | 0] * right;
        lowerSum += values[(lower + k) | 0] * left + values[(lower + k + 1) | 0] * right;
      }
      if (k < end) {
        upperSum += values[upper + k] * x[k];
        lowerSum += values[lower + k] * x[k];
      }
    }
    y[row + j] = upperSum;
    y[row + other] = lowerSum;
  }
}
