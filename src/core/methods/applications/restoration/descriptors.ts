import { describeApplication } from '../../descriptor/method';
import { restorationOptions, type RestorationOptions } from './options';

export const imageRestorationDescriptor = describeApplication<RestorationOptions>({
  kind: 'image',
  id: 'image-restoration',
  name: 'Restoration by the coupled system',
  summary:
    'Undoes a Gaussian blur of a picture or a signal, along rows and then columns, by piecewise linear collocation. A balancing rule chooses the regularisation.',
  reference: 'liu2015',
  family: 'applications/restoration',
  colour: 'green',
  formula: String.raw`\int_0^1 \frac{e^{-(x-y)^2/2\sigma^2}}{\sqrt{2\pi}\,\sigma}\, v(y)\,dy = h(x)`,
  input: {
    accepts: ['image', 'table'],
    help: 'A PNG or JPEG picture, or a table whose first column is time and whose others are signals. It is blurred and restored, or restored as it is.',
  },
  options: restorationOptions,
});
