import { Failure } from '../../support/failure';
import { formatBytes, formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { DenseMatrix } from '../linalg/dense';
import { blockTree, HierarchicalMatrix, type Block, type Leaf } from '../linalg/formats/hierarchical';
import type { Operator } from '../linalg/operator';
import { addScaled, norm2, scale, type Vector } from '../linalg/vector';
import { seededRandom, type Random } from '../random';
import {
  budgetOf,
  measuredError,
  type Compressed,
  type Compressor,
  type Cutoff,
  type Storage,
} from './compressor';
import { factorByCrosses } from './cross-approximation';
import { breakEvenRank, type Accuracy, type BlockFactors } from './factors';
import { factorByRange } from './range-finder';

/** A matrix to compress. */
export interface MatrixSource {
  matrix: Operator;
  /** All its entries, if it is small enough to form. */
  dense?: DenseMatrix;
  /** ‖A‖, estimated from sampled rows if it is not formed. */
  norm: number;
}

export interface RankSettings {
  /** See `blockTree`. */
  gap: number;
  /** A block that needs more counts as one that does not compress. */
  mostRank?: number;
  onProgress?: (fraction: number) => void;
}

/** Every block, factored more accurately than some range of cutoffs needs. Sizes are shares of `unit`. */
interface Factored {
  blocks: (Block & { factors?: BlockFactors; dense?: DenseMatrix })[];
  cutoff: Cutoff;
  unit: number;
  /** ‖A‖ as a share of it. */
  norm: number;
  residual: number;
  /** A far block was left dense, and might not be for a looser cutoff. */
  hasGivenUp: boolean;
  /** Every singular value, in the order in which they are dropped: by their squares for each number saved. */
  order: { block: number; square: number; key: number }[];
}

/** Factors serve any cutoff this far above their residual. Cross approximation aims twice as far below. */
const MARGIN = 5;
/** Of cross approximation, whose work grows with its square. */
const MOST_CROSSES = 200;
const SAMPLED_ROWS = 48;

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
      matrix: ranks[b] >= 0 ? factors!.matrix.truncated(ranks[b]) : (entries ?? this.entriesOf(block)),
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

  storageAt(tolerance: number): Storage {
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
    const found =
      factors ??
      (Math.min(block.rows, block.columns) <= 128
        ? this.factorWhole(block, { size: 0, isSpectral: false }, unit, seededRandom(1))
        : undefined);
    return found?.singularValues.map((value) => unit * value);
  }

  private entriesOf({ row, column, rows, columns }: Block): DenseMatrix {
    return new DenseMatrix(
      rows,
      columns,
      (this.source.dense ?? this.source.matrix).block(row, column, rows, columns),
    );
  }

  private factorWhole(
    block: Block,
    accuracy: Accuracy,
    unit: number,
    random: Random,
  ): BlockFactors | undefined {
    const entries = this.entriesOf(block);
    scale(entries.values, 1 / unit);
    return factorByRange(entries, accuracy, unit, random, this.settings.mostRank);
  }

  /** The rank of each block, or −1 where it is dense. */
  private select(cutoff: Cutoff): Storage & { ranks: Int32Array } {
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
    this.factored = undefined;
    let factored: Factored | undefined = this.factor(cutoff, this.source.norm);
    // Sampled rows can overrate the norm, and then the factors are too rough.
    if (factored.norm > 0 && factored.norm < 0.5) {
      const norm = factored.norm * factored.unit;
      factored = undefined;
      factored = this.factor(cutoff, norm);
    }
    return (this.factored = factored);
  }

  private factor(cutoff: Cutoff, norm: number): Factored {
    const { matrix: A, dense } = this.source;
    const unit = norm || 1;
    const random = seededRandom(1);
    const tree = blockTree(A.rows, A.columns, this.settings.gap);
    const sides = tree.reduce((sum, { rows, columns }) => sum + rows + columns, 0);
    let [done, numbers, hasGivenUp] = [0, 0, false];
    const blocks = tree.map(({ isFar, ...block }): Factored['blocks'][number] => {
      const { rows, columns } = block;
      this.settings.onProgress?.(done / sides);
      done += rows + columns;
      // Each block's share of the error goes by what a unit of its rank costs.
      const size =
        cutoff.threshold === undefined
          ? cutoff.tolerance * (norm / unit) * Math.sqrt((rows + columns) / sides)
          : cutoff.threshold / unit;
      const factors = !isFar
        ? undefined
        : dense
          ? this.factorWhole(block, { size, isSpectral: cutoff.threshold !== undefined }, unit, random)
          : factorByCrosses(
              A,
              block,
              size / (2 * MARGIN),
              unit,
              random,
              Math.min(MOST_CROSSES, breakEvenRank(rows, columns), MOST_NUMBERS / (4 * (rows + columns))),
            );
      hasGivenUp ||= isFar && !factors;
      numbers += factors?.matrix.stored ?? rows * columns;
      if (numbers > MOST_NUMBERS) throw tooRich(block, factors);
      return factors ? { ...block, factors } : { ...block, dense: this.entriesOf(block) };
    });
    const order = blocks
      .flatMap(
        ({ rows, columns, factors }, block) =>
          factors?.singularValues.map((value) => ({
            block,
            square: value ** 2,
            key: value ** 2 / (rows + columns),
          })) ?? [],
      )
      .sort((p, q) => p.key - q.key);
    const own = Math.sqrt(blocks.reduce((sum, { factors }) => sum + (factors?.residual ?? 0) ** 2, 0));
    if (dense) return { blocks, cutoff, unit, norm: norm / unit, residual: own, hasGivenUp, order };

    const whole = new HierarchicalMatrix(
      A.rows,
      A.columns,
      blocks.map(({ factors, dense: entries, ...block }) => ({
        ...block,
        matrix: factors?.matrix ?? entries!,
      })),
    );
    const sampled =
      sampledNorm(A, (i) => addScaled(whole.block(i, 0, 1, A.columns), -1, A.block(i, 0, 1, A.columns))) /
      unit;
    const squares = blocks.reduce(
      (sum, block) =>
        sum +
        (block.dense ? norm2(block.dense.values) / unit : Math.hypot(...block.factors!.singularValues)) ** 2,
      0,
    );
    return {
      blocks,
      cutoff,
      unit,
      norm: Math.sqrt(squares),
      residual: Math.max(own, sampled),
      hasGivenUp,
      order,
    };
  }
}

