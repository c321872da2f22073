import { WithoutZeros } from '../../../numerics/compression/threshold';
import { EntryMatrix, type Operator } from '../../../numerics/linalg/operator';
import {
  cellsAt,
  firstOn,
  membersOn,
  pointsOf,
  sizeUpTo,
  supportsOf,
} from '../../../numerics/triangles/cells';
import { once } from '../../../support/cache';
import type { MatrixArtifact, SupportsArtifact } from '../../descriptor/artifacts';
import { assemble } from './matrix';
import type { PolygonRun } from './run';
import { NODAL_AT_CORNERS } from './wavelets';

/** Up to this size the dropped entries can be computed for display. */
const LARGEST_FULL = 3072;

export function polygonMatrices(run: PolygonRun): MatrixArtifact[] {
  const { K } = run.system;
  const { roots, level, rows: size } = K;
  const blocks = Array.from({ length: level + 1 }, (_, i) => sizeUpTo(roots, i - 1));
  const isCompleted = run.entries < size * size && size <= LARGEST_FULL;
  const wavelet: MatrixArtifact = {
    id: 'wavelet',
    label: 'Wavelet basis',
    caption:
      'The kernel between functionals (rows) and wavelets (columns). It is tiny unless their supports are near.',
    size,
    entries: run.entries,
    blocks,
    inBasis: true,
    completedBy: isCompleted ? 'full' : undefined,
    load: () => (run.entries < K.stored ? new WithoutZeros(K, run.entries) : K),
  };
  const full: MatrixArtifact = {
    ...wavelet,
    id: 'full',
    entries: size * size,
    completedBy: undefined,
    hidden: true,
    load: once(() => assemble(roots, level, () => true, run.integrals.moments)),
  };
  const nodal: MatrixArtifact = {
    id: 'nodal',
    label: 'Standard basis',
    caption:
      'The same kernel between the points and the linear pieces of the finest cells. No entry is small enough to drop.',
    size,
    entries: size * size,
    blocks: [0],
    load: once(() => nodalMatrix(run)),
  };
  return [wavelet, nodal, ...(isCompleted ? [full] : [])];
}

function nodalMatrix({ plan: { roots }, options: { level }, integrals }: PolygonRun): Operator {
  const cells = cellsAt(roots, level);
  const points = cells.flatMap(({ corners }) => pointsOf(corners));
  const out = new Float64Array(3);
  return new EntryMatrix(points.length, points.length, (row, column) => {
    integrals.moments[level](...points[row], cells[Math.floor(column / 3)], out);
    return out.reduce((sum, moment, k) => sum + moment * NODAL_AT_CORNERS[3 * (column % 3) + k], 0);
  });
}

export function supportsArtifact({
  plan: { roots, corners },
  options: { level: n },
}: PolygonRun): SupportsArtifact {
  const triangleOf = new Int32Array(sizeUpTo(roots, n));
  const triangles: number[] = [];
  for (let level = 0; level <= n; level++)
    for (const support of supportsOf(roots, level)) {
      const first = firstOn(roots, level, support);
      triangleOf.fill(triangles.length / 6, first, first + membersOn(level));
      triangles.push(...support.corners.flat());
    }
  return { outline: corners.flat(), triangles: Float64Array.from(triangles), triangleOf };
}
