import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { warn, type Warning } from '../../../support/warning';
import type { OptionsOf } from '../../descriptor/options';
import { MOST_GRADING, type Interpolation } from './theory';

/** What the fine and the coarse space have in common. */
export interface Meshing {
  interpolation: Interpolation;
  grading: number;
}

export interface MeshingOptions {
  interpolation: Interpolation;
  grading?: number;
}

export const meshingOptions: OptionsOf<MeshingOptions> = {
  interpolation: {
    type: 'choice',
    label: 'Interpolation',
    help: 'The nodes on each cell. Midpoints and Gauss points gain order when the solution is iterated.',
    default: 'gauss',
    choices: {
      hat: 'Linear, at the knots',
      mid: 'Constant, at the midpoints',
      gauss: 'Linear, at two Gauss points',
    },
  },
  grading: {
    type: 'number',
    label: 'Grading q',
    help: 'The knots lie at distances (2i/n)^q from both ends. Left unset, it follows from the singularity.',
    min: 1,
    max: MOST_GRADING,
    slider: { max: 6, step: 0.1 },
  },
};

export function nodeCount(interpolation: Interpolation, cells: number): number {
  return { hat: cells + 1, mid: cells, gauss: 2 * cells }[interpolation];
}

/** The grading, lowered if need be so that floating point can tell the knots of the end cells apart. */
export function representable({ domain: [a, b] }: Hammerstein, grading: number, cells: number): number {
  const narrowest = 1e-13 * Math.max(1, Math.abs(a) / (b - a), Math.abs(b) / (b - a));
  const most = cells > 2 ? Math.log(2 * narrowest) / Math.log(2 / cells) : Infinity;
  return Math.max(1, Math.min(grading, Math.floor(100 * most) / 100));
}

export function gradingWarnings(asked: number | undefined, used: number): Warning[] {
  return asked !== undefined && used < asked
    ? [
        warn(
          'adjusted',
          `The grading was lowered to ${used}: with ${asked}, the end cells would be narrower than rounding.`,
        ),
      ]
    : [];
}
