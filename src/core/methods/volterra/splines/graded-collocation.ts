import { splineOptions, type SplineOptions } from '../../../discretisation/marching/options';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import { asFixedPointVolterra, type Volterra } from '../../../problems/classes/volterra';
import { defineMethod } from '../../descriptor/method';
import type { SplineScheme } from './orders';
import { gradedScheme, marchWith } from './scheme';

const densityScheme = (equation: Volterra, options: SplineOptions): SplineScheme =>
  gradedScheme(equation, options, 'density');

export const gradedCollocation = defineMethod<Volterra, SplineOptions>({
  id: 'graded-collocation',
  name: 'Graded collocation',
  summary: 'Product integration on a graded mesh: interpolates the density, and answers with a spline.',
  reference: 'wang2017',
  takes: asFixedPointVolterra,
  options: splineOptions,
  ...marchWith(densityScheme, 'spline', (collocation) => [pointwiseErrors(collocation, ['spline'])]),
});

export const fixedPointCollocation = defineMethod<Volterra, SplineOptions>({
  id: 'fixed-point-collocation',
  name: 'Fixed-point collocation',
  summary: 'Solves for the density on a graded mesh, and integrates it for a continuous answer.',
  reference: 'wang2017',
  takes: asFixedPointVolterra,
  options: splineOptions,
  ...marchWith(densityScheme, 'iterate', (collocation) => [pointwiseErrors(collocation, ['iterate'])]),
});
