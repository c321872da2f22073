import { RunMatrix, type RunVisitor } from '../linalg/operator';

/**
 * Sets the entries smaller than a threshold to 0, in place, and returns how many are left. A matrix that includes
 * the identity keeps its diagonal.
 */
export function dropBelow(matrix: RunMatrix, threshold: number, keepsDiagonal = false): number {
  let kept = 0;
  matrix.forEachRun(0, matrix.rows, (row, column, count, values, at) => {
    for (let k = 0; k < count; k++)
      if (Math.abs(values[at + k]) < threshold && !(keepsDiagonal && row === column + k)) values[at + k] = 0;
      else if (values[at + k] !== 0) kept++;
  });
  return kept;
}

/** The same matrix, with its zeros shown as dropped, except in a border of leading rows and columns. */
export class WithoutZeros extends RunMatrix {
  constructor(
    private readonly whole: RunMatrix,
    readonly stored: number,
    private readonly border = 0,
  ) {
    super(whole.rows, whole.columns);
  }

  forEachRun(first: number, end: number, visit: RunVisitor): void {
    this.whole.forEachRun(first, end, (row, column, count, values, at) => {
      for (let k = 0; k < count; k++)
        if (values[at + k] !== 0 || Math.min(row, column + k) < this.border)
          visit(row, column + k, 1, values, at + k);
    });
  }
}
