import type { SplineOptions } from '../../../discretisation/marching/options';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import type { Volterra } from '../../../problems/classes/volterra';
import { defineMethod } from '../../descriptor/solver';
import { fixedPointCollocationDescriptor, gradedCollocationDescriptor } from './descriptors';
import type { SplineScheme } from './orders';
import { gradedScheme, marchWith } from './scheme';

const densityScheme = (equation: Volterra, options: SplineOptions): SplineScheme =>
  gradedScheme(equation, options, 'density');

export const gradedCollocation = defineMethod(
  gradedCollocationDescriptor,
  marchWith(densityScheme, 'spline', (collocation) => [pointwiseErrors(collocation, ['spline'])]),
);

export const fixedPointCollocation = defineMethod(
  fixedPointCollocationDescriptor,
  marchWith(densityScheme, 'iterate', (collocation) => [pointwiseErrors(collocation, ['iterate'])]),
);
