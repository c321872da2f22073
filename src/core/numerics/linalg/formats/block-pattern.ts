import { supportsOn } from '../../wavelets/multiwavelet';

/** How many supports of the coarser level a kept entry's row and column may lie apart. */
export type Reach = (rowLevel: number, columnLevel: number) => number;

/** The entries that a wavelet matrix keeps: for each row support and column level, one run of supports. */
export class BlockPattern {
  /** For each pair of levels, how many supports of the finer one are kept on each side of a coarser support. */
  private readonly margins: Int32Array;

  /** A reach is rounded down to whole supports of the coarser level, or with the fine `grain` of the finer one. */
  constructor(
    readonly order: number,
    readonly level: number,
    private readonly reach: Reach,
    private readonly grain: 'coarse' | 'fine' = 'coarse',
  ) {
    this.margins = Int32Array.from({ length: (level + 1) ** 2 }, (_, k) => {
      const [row, column] = [Math.floor(k / (level + 1)), k % (level + 1)];
      const few = supportsOn(Math.min(row, column));
      const ratio = supportsOn(Math.max(row, column)) / few;
      const p = Math.min(reach(row, column), few - 1);
      return grain === 'fine' ? Math.floor(p * ratio) : Math.floor(p) * ratio;
    });
  }

  transposed(): BlockPattern {
    return new BlockPattern(this.order, this.level, (row, column) => this.reach(column, row), this.grain);
  }

  get size(): number {
    return this.order * 2 ** this.level;
  }

  /** The number of entries kept, in O(log² N) operations. */
  get entries(): number {
    let blocks = 0;
    this.margins.forEach((margin, k) => {
      const levels = [Math.floor(k / (this.level + 1)), k % (this.level + 1)];
      const [few, many] = [supportsOn(Math.min(...levels)), supportsOn(Math.max(...levels))];
      const p = Math.floor((margin * few) / many);
      blocks += many + (many / few) * p * (p + 1) + 2 * margin * (few - 1 - p);
    });
    return blocks * this.order ** 2;
  }

  /** How many supports of the finer level are kept on each side of one of the coarser. */
  margin(rowLevel: number, columnLevel: number): number {
    return this.margins[rowLevel * (this.level + 1) + columnLevel];
  }

  /** Writes the kept column supports of one row support: runs[2c] ≤ g < runs[2c + 1] on each level c. */
  runs(rowLevel: number, support: number, runs: Int32Array): void {
    const { level, margins } = this;
    const rowDepth = rowLevel > 0 ? rowLevel - 1 : 0;
    for (let c = 0; c <= level; c++) {
      const depth = c > 0 ? c - 1 : 0;
      const margin = margins[rowLevel * (level + 1) + c];
      const finer = depth > rowDepth ? depth - rowDepth : 0;
      const coarser = depth < rowDepth ? rowDepth - depth : 0;
      runs[2 * c] = Math.max(0, (support << finer) - margin) >> coarser;
      runs[2 * c + 1] = Math.min(1 << depth, ((((support + 1) << finer) + margin - 1) >> coarser) + 1);
    }
  }

  newRuns(): Int32Array {
    return new Int32Array(2 * (this.level + 1));
  }
}
