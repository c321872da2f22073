import { Collocation } from '../../../discretisation/marching/collocation';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { lagrangeCells } from '../../../discretisation/spline-cell';
import { gradedMesh } from '../../../numerics/approximation/mesh';
import { familyNodes, type NodeFamily } from '../../../numerics/approximation/nodes';
import type { Vector } from '../../../numerics/linalg/vector';
import { asCordial, checkSpectrum, type Cordial } from '../../../problems/classes/cordial';
import { asVolterra, type Volterra } from '../../../problems/classes/volterra';
import { Objection } from '../../../problems/problem';
import type { FigureArtifact } from '../../descriptor/figure';
import { byCells, defineMethod } from '../../descriptor/method';
import { cellsOption } from '../../descriptor/shared-options';
import { requireApplicable, testApplicability } from './applicability';
import { cordialFigures } from './figures';

interface CordialOptions {
  cells: number;
  points: number;
  family: NodeFamily;
  eta?: number[];
}

const MOST_POINTS = 10;

export const cordialCollocation = defineMethod<Volterra | Cordial, CordialOptions>({
  id: 'cordial-collocation',
  name: 'Cordial spline collocation',
  summary:
    'Collocates a discontinuous spline on equal cells, after testing that μ is outside the spectrum and that every cell can be solved.',
  reference: 'diogo2013',
  takes(problem) {
    const equation = asCordial(problem);
    return equation instanceof Objection ? asVolterra(problem) : equation;
  },
  options: {
    cells: cellsOption,
    points: {
      type: 'number',
      label: 'Points m',
      help: 'The number of collocation points on each cell, and the order of the method.',
      default: 4,
      min: 1,
      max: MOST_POINTS,
      integer: true,
    },
    family: {
      type: 'choice',
      label: 'Family',
      help: 'Where the collocation points lie in a cell.',
      default: 'gauss',
      choices: {
        gauss: 'Gauss',
        'left-radau': 'Radau, left',
        'right-radau': 'Radau, right',
        lobatto: 'Lobatto',
        chebyshev: 'Chebyshev',
        equidistant: 'Equidistant',
      },
    },
    eta: {
      type: 'points',
      label: 'Own points τ',
      help: 'Collocation points in [0, 1]. They take the place of the family and of m.',
      most: MOST_POINTS,
    },
  },
  refinement: byCells,
  order: (equation, options) => Math.min(pointsOf(options).length, equation.regularity()),
  cost: (options, equation) => marchingCost(options.cells, pointsOf(options).length, equation),
  solve(equation, options, monitor) {
    const tau = pointsOf(options);
    const { warnings, figures } = monitor.stage('assemble', () => examine(equation, tau, options.cells));
    const cells = lagrangeCells(gradedMesh(equation.length, options.cells, 1), tau);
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
): { warnings: string[]; figures: FigureArtifact[] } {
  // The blocks of a compact operator shrink with the cells, so there is nothing to test.
  if (!equation.cordial) return { warnings: [], figures: [] };
  if (!('mu' in equation)) {
    const untested =
      'The operator is cordial, and its spectrum is tested for one linear equation only. This solution may not be the only one.';
    return { warnings: [untested], figures: [] };
  }
  const warnings = checkSpectrum(equation);
  const test = testApplicability(equation, tau, cells);
  return {
    warnings: [...warnings, ...requireApplicable(test, equation.mu)],
    figures: cordialFigures(equation, tau, test),
  };
}
