import type { Vector } from '../linalg/vector';
import type { NewtonOutcome } from './newton';

export interface PathEnd {
  /** 1 if the path was followed to its end. */
  strength: number;
  x: Vector;
  residuals: number[];
}

/** Natural continuation: follows a solution from strength 0, where it is `start`, towards strength 1. */
export function follow(
  solveAt: (strength: number, from: Vector) => NewtonOutcome,
  start: Vector,
  firstStride: number,
): PathEnd {
  let reached: PathEnd = { strength: 0, x: start, residuals: [] };
  for (let stride = firstStride, tries = 0; reached.strength < 1 && tries < 80; tries++) {
    // The first steps of a strong kernel are very short; later, a short step means a fold.
    if (stride < Math.max(1e-7, 1e-3 * reached.strength)) break;
    const strength = Math.min(1, reached.strength + stride);
    const { status, x, residuals } = solveAt(strength, reached.x);
    stride = (strength - reached.strength) * (status === 'converged' ? 2 : 0.3);
    if (status === 'converged') reached = { strength, x, residuals };
  }
  return reached;
}
