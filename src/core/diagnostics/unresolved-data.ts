import { attempt, Failure } from '../support/failure';
import { formatNumber } from '../support/format';

/** Points in all at which a function is looked at. */
const SAMPLES = 2 ** 15;
/** A share that is worth a warning; empirical. */
const LARGEST_SHARE = 0.1;
/** Steps by the inverse powers of this number cover a square evenly, and fall on no grid. */
const PLASTIC = 1.324717957244746;

/** A function, and what the method takes it for, at the point (s, t) of the unit square laid over a cell. */
export type CellSample = (cell: number, s: number, t: number) => [value: number, seen: number];

/**
 * Collocation sees its data at a few points in each cell, and coarser grids miss a spike or a fast oscillation just
 * as well, so no estimate from them shows it. This compares the mean on each cell with what those points give.
 */
export function unseenDataWarnings(
  name: string,
  cells: number,
  sample: CellSample,
  option: string,
): string[] {
  const pairs = Math.ceil(SAMPLES / (2 * cells));
  let [missed, whole] = [0, 0];
  for (let cell = 0, k = 1; cell < cells; cell++) {
    let misfit = 0;
    for (let pair = 0; pair < pairs; pair++, k++) {
      const [s, t] = [(k / PLASTIC) % 1, (k / PLASTIC ** 2) % 1];
      // Opposite points cancel the slope.
      for (const [value, seen] of [sample(cell, s, t), sample(cell, 1 - s, 1 - t)]) {
        misfit += value - seen;
        whole += Math.max(Math.abs(value), Math.abs(seen));
      }
    }
    missed += Math.abs(misfit);
  }
  return missed > LARGEST_SHARE * whole
    ? [
        `${name} varies too fast for these cells, which get about ${formatNumber((100 * missed) / whole, 2)}% of its integral wrong. The error may be far above its estimate. Raise ${option}.`,
      ]
    : [];
}

/** The largest of some measurements, without those that have no finite value. */
export function largestFinite<T>(items: readonly T[], measure: (item: T) => ArrayLike<number>): number {
  const values = items.flatMap((item) => {
    const measured = attempt(() => measure(item));
    return measured instanceof Failure ? [] : Array.from(measured, Math.abs);
  });
  return Math.max(0, ...values.filter(Number.isFinite));
}
