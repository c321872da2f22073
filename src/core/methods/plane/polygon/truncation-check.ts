import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { cellsAt, pointsOf } from '../../../numerics/triangles/cells';
import type { Moments } from '../../../numerics/triangles/closed-form';
import { UNIT_TRIANGLE } from '../../../numerics/triangles/geometry';
import { formatError } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { PiecewiseLinear } from './solution';
import { toTriangleWavelets } from './wavelets';

const SAMPLES = 24;

/**
 * The rules assume a kernel that decays like a power of r, and what they drop is not small for one that oscillates.
 * So some equations are evaluated with nothing dropped, in O(N) each, and their residual is compared with the
 * solution's finest details, which are about as large as the method's own error.
 */
export function truncationWarnings(solution: PiecewiseLinear, forcing: Vector, moments: Moments): Warning[] {
  const { roots, level, values } = solution;
  const cells = cellsAt(roots, level);
  const atCorners = cells.flatMap(({ index }) =>
    UNIT_TRIANGLE.map((corner) => solution.onCell(index, corner)),
  );
  const out = new Float64Array(3);
  const residuals = Array.from({ length: SAMPLES }, (_, k) => {
    const i = Math.floor(((k + 0.5) * values.length) / SAMPLES);
    const [x1, x2] = pointsOf(cells[Math.floor(i / 3)].corners)[i % 3];
    let residual = values[i] - forcing[i];
    for (const cell of cells) {
      moments(x1, x2, cell, out);
      for (let j = 0; j < 3; j++) residual -= out[j] * atCorners[3 * cell.index + j];
    }
    return residual;
  });
  const details = maxNorm(toTriangleWavelets(values, roots.length).subarray(values.length / 4));
  const residual = maxNorm(residuals);
  // Under a strong kernel, a residual moves the solution by that much less.
  const strength = Math.max(1, maxNorm(forcing) / maxNorm(values) / 2);
  if (!(residual / strength > Math.max(0.3 * details, 1e-6 * maxNorm(values)))) return [];
  return [
    warn(
      'reduced-order',
      `The dropped entries leave a residual of ${formatError(residual, 1)}, which is no longer small beside the error of this level. Choose strategy 1 with a larger ν, or switch compression off.`,
    ),
  ];
}
