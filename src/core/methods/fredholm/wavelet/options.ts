import {
  idleBands,
  isBanded,
  thresholdOption,
  type TruncationOptions,
} from '../../../discretisation/truncation';
import { clamp } from '../../../numerics/approximation/interval';
import { BlockPattern } from '../../../numerics/linalg/formats/block-pattern';
import { distinctEntries } from '../../../numerics/linalg/formats/toeplitz';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import type { Compression, Cost } from '../../descriptor/cost';
import type { OptionsOf } from '../../descriptor/options';
import {
  compressOption,
  levelOption,
  solverOption,
  type NonlinearSolver,
} from '../../descriptor/shared-options';

export interface WaveletOptions extends TruncationOptions {
  level: number;
  order: number;
  a?: number;
  nu: number;
  bPrime: number;
  solver: NonlinearSolver;
}

export const waveletOptions: OptionsOf<WaveletOptions> = {
  level: levelOption,
  order: {
    type: 'number',
    label: 'Order κ',
    help: 'Unknowns on a cell, and vanishing moments of a wavelet.',
    default: 2,
    min: 1,
    max: 4,
    integer: true,
  },
  compress: compressOption,
  a: {
    type: 'number',
    label: 'a',
    help: 'Widens the bands of the coarse rows. Left to itself, it is the paper’s 0.25 for order 2 up to level 12, rising to 1 at level 15, and 1 for the other orders.',
    min: 0,
    max: 64,
    slider: { max: 2, step: 0.01 },
  },
  nu: {
    type: 'number',
    label: 'ν',
    help: 'The least width of every band. The theory needs ν > 1.',
    default: 1.01,
    min: 0,
    max: 64,
    slider: { max: 4, step: 0.01 },
  },
  bPrime: {
    type: 'number',
    label: 'b′',
    help: 'How fast the bands widen towards the coarse levels.',
    default: 0.8,
    min: 0,
    max: 1,
    slider: { step: 0.01 },
  },
  threshold: thresholdOption,
  solver: solverOption,
};

/**
 * The paper's a = 0.25 suits its order and its sizes. The share of the error that is due to truncation grows
 * with the level (the log N of Theorem 2.2), and can outweigh the much smaller error of orders 3 and 4.
 * A wider a holds it to a few percent, for about 5% more entries.
 */
export function waveletBandFactor({ a, order, level }: WaveletOptions): number {
  return a ?? (order === 2 ? 0.25 * clamp(level - 11, 1, 4) : 1);
}

/**
 * Block truncation at level n (Kaneko et al. 2012, Theorem 2.2), for row level i′ and column level i:
 *   p = 1 + max(a·2^(b′(n − i′) − 1 − max(i − i′, 0)), ν(2^−|i − i′| + 1)).
 * The theorem prints 2^(i′ − i) for i′ ≥ i; the entry counts of its Table 5 show that 2^−|i − i′| was used.
 */
export function waveletPattern(options: WaveletOptions): BlockPattern {
  const { level: n, order, nu, bPrime } = options;
  const a = waveletBandFactor(options);
  return new BlockPattern(order, n, (row, column) =>
    isBanded(options)
      ? 1 +
        Math.max(
          a * 2 ** (bPrime * (n - row) - 1 - Math.max(column - row, 0)),
          nu * (2 ** -Math.abs(row - column) + 1),
        )
      : Infinity,
  );
}

/** Without compression the method is the paper's full one, which computes and stores every entry. */
export function isToeplitz(options: WaveletOptions, { kernel }: Hammerstein): boolean {
  return isBanded(options) && kernel.isConvolution();
}

/** With every kept entry computed and stored. */
export function storedCost(options: WaveletOptions): Cost {
  const { size, entries } = waveletPattern(options);
  return { n: size, entries, bytes: 8 * (entries + 24 * size), operations: 200 * entries };
}

/** A Toeplitz matrix leaves the products with it as the work, and the vectors as most of the memory. */
export function waveletCost(options: WaveletOptions, equation: Hammerstein): Cost {
  if (!isToeplitz(options, equation)) return storedCost(options);
  const pattern = waveletPattern(options);
  const { size, entries, order } = pattern;
  const tables = 6 * order * size;
  const bytes = 8 * (distinctEntries(pattern) + tables + 48 * size);
  return { n: size, entries, bytes, operations: 60 * entries };
}

export const waveletCompression: Compression<WaveletOptions> = {
  options: ['a', 'nu', 'bPrime'],
  cost: storedCost,
  off: { compress: false },
  milder: (options) => ({
    a: clamp(4 * waveletBandFactor(options), 1, 64),
    nu: clamp(options.nu + 1, 2.01, 64),
    bPrime: Math.max(options.bPrime, 0.8),
  }),
  idle: (options) =>
    idleBands(
      (changes) => waveletPattern({ ...options, ...changes }).entries,
      waveletPattern(options).size,
      ['a', 'bPrime'],
      ['nu', 'ν'],
    ),
  system: { matrix: 'jacobian', norm: 'maximum' },
  order: 'order',
};
