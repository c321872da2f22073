import type { Collocation } from '../../../discretisation/marching/collocation';
import { etaOf, withinRange, type SplineOptions } from '../../../discretisation/marching/options';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import type { Volterra } from '../../../problems/classes/volterra';
import type { FigureArtifact } from '../../descriptor/figure';
import { defineMethod } from '../../descriptor/solver';
import { iteratedCollocationDescriptor, splineCollocationDescriptor } from './descriptors';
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

export const splineCollocation = defineMethod(
  splineCollocationDescriptor,
  marchWith((equation, options) => gradedScheme(equation, options, 'solution'), 'spline', figures),
);

/** The default r = (m + α)/(γ + α) is milder than the spline's own: the integral damps the error of the first cells. */
function iteratedScheme(equation: Volterra, options: SplineOptions): SplineScheme {
  const m = etaOf(options).length;
  const best = m + Math.min(1 - equation.nu, m);
  const grading = options.grading ?? withinRange(best / (equation.regularity() + firstCellGain(equation)));
  return gradedScheme(equation, { ...options, grading }, 'solution');
}

export const iteratedCollocation = defineMethod(
  iteratedCollocationDescriptor,
  marchWith(iteratedScheme, 'iterate', figures),
);
