import type { Collocation } from '../../../discretisation/marching/collocation';
import {
  etaOf,
  splineOptions,
  withinRange,
  type SplineOptions,
} from '../../../discretisation/marching/options';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import { asCompactVolterra, type Volterra } from '../../../problems/classes/volterra';
import type { FigureArtifact } from '../../descriptor/figure';
import { defineMethod } from '../../descriptor/method';
import { gainFigure, orderAgainstGrading } from './figures/orders';
import { splineAndIterate } from './figures/spline-and-iterate';
import { firstCellGain, type SplineScheme } from './orders';
import { gradedScheme, marchWith } from './scheme';

const figures = (collocation: Collocation, scheme: SplineScheme): FigureArtifact[] => [
  splineAndIterate(collocation, scheme),
  pointwiseErrors(collocation, ['spline', 'iterate']),
  orderAgainstGrading(collocation.equation, scheme),
  gainFigure(collocation.equation, scheme),
];

export const splineCollocation = defineMethod<Volterra, SplineOptions>({
  id: 'spline-collocation',
  name: 'Spline collocation',
  summary: 'Collocates with discontinuous polynomials on a graded mesh, one cell after another.',
  reference: 'maarits2024',
  takes: asCompactVolterra,
  options: splineOptions,
  ...marchWith((equation, options) => gradedScheme(equation, options, 'solution'), 'spline', figures),
});

/** The default r = (m + α)/(γ + α) is milder than the spline's own: the integral damps the error of the first cells. */
function iteratedScheme(equation: Volterra, options: SplineOptions): SplineScheme {
  const m = etaOf(options).length;
  const best = m + Math.min(1 - equation.nu, m);
  const grading = options.grading ?? withinRange(best / (equation.regularity() + firstCellGain(equation)));
  return gradedScheme(equation, { ...options, grading }, 'solution');
}

export const iteratedCollocation = defineMethod<Volterra, SplineOptions>({
  id: 'iterated-collocation',
  name: 'Iterated collocation',
  summary:
    'Puts the collocation spline into the equation once more, for a continuous answer of higher order.',
  reference: 'maarits2024',
  takes: asCompactVolterra,
  options: splineOptions,
  ...marchWith(iteratedScheme, 'iterate', figures),
});
