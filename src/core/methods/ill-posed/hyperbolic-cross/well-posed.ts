import type { Interval } from '../../../numerics/approximation/interval';
import { denseMatrix, factorLu, solveLu } from '../../../numerics/linalg/dense';
import type { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { gmres } from '../../../numerics/linalg/gmres';
import { addScaled, maxNorm, norm2, type Vector } from '../../../numerics/linalg/vector';
import type { DegenerateAbel } from '../../../problems/classes/degenerate-abel';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { crossOf, haarData, pieceOf, remainder, type Piece } from './piece';

/** Sweeps that shrink the residual by less than this factor each have failed. */
const SLOWEST = 0.4;

interface Sweeping {
  m: number;
  sweeps: number;
}

export interface OuterPiece extends Piece {
  matrix: RowMatrix;
  /** The Haar coefficients of the right side. */
  phi: Vector;
  /** The L² norm of the residual at the start and after each sweep. */
  residuals: number[];
  /** The sweeps failed, and GMRES solved the same system instead. */
  stalled: boolean;
  /** The largest change that one more sweep would make; after GMRES, the largest residual. */
  unfinished: number;
}

/**
 * Scheme (15) of Pereverzev and Prössdorf for z + Hz = φ: sweeps that invert the first 2^⌊2m/3⌋ columns only.
 * `next` is the change that one more would make. Undefined if those columns are singular.
 */
export function sweepsFor(
  matrix: RowMatrix,
  phi: Vector,
  { m, sweeps }: Sweeping,
): { z: Vector; next: Vector; residuals: number[] } | undefined {
  const low = 2 ** Math.floor((2 * m) / 3);
  const lu = factorLu(denseMatrix(low, (i, j) => Number(i === j) + matrix.lines[i][j]));
  if (!lu) return undefined;
  const z = new Float64Array(phi.length);
  const residuals: number[] = [];
  const correction = (): Vector => {
    const r = addScaled(addScaled(phi.slice(), -1, z), -1, matrix.apply(z));
    residuals.push(norm2(r));
    const u = new Float64Array(z.length);
    u.set(solveLu(lu, r));
    const image = matrix.apply(u);
    return u.map((value, i) => (i < low ? value : r[i] - image[i]));
  };
  for (let sweep = 0; sweep < sweeps; sweep++) addScaled(z, 1, correction());
  return { z, next: correction(), residuals };
}

/** A piece on which p stays away from zero, and the equation is divided by it. */
export function solveWellPosed(
  equation: DegenerateAbel,
  interval: Interval,
  earlier: Piece[],
  { m, sweeps }: Sweeping,
): OuterPiece {
  const { p, start } = equation;
  const matrix = crossOf(equation, interval, m, p);
  const rest = remainder(equation, interval, earlier);
  const phi = haarData((t) => rest(t) / p(t), interval, Math.max(256, 4 ** m)).b.slice(0, 4 ** m);
  const breakdown = new Failure(
    'diverged',
    `The sweeps diverge on [${formatNumber(start + interval[0])}, ${formatNumber(start + interval[1])}], where the coefficient of the unknown is small beside the kernel. Raise delta, so that this part is regularised too.`,
  );
  const swept = sweepsFor(matrix, phi, { m, sweeps });
  if (!swept) throw breakdown;

  const { residuals } = swept;
  const stalled = !(residuals[sweeps] <= SLOWEST ** sweeps * residuals[0] + 1e-12 * residuals[0]);
  const apply = (x: Vector): Vector => addScaled(matrix.apply(x), 1, x);
  const z = stalled ? gmres(apply, phi, 1e-10).x : swept.z;
  const next = stalled ? addScaled(apply(z), -1, phi) : swept.next;
  const unfinished = maxNorm(pieceOf(interval, next).heights);
  if (!(unfinished < 1e100)) throw breakdown;
  return { ...pieceOf(interval, z), matrix, phi, residuals, stalled, unfinished };
}
