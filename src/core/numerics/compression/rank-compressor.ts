import { HierarchicalMatrix, type Leaf } from '../linalg/formats/hierarchical';
import { scale } from '../linalg/vector';
import { seededRandom } from '../random';
import {
  entriesOfBlock,
  FACTOR_MARGIN,
  factorBlocks,
  type FactoredBlocks,
  type MatrixSource,
  type RankSettings,
} from './block-factors';
import {
  budgetOf,
  measuredError,
  type Compressed,
  type Compressor,
  type Cutoff,
  type StorageFigures,
} from './compressor';
import { breakEvenRank } from './factors';
import { factorByRange } from './range-finder';

/** The factors that were made for one cutoff. */
interface Factored extends FactoredBlocks {
  cutoff: Cutoff;
  /** Every singular value, in the order in which they are dropped: by their squares for each number saved. */
  order: { block: number; square: number; key: number }[];
}

/** Low rank, HODLR and H-matrices: truncated SVDs of the far blocks, which share one budget for the error. */
export class RankCompressor implements Compressor {
  private factored?: Factored;

  constructor(
    private readonly source: MatrixSource,
    private readonly settings: RankSettings,
  ) {}

  at(cutoff: Cutoff): Compressed & { matrix: HierarchicalMatrix } {
    const { matrix: A, dense, norm } = this.source;
    const { ranks, stored, error } = this.select(cutoff);
    const leaves = this.factored!.blocks.map(({ factors, dense: entries, ...block }, b): Leaf => ({
      ...block,
      matrix:
        ranks[b] >= 0 ? factors!.matrix.truncated(ranks[b]) : (entries ?? entriesOfBlock(this.source, block)),
    }));
    const matrix = new HierarchicalMatrix(A.rows, A.columns, leaves);
    // A block has five indices: its corner, its shape and its rank.
    const bytes = 8 * stored + 20 * leaves.length;
    return {
      matrix,
      stored,
      bytes,
      error: dense ? measuredError(dense, norm, matrix, error) : error,
      errorIsEstimate: !dense,
    };
  }

  storageAt(tolerance: number): StorageFigures {
    return this.select({ tolerance });
  }

  sorted(): [number, number][] {
    const { order = [], unit = 1 } = this.factored ?? {};
    return Array.from(
      Float64Array.from(order, ({ square }) => unit * Math.sqrt(square))
        .sort()
        .reverse(),
      (size, k) => [k + 1, size],
    );
  }

  /** Those of one of the leaves that `at` gave, kept or not, as far as they have been computed. */
  singularValuesOf(leaf: number): number[] | undefined {
    const { blocks, unit } = this.factored!;
    const { factors, ...block } = blocks[leaf];
    if (factors) return factors.singularValues.map((value) => unit * value);
    if (Math.min(block.rows, block.columns) > 128) return undefined;
    const entries = entriesOfBlock(this.source, block);
    scale(entries.values, 1 / unit);
    const found = factorByRange(entries, { size: 0, isSpectral: false }, unit, seededRandom(1));
    return found?.singularValues.map((value) => unit * value);
  }

  /** The rank of each block, or −1 where it is dense. */
  private select(cutoff: Cutoff): StorageFigures & { ranks: Int32Array } {
    const { blocks, order, unit, norm, residual } = this.factoredFor(cutoff);
    const { tolerance, threshold } = cutoff;
    const ranks = Int32Array.from(blocks, ({ factors }) => factors?.singularValues.length ?? -1);
    // The residual of the range finder is orthogonal to its factors. That of cross approximation is not.
    let budget =
      tolerance === undefined
        ? Infinity
        : this.source.dense
          ? budgetOf(tolerance) - residual ** 2
          : Math.max(0, tolerance * norm - residual) ** 2;
    for (const { block, square } of order) {
      if (square > budget) break;
      if (threshold !== undefined && unit * Math.sqrt(square) >= threshold) continue;
      budget -= square;
      ranks[block]--;
    }
    const isSingle = this.settings.gap === 0;
    let [stored, squares] = [0, this.source.dense ? 0 : residual ** 2];
    blocks.forEach(({ rows, columns, factors }, b) => {
      if (!isSingle && ranks[b] >= breakEvenRank(rows, columns)) ranks[b] = -1;
      // A single block that was not factored is the identity times itself.
      if (ranks[b] < 0) stored += isSingle ? Math.min(rows, columns) * (rows + columns) : rows * columns;
      else {
        stored += ranks[b] * (rows + columns);
        squares += factors!.singularValues
          .slice(ranks[b])
          .reduce((sum, value) => sum + value ** 2, this.source.dense ? factors!.residual ** 2 : 0);
      }
    });
    return { ranks, stored, error: Math.sqrt(squares) / (norm || 1) };
  }

  private factoredFor(cutoff: Cutoff): Factored {
    if (this.factored && serves(this.factored, cutoff)) return this.factored;
    // The old factors may take most of the memory.
    const build = (norm: number): Factored => {
      this.factored = undefined;
      return (this.factored = this.factor(cutoff, norm));
    };
    const { norm, unit } = build(this.source.norm);
    // Sampled rows can overrate the norm, and then the factors are too rough.
    return norm > 0 && norm < 0.5 ? build(norm * unit) : this.factored!;
  }

  private factor(cutoff: Cutoff, norm: number): Factored {
    const found = factorBlocks({ ...this.source, norm }, this.settings, cutoff);
    const order = found.blocks
      .flatMap(
        ({ rows, columns, factors }, block) =>
          factors?.singularValues.map((value) => ({
            block,
            square: value ** 2,
            key: value ** 2 / (rows + columns),
          })) ?? [],
      )
      .sort((p, q) => p.key - q.key);
    return { ...found, cutoff, order };
  }
}

function serves(
  { cutoff: made, unit, norm, residual, hasGivenUp }: Factored,
  { tolerance, threshold }: Cutoff,
): boolean {
  const [wanted, own, finest] =
    tolerance === undefined
      ? [threshold, made.threshold, residual * unit]
      : [tolerance, made.tolerance, residual / (norm || 1)];
  if (hasGivenUp && !(wanted <= (own ?? NaN))) return false;
  return wanted >= Math.min(own ?? Infinity, FACTOR_MARGIN * finest);
}
