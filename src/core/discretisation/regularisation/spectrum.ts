import { combination, type Svd } from '../../numerics/linalg/svd';
import { addScaled, dot, maxNorm, norm2, type Vector } from '../../numerics/linalg/vector';
import { Failure } from '../../support/failure';

/** The problem min ‖Ax − b‖² + α‖x‖² in the singular vectors of A, where each α costs O(rank). */
export interface SingularSystem {
  sigma: number[];
  right: Vector[];
  /** uⱼ·b. */
  beta: number[];
  /** The norm of the part of b that no x can fit. */
  outside: number;
  /** The number of independent data. */
  count: number;
}

/** `beyond` is the norm of any data that b leaves out, and `count` includes them. */
export function singularSystemOf(
  { values, left, right }: Svd,
  b: Vector,
  beyond = 0,
  count = b.length,
): SingularSystem {
  if (values.length === 0)
    throw new Failure('singular', 'The kernel is zero, so the equation says nothing about its unknown.');
  const beta = left.map((u) => dot(u, b));
  const outside = Math.hypot(beyond, norm2(addScaled(combination(left, beta, b.length), -1, b)));
  if (![values[0], maxNorm(b) === 0 ? 1 : maxNorm(b)].every((size) => size > 1e-100 && size < 1e100))
    throw new Failure(
      'not-finite',
      'The kernel or the right side is too large or too small to be regularised in floating point. Rescale the equation.',
    );
  return { sigma: values, right, beta, outside, count };
}

/** The components of the regularised solution along the right singular vectors. */
export function components({ sigma, beta }: SingularSystem, alpha: number): Vector {
  return Float64Array.from(sigma, (s, j) => (s / (s * s + alpha)) * beta[j]);
}

export function regularised(spectrum: SingularSystem, alpha: number): Vector {
  return combination(spectrum.right, components(spectrum, alpha), spectrum.right[0].length);
}

/** ‖Ax − b‖. At α = ∞ it is ‖b‖. */
export function residualNorm({ sigma, beta, outside }: SingularSystem, alpha: number): number {
  return Math.hypot(outside, ...sigma.map((s, j) => beta[j] / (1 + (s * s) / alpha)));
}

/** The trace of the influence matrix: how many components the solution takes from the data. */
export function freedom({ sigma }: SingularSystem, alpha: number): number {
  return sigma.reduce((sum, s) => sum + (s * s) / (s * s + alpha), 0);
}

/** Rising values of α, evenly in the logarithm, over the range in which the solution changes and `also`. */
export function parameterGrid({ sigma }: SingularSystem, count: number, also: number[] = []): number[] {
  const least = Math.min(Math.max(1e-4 * sigma.at(-1)! ** 2, 1e-28 * sigma[0] ** 2), ...also);
  const most = Math.max(10 * sigma[0] ** 2, ...also);
  return Array.from({ length: count }, (_, i) => least * (most / least) ** (i / (count - 1)));
}

/** Whether the singular values stop short of `size` abruptly, rather than fade into rounding. */
export function hasNullSpace({ sigma }: SingularSystem, size: number): boolean {
  return sigma.length < size && sigma.at(-1)! > 1e-9 * sigma[0];
}
