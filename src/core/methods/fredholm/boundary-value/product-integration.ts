import { checkpointsOf } from '../../../discretisation/cell-samples';
import { etaOf, etaOption, gradingOption, pointsOption } from '../../../discretisation/marching/options';
import { asBoundaryValue, type BoundaryValue } from '../../../problems/classes/boundary-value';
import { formatNumber } from '../../../support/format';
import { denseArtifact } from '../../descriptor/artifacts';
import { byCells, defineMethod, type Monitor, type Result } from '../../descriptor/method';
import { cellsOption } from '../../descriptor/shared-options';
import { checkSolvable } from './alternative';
import { boundaryValueFigures } from './figures';
import { productOrder, productScheme, xiOf, type ProductIntegrationOptions } from './scheme';
import { ProductSystem, type DerivativeSplines } from './system';

/** The result also holds the derivatives, which the published tables measure. */
export interface ProductIntegrationResult extends Result, DerivativeSplines {}

export const productIntegration = defineMethod<BoundaryValue, ProductIntegrationOptions>({
  id: 'product-integration',
  name: 'Product-integration collocation',
  summary:
    'Collocates the highest derivative of a linear boundary value problem on a mesh graded towards both ends, with product weights for the integrals.',
  reference: 'pedas2011',
  takes: asBoundaryValue,
  options: {
    cells: { ...cellsOption, label: 'Cells 2N', min: 2, slider: { max: 256, log: true } },
    points: pointsOption,
    interpolation: {
      ...pointsOption,
      label: 'Nodes m₁',
      help: 'Gauss points on each cell at which the smooth part of an integrand is interpolated. Default: m + 1, or the points η if those are given.',
      default: undefined,
      max: pointsOption.max + 1,
    },
    grading: {
      ...gradingOption,
      help: 'Knot j from either end lies at the share (j/N)ʳ of the half interval. By default, the least that gives the full order.',
    },
    eta: etaOption,
    xi: {
      ...etaOption,
      label: 'Parameters ξ',
      help: 'Where the interpolation nodes lie in a cell, from 0 to 1. Their number replaces m₁.',
      advanced: true,
    },
  },
  refinement: byCells,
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
    .map(
      (t) =>
        `The equation has a kink or a jump at ${equation.letters[0]} = ${formatNumber(t)}, which the mesh does not follow. The order is lower, and the error estimate may be too small.`,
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
