import { divide, ZERO } from '../../language/build';
import { probePoints } from '../../numerics/approximation/interval';
import { barycentricBasis, combine } from '../../numerics/approximation/lagrange';
import { chebyshevNodes } from '../../numerics/approximation/nodes';
import { roughnessAtZero } from '../../numerics/approximation/regularity';
import { maxNorm } from '../../numerics/linalg/vector';
import { once } from '../../support/cache';
import { formatNumber } from '../../support/format';
import { splitLogarithm } from '../kernel/log-split';
import { describeSingularity } from '../kernel/singularity';
import {
  endDistanceOf,
  ENDS,
  mirroredFunction,
  mirroredKernel,
  type End,
  type EndDistance,
  type MirroredFunction,
  type MirroredKernel,
} from '../normal-form/end-distance';
import { equationClass, Objection } from '../problem';
import { asHammerstein, type Hammerstein } from './hammerstein';
import { scalarSecondKind } from './second-kind';
import { powerAtZero } from './volterra/term';

/** u(t) = ∫ [a(t, s) log|t − s| + b(t, s)] ψ(s, u(s)) ds + f(t), with a, b and f smooth except at the ends. */
export interface LogFredholm {
  /** The same equation with f = 0. */
  operator: Hammerstein;
  a: MirroredKernel;
  b: MirroredKernel;
  f: MirroredFunction;
  /** At each end, γ ≤ 1 such that u is no rougher than distanceᵞ. It is 1 − λ for a kernel like distance^−λ. */
  regularity: () => number[];
}

export const asLogFredholm = equationClass((problem): LogFredholm | Objection => {
  const reading = scalarSecondKind(problem);
  if (reading instanceof Objection) return reading;
  // The data are read apart: their limit at the right end may need distances below its rounding.
  const operator = asHammerstein({ ...problem, equations: [{ ...reading.equation, data: ZERO }] });
  if (operator instanceof Objection) return operator;
  const { domain, letters, kernel, singularity } = operator;
  const form = `Needs a kernel a·log|${letters[0]} − ${letters[1]}| + b with smooth a and b`;
  if (singularity.kind !== 'log' && singularity.kind !== 'smooth')
    return new Objection(`${form}, and this one has a ${describeSingularity(singularity, letters)}.`);
  const slack = 1e-9 * (domain[1] - domain[0]);
  const isInside = (t: number): boolean => t > domain[0] + slack && t < domain[1] - slack;
  if (probePoints(domain, 24).some((t) => kernel.breaks(t, domain).some(isInside)))
    return new Objection(`${form}, and this one has a kink, a jump or a singularity off the diagonal.`);

  const split = splitLogarithm(operator.kernel.formula, domain);
  const parts = split && [split.a, split.b].map((part) => mirroredKernel(part, domain));
  if (!parts || !areSmoothOnDiagonal(parts, operator))
    return new Objection(`${form}, and this one does not split in that way.`);
  const f = mirroredFunction(divide(reading.equation.data, reading.coefficient), 'The right side', problem);
  const kink = [...f.breaks, ...operator.breaks].find(isInside);
  if (kink !== undefined)
    return new Objection(
      `The equation must be smooth inside the domain, and it has a kink or a jump at ${formatNumber(kink)}.`,
    );
  const regularityAt = (end: End): number =>
    Math.min(1, f.roughness()[end], ...parts.map((part) => imageExponent(part, end, domain[1] - domain[0])));
  return { operator, a: parts[0], b: parts[1], f, regularity: once(() => ENDS.map(regularityAt)) };
});

const NODES = chebyshevNodes(10);

/** Whether one polynomial in t − s fits each part on both sides of the diagonal. */
function areSmoothOnDiagonal(parts: MirroredKernel[], { domain, kernel }: Hammerstein): boolean {
  return probePoints(domain, 5).every((t) => {
    const row = endDistanceOf(t, domain);
    const width = Math.min(row.distance / 10, kernel.scale / 8);
    const along = (part: MirroredKernel, x: number): number =>
      part(row, endDistanceOf(t - (x - 0.5) * width, domain), (x - 0.5) * width);
    const samples = parts.map((part) => NODES.map((x) => along(part, x)));
    const size = Math.max(...samples.map(maxNorm));
    const misfit = (part: MirroredKernel, i: number): number =>
      Math.abs(combine(barycentricBasis(NODES), samples[i], 0, 0.501) - along(part, 0.501));
    return parts.every((part, i) => misfit(part, i) <= 1e-10 * size);
  });
}

/** The least of three powers of the distance from an end: of g's mass there, of its mass in the corner, and of g in t. */
function imageExponent(g: MirroredKernel, end: End, length: number): number {
  const at = (t: number, s: number): number => {
    const [row, column] = [t, s].map((distance): EndDistance => ({ end, distance }));
    return g(row, column, end ? s - t : t - s);
  };
  const inner = probePoints([0.3 * length, 0.7 * length], 3);
  const exponents = [
    ...inner.map((t) => 1 + powerAtZero((s) => at(t, s), length)),
    1 + powerAtZero((t) => at(t, 0.37 * t), length),
    roughnessAtZero((t) => at(t, inner[1]), length / 4),
  ];
  return Math.min(...exponents.filter((exponent) => exponent > 0));
}
