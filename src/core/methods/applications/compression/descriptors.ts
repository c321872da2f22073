import { isMatrix, type AnyDocument } from '../../../document/schema';
import { matrixFormulaToLatex, readMatrixFormula } from '../../../problems/matrix/formula';
import type { MatrixDefinition } from '../../../problems/matrix/read';
import { LIMITS } from '../../../support/limits';
import { describeApplication } from '../../descriptor/method';
import type { NumberOption } from '../../descriptor/options';

export const FORMAT_NAMES = {
  wavelet: 'Wavelets, standard form',
  nonstandard: 'Wavelets, non-standard form',
  'low-rank': 'Low rank',
  hodlr: 'HODLR',
  'h-matrix': 'H-matrix',
} as const;
export type FormatId = keyof typeof FORMAT_NAMES;
export const FORMAT_IDS = Object.keys(FORMAT_NAMES) as FormatId[];

export const usesWavelets = (format: string): boolean => format === 'wavelet' || format === 'nonstandard';
/** The formats that are built from a few rows and columns, without forming the matrix. */
export const isHierarchical = (format: string): boolean => format === 'hodlr' || format === 'h-matrix';

const upTo = (last: number): number[] => Array.from({ length: last - 1 }, (_, k) => k + 2);

/** By family and number of vanishing moments. */
export const WAVELET_NAMES: Readonly<Record<string, string>> = Object.fromEntries([
  ['haar', 'Haar, 1 moment'],
  ...upTo(10).map((M): [string, string] => [`db${M}`, `Daubechies, ${M} moments`]),
  ...upTo(8).map((M): [string, string] => [`multi${M}`, `Multiwavelets, ${M} moments`]),
]);

export interface CompressionOptions extends MatrixDefinition {
  format: FormatId;
  wavelet: 'haar' | `db${number}` | `multi${number}`;
  tolerance: number;
  threshold?: number;
  inverse: 'matrix' | 'second-kind';
  solve: boolean;
}

const end = (label: string, value: number): NumberOption => ({
  type: 'number',
  label,
  help: 'Of the interval at whose N midpoints a formula in t and s is sampled.',
  default: value,
  min: -1e30,
  max: 1e30,
  slider: { min: -5, max: 5, step: 0.1 },
  advanced: true,
  only: 'without data',
});

const sizeOption: NumberOption = {
  type: 'number',
  label: 'Size N',
  help: 'The number of rows. Past 4,096 the matrix is not formed, and only HODLR and the H-matrix can be built.',
  min: 1,
  max: LIMITS.matrixSide,
  integer: true,
  slider: { min: 16, log: true },
  only: 'without data',
};

export const matrixCompressionDescriptor = describeApplication<CompressionOptions>({
  kind: 'matrix',
  id: 'matrix-compression',
  name: 'Matrix compression',
  summary:
    'Holds a dense matrix to a tolerance in few numbers: by wavelets, by low rank, or by low-rank blocks.',
  reference: 'beylkin1991',
  family: 'applications/compression',
  colour: 'blue',
  formula: ({ formula }, document) =>
    document.data ? 'A' : matrixFormulaToLatex(readMatrixFormula(formula, document)),
  parameters: ({ formula }, document) =>
    document.data ? new Map() : readMatrixFormula(formula, document).parameters,
  input: { accepts: ['matrix'], help: 'A Matrix Market, .npy or CSV file takes the place of the formula.' },
  options: {
    formula: {
      type: 'formula',
      label: 'Formula',
      help: 'In t and s, taken at the midpoints of the interval, or in i and j, taken at 1, …, N.',
      default: 'log(abs(t-s))',
      only: 'without data',
    },
    size: { ...sizeOption, default: 1024 },
    columns: { ...sizeOption, label: 'Columns', help: 'Left unset, the matrix is square.', advanced: true },
    from: end('Left end', 0),
    to: end('Right end', 1),
    diagonal: {
      type: 'number',
      label: 'Diagonal',
      help: 'The value of every entry on the diagonal. Left unset, it is the formula’s, or 0 where that is not finite.',
      min: -1e100,
      max: 1e100,
      slider: { min: -10, max: 10, step: 0.1 },
      advanced: true,
      only: 'without data',
    },
    format: {
      type: 'choice',
      label: 'Format',
      help: 'How the matrix is held.',
      default: 'wavelet',
      choices: FORMAT_NAMES,
    },
    wavelet: {
      type: 'choice',
      label: 'Wavelets',
      help: 'Daubechies’ wavelets are periodic, and the multiwavelets live on the interval.',
      default: 'multi4',
      choices: WAVELET_NAMES,
    },
    tolerance: {
      type: 'number',
      label: 'Tolerance ε',
      help: 'The error that is allowed: ‖A − Ã‖ ≤ ε‖A‖ in the Frobenius norm.',
      default: 1e-6,
      min: 1e-15,
      max: 1,
      slider: { min: 1e-13, max: 0.1, log: true },
    },
    threshold: {
      type: 'number',
      label: 'Threshold',
      help: 'In the place of the tolerance: wavelet coefficients, or singular values, below this size are dropped.',
      min: 0,
      max: 1e300,
      slider: { min: 1e-13, max: 100, log: true },
    },
    inverse: {
      type: 'choice',
      label: 'Inverse of',
      help: 'What a pane that shows the inverse inverts. A smooth kernel’s own matrix is singular to rounding.',
      default: 'matrix',
      choices: { matrix: 'A', 'second-kind': 'I − A/N' },
    },
    solve: {
      type: 'boolean',
      label: 'Solve',
      help: 'Also solve (I − Ã/N)x = 1, and report the largest residual on 40 rows of the true matrix.',
      default: false,
      advanced: true,
    },
  },
});

/** The options that say which matrix it is, and not how it is held. */
export function matrixKey({ options = {}, parameters, data }: AnyDocument): string {
  const { formula, size, columns, from, to, diagonal } = options;
  return data ? '' : JSON.stringify([formula, size, columns, from, to, diagonal, parameters]);
}

export const isSameMatrix = (p: AnyDocument, q: AnyDocument): boolean =>
  isMatrix(p) && isMatrix(q) && p.data === q.data && matrixKey(p) === matrixKey(q);

/** Four to a decade, as the slider moves. */
export const TOLERANCES = Array.from({ length: 49 }, (_, k) => Number((10 ** (-1 - k / 4)).toPrecision(2)));
