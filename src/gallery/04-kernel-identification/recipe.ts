import type { OptionValues } from '../../core/document/schema';
import { optionsOfPenalty } from '../../core/methods/applications/identification/options';
import { PAPER_PARAMETERS, paperPenalty } from '../../core/methods/applications/identification/oscillator';
import { experiment, type Recipe } from '../../core/studies/reproduction';
import { recent } from '../../core/support/cache';
import { PAPER_LEVELS } from './paper';

/** The options for one, two, three or five parameters as the paper lists them. */
export const optionsOfSet = (set: readonly number[]): OptionValues => ({
  ...PAPER_LEVELS,
  order: set.length === 2 ? 2 : 3,
  ...optionsOfPenalty(paperPenalty(set)),
});

/** The run behind each column of results. */
function runsOf(parameters: Record<string, unknown>): Record<string, OptionValues> {
  const listed = (name: string): OptionValues => optionsOfSet(parameters[name] as number[]);
  if ('lambdaCompressed' in parameters)
    return {
      error_uncompressed: listed('lambdaUncompressed'),
      error_compressed: { ...listed('lambdaCompressed'), compress: true },
    };
  if ('lambdaOrderTwo' in parameters)
    return {
      error_third_order_model: listed('lambdaOrderThree'),
      error_second_order_model: listed('lambdaOrderTwo'),
    };
  const { noise, sets } = PAPER_PARAMETERS.find((each) => each.noise === parameters.delta)!;
  const [one, three, five] = sets.map((set) => ({ ...optionsOfSet(set), noise }));
  return { error_1_parameter: one, error_3_parameters: three, error_5_parameters: five };
}

// One run gives a whole column.
const columns = recent<number[]>(3);
const errorsOf = (options: OptionValues): number[] =>
  columns(options, () => experiment({ kind: 'identification', options }).measures!.map(({ value }) => value));

export const recipe: Recipe = {
  inputs: [
    'parameter',
    'uncompressed',
    'compressed',
    'output',
    'matrix',
    'order_two',
    'order_three',
    'parameter_count',
    'delta',
    'lambda1',
    'lambda2',
    'lambda3',
    'lambda4',
    'lambda5',
  ],
  row({ table, inputs }) {
    if (table.id === 'table-3') return { matrix: inputs.matrix };
    // The other tables without outputs list the parameters, which are inputs.
    if (typeof inputs.output !== 'string') return inputs;
    const index = Number(inputs.output.slice(1)) - 1;
    const errors = Object.entries(runsOf(table.parameters)).map(
      ([column, options]) => [column, errorsOf(options)[index]] as const,
    );
    return { output: inputs.output, ...Object.fromEntries(errors) };
  },
};
