import { SparseMatrix } from '../../../numerics/linalg/formats/sparse';
import { nodalKernel } from '../../../problems/applications/image/gaussian';
import { latest, once } from '../../../support/cache';
import { withCompletion, type MatrixArtifact } from '../../descriptor/artifacts';
import {
  countWhere,
  keptEntries,
  levelStarts,
  waveletIdentity,
  waveletKernel,
  type BlurTruncation,
} from './multiscale';
import type { RestorationPlan } from './plan';

const FINEST_SHOWN = 9;
/** The entries of E are fractions far above this, or zero but for rounding. */
const ROUNDING = 1e-12;

// Their entries are counted at every solve, so both are kept while a slider moves.
const identityOf = latest((size: number) => {
  const E = waveletIdentity(size);
  const isNonzero = (i: number, j: number): boolean => Math.abs(E.values[i * size + j]) > ROUNDING;
  return { entries: countWhere(size, isNonzero), load: once(() => SparseMatrix.keeping(E, isNonzero)) };
});
const patternOf = latest((level: number, sigma: number, a: number, alpha: number) => {
  const isKept = keptEntries(level, sigma, { a, alpha });
  return { isKept, entries: countWhere(2 ** (level + 1), isKept) };
});

/** K and E along the longer side, in the wavelet basis, on the level nearest above the cells in use. */
export function restorationMatrices(
  { axes, cells }: RestorationPlan,
  truncation: BlurTruncation & { compress: boolean },
): MatrixArtifact[] {
  const axis = axes.find((each) => each?.cells === cells);
  if (!axis) return [];
  const level = Math.min(FINEST_SHOWN, Math.ceil(Math.log2(cells)));
  const [size, blocks] = [2 ** (level + 1), levelStarts(level)];
  const { isKept, entries } = patternOf(level, axis.sigma, truncation.a, truncation.alpha);
  const K = once(() => waveletKernel(nodalKernel({ ...axis, cells: 2 ** level })));
  const use = truncation.compress
    ? ''
    : ' The solve took the same operator in the nodal basis, where it is a band.';
  const about = {
    id: 'K',
    label: 'K',
    caption: `The blur along the longer side on level ${level}: functional ℓ of the row, applied to K times wavelet w of the column.${use}`,
    blocks,
  };
  return [
    ...withCompletion({ ...about, size, entries, load: once(() => SparseMatrix.keeping(K(), isKept)) }, () =>
      K(),
    ),
    {
      id: 'E',
      label: 'E',
      caption:
        'Functional ℓ of the row, applied to wavelet w of the column: sparse and unit upper triangular.',
      size,
      blocks,
      ...identityOf(size),
    },
  ];
}
