import type { NumberOption } from '../../methods/descriptor/options';
import type { Measure } from '../../methods/descriptor/result';
import type { GeneralRule } from './rules';

export const SEED: NumberOption = {
  type: 'number',
  label: 'Noise seed',
  help: 'The same seed gives the same noise on every machine.',
  default: 1,
  min: 0,
  max: 2 ** 31 - 1,
  integer: true,
  slider: { min: 1, max: 20 },
};

export function parameterOption(symbol: string): NumberOption {
  return {
    type: 'number',
    label: `Parameter ${symbol}`,
    help: 'The weight of the solution’s norm beside the residual. Left alone, the rule chooses it.',
    min: 1e-30,
    max: 1e12,
    slider: { min: 1e-12, max: 1, log: true },
  };
}

export function measuresOf(name: string, symbol: string, parameter: number, residual: number): Measure[] {
  return [
    { name, label: `Parameter ${symbol}`, value: parameter },
    { name: 'residual', label: 'Residual', value: residual },
  ];
}

export const RULE_NAMES: Readonly<Record<GeneralRule, string>> = {
  gcv: 'Generalised cross-validation',
  'l-curve': 'Corner of the L-curve',
};
