import { DenseMatrix, factorLu, solveLu } from '../linalg/dense';
import { orthonormalise } from '../linalg/gram-schmidt';
import { evenIndices } from '../linalg/operator';
import { addProduct, productOf, transposed, viewOf, type StridedBlock } from '../linalg/product';
import { maxNorm, norm2 } from '../linalg/vector';
import type { Random } from '../random';
import { breakEvenRank, factorsOf, type Accuracy, type BlockFactors } from './factors';

// All empirical.
/** Up to this rank a block is taken on to rounding, whatever was asked, so that a slider finds everything ready. */
const CHEAP_RANK = 64;
/** Past it, the search ends this far below what was asked; or just below, if the singular values hardly fall. */
const [AMPLE, ENOUGH] = [1 / 30, 0.7];
/** Of a block's norm. */
const ROUNDING = 1e-15;

/**
 * Factors a block whose entries are all at hand, by the blocked randomised range finder of Martinsson and Voronin
 * (2016). It keeps the residual itself, so it cannot miss a zero row, a ridge or a corner. O(mnk) operations.
 * The block must be scaled by 1/unit, and is overwritten. Undefined if its rank is too high to save anything.
 */
export function factorByRange(
  R: DenseMatrix,
  { size, isSpectral }: Accuracy,
  unit: number,
  random: Random,
  mostRank = Infinity,
): BlockFactors | undefined {
  const { rows, columns } = R;
  const full = Math.min(rows, columns);
  const most = Math.min(
    full,
    mostRank,
    Math.max(CHEAP_RANK, Math.ceil(1.15 * breakEvenRank(rows, columns)) + 16),
  );
  const [Q, B] = [new DenseMatrix(most, rows), new DenseMatrix(most, columns)];
  const floor = ROUNDING * norm2(R.values);
  let [rank, residual] = [0, floor / ROUNDING];
  let mayBeHopeless = most > 4 * CHEAP_RANK ? tailBound(R, isSpectral, random) : undefined;
  while (residual > floor && rank < full) {
    const Y = directionsOf(
      R,
      Math.min(most - rank, rank < CHEAP_RANK ? 16 : 32),
      viewOf(Q, 0, 0, rank),
      random,
    );
    const count = Y.rows;
    if (count === 0) break;
    Q.values.set(Y.values, rank * rows);
    const part = viewOf(B, rank, 0, count);
    addProduct(part, 1, viewOf(Y), viewOf(R));
    addProduct(viewOf(R), -1, transposed(viewOf(Y)), part);
    const before = residual;
    residual = norm2(R.values);
    const left = isSpectral
      ? Math.min(residual, 2 * maxNorm(Array.from({ length: count }, (_, k) => norm2(B.row(rank + k)))))
      : residual;
    rank += count;
    const hasStalled = residual > ENOUGH * before;
    if (
      left <= (hasStalled ? ENOUGH : rank >= CHEAP_RANK ? AMPLE : 0) * size &&
      (rank >= CHEAP_RANK || residual < 1e3 * floor)
    )
      break;
    if (rank === most && rank < full) {
      if (left > size) return undefined;
      break;
    }
    if (rank >= CHEAP_RANK && mayBeHopeless) {
      if (left > size && mayBeHopeless() > size) return undefined;
      mayBeHopeless = undefined;
    }
  }
  const leading = ({ columns: length, values }: DenseMatrix): DenseMatrix =>
    new DenseMatrix(rank, length, values.subarray(0, rank * length));
  return factorsOf(leading(Q), leading(B), residual, unit);
}

/** Up to `count` orthonormal rows that lie in the range of R, and are orthogonal to the rows of Q. */
function directionsOf(R: DenseMatrix, count: number, Q: StridedBlock, { uniform }: Random): DenseMatrix {
  let probes = new DenseMatrix(
    count,
    R.columns,
    new Float64Array(count * R.columns).map(() => uniform() - 0.5),
  );
  const image = (): DenseMatrix => productOf(viewOf(probes), transposed(viewOf(R)));
  // Singular values that fall slowly need a step of the power method, to tell the larger ones from the rest.
  if (Q.rows >= CHEAP_RANK) {
    const Y = image();
    orthonormalise(Y.lines(), 1);
    probes = productOf(viewOf(Y), viewOf(R));
    orthonormalise(probes.lines(), 1);
  }
  const Y = image();
  for (let pass = 0; pass < 2; pass++) {
    orthonormalise(Y.lines());
    if (Q.rows > 0) addProduct(viewOf(Y), -1, viewOf(productOf(viewOf(Y), transposed(Q))), Q);
  }
  // A row that has all but vanished lay in the span of Q, and what is left of it is not orthogonal to that.
  const fresh = Y.lines().filter((row) => norm2(row) > 0.1);
  const L = orthonormalise(fresh);
  const kept = fresh.filter((_, k) => L.row(k)[k] > 0.01);
  return kept.length > 0 ? DenseMatrix.ofRows(kept) : new DenseMatrix(0, R.rows);
}

const TRIALS = 12;

/**
 * A lower bound on what the break-even rank k leaves of a block, for a small share of the cost of reaching that rank.
 * A submatrix S of size k + p has smaller singular values than the block, and its last p have a norm of at least
 * p/‖S⁻¹‖. That norm is estimated from random right sides, and doubled to be safe.
 */
function tailBound(block: DenseMatrix, isSpectral: boolean, { normal }: Random): () => number {
  const k = Math.floor(breakEvenRank(block.rows, block.columns));
  const size = Math.min(block.rows, block.columns, Math.ceil(1.1 * k));
  const values = block.sample(evenIndices(block.rows, size), evenIndices(block.columns, size));
  return () => {
    const lu = factorLu({ size, values });
    if (!lu) return 0;
    const norms = Array.from({ length: TRIALS }, () =>
      norm2(solveLu(lu, new Float64Array(size).map(normal))),
    );
    return (isSpectral ? 1 : size - k) / ((2 * Math.hypot(...norms)) / Math.sqrt(TRIALS));
  };
}
