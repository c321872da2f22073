import { waveletAugmentation } from './augmentation';
import { waveletCollocation } from './collocation';

export default [waveletCollocation, waveletAugmentation];
