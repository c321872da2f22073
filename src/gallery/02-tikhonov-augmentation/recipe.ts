import { distanceFrom } from '../../core/discretisation/regularisation/figures';
import type { OptionValues } from '../../core/document/schema';
import { trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

/** The parameter that a rule takes in one of the paper's examples, and the L² error that it leaves. */
export function outcome(example: number, options: OptionValues): { alpha: number; error: number } {
  const { document } = paper.presets[example - 1];
  const { result, task } = trial(document, 'tikhonov-augmentation', { ...document.options, ...options });
  const error = distanceFrom(task.exact![0], task.problem.domain)(result.solution[0]);
  return { alpha: Number(result.chosen!.alpha), error };
}

export const recipe: Recipe = {
  inputs: ['delta'],
  row({ table, inputs }) {
    const noise = Number(inputs.delta);
    const found = outcome(Number(table.example), { noise });
    const told = outcome(Number(table.example), { noise, rule: 'a-priori', solver: 'direct' });
    return {
      delta: noise,
      'delta^(2/3)': noise ** (2 / 3),
      'delta^(1/2)': Math.sqrt(noise),
      alpha_star: found.alpha,
      alpha_2: told.alpha,
      error_a_posteriori: found.error,
      error_a_priori: told.error,
    };
  },
};
