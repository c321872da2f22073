import { asFirstKind, type FirstKind } from '../../../problems/classes/first-kind';
import { describeMethod } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { tikhonovOptions, type TikhonovOptions } from './options';

export const tikhonovAugmentationDescriptor = describeMethod<FirstKind, TikhonovOptions>({
  id: 'tikhonov-augmentation',
  name: 'Tikhonov regularisation by augmentation',
  summary:
    'Adds noise to an equation of the first kind, and regularises it in linear multiwavelets. Only a coarse block is factored.',
  reference: 'chen2008',
  family: 'ill-posed/tikhonov',
  colour: 'blue',
  takes: asFirstKind,
  options: tikhonovOptions,
  refinement: byLevel,
});
