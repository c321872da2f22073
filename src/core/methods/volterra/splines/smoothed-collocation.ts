import { etaOf, withinRange } from '../../../discretisation/marching/options';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import type { Volterra } from '../../../problems/classes/volterra';
import { defineMethod } from '../../descriptor/solver';
import { smoothedCollocationDescriptor, type SmoothedOptions } from './descriptors';
import { orderMap, smoothedSolution } from './figures/smoothing';
import type { SplineScheme } from './orders';
import { marchWith } from './scheme';

/** By default the mesh is uniform, and the change of variable makes up what is missing of ρr = m/γ. */
function smoothedScheme(equation: Volterra, options: SmoothedOptions): SplineScheme {
  const { cells, grading = 1 } = options;
  const eta = etaOf(options);
  const gamma = equation.regularity();
  const needed = withinRange(eta.length / (gamma * grading), grading);
  // Beyond γ = 1 the linear term of u would be the roughest, unless ρ is whole.
  const smoothing = options.smoothing ?? (gamma > 1 ? Math.ceil(needed) : needed);
  return { cells, eta, grading, smoothing, interpolated: 'solution' };
}

export const smoothedCollocation = defineMethod(
  smoothedCollocationDescriptor,
  marchWith(smoothedScheme, 'spline', (collocation, scheme) => [
    smoothedSolution(collocation, scheme),
    pointwiseErrors(collocation, ['spline'], scheme.smoothing),
    orderMap(collocation.equation, scheme),
  ]),
);
