import type { MeshArtifact } from '../../methods/descriptor/artifacts';
import { checkpointsOf } from '../../methods/descriptor/shared-options';
import type { Space } from '../space';

export function meshOf({ knots, distances }: Space): MeshArtifact {
  return { knots, nodes: [...distances] };
}

/** Towards both ends, since these meshes may be graded at either. */
export function checkpointsIn({ domain: [a, b], knots }: Space): number[] {
  const left = checkpointsOf(a, knots);
  return [...left, ...left.slice(0, 24).map((t) => a + b - t)].filter((t) => t >= a && t <= b);
}
