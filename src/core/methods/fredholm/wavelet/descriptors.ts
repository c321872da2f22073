import { asHammerstein, type Hammerstein } from '../../../problems/classes/hammerstein';
import { describeMethod } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { waveletCompression, waveletOptions, type WaveletOptions } from './options';

export interface WaveletAugmentationOptions extends WaveletOptions {
  coarse?: number;
}

export const waveletAugmentationDescriptor = describeMethod<Hammerstein, WaveletAugmentationOptions>({
  id: 'wavelet-augmentation',
  name: 'Multilevel augmentation',
  summary:
    'Wavelet collocation that solves nonlinear systems on a coarse level only, and adds the finer levels one by one.',
  reference: 'kaneko2012',
  family: 'fredholm/wavelet',
  colour: 'vermilion',
  takes: asHammerstein,
  options: {
    ...waveletOptions,
    coarse: {
      type: 'number',
      label: 'Coarse level k',
      help: 'The level of the systems that are solved. Left to itself, it is the least from 3 up that keeps the order.',
      min: 0,
      max: 24,
      integer: true,
      slider: { max: 12 },
    },
  },
  refinement: byLevel,
  compression: waveletCompression,
});

export const waveletCollocationDescriptor = describeMethod<
  Hammerstein,
  WaveletOptions & { extrapolate: boolean }
>({
  id: 'wavelet-collocation',
  name: 'Wavelet collocation',
  summary: 'Collocation in a multiwavelet basis, where the matrix can be truncated to O(N log N) entries.',
  reference: 'kaneko2012',
  family: 'fredholm/wavelet',
  colour: 'blue',
  takes: asHammerstein,
  options: {
    ...waveletOptions,
    extrapolate: {
      type: 'boolean',
      label: 'Extrapolate',
      help: 'Richardson extrapolation from the level below, which removes the error’s term in h^κ. It gains little where the solution is singular. It is not part of the paper.',
      default: false,
      advanced: true,
    },
  },
  refinement: byLevel,
  compression: waveletCompression,
});
