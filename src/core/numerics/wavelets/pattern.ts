import { supportsOn } from './multiwavelet';

/** How many supports of the coarser level a kept entry's row and column may lie apart. */
export type Reach = (rowLevel: number, columnLevel: number) => number;

/** The entries that a wavelet matrix keeps: for each row support and column level, one run of supports. */
export class BlockPattern {
  private readonly reaches: Int32Array;

  constructor(
    readonly order: number,
    readonly level: number,
    reach: Reach,
  ) {
    this.reaches = Int32Array.from({ length: (level + 1) ** 2 }, (_, k) => {
      const [row, column] = [Math.floor(k / (level + 1)), k % (level + 1)];
      return Math.min(Math.floor(reach(row, column)), supportsOn(Math.min(row, column)) - 1);
    });
  }

  get size(): number {
    return this.order * 2 ** this.level;
  }

  /** The number of entries kept, in O(log² N) operations. */
  get entries(): number {
    let blocks = 0;
    this.reaches.forEach((p, k) => {
      const levels = [Math.floor(k / (this.level + 1)), k % (this.level + 1)];
      const [few, many] = [supportsOn(Math.min(...levels)), supportsOn(Math.max(...levels))];
      blocks += (few * (2 * p + 1) - p * (p + 1)) * (many / few);
    });
    return blocks * this.order ** 2;
  }

  /** Writes the kept column supports of one row support: runs[2c] ≤ g < runs[2c + 1] on each level c. */
  runs(rowLevel: number, support: number, runs: Int32Array): void {
    const { level, reaches } = this;
    const rowDepth = rowLevel > 0 ? rowLevel - 1 : 0;
    for (let c = 0; c <= level; c++) {
      const depth = c > 0 ? c - 1 : 0;
      const shared = depth < rowDepth ? depth : rowDepth;
      const q = support >> (rowDepth - shared);
      const p = reaches[rowLevel * (level + 1) + c];
      runs[2 * c] = Math.max(0, q - p) << (depth - shared);
      runs[2 * c + 1] = Math.min(1 << shared, q + p + 1) << (depth - shared);
    }
  }

  newRuns(): Int32Array {
    return new Int32Array(2 * (this.level + 1));
  }
}