/** What the factors may hold, which leaves room for the work on one block. */
const MOST_NUMBERS = (0.7 * LIMITS.bytes) / 8;

function serves(
  { cutoff: made, unit, norm, residual, hasGivenUp }: Factored,
  { tolerance, threshold }: Cutoff,
): boolean {
  const [wanted, own, finest] =
    tolerance === undefined
      ? [threshold, made.threshold, residual * unit]
      : [tolerance, made.tolerance, residual / (norm || 1)];
  if (hasGivenUp && !(wanted <= (own ?? NaN))) return false;
  return wanted >= Math.min(own ?? Infinity, MARGIN * finest);
}

/** The Frobenius norm of a matrix like A, from some of its rows. They follow no period that a kernel might share. */
export function sampledNorm({ rows }: Operator, rowAt: (i: number) => Vector): number {
  const { uniform } = seededRandom(2);
  const norms = Array.from({ length: SAMPLED_ROWS }, (_, k) =>
    norm2(rowAt(Math.floor(((k + uniform()) * rows) / SAMPLED_ROWS))),
  );
  return Math.hypot(...norms) * Math.sqrt(rows / SAMPLED_ROWS);
}

function tooRich({ rows, columns }: Block, factors: BlockFactors | undefined): Failure {
  const cause = factors
    ? 'its blocks have too high a rank'
    : `a block of ${formatCount(rows)} × ${formatCount(columns)} has no low rank`;
  return new Failure(
    'too-large',
    `This matrix does not compress enough to fit in ${formatBytes(LIMITS.bytes)}: ${cause}. Lower the size, or loosen the tolerance.`,
  );
}
