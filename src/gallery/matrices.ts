import type { AnyDocument, OptionValues } from '../core/document/schema';
import type { Preset } from './paper';

const preset = (
  id: string,
  title: string,
  note: string,
  options: OptionValues,
  parameters?: Record<string, number>,
): Preset<AnyDocument> => ({
  id: `matrix-${id}`,
  title,
  origin: 'classic',
  note,
  document: { kind: 'matrix', options, ...(parameters && { parameters }) },
});

/** Matrices for the Compress page. */
export const MATRICES: Preset<AnyDocument>[] = [
  preset(
    'log',
    'A logarithmic kernel',
    'Smooth away from its diagonal, so wavelets and low-rank blocks both compress it.',
    { formula: 'log(abs(t-s))' },
  ),
  preset(
    'cauchy',
    'The Cauchy kernel',
    'It is not integrable, but nothing is solved here. Its diagonal is taken as 0.',
    { formula: '1/(t-s)', format: 'nonstandard', wavelet: 'db4' },
  ),
  preset(
    'gaussian',
    'A Gaussian kernel',
    'Smooth on the diagonal too, so the whole matrix is of low rank.',
    { formula: 'exp(-(t-s)^2/w)', format: 'low-rank' },
    { w: 0.02 },
  ),
  preset(
    'wave',
    'An oscillating kernel',
    'Waves defeat wavelets. On a line they do not defeat HODLR.',
    { formula: 'cos(k*abs(t-s))/sqrt(abs(t-s))', format: 'hodlr' },
    { k: 400 },
  ),
  preset(
    'fourier',
    'A Fourier kernel',
    'Every block’s rank grows with its area and with k, so no format here does well.',
    { formula: 'cos(k*t*s)', format: 'h-matrix' },
    { k: 1500 },
  ),
  preset(
    'bcr',
    'The first example of Beylkin, Coifman and Rokhlin',
    'Their setting of 1991: six vanishing moments, the non-standard form, and entries under 1e-7 dropped.',
    { formula: '1/(i-j)', format: 'nonstandard', wavelet: 'db6', threshold: 1e-7 },
  ),
];
