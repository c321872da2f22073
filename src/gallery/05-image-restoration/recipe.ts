import { solve } from '../../core/solve';
import type { Recipe } from '../../core/studies/reproduction';

/** The paper's settings on the stand-in charts. The values can only be set beside the paper's, not checked against them. */
export const recipe: Recipe = {
  inputs: ['sigma', 'delta', 'lambda1', 'lambda2', 'n', 'noise'],
  row({ table, inputs }) {
    const { sigma, delta, lambda1, lambda2, n } = { ...table.parameters, ...inputs } as Record<
      string,
      number
    >;
    const standIn = table.example.split(' ')[0];
    const { measures } = solve({
      kind: 'image',
      options: { standIn, sigma, noise: delta, lambda1, lambda2, cells: 2 ** n },
    });
    return {
      noise: inputs.noise,
      lambda1,
      lambda2,
      n,
      psnr_blurred: measures.psnrBlurred,
      psnr_restored: measures.psnrRestored,
    };
  },
};
