import { DenseMatrix } from '../linalg/dense';
import { SparseMatrix } from '../linalg/formats/sparse';
import type { Vector } from '../linalg/vector';
import {
  budgetOf,
  measuredError,
  type Compressed,
  type Compressor,
  type Cutoff,
  type StorageFigures,
} from './compressor';
import { WaveletForm, type WaveletBasis } from './wavelet-form';

/** A bin holds the magnitudes that share their exponent and the first six bits of their mantissa. */
const [BINS, SHIFT] = [2 ** 17, 14];

/** Coefficients below `least` are dropped, and so are the first `ties` of those that equal it. */
interface Cut extends StorageFigures {
  least: number;
  ties: number;
}

/**
 * Drops the smallest wavelet coefficients. The matrix is transformed once, in O(N²), and its coefficients are counted
 * into narrow bins. A cutoff then needs only the one bin that it falls into sorted.
 */
export class WaveletCompressor implements Compressor {
  private readonly array: Vector;
  /** The same memory: word 2k + 1 holds the sign, the exponent and the leading bits of coefficient k. */
  private readonly words: Int32Array;
  private readonly counts = new Int32Array(BINS);
  /** As shares of ‖A‖². */
  private readonly squares = new Float64Array(BINS);

  constructor(
    private readonly source: DenseMatrix,
    private readonly norm: number,
    readonly basis: WaveletBasis,
  ) {
    const array = (this.array = this.after(basis.levels));
    const words = (this.words = new Int32Array(array.buffer));
    const { counts, squares } = this;
    const unit = 1 / (norm || 1);
    for (let k = 0; k < array.length; k++) {
      const bin = (words[2 * k + 1] & 0x7fffffff) >> SHIFT;
      const share = array[k] * unit;
      counts[bin]++;
      squares[bin] += share * share;
    }
  }

  at(cutoff: Cutoff): Compressed & { matrix: WaveletForm } {
    const cut = this.cutAt(cutoff);
    const matrix = new WaveletForm(this.basis, this.kept(this.array, this.basis.levels, cut));
    return {
      matrix,
      stored: matrix.stored,
      bytes: 12 * matrix.stored + 4 * matrix.coefficients.starts.length,
      error: measuredError(this.source, this.norm, matrix, cut.error),
      errorIsEstimate: false,
    };
  }

  storageAt(tolerance: number): StorageFigures {
    return this.cutAt({ tolerance });
  }

  sorted(): [number, number][] {
    const points: [number, number][] = [];
    const lowerEnd = new Float64Array(1);
    for (let bin = BINS - 1, place = 0; bin > 0; bin--) {
      if (this.counts[bin] === 0) continue;
      new Int32Array(lowerEnd.buffer)[1] = bin << SHIFT;
      points.push([place + 1, lowerEnd[0]], [(place += this.counts[bin]), lowerEnd[0]]);
    }
    return points;
  }

  /** The transform after some of its levels, without what is smaller than the cutoff leaves at the end. */
  partly(levels: number, cutoff: Cutoff): SparseMatrix {
    const array = this.after(levels);
    const { least } = this.cutAt(cutoff);
    return this.kept(array, levels, {
      least,
      ties: 0,
      stored: array.reduce((count, value) => count + Number(Math.abs(value) >= least), 0),
    });
  }

  /** Of the whole transform, kept or not, by its place in the stored matrix. */
  rowOf(wanted: number): Vector {
    const line = new Float64Array(this.basis.extent(1));
    this.basis.forEachSegment(
      this.basis.levels,
      (row, column, at, count) => row === wanted && line.set(this.array.subarray(at, at + count), column),
    );
    return line;
  }

  private after(levels: number): Vector {
    const { rows, columns, values } = this.source;
    return this.basis.transform(new DenseMatrix(rows, columns, values.slice()), levels).values;
  }

  private cutAt({ tolerance, threshold }: Cutoff): Cut {
    const { array, counts, squares } = this;
    const budget = tolerance === undefined ? Infinity : budgetOf(tolerance);
    const limit = Math.max(threshold ?? Infinity, Number.MIN_VALUE);
    const lastBin = new Int32Array(Float64Array.of(limit).buffer)[1] >> SHIFT;
    let [bin, dropped, stored] = [0, 0, array.length];
    for (; bin < lastBin && dropped + squares[bin] <= budget; bin++) {
      dropped += squares[bin];
      stored -= counts[bin];
    }
    const sizes = this.magnitudesIn(bin);
    let k = 0;
    for (
      ;
      k < sizes.length && sizes[k] < limit && dropped + (sizes[k] / (this.norm || 1)) ** 2 <= budget;
      k++
    )
      dropped += (sizes[k] / (this.norm || 1)) ** 2;
    const least = sizes[k] ?? (bin === lastBin ? limit : sizes[k - 1]);
    return {
      least,
      ties: sizes.subarray(0, k).filter((size) => size === least).length,
      stored: stored - k,
      error: Math.sqrt(dropped),
    };
  }

  private magnitudesIn(bin: number): Vector {
    const { array, words } = this;
    const sizes = new Float64Array(this.counts[bin]);
    for (let k = 0, found = 0; found < sizes.length; k++)
      if ((words[2 * k + 1] & 0x7fffffff) >> SHIFT === bin) sizes[found++] = Math.abs(array[k]);
    return sizes.sort();
  }

  private kept(array: Vector, levels: number, { least, ties, stored }: Omit<Cut, 'error'>): SparseMatrix {
    const starts = new Int32Array(this.basis.extent(0) + 1);
    const [indices, values] = [new Int32Array(stored), new Float64Array(stored)];
    const state = { count: 0, ties };
    this.basis.forEachSegment(levels, (row, column, at, length) => {
      let { count } = state;
      for (let k = 0; k < length; k++) {
        const size = Math.abs(array[at + k]);
        if (size < least || (size === least && state.ties-- > 0)) continue;
        indices[count] = column + k;
        values[count++] = array[at + k];
      }
      starts[row + 1] = state.count = count;
    });
    // Rows of the levels that have not been reached are empty.
    for (let row = 1; row < starts.length; row++) starts[row] = Math.max(starts[row], starts[row - 1]);
    return new SparseMatrix(this.basis.extent(1), starts, indices, values);
  }
}
