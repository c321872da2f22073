import type { MeshArtifact } from '../../methods/descriptor/artifacts';
import { checkpointsOf } from '../cell-samples';
import type { PiecewiseSpace } from '../space';

export function meshOf({ knots, distances }: PiecewiseSpace): MeshArtifact {
  return { knots, nodes: [...distances] };
}

/** Towards both ends, since these meshes may be graded at either. */
export function checkpointsIn({ domain: [a, b], knots }: PiecewiseSpace): number[] {
  const left = checkpointsOf(a, knots);
  return [...left, ...left.slice(0, 24).map((t) => a + b - t)].filter((t) => t >= a && t <= b);
}
