// Orthogonal wavelet transforms of vectors of any length.

import { SparseMatrix } from '../linalg/formats/sparse';
import { orthonormalise } from '../linalg/gram-schmidt';
import { addScaled, dot, type Vector } from '../linalg/vector';
import { daubechiesFilter } from './daubechies';

/** One level: an orthogonal matrix that turns the present averages into fewer averages, followed by details. */
export interface WaveletStep {
  matrix: SparseMatrix;
  averages: number;
  /** For each row: how many vanishing moments its function has, and which support it has, counted from the left. */
  moments: number[];
  supports: number[];
}

export interface DiscreteTransform {
  /** The number of averages before the first step, and after each. */
  lengths: number[];
  steps: WaveletStep[];
  isPeriodic: boolean;
}

/** `haar`, `dbM` or `multiM`. */
export function discreteTransform(name: string, size: number): DiscreteTransform {
  const isPeriodic = name.startsWith('db');
  const moments = name === 'haar' ? 1 : Number(name.replace(/\D+/, ''));
  const steps = (isPeriodic ? daubechiesSteps : alpertSteps)(moments, size);
  return { lengths: [size, ...steps.map(({ averages }) => averages)], steps, isPeriodic };
}

interface StepRow {
  taps: [number, number][];
  moments: number;
  support: number;
}

function stepOf(averages: StepRow[], details: StepRow[]): WaveletStep {
  const rows = [...averages, ...details];
  return {
    matrix: SparseMatrix.ofRows(
      rows.length,
      rows.map(({ taps }) => taps),
    ),
    averages: averages.length,
    moments: rows.map(({ moments }) => moments),
    supports: rows.map(({ support }) => support),
  };
}

/** Periodic. Of an odd number of averages, the last goes up a level as it is. */
function daubechiesSteps(moments: number, size: number): WaveletStep[] {
  const low = daubechiesFilter(moments);
  const high = low.map((_, k) => (k % 2 ? -1 : 1) * low[low.length - 1 - k]);
  const steps: WaveletStep[] = [];
  for (let length = size; length > 1; length = steps.at(-1)!.averages) {
    const period = length - (length % 2);
    const rowsOf = (filter: number[], vanishing: number): StepRow[] =>
      Array.from({ length: period / 2 }, (_, support) => ({
        taps: filter.map((weight, k) => [(2 * support + k + (period - 1) * (moments - 1)) % period, weight]),
        moments: vanishing,
        support,
      }));
    const odd: StepRow[] = period < length ? [{ taps: [[period, 1]], moments: 0, support: period / 2 }] : [];
    steps.push(stepOf([...rowsOf(low, 0), ...odd], rowsOf(high, moments)));
  }
  return steps;
}

/**
 * The multiwavelets of Alpert, Beylkin, Coifman and Rokhlin (1993), which live on the interval; M = 1 gives Haar's.
 * Each group orthogonalises the polynomials of rising degree within the space that its halves pass up. The first M
 * go up a level, and the rest are wavelets. A size that is no M·2ᵏ is split unevenly.
 */
function alpertSteps(moments: number, size: number): WaveletStep[] {
  if (size <= moments) return [];
  const steps: WaveletStep[] = [];
  /** For each group of the level below, its scaling functions at its points. */
  let below: Vector[][] | undefined;
  for (let groups = 2 ** Math.max(0, Math.floor(Math.log2(size / moments)) - 1); groups >= 1; groups /= 2) {
    const [averages, details]: StepRow[][] = [[], []];
    const children = below;
    below = Array.from({ length: groups }, (_, support) => {
      const [first, end] = [support, support + 1].map((k) => Math.floor((k * size) / groups));
      const count = end - first;
      const space = children
        ? children
            .slice(2 * support, 2 * support + 2)
            .flatMap((half, side) =>
              half.map((values) => padded(values, side ? count - values.length : 0, count)),
            )
        : Array.from({ length: count }, (_, k) => padded([1], k, count));
      // Chebyshev polynomials span the same spaces as the powers, and keep their digits.
      const rows = space.map((_, degree) => {
        const polynomial = new Float64Array(count).map((_, k) =>
          Math.cos(degree * Math.acos((2 * k + 1) / count - 1)),
        );
        return Float64Array.from(space, (member) => dot(member, polynomial));
      });
      orthonormalise(rows);
      const column = children ? 2 * moments * support : first;
      rows.forEach((row, degree) =>
        (degree < moments ? averages : details).push({
          taps: Array.from(row, (weight, k) => [column + k, weight]),
          moments: degree,
          support,
        }),
      );
      return rows
        .slice(0, moments)
        .map((row) =>
          space.reduce((sum, member, k) => addScaled(sum, row[k], member), new Float64Array(count)),
        );
    });
    steps.push(stepOf(averages, details));
  }
  return steps;
}

function padded(values: ArrayLike<number>, first: number, length: number): Vector {
  const whole = new Float64Array(length);
  whole.set(values, first);
  return whole;
}
