import { clamp } from '../../../numerics/interval';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import type { ChoiceOption, NumberOption } from '../../options';
import { endPowerOf, smoothingOf } from '../linear';

export type Interpolation = 'hat' | 'mid' | 'gauss';

export const APPROXIMATIONS = {
  collocation: 'Collocation',
  iterated: 'Iterated collocation',
  modified: 'Modified projection',
  iteratedModified: 'Iterated modified projection',
} as const;
export type Approximation = keyof typeof APPROXIMATIONS;

export const interpolationOption: ChoiceOption<Interpolation> = {
  type: 'choice',
  label: 'Interpolation',
  help: 'The nodes on each cell. Midpoints and Gauss points gain order when the solution is iterated.',
  default: 'gauss',
  choices: {
    hat: 'Linear, at the knots',
    mid: 'Constant, at the midpoints',
    gauss: 'Linear, at two Gauss points',
  },
};

export const gradingOption: NumberOption = {
  type: 'number',
  label: 'Grading q',
  help: 'The knots lie at distances (2i/n)^q from both ends. Left unset, it follows from the singularity.',
  min: 1,
  max: 12,
  slider: { max: 6, step: 0.1 },
};

export function localNodes(interpolation: Interpolation): ArrayLike<number> {
  return interpolation === 'hat' ? [0, 1] : gaussLegendre(interpolation === 'mid' ? 1 : 2).nodes;
}

export function nodeCount(interpolation: Interpolation, cells: number): number {
  return { hat: cells + 1, mid: cells, gauss: 2 * cells }[interpolation];
}

/**
 * The order in n of Grammont, Kulkarni and Vasconcelos (2022): r for collocation and r + α after it, unless the
 * grading is too weak for the ends. For bounded kernels the gain α is capped as in the smooth theory. Nothing
 * more is proved of the iterated modified projection than of the modified one, unless the kernel is smooth.
 */
export function orderOf(
  { singularity }: Hammerstein,
  approximation: Approximation,
  interpolation: Interpolation,
  grading = Infinity,
): number {
  const r = localNodes(interpolation).length;
  const alpha = smoothingOf(singularity);
  const ends = grading * endPowerOf(singularity);
  if (approximation === 'collocation') return Math.min(r, ends);
  const cancellation = interpolation === 'hat' ? 0 : r;
  const most = {
    iterated: cancellation,
    modified: r + cancellation,
    iteratedModified: r + (alpha === Infinity ? 2 : 1) * cancellation,
  }[approximation];
  return Math.min(r + Math.min(alpha, most), 2 * ends);
}

/** The paper's threshold for the full order. For a logarithm the inequality is strict. */
export function gradingFor(
  { singularity }: Hammerstein,
  approximation: Approximation,
  interpolation: Interpolation,
): number {
  const r = localNodes(interpolation).length;
  const alpha = endPowerOf(singularity);
  if (alpha === Infinity) return 1;
  const threshold =
    approximation === 'collocation' || interpolation === 'hat' ? r / alpha : (alpha + r + 1) / (2 * alpha);
  return clamp(threshold + (singularity.kind === 'log' ? 0.25 : 0), 1, gradingOption.max);
}

/** The grading, lowered if need be so that floating point can tell the knots of the end cells apart. */
export function representable({ domain: [a, b] }: Hammerstein, grading: number, cells: number): number {
  const narrowest = 1e-13 * Math.max(1, Math.abs(a) / (b - a), Math.abs(b) / (b - a));
  const most = cells > 2 ? Math.log(2 * narrowest) / Math.log(2 / cells) : Infinity;
  return Math.max(1, Math.min(grading, Math.floor(100 * most) / 100));
}

export function gradingWarnings(asked: number | undefined, used: number): string[] {
  return asked !== undefined && used < asked
    ? [`The grading was lowered to ${used}: with ${asked}, the end cells would be narrower than rounding.`]
    : [];
}
