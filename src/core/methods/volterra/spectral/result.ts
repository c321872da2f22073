import { checkpointsOf } from '../../../discretisation/cell-samples';
import { lebesgueFunction } from '../../../numerics/approximation/lagrange';
import { maxNorm } from '../../../numerics/linalg/vector';
import { LARGEST_DEFECT } from '../../../numerics/nonlinear/starts';
import { once } from '../../../support/cache';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import { denseArtifact } from '../../descriptor/artifacts';
import type { Cost } from '../../descriptor/cost';
import type { FigureArtifact } from '../../descriptor/figure';
import type { Result } from '../../descriptor/result';
import { leastError, solutionOf, type SpectralRoot } from './collocate';
import { nodalResidualFigure } from './figures';
import type { FixedPointEquation } from './system';

/** `samples` counts the quadrature points of one row. The constants are fitted to timings. */
export function spectralCost({ g, linear }: FixedPointEquation, degree: number, samples: number): Cost {
  const n = (degree + 1) * g.length;
  const points = (degree + 1) * samples;
  const [passes, factorisations] = linear ? [3, 1] : [16, 7];
  return {
    n,
    entries: n * n,
    bytes: 24 * points + 24 * n * n,
    operations: 1e5 * n + points * (1500 + passes * (150 + 15 * n)) + factorisations * n ** 3,
  };
}

export function spectralResult(root: SpectralRoot, figures: FigureArtifact[]): Result {
  const { system, x, residuals, defect } = root;
  const { start, length, g, linear } = system.equation;
  const { points, basis } = system.scheme.space;
  const converged = defect <= LARGEST_DEFECT;
  // Rounding in the nodal values is amplified most at 0, and greatly so by the nodes of a small basis exponent.
  const rounding = Number.EPSILON * maxNorm(x) * lebesgueFunction(basis, 0);
  const matrix = {
    id: 'integral',
    label: 'Integral operator A',
    caption: `The integrals of the Lagrange polynomials at the nodes${linear ? '' : ', linearised at the solution'}; the system is I − A. The operator is causal and yet A is full, since each polynomial reaches over the whole interval.`,
    blocks: g.map((_, i) => i * points.length),
  };
  return {
    solution: solutionOf(root),
    n: x.length,
    nonzeros: x.length ** 2,
    converged,
    warnings: converged
      ? []
      : [
          warn(
            'spurious-root',
            `Between the nodes the residual is ${formatError(defect)} times the solution, so this root of the collocation equations may be spurious. The solution may blow up, or need a higher degree: do not rely on this result.`,
          ),
        ],
    checkpoints: checkpointsOf(start, [0, ...points.filter((t) => t > 0 && t < length), length]),
    errorFloor: once(() => Math.max(rounding, leastError(root))),
    artifacts: {
      mesh: { knots: [0, length], nodes: [...points] },
      matrices: [denseArtifact(matrix, x.length, () => system.integralMatrix(x))],
      iterations: linear ? undefined : [{ label: 'Newton', residuals }],
      figures: [...figures, nodalResidualFigure(root)],
    },
  };
}
