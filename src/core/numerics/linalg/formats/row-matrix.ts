import { RunMatrix, type RunVisitor } from '../operator';
import type { Vector } from '../vector';

/** Consecutive entries of a row, from column `first` on. */
export interface Run {
  first: number;
  values: Vector;
}

/** A matrix whose rows are vectors of their own, each one run of entries: dense, banded or ragged. */
export class RowMatrix extends RunMatrix {
  readonly stored: number;

  constructor(
    readonly lines: readonly Vector[],
    /** The column in which each begins. */
    readonly firsts: ArrayLike<number> = new Int32Array(lines.length),
    columns = lines.reduce((most, { length }, i) => Math.max(most, firsts[i] + length), 0),
  ) {
    super(lines.length, columns);
    this.stored = lines.reduce((sum, { length }) => sum + length, 0);
  }

  static ofRuns(runs: readonly Run[], columns?: number): RowMatrix {
    return new RowMatrix(
      runs.map(({ values }) => values),
      Int32Array.from(runs, ({ first }) => first),
      columns,
    );
  }

  override apply(x: Vector): Vector {
    const { lines, firsts } = this;
    const y = new Float64Array(lines.length);
    for (let i = 0; i < lines.length; i++) {
      const values = lines[i];
      const first = firsts[i];
      let sum = 0;
      for (let j = 0; j < values.length; j++) sum += values[j] * x[first + j];
      y[i] = sum;
    }
    return y;
  }

  forEachRun(first: number, end: number, visit: RunVisitor): void {
    for (let i = first; i < end; i++) visit(i, this.firsts[i], this.lines[i].length, this.lines[i], 0);
  }
}
