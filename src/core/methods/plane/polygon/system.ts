import {
  denseMatrix,
  factorLu,
  solveLu,
  type DenseMatrix,
  type LuFactors,
} from '../../../numerics/linalg/dense';
import { gmres } from '../../../numerics/linalg/gmres';
import { addScaled, maxNorm, norm2, type Vector } from '../../../numerics/linalg/vector';
import { sizeUpTo } from '../../../numerics/triangles/cells';
import { Failure } from '../../../support/failure';
import type { KernelMatrix } from './matrix';
import { applyIdentity } from './wavelets';

export type Sweep = 'gauss-seidel' | 'jacobi';

export interface MultilevelIteration {
  c: Vector;
  /** Relative to the right side, at the start and after each step. */
  residuals: number[];
  outcome: 'converged' | 'stopped' | 'diverged';
}

const MOST_SWEEPS = 300;
/** GMRES is run again on its true residual, up to this many times in all. */
const GMRES_RUNS = 3;

export function atEigenvalue(): Failure {
  return new Failure(
    'singular',
    'The number 1 is an eigenvalue of the integral operator, so the equation has no solution or many. Change the factor of the kernel.',
  );
}

/** A = E − K. The length of a vector chooses a leading block, which is the same method on a coarser level. */
export class MultilevelSystem {
  private readonly factors: LuFactors[] = [];

  constructor(readonly K: KernelMatrix) {}

  sizeAt(level: number): number {
    return sizeUpTo(this.K.roots, level);
  }

  identity(c: Vector): Vector {
    return applyIdentity(c, this.K.roots.length);
  }

  /** Ac, right in rows from ≤ i < end. */
  apply(c: Vector, from = 0, end = c.length): Vector {
    const image = this.identity(c);
    this.K.subtractRows(c, image, from, end);
    return image;
  }

  private blockAt(level: number): DenseMatrix {
    const size = this.sizeAt(level);
    const block = denseMatrix(size);
    for (let j = 0; j < size; j++) {
      const column = this.identity(new Float64Array(size).fill(1, j, j + 1));
      for (let i = 0; i <= j; i++) block.values[i * size + j] = column[i];
    }
    this.K.forEachRun(0, size, (row, column, count, values, at) => {
      for (let k = 0; k < Math.min(count, size - column); k++)
        block.values[row * size + column + k] -= values[at + k];
    });
    return block;
  }

  /** Aₖ⁻¹ applied to the first rows of b. Each block is factored once. */
  solveCoarse(level: number, b: Vector): Vector {
    const factors = (this.factors[level] as LuFactors | undefined) ?? factorLu(this.blockAt(level));
    if (!factors) throw atEigenvalue();
    return solveLu((this.factors[level] = factors), b);
  }

  /** One sweep of Wang (2003), (4.134) or (4.135), in place: from the finest level down, then the coarse block. */
  sweep(kind: Sweep, coarse: number, b: Vector, c: Vector): Vector {
    const old = kind === 'jacobi' ? this.apply(c) : undefined;
    const first = this.sizeAt(coarse);
    for (let end = c.length; end > first; end /= 4) {
      const image = old ?? this.apply(c, end / 4, end);
      for (let i = end / 4; i < end; i++) c[i] += b[i] - image[i];
    }
    const image = old ?? this.apply(c, 0, first);
    const step = this.solveCoarse(coarse, addScaled(b.slice(0, first), -1, image.subarray(0, first)));
    addScaled(c.subarray(0, first), 1, step);
    return c;
  }

  private residual(b: Vector, c: Vector): Vector {
    return addScaled(b.slice(), -1, this.apply(c));
  }

  /** Sweeps from the coarse solution, a given number of times or until the residual is small. */
  bySweeps(kind: Sweep, coarse: number, b: Vector, tolerance: number, sweeps?: number): MultilevelIteration {
    const c = new Float64Array(b.length);
    c.set(this.solveCoarse(coarse, b));
    const measure = (): number => maxNorm(this.residual(b, c)) / (maxNorm(b) || 1);
    const residuals = [measure()];
    let last = residuals[0];
    const hasGrown = (factor: number): boolean => !(last <= factor * Math.min(...residuals));
    while (last > tolerance && residuals.length <= (sweeps ?? MOST_SWEEPS) && !hasGrown(1e4)) {
      this.sweep(kind, coarse, b, c);
      residuals.push((last = measure()));
    }
    return { c, residuals, outcome: last <= tolerance ? 'converged' : hasGrown(3) ? 'diverged' : 'stopped' };
  }

  /** GMRES, with one Gauss–Seidel sweep as its preconditioner on the right. It converges where the sweeps alone do not. */
  byGmres(coarse: number, b: Vector, tolerance: number): MultilevelIteration {
    const precondition = (v: Vector): Vector =>
      this.sweep('gauss-seidel', coarse, v, new Float64Array(v.length));
    const c = new Float64Array(b.length);
    const size = norm2(b) || 1;
    const residuals = [norm2(b) / size];
    let rest = b;
    for (let run = 0, left = residuals[0]; run < GMRES_RUNS && left > tolerance; run++) {
      const record = (residual: number): void => void residuals.push(left * residual);
      const { x } = gmres((v) => this.apply(precondition(v)), rest, (0.5 * tolerance) / left, {
        onStep: record,
      });
      rest = this.residual(b, addScaled(c, 1, precondition(x)));
      left = residuals[residuals.length - 1] = norm2(rest) / size;
    }
    return { c, residuals, outcome: residuals.at(-1)! <= 100 * tolerance ? 'converged' : 'stopped' };
  }
}
