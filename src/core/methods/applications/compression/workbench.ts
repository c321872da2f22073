import { sampledNorm, type MatrixSource } from '../../../numerics/compression/block-factors';
import { RankCompressor } from '../../../numerics/compression/rank-compressor';
import { WaveletCompressor } from '../../../numerics/compression/wavelet-compressor';
import { WaveletBasis } from '../../../numerics/compression/wavelet-form';
import { rowSumNorm } from '../../../numerics/linalg/condition';
import { DenseMatrix, denseMatrix, factorLu } from '../../../numerics/linalg/dense';
import type { Operator } from '../../../numerics/linalg/operator';
import { inverseOf } from '../../../numerics/linalg/product';
import { norm2 } from '../../../numerics/linalg/vector';
import { discreteTransform } from '../../../numerics/wavelets/discrete';
import type { MatrixProblem } from '../../../problems/matrix/read';
import { latest, once, perObject, recent } from '../../../support/cache';
import { Failure } from '../../../support/failure';
import { formatCount } from '../../../support/format';
import { LIMITS } from '../../../support/limits';
import { isHierarchical, usesWavelets, type FormatId } from './descriptors';

/** A format, with the wavelets that it uses if it uses any. */
export interface FormatChoice {
  format: FormatId;
  wavelet: string;
}

export type AnyCompressor = WaveletCompressor | RankCompressor;

export const isFormed = ({ rows, columns }: Pick<Operator, 'rows' | 'columns'>): boolean =>
  rows * columns <= LIMITS.matrixEntries;

const GAPS = { 'low-rank': 0, hodlr: 1, 'h-matrix': 2 };
/** Past this size, one format takes much of the memory. */
const CROWDED = 2 ** 16;

/** One matrix, and the formats that it was last put into. */
export class Workbench {
  /** Of the work that is under way. */
  onProgress?: (fraction: number) => void;
  private readonly compressors: ReturnType<typeof recent<AnyCompressor>>;

  readonly source = once((): MatrixSource => {
    const { matrix } = this;
    const { rows, columns } = matrix;
    const dense =
      matrix instanceof DenseMatrix
        ? matrix
        : isFormed(matrix)
          ? new DenseMatrix(rows, columns, matrix.block(0, 0, rows, columns))
          : undefined;
    const norm = dense ? norm2(dense.values) : sampledNorm(matrix, (i) => matrix.block(i, 0, 1, columns));
    if (norm > 1e305 || (norm > 0 && norm < 1e-290))
      throw new Failure(
        'not-finite',
        `The entries are too ${norm > 1 ? 'large' : 'small'} for floating point. Scale the matrix.`,
      );
    return { matrix: dense ?? matrix, dense, norm };
  });

  /** Of A, or of I − A/N. */
  readonly inverse = latest((ofSecondKind: boolean): Workbench => {
    const { dense } = this.source();
    const what = ofSecondKind ? 'I − A/N' : 'A';
    if (this.matrix.rows !== this.matrix.columns)
      throw new Failure('not-applicable', 'Only a square matrix has an inverse.');
    if (!dense)
      throw new Failure(
        'too-large',
        `The inverse is formed whole, and so only up to N = ${formatCount(Math.sqrt(LIMITS.matrixEntries))}.`,
      );
    const { size, values } = dense;
    const matrix = denseMatrix(size, (i, j) =>
      ofSecondKind ? Number(i === j) - values[i * size + j] / size : values[i * size + j],
    );
    const norm = rowSumNorm(matrix);
    const lu = factorLu(matrix);
    const inverse = lu && inverseOf(lu);
    if (inverse && norm * rowSumNorm(inverse) < 1 / (100 * Number.EPSILON)) return new Workbench(inverse);
    throw new Failure(
      'singular',
      `${what} is singular to rounding, so it has no inverse to show.${ofSecondKind ? '' : ' Invert I − A/N instead.'}`,
    );
  });

  constructor(
    readonly matrix: Operator,
    private readonly mostRank?: number,
    /** How many formats it keeps. */ room = Math.max(matrix.rows, matrix.columns) > CROWDED ? 1 : 3,
  ) {
    this.compressors = recent(room);
  }

  compressor({ format, wavelet }: FormatChoice): AnyCompressor {
    requireBuildable(this.matrix, format);
    return this.compressors([format, usesWavelets(format) && wavelet], () => {
      const source = this.source();
      if (format !== 'wavelet' && format !== 'nonstandard')
        return new RankCompressor(source, {
          gap: GAPS[format],
          mostRank: this.mostRank,
          onProgress: (done) => this.onProgress?.(done),
        });
      const { rows, columns } = this.matrix;
      const down = discreteTransform(wavelet, rows);
      const basis = new WaveletBasis(
        [down, rows === columns ? down : discreteTransform(wavelet, columns)],
        format === 'wavelet',
      );
      return new WaveletCompressor(source.dense!, source.norm, basis);
    });
  }
}

export function requireBuildable(matrix: Operator, format: FormatId): void {
  if (isFormed(matrix) || isHierarchical(format)) return;
  const side = formatCount(Math.sqrt(LIMITS.matrixEntries));
  throw new Failure(
    'too-large',
    `This format needs the whole matrix, which is formed only up to ${side} × ${side}. Lower the size, or choose HODLR or the H-matrix.`,
  );
}

export const workbenchOf = perObject(({ matrix }: MatrixProblem) => new Workbench(matrix));
