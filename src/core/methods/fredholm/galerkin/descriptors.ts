import { asLinearEquation, type LinearEquation } from '../../../problems/classes/linear-fredholm';
import { describeMethod } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { galerkinCompression, galerkinOptions, type GalerkinOptions } from './options';

interface GalerkinAugmentationOptions extends GalerkinOptions {
  coarse?: number;
}

export const galerkinAugmentationDescriptor = describeMethod<LinearEquation, GalerkinAugmentationOptions>({
  id: 'galerkin-augmentation',
  name: 'Galerkin augmentation',
  summary:
    'The enriched Galerkin method, solved on a coarse level only, with the finer levels added one by one.',
  reference: 'chen2012',
  family: 'fredholm/galerkin',
  colour: 'slate',
  takes: asLinearEquation,
  options: {
    ...galerkinOptions,
    coarse: {
      type: 'number',
      label: 'Coarse level k',
      help: 'The level of the block that is factored. Left to itself, it is the paper’s 4, or the least above it that keeps the order.',
      min: 0,
      max: 10,
      integer: true,
    },
  },
  refinement: byLevel,
  compression: galerkinCompression,
});

interface EnrichedOptions extends GalerkinOptions {
  solver: 'krylov' | 'gauss-seidel';
}

export const enrichedGalerkinDescriptor = describeMethod<LinearEquation, EnrichedOptions>({
  id: 'enriched-galerkin',
  name: 'Enriched Galerkin',
  summary:
    'Galerkin’s method with linear multiwavelets and the singular functions of the kernel, which keep order 2 where the solution is not smooth.',
  reference: 'chen2012',
  family: 'fredholm/galerkin',
  colour: 'ochre',
  takes: asLinearEquation,
  options: {
    ...galerkinOptions,
    solver: {
      type: 'choice',
      label: 'Solver',
      help: 'GMRES to rounding, or the paper’s Gauss–Seidel, which diverges for some strong kernels.',
      default: 'krylov',
      choices: { krylov: 'Krylov', 'gauss-seidel': 'Gauss–Seidel' },
    },
  },
  refinement: byLevel,
  compression: galerkinCompression,
});
