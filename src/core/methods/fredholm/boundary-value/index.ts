import { checkpointsOf } from '../../../discretisation/cell-samples';
import { etaOf } from '../../../discretisation/marching/options';
import type { BoundaryValue } from '../../../problems/classes/boundary-value';
import { formatNumber } from '../../../support/format';
import { warn } from '../../../support/warning';
import { denseArtifact } from '../../descriptor/artifacts';
import type { Monitor } from '../../descriptor/monitor';
import type { Result } from '../../descriptor/result';
import { defineMethod } from '../../descriptor/solver';
import { checkSolvable } from './alternative';
import { productIntegrationDescriptor } from './descriptors';
import { boundaryValueFigures } from './figures';
import { productOrder, productScheme, xiOf, type ProductIntegrationOptions } from './scheme';
import { ProductSystem, type DerivativeSplines } from './system';

/** The result also holds the derivatives, which the published tables measure. */
export interface ProductIntegrationResult extends Result, DerivativeSplines {}

export const productIntegration = defineMethod(productIntegrationDescriptor, {
  order: (equation, options) =>
    equation.breaks.length > 0 ? undefined : productOrder(equation, productScheme(equation, options)),
  cost(options, { integrals }) {
    const n = options.cells * etaOf(options).length;
    const nodes = options.cells * xiOf(options).length * integrals.length;
    return {
      n,
      entries: n * n,
      bytes: 8 * n * (n + nodes),
      operations:
        (2 / 3) * n ** 3 + 4 * n * n * nodes + 200 * n * (n + 2 * nodes) + 1e5 * n * integrals.length,
    };
  },
  solve,
});

function solve(
  equation: BoundaryValue,
  options: ProductIntegrationOptions,
  monitor: Monitor,
): ProductIntegrationResult {
  const scheme = productScheme(equation, options);
  const warnings = monitor.stage('estimate', () => checkSolvable(equation));
  const system = new ProductSystem(equation, scheme);
  const approximation = system.solve(monitor);
  const { knots, points } = system;
  const n = points.length;
  const caption =
    'The collocation equations I − A for the values of the highest derivative. The conditions and the integrals fill it.';
  const unaligned = equation.breaks
    .slice(0, 1)
    .map((t) =>
      warn(
        'unresolved',
        `The equation has a kink or a jump at ${equation.letters[0]} = ${formatNumber(t)}, which the mesh does not follow. The order is lower, and the error estimate may be too small.`,
      ),
    );
  return {
    ...approximation,
    solution: [approximation.derivatives[0]],
    n,
    nonzeros: n * n,
    converged: true,
    warnings: [...warnings, ...unaligned],
    chosen: { grading: scheme.grading, interpolation: scheme.xi.length },
    checkpoints: checkpointsOf(equation.domain[0], knots),
    artifacts: {
      mesh: { knots, nodes: points },
      matrices: [
        denseArtifact({ id: 'system', label: 'System', caption }, n, () => system.assemble().matrix),
      ],
      figures: boundaryValueFigures(equation, scheme, knots, approximation),
    },
  };
}

export default [productIntegration];
