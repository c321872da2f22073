import { separation, type BetaMap, type UnitPoint } from '../../../numerics/approximation/beta-map';
import { notFinite } from '../../../numerics/quadrature/integrand';
import type { LogFredholm } from '../../../problems/classes/log-fredholm';
import type { EndDistance } from '../../../problems/normal-form/end-distance';

/** A point σ of [0, 1] and its image in the domain. */
export interface MappedPoint extends UnitPoint, EndDistance {
  sigma: number;
  /** The image as the user's variable, which may have rounded to an end. */
  t: number;
  /** dt/dσ. */
  slope: number;
}

/** The image of σ = index/count. */
export function mappedPoint(
  { operator }: LogFredholm,
  map: BetaMap,
  index: number,
  count: number,
): MappedPoint {
  const [start, stop] = operator.domain;
  const [sigma, remainder] = [index / count, (count - index) / count];
  const { x, rest } = map.at(sigma, remainder);
  const end = x <= rest ? 0 : 1;
  const distance = (stop - start) * Math.min(x, rest);
  const t = end ? stop - distance : start + distance;
  return { x, rest, end, distance, sigma, t, slope: (stop - start) * map.slope(sigma, remainder) };
}

/** An end's share of the domain within which a formula may overflow, or meet a singular corner by rounding. */
const NEGLIGIBLE = 1e-100;

/**
 * A·logarithm + B, where the kernel after the change of variable is A(σ, τ) log|σ − τ| + B(σ, τ):
 *   A = a φ′(τ),  B = (a log Φ + b) φ′(τ),  Φ = (φ(σ) − φ(τ))/(σ − τ).
 */
export function smoothedKernel(
  { operator, a, b }: LogFredholm,
  row: MappedPoint,
  column: MappedPoint,
  logarithm: number,
): number {
  const length = operator.domain[1] - operator.domain[0];
  const isDiagonal = row.sigma === column.sigma;
  // On the diagonal b is a limit, read just beside it.
  const offset = isDiagonal ? 1e-17 * column.distance : length * separation(row, column);
  const stretch = isDiagonal ? column.slope : offset / (row.sigma - column.sigma);
  const value =
    column.slope * (a(row, column, offset) * (logarithm + Math.log(stretch)) + b(row, column, offset));
  if (Number.isFinite(value)) return value;
  if (column.distance < NEGLIGIBLE * length) return 0;
  throw notFinite(operator.kernel, row.t, column.t, value);
}
