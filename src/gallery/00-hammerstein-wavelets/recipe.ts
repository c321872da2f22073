import { orderTo, trial, type Recipe, type Trial } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  inputs: ['N'],
  row({ table, inputs, previous }) {
    const [example] = table.example.split(',');
    const { document } = paper.presets.find(({ id }) => id === `00-${example}`)!;
    const { k, ...truncation } = table.parameters as Record<string, number>;
    const options = { level: Math.log2(Number(inputs.N) / 2), compress: 'a' in truncation, ...truncation };
    const [newton, frozen] = ['newton', 'frozen'].map((solver) =>
      k === undefined
        ? trial(document, 'wavelet-collocation', { ...options, solver })
        : trial(document, 'wavelet-augmentation', { ...options, solver, coarse: k }),
    );
    const time = ({ seconds }: Trial): number => seconds.assemble + seconds.solve;
    const steps = ({ result }: Trial): number => result.artifacts.iterations![0].residuals.length - 1;
    const error = newton.error();
    return {
      N: newton.result.n,
      error,
      order: orderTo(previous, 'error', error),
      secondsNewton: time(newton),
      secondsQuasiNewton: time(frozen),
      newton: steps(newton),
      quasiNewton: steps(frozen),
      nonzeros: newton.result.nonzeros,
    };
  },
};
