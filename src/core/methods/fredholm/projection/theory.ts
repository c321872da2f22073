import { clamp } from '../../../numerics/approximation/interval';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { endPowerOf, smoothingOf } from '../../../problems/kernel/singularity';

export type Interpolation = 'hat' | 'mid' | 'gauss';

export const PROJECTIONS = {
  collocation: 'Collocation',
  iterated: 'Iterated collocation',
  modified: 'Modified projection',
  iteratedModified: 'Iterated modified projection',
} as const;
export type Projection = keyof typeof PROJECTIONS;

export const isModified = (approximation: Projection): boolean =>
  approximation === 'modified' || approximation === 'iteratedModified';

export const MOST_GRADING = 12;

export function localNodes(interpolation: Interpolation): ArrayLike<number> {
  return interpolation === 'hat' ? [0, 1] : gaussLegendre(interpolation === 'mid' ? 1 : 2).nodes;
}

/**
 * The order in n of Grammont, Kulkarni and Vasconcelos (2022): r for collocation and r + α after it, unless the
 * grading is too weak for the ends. For bounded kernels the gain α is capped as in the smooth theory. Nothing
 * more is proved of the iterated modified projection than of the modified one, unless the kernel is smooth.
 */
export function projectionOrder(
  { singularity }: Hammerstein,
  approximation: Projection,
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
  approximation: Projection,
  interpolation: Interpolation,
): number {
  const r = localNodes(interpolation).length;
  const alpha = endPowerOf(singularity);
  if (alpha === Infinity) return 1;
  const threshold =
    approximation === 'collocation' || interpolation === 'hat' ? r / alpha : (alpha + r + 1) / (2 * alpha);
  return clamp(threshold + (singularity.kind === 'log' ? 0.25 : 0), 1, MOST_GRADING);
}

export const TWO_GRID_SCHEMES = {
  'modified-2': 'Modified projection, method 2',
  'modified-1': 'Modified projection, method 1',
  'collocation-2': 'Collocation, method 2',
  'resolvent-2': 'Collocation, method 2, with the whole resolvent',
} as const;

export type TwoGridScheme = keyof typeof TWO_GRID_SCHEMES;
