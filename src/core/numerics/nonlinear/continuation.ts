import type { Vector } from '../linalg/vector';
import type { NewtonOutcome } from './newton';

/** It counts as converged if the path was followed to strength 1. */
export interface PathEnd extends NewtonOutcome {
  strength: number;
}

/** Natural continuation: follows a solution from strength 0, where it is `start`, towards strength 1. */
export function follow(
  solveAt: (strength: number, from: Vector) => NewtonOutcome,
  start: Vector,
  firstStride: number,
): PathEnd {
  let reached: PathEnd = { status: 'stalled', strength: 0, x: start, residuals: [] };
  for (let stride = firstStride, tries = 0; reached.strength < 1 && tries < 80; tries++) {
    // The first steps of a strong kernel are very short; later, a short step means a fold.
    if (stride < Math.max(1e-7, 1e-3 * reached.strength)) break;
    const strength = Math.min(1, reached.strength + stride);
    const { status, x, residuals } = solveAt(strength, reached.x);
    stride = (strength - reached.strength) * (status === 'converged' ? 2 : 0.3);
    if (status === 'converged')
      reached = { status: strength === 1 ? status : 'stalled', strength, x, residuals };
  }
  return reached;
}
