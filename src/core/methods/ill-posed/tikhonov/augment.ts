import { crossing } from '../../../discretisation/regularisation/rules';
import {
  components,
  regularised,
  residualNorm,
  type SingularSystem,
} from '../../../discretisation/regularisation/spectrum';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../../numerics/linalg/dense';
import { combination } from '../../../numerics/linalg/svd';
import { addScaled, dot, norm2, type LinearMap, type Vector } from '../../../numerics/linalg/vector';
import { Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';

/** Augmentation that is further than this share from the direct solution has broken down. */
const BREAKDOWN = 1e-3;

/** An entry of A = K*K. */
export function normalEntry({ sigma, right }: SingularSystem, i: number, j: number): number {
  return right.reduce((sum, v, r) => sum + sigma[r] ** 2 * v[i] * v[j], 0);
}

/** Multilevel augmentation for (α + A)x = z: Algorithm 2.1 of Chen, Jiang, Song and Yang (2008). */
export class Augmentation {
  private readonly block: DenseMatrix;

  constructor(
    private readonly operator: SingularSystem,
    coarse: number,
  ) {
    const size = Math.min(2 << coarse, operator.right[0].length);
    this.block = denseMatrix(size, (i, j) => normalEntry(operator, i, j));
  }

  /** The first rows of Ax, for an x that stops short. */
  private apply(x: Vector, rows: number): Vector {
    const { sigma, right } = this.operator;
    const weights = right.map((v, r) => sigma[r] ** 2 * dot(x, v));
    return combination(right, weights, rows);
  }

  /** It solves on level k; then, on each finer level,  xᴴ ← (z − Ax)ᴴ/α  and  (α + Aᴸᴸ)xᴸ = zᴸ − Aᴸᴴxᴴ. */
  solver(alpha: number): LinearMap {
    const { size: low, values } = this.block;
    const lu = factorLu(denseMatrix(low, (i, j) => values[i * low + j] + (i === j ? alpha : 0)));
    if (!lu) return (z) => z.map(() => NaN);
    return (z) => {
      let x = solveLu(lu, z);
      while (x.length < z.length) {
        x = this.apply(x, 2 * x.length)
          .map((image, i) => (z[i] - image) / alpha)
          .fill(0, 0, low);
        x.set(solveLu(lu, addScaled(z.slice(0, low), -1, this.apply(x, low))));
      }
      return x;
    };
  }

  /** The solution for some data, and its distance from the direct one as a share of that. */
  solve(data: SingularSystem, alpha: number): { x: Vector; again: LinearMap; gap: number; holds: boolean } {
    const weights = data.sigma.map((s, j) => s * data.beta[j]);
    const again = this.solver(alpha);
    const x = again(combination(data.right, weights, data.right[0].length));
    const direct = regularised(data, alpha);
    const size = norm2(direct) || 1;
    const gap = norm2(addScaled(direct, -1, x)) / size;
    return { x, again, gap, holds: gap <= BREAKDOWN };
  }
}

/** g(α) = α^(3/2)·‖(α + A)⁻¹x_α‖. A breakdown of augmentation would make it huge, so there it is taken directly. */
export function ruleFunction(data: SingularSystem, alpha: number, augmentation?: Augmentation): number {
  const augmented = augmentation?.solve(data, alpha);
  const v = augmented?.holds
    ? augmented.again(augmented.x)
    : components(data, alpha).map((c, j) => c / (data.sigma[j] ** 2 + alpha));
  return alpha ** 1.5 * norm2(v);
}

/** Algorithm 3.1: the least α from δ² on with g(α) ≥ τδ. */
export function aPosteriori(
  data: SingularSystem,
  delta: number,
  tau: number,
  augmentation?: Augmentation,
): number {
  const [norm] = data.sigma;
  // δ² presumes a solution of norm about 1. For a much larger one the search starts lower.
  const start = delta ** 2 * Math.min(1, ((10 * norm) / residualNorm(data, Infinity)) ** 2);
  // The bracket comes from the direct g, which costs next to nothing.
  let high = start;
  for (; ruleFunction(data, high) < tau * delta; high *= 2)
    if (high > 3 * norm ** 2)
      throw new Failure(
        'ill-posed',
        `The noise is too large for the a posteriori rule: g(α) stays below τδ = ${formatError(tau * delta)}, so the data cannot be told from noise. Lower noise or tau, or choose another rule.`,
      );
  if (high === start) return start;
  return crossing((alpha) => ruleFunction(data, alpha, augmentation), tau * delta, high / 2, high);
}

export function aPriori(delta: number, nu: number): number {
  return delta ** (2 / (2 * nu + 1));
}
