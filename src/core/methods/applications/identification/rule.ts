import { clamp, probePoints } from '../../../numerics/approximation/interval';
import { factorLu, solveLu } from '../../../numerics/linalg/dense';
import { dot, type Vector } from '../../../numerics/linalg/vector';
import { kernelOperator, type Training } from './operator';
import { timeMatrix, type Penalty } from './penalty';

/** The rule looks at this many samples, which keeps each of its hundred or so trials to a millisecond or two. */
const SAMPLES = 160;
/**
 * Empirical: what a higher kernel must gain in −2 log L for each decade that its λ falls against λ₁. Without it such a
 * kernel fits noise, which does little harm on the record and much on a stronger input.
 */
const CAUTION = 1;
/** The powers of ten that it searches. */
export const SEARCHED = [-10, 4] as const;

/** The order and the finest level of each term of a model. */
export type Terms = { order: number; level: number }[];

/** Smaller is likelier. */
export type Criterion = (penalty: Penalty, output: Vector) => number;

/** `most` of the numbers below `count`, evenly spread but not periodic, so that they alias no periodic input. */
export function spreadIndices(count: number, most: number): number[] {
  if (count <= most) return Array.from({ length: count }, (_, i) => i);
  return probePoints([0, most], most).map((x, i) => {
    const [from, to] = [i, i + 1].map((k) => Math.floor((k * count) / most));
    return Math.min(to - 1, from + Math.floor((x - i) * (to - from)));
  });
}

/**
 * Maximum likelihood: if the kernels are Gaussian with covariance ∝ Λ⁻¹ and the noise is white, the output has covariance
 * ∝ M = I + UΛ⁻¹U*. With the unknown scale eliminated, the likeliest Λ minimises vᵀM⁻¹v · det(M)^(1/Q).
 */
export function likelihood(terms: Terms, training: Training): Criterion {
  const picked = spreadIndices(training.times.length, SAMPLES);
  const part: Training = { ...training, times: picked.map((q) => training.times[q]), adjoint: 'galerkin' };
  const kernels = terms.map(({ order, level }) => kernelOperator(order, level, part));
  return (penalty, output) => {
    const v = Float64Array.from(picked, (q) => output[q]);
    const lu = factorLu(timeMatrix(kernels, penalty));
    if (!lu) return Infinity;
    const logPivots = v.reduce((sum, _, i) => sum + Math.log(Math.abs(lu.values[i * (v.length + 1)])), 0);
    const decades = penalty.lambdas.reduce((sum, lambda) => sum + Math.log10(lambda / penalty.lambdas[0]), 0);
    const value = (dot(v, solveLu(lu, v)) / dot(v, v)) * Math.exp((logPivots - CAUTION * decades) / v.length);
    return value > 0 ? value : Infinity;
  };
}

/** Half decades as people write them: 1, 3, 10, 30, … */
const roundPower = (power: number): number => Number((10 ** power).toPrecision(1));

/** The parameters with the least `criterion`: a scan of one for all, then a compass search in steps down to `finest` decades. */
export function searchLambdas(
  criterion: (lambdas: number[]) => number,
  count: number,
  isTied: boolean,
  finest = 0.5,
): { lambdas: number[]; value: number } {
  const tried = new Set<string>();
  let best = { powers: new Array<number>(count).fill(0), value: Infinity };
  const improves = (powers: number[]): boolean => {
    if (tried.has(String(powers))) return false;
    tried.add(String(powers));
    const value = criterion(powers.map(roundPower));
    // The margin stops the drift of a parameter whose kernel no longer matters.
    const isBetter = value < 0.999 * best.value;
    if (isBetter) best = { powers, value };
    return isBetter;
  };
  const descend = (direction: number[], step: number): void => {
    const next = best.powers.map((power, k) => clamp(power + step * direction[k], ...SEARCHED));
    if (improves(next)) descend(direction, step);
  };
  for (let power = SEARCHED[1]; power >= SEARCHED[0]; power -= 2) improves(best.powers.map(() => power));
  const together = best.powers.map(() => 1);
  const directions = isTied
    ? [together]
    : [...together.map((_, n) => together.map((_, k) => Number(k === n))).reverse(), together];
  for (let step = 4; step >= finest;) {
    const before = best;
    for (const direction of directions) for (const sign of [1, -1]) descend(direction, sign * step);
    if (best === before) step /= 2;
  }
  return { lambdas: best.powers.map(roundPower), value: best.value };
}
