import { checkAlternative } from '../../../diagnostics/solvability';
import { checkpointsOf } from '../../../discretisation/cell-samples';
import { centralPartFigures } from '../../../discretisation/central-part/figures';
import { leastFlatness } from '../../../discretisation/central-part/options';
import { solveSystem, valuesOfU, type NodalSystem } from '../../../discretisation/nodal/system';
import { betaMap } from '../../../numerics/approximation/beta-map';
import { centralStencil } from '../../../numerics/approximation/central-stencil';
import { denseMatrix, factorLu, solveLu } from '../../../numerics/linalg/dense';
import type { LogFredholm } from '../../../problems/classes/log-fredholm';
import { denseArtifact } from '../../descriptor/artifacts';
import type { Monitor } from '../../descriptor/monitor';
import type { Result } from '../../descriptor/result';
import { defineMethod } from '../../descriptor/solver';
import {
  centralPartFredholmDescriptor,
  MOST_FREDHOLM_FLATNESS,
  type CentralFredholmOptions,
} from './descriptors';
import { kernelFigures } from './kernel-figures';
import { logWeights } from './log-weights';
import { mappedPoint, smoothedKernel } from './smoothed-kernel';

export const centralPartFredholm = defineMethod(centralPartFredholmDescriptor, {
  order: (equation, options) =>
    Math.min(
      options.stencil,
      ...flatnessOf(equation, options).map((p, end) => p * equation.regularity()[end]),
    ),
  cost({ cells }, { operator }) {
    const n = cells + 1;
    const factorings = operator.linear ? 1 : 6;
    return { n, entries: n * n, bytes: 16 * n * n, operations: 800 * n * n + factorings * (2 / 3) * n ** 3 };
  },
  solve,
});

function flatnessOf(
  { regularity }: LogFredholm,
  { stencil, leftFlatness, rightFlatness }: CentralFredholmOptions,
): number[] {
  return [leftFlatness, rightFlatness].map(
    (given, end) => given ?? Math.min(MOST_FREDHOLM_FLATNESS, leastFlatness(stencil, regularity()[end])),
  );
}

function solve(equation: LogFredholm, options: CentralFredholmOptions, monitor: Monitor): Result {
  const { operator } = equation;
  const { cells } = options;
  const [a, b] = operator.domain;
  const warnings = monitor.stage('estimate', () => checkAlternative(operator));
  const [p0, p1] = flatnessOf(equation, options);
  const [map, stencil] = [betaMap(p0, p1), centralStencil(options.stencil, cells)];
  const points = Array.from({ length: cells + 1 }, (_, i) => mappedPoint(equation, map, i, cells));
  const n = points.length;

  const matrix = monitor.stage('assemble', () => {
    const weight = logWeights(stencil, cells);
    return denseMatrix(n, (i, l) => {
      if (l === 0 && i % 64 === 0) monitor.progress(i / n);
      return l === 0 || l === cells
        ? 0
        : smoothedKernel(equation, points[i], points[l], weight(i, l)) / cells;
    });
  });
  const system: NodalSystem = {
    equation: operator,
    nodes: Float64Array.from(points, ({ t }) => t),
    f: monitor.stage('forcing', () => Float64Array.from(points, (point) => equation.f.at(point))),
    K: (z) => matrix.apply(z),
    factor(slopes) {
      const lu = factorLu(denseMatrix(n, (i, l) => Number(i === l) - slopes[i] * matrix.values[i * n + l]));
      return (rhs) => lu && solveLu(lu, rhs);
    },
  };
  const { z, residuals } = monitor.stage('solve', () => solveSystem(system, 'newton', monitor));
  const values = valuesOfU(system, z);

  const knots = points.map(({ x }) => (b - a) * x);
  const caption =
    'The weights of the integral at the knots. The first and last columns are zero, as the smoothed kernel is there.';
  return {
    solution: [(t) => stencil.interpolate(values, map.inverse((t - a) / (b - a), (b - t) / (b - a)))],
    n,
    nonzeros: n * (n - 2),
    converged: true,
    warnings,
    chosen: { leftFlatness: p0, rightFlatness: p1 },
    checkpoints: checkpointsOf(a, knots).map((t) => Math.min(t, b)),
    artifacts: {
      mesh: { knots, nodes: knots },
      matrices: [denseArtifact({ id: 'weights', label: 'Weights', caption }, n, () => matrix)],
      iterations: operator.linear ? undefined : [{ label: 'Newton', residuals }],
      figures: [
        ...centralPartFigures(operator.domain, { cells, map, stencil }, values),
        ...kernelFigures(equation, map),
      ],
    },
  };
}

export default [centralPartFredholm];
