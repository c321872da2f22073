import { Collocation } from '../../../discretisation/marching/collocation';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { cellsBetween } from '../../../discretisation/space';
import { gradedMesh } from '../../../numerics/approximation/mesh';
import { familyNodes } from '../../../numerics/approximation/nodes';
import type { Vector } from '../../../numerics/linalg/vector';
import { checkSpectrum, type Cordial } from '../../../problems/classes/cordial';
import type { Volterra } from '../../../problems/classes/volterra';
import { warn, type Warning } from '../../../support/warning';
import type { FigureArtifact } from '../../descriptor/figure';
import { defineMethod } from '../../descriptor/solver';
import { requireApplicable, testApplicability } from './applicability';
import { cordialCollocationDescriptor, type CordialOptions } from './descriptors';
import { cordialFigures } from './figures';

export const cordialCollocation = defineMethod(cordialCollocationDescriptor, {
  order: (equation, options) => Math.min(pointsOf(options).length, equation.regularity()),
  cost: (options, equation) => marchingCost(options.cells, pointsOf(options).length, equation),
  solve(equation, options, monitor) {
    const tau = pointsOf(options);
    const { warnings, figures } = monitor.stage('assemble', () => examine(equation, tau, options.cells));
    const cells = cellsBetween(gradedMesh(equation.length, options.cells, 1), tau);
    const collocation = new Collocation(equation, cells, 'solution', monitor);
    const result = marchingResult(collocation, 'spline', [
      ...figures,
      pointwiseErrors(collocation, ['spline']),
    ]);
    return { ...result, warnings: [...warnings, ...result.warnings], chosen: { points: tau.length } };
  },
});

function pointsOf({ points, family, eta }: CordialOptions): Vector {
  return eta ? Float64Array.from(eta) : familyNodes(family, points);
}

function examine(
  equation: Volterra | Cordial,
  tau: Vector,
  cells: number,
): { warnings: Warning[]; figures: FigureArtifact[] } {
  // The blocks of a compact operator shrink with the cells, so there is nothing to test.
  if (!equation.cordial) return { warnings: [], figures: [] };
  if (!('mu' in equation)) {
    const untested = warn(
      'unchecked',
      'The operator is cordial, and its spectrum is tested for one linear equation only. This solution may not be the only one.',
    );
    return { warnings: [untested], figures: [] };
  }
  const warnings = checkSpectrum(equation);
  const test = testApplicability(equation, tau, cells);
  return {
    warnings: [...warnings, ...requireApplicable(test, equation.mu)],
    figures: cordialFigures(equation, tau, test),
  };
}

export default [cordialCollocation];
