import {
  idleBands,
  isBanded,
  thresholdOption,
  type TruncationOptions,
} from '../../../discretisation/truncation';
import { clamp } from '../../../numerics/approximation/interval';
import { BlockPattern } from '../../../numerics/linalg/formats/block-pattern';
import { supportsOn } from '../../../numerics/wavelets/multiwavelet';
import type { LinearEquation } from '../../../problems/classes/linear-fredholm';
import type { Compression, Cost } from '../../descriptor/cost';
import type { NumberOption, OptionsOf } from '../../descriptor/options';
import { compressOption, levelOption } from '../../descriptor/shared-options';
import { chosenTerms, MOST_TERMS } from './singular';

export type Basis = 'tails' | 'printed';

export interface GalerkinOptions extends TruncationOptions {
  level: number;
  singular?: number;
  basis: Basis;
  iterate: boolean;
  a?: number;
  r: number;
  alpha: number;
  alphaPrime: number;
}

const decayOption = (label: string, side: string): NumberOption => ({
  type: 'number',
  label,
  help: `How fast the bands widen towards the coarse ${side}. The paper’s bound on the entries needs at most 1.`,
  default: 1.05,
  min: 0.5,
  max: 2,
  slider: { max: 1.5, step: 0.01 },
  advanced: true,
});

export const galerkinOptions: OptionsOf<GalerkinOptions> = {
  level: { ...levelOption, max: 20, slider: { max: 13 } },
  singular: {
    type: 'number',
    label: 'Singular functions',
    help: 'How many to add at each end. Left to itself, it is those that order 2 in L² needs for this kernel, up to four. A kernel without a power or a logarithm has none.',
    min: 0,
    max: MOST_TERMS,
    integer: true,
  },
  basis: {
    type: 'choice',
    label: 'Singular basis',
    help: 'The singular functions as the paper takes them, or their tails beyond the mesh. The space is the same, but Gauss–Seidel and augmentation need the tails.',
    default: 'tails',
    choices: { tails: 'Tails', printed: 'As printed' },
  },
  iterate: {
    type: 'boolean',
    label: 'Iterate',
    help: 'Return f + Ku in place of the Galerkin solution u (Sloan’s iterate). It is continuous and more accurate, and is not what the paper measures.',
    default: false,
  },
  compress: compressOption,
  a: {
    type: 'number',
    label: 'a',
    help: 'Widens the bands between coarse levels. Left to itself it is 2, which matches the paper’s compression rates, and more for a kernel with fine detail.',
    min: 0,
    max: 64,
    slider: { max: 8, step: 0.05 },
  },
  r: {
    type: 'number',
    label: 'r',
    help: 'The least width of every band, in cells of the coarser level. The theory needs r > 1.',
    default: 1.01,
    min: 0,
    max: 64,
    slider: { max: 4, step: 0.01 },
  },
  alpha: decayOption('α', 'columns'),
  alphaPrime: decayOption('α′', 'rows'),
  threshold: thresholdOption,
};

const PAPER_BAND = 2;

/** How many panels it takes to resolve the kernel across the domain. */
const panelsOf = ({ domain: [a, b], kernel }: LinearEquation): number => (b - a) / kernel.scale;

/** Entries decay only on levels that resolve the kernel, so fine detail needs wider bands; the rule is empirical. */
export function galerkinBandFactor({ a }: GalerkinOptions, equation: LinearEquation): number {
  return a ?? clamp(2 ** Math.ceil(Math.log2(panelsOf(equation) / 4)), PAPER_BAND, 64);
}

/**
 * Keeps the entry of row level i′ and column level i when the supports are no further apart than
 *   δ = max(a·2^(−n + α(n − i) + α′(n − i′)), r·2^−i, r·2^−i′)   (Chen, Chen and Zhang 2012).
 */
export function galerkinPattern(options: GalerkinOptions): BlockPattern {
  const { level: n, a = PAPER_BAND, r, alpha, alphaPrime } = options;
  const reach = (row: number, column: number): number => {
    const [coarser, finer] = [Math.min(row, column), Math.max(row, column)];
    const delta = Math.max(a * 2 ** (-n + alpha * (n - column) + alphaPrime * (n - row)), r * 2 ** -coarser);
    return (delta + 1 / supportsOn(finer)) * supportsOn(coarser);
  };
  return new BlockPattern(2, n, isBanded(options) ? reach : () => Infinity, 'fine');
}

/** With a border of l singular functions. */
export function costWithBorder(options: GalerkinOptions, l: number): Cost {
  const { size, entries: inside } = galerkinPattern(options);
  const entries = inside + l * (2 * size + l);
  return {
    n: size + l,
    entries,
    bytes: 8 * (entries + (100 + 20 * l) * size),
    operations: 1000 * entries + 2e5 * size + 4e7,
  };
}

export function galerkinCost(options: GalerkinOptions, equation: LinearEquation): Cost {
  const cost = costWithBorder(
    { ...options, a: galerkinBandFactor(options, equation) },
    2 * chosenTerms(equation, options.singular).length,
  );
  // Quadrature covers the whole square with panels that resolve the kernel, whatever the level.
  return { ...cost, operations: cost.operations + 3e4 * panelsOf(equation) ** 2 };
}

export const galerkinCompression: Compression<GalerkinOptions> = {
  options: ['a', 'r', 'alpha', 'alphaPrime'],
  // Without the equation, an open count is taken as the logarithm's.
  cost: (options) => costWithBorder(options, 2 * (options.singular ?? 1)),
  off: { compress: false },
  milder: ({ a = PAPER_BAND, r, alpha, alphaPrime }) => ({
    a: clamp(2 * a, 4, 64),
    r: clamp(r + 2, 3, 64),
    alpha: Math.max(alpha, 1),
    alphaPrime: Math.max(alphaPrime, 1),
  }),
  idle: (options) =>
    idleBands(
      (changes) => galerkinPattern({ ...options, ...changes }).entries,
      galerkinPattern(options).size,
      ['a', 'alpha', 'alphaPrime'],
      ['r', 'r'],
    ),
  system: { matrix: 'system', norm: 'Euclidean' },
};
