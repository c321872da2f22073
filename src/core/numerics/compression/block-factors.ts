import { Failure } from '../../support/failure';
import { formatBytes, formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { DenseMatrix } from '../linalg/dense';
import { blockTree, type Block } from '../linalg/formats/hierarchical';
import type { Operator } from '../linalg/operator';
import { addScaled, norm2, scale, type Vector } from '../linalg/vector';
import { seededRandom } from '../random';
import type { Cutoff } from './compressor';
import { factorByCrosses } from './cross-approximation';
import { breakEvenRank, type BlockFactors } from './factors';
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

export type FactoredBlock = Block & { factors?: BlockFactors; dense?: DenseMatrix };

/** Every block, factored more accurately than some range of cutoffs needs. Sizes are shares of `unit`. */
export interface FactoredBlocks {
  blocks: FactoredBlock[];
  unit: number;
  /** ‖A‖ as a share of it. */
  norm: number;
  residual: number;
  /** A far block was left dense, and might not be for a looser cutoff. */
  hasGivenUp: boolean;
}

/** Factors serve any cutoff this far above their residual. Cross approximation aims twice as far below. */
export const FACTOR_MARGIN = 5;
/** Of cross approximation, whose work grows with its square. */
const MOST_CROSSES = 200;
/** What the factors may hold, which leaves room for the work on one block. */
const MOST_NUMBERS = (0.7 * LIMITS.bytes) / 8;
/** How often blocks that fail on sampled rows are factored again. */
const REPAIRS = 3;

export function entriesOfBlock(
  { matrix, dense }: MatrixSource,
  { row, column, rows, columns }: Block,
): DenseMatrix {
  return new DenseMatrix(rows, columns, (dense ?? matrix).block(row, column, rows, columns));
}

/** Factors each far block: whole if the matrix is formed, and else from some of its rows and columns. */
export function factorBlocks(source: MatrixSource, settings: RankSettings, cutoff: Cutoff): FactoredBlocks {
  const { matrix: A, dense, norm } = source;
  const unit = norm || 1;
  const random = seededRandom(1);
  const tree = blockTree(A.rows, A.columns, settings.gap);
  const sides = tree.reduce((sum, { rows, columns }) => sum + rows + columns, 0);
  // Each block's share of the error goes by what a unit of its rank costs.
  const shareOf = ({ rows, columns }: Block): number =>
    cutoff.threshold === undefined
      ? cutoff.tolerance * (norm / unit) * Math.sqrt((rows + columns) / sides)
      : cutoff.threshold / unit;

  const factorsFor = (block: Block, suspects?: number[]): BlockFactors | undefined => {
    const [{ rows, columns }, size] = [block, shareOf(block)];
    if (!dense) {
      const most = Math.min(
        MOST_CROSSES,
        breakEvenRank(rows, columns),
        MOST_NUMBERS / (4 * (rows + columns)),
      );
      return factorByCrosses(A, block, size / (2 * FACTOR_MARGIN), unit, random, most, suspects);
    }
    const entries = entriesOfBlock(source, block);
    scale(entries.values, 1 / unit);
    return factorByRange(
      entries,
      { size, isSpectral: cutoff.threshold !== undefined },
      unit,
      random,
      settings.mostRank,
    );
  };
  let [done, numbers, hasGivenUp] = [0, 0, false];
  const factored = ({ isFar, ...block }: (typeof tree)[number], suspects?: number[]): FactoredBlock => {
    const factors = isFar ? factorsFor(block, suspects) : undefined;
    hasGivenUp ||= isFar && !factors;
    numbers += factors?.matrix.stored ?? block.rows * block.columns;
    if (numbers > MOST_NUMBERS) throw tooRich(block, factors);
    return factors ? { ...block, factors } : { ...block, dense: entriesOfBlock(source, block) };
  };
  const blocks = tree.map((block) => {
    settings.onProgress?.(done / sides);
    done += block.rows + block.columns;
    return factored(block);
  });
  const overBlocks = (size: (block: FactoredBlock) => number): number =>
    Math.sqrt(blocks.reduce((sum, block) => sum + size(block) ** 2, 0));
  const own = (): number => overBlocks(({ factors }) => factors?.residual ?? 0);
  if (dense) return { blocks, unit, norm: norm / unit, residual: own(), hasGivenUp };

  const suspects = new Map<number, number[]>();
  for (let round = 0; ; round++) {
    // Each round has rows of its own, so the last one judges factors that have not seen them.
    const { size, failing } = checkRows(A, blocks, round, (block) => (unit * shareOf(block)) / FACTOR_MARGIN);
    if (failing.size === 0 || round === REPAIRS) {
      const whole = overBlocks(({ dense, factors }) =>
        dense ? norm2(dense.values) / unit : Math.hypot(...factors!.singularValues),
      );
      return { blocks, unit, norm: whole, residual: Math.max(own(), size / unit), hasGivenUp };
    }
    for (const [b, rows] of failing) {
      suspects.set(b, [...(suspects.get(b) ?? []), ...rows]);
      numbers -= blocks[b].factors!.matrix.stored;
      blocks[b] = factored(tree[b], suspects.get(b));
    }
  }
}

/** A residual below this share of a row is rounding. */
const ROUNDING = 1e-13;

/** The error's norm from sampled rows; and by block, those rows that alone exceed what the block is allowed. */
function checkRows(
  A: Operator,
  blocks: FactoredBlock[],
  round: number,
  allowed: (block: Block) => number,
): { size: number; failing: Map<number, number[]> } {
  const failing = new Map<number, number[]>();
  const size = sampledNorm(
    A,
    (i) => {
      const line = A.block(i, 0, 1, A.columns);
      blocks.forEach((block, b) => {
        if (i < block.row || i >= block.row + block.rows) return;
        const part = line.subarray(block.column, block.column + block.columns);
        if (!block.factors) return void part.fill(0);
        const { left, right, rank } = block.factors.matrix;
        const floor = ROUNDING * norm2(part);
        for (let k = 0; k < rank; k++) addScaled(part, -left.row(k)[i - block.row], right.row(k));
        if (norm2(part) > allowed(block) + floor) failing.set(b, [...(failing.get(b) ?? []), i]);
      });
      return line;
    },
    3 + round,
  );
  return { size, failing };
}

/** Sampling takes about this many entries, in no fewer rows. */
const [SAMPLED_ENTRIES, LEAST_SAMPLED_ROWS] = [2 ** 22, 48];

/** The Frobenius norm of a matrix like A, from some of its rows. They follow no period that a kernel might share. */
export function sampledNorm({ rows, columns }: Operator, rowAt: (i: number) => Vector, seed = 2): number {
  const { uniform } = seededRandom(seed);
  const count = Math.min(rows, Math.max(LEAST_SAMPLED_ROWS, Math.floor(SAMPLED_ENTRIES / columns)));
  const norms = new Float64Array(count).map((_, k) =>
    norm2(rowAt(Math.floor(((k + uniform()) * rows) / count))),
  );
  return norm2(norms) * Math.sqrt(rows / count);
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
