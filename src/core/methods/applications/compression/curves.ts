import type { MatrixProblem } from '../../../problems/matrix/read';
import { keepLatest } from '../../../support/cache';
import type { StoragePoint } from '../../descriptor/laboratory';
import { TOLERANCES } from './descriptors';
import { Workbench, type FormatChoice } from './workbench';

/** An SVD of a higher rank would keep the other curves waiting. */
const mostRank = (rows: number): number => (rows <= 1024 ? 640 : 192);

const benches = keepLatest(
  (problem: MatrixProblem, rows: number) =>
    new Workbench(
      (rows === problem.matrix.rows ? problem : problem.resampled(rows)).matrix,
      mostRank(rows),
      1,
    ),
);

/** What each tolerance costs in one format, on a sampling with this many rows, for as long as that is less than the matrix. */
export function storageCurve(problem: MatrixProblem, rows: number, choice: FormatChoice): StoragePoint[] {
  const bench = benches(problem, rows);
  const compressor = bench.compressor(choice);
  const points: StoragePoint[] = [];
  for (const tolerance of TOLERANCES) {
    const { stored, error } = compressor.storageAt(tolerance);
    if (stored >= bench.matrix.rows * bench.matrix.columns) break;
    points.push({ tolerance, stored, error });
  }
  return points;
}
