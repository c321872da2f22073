// Apart from ./spectrum.ts, so that the figures can be listed without loading what draws them.
import type { FigureInfo } from '../methods/descriptor/figure';
import { hasSpectrum } from '../problems/classes/general/traits';
import { isLinear } from '../problems/describe';
import type { Problem } from '../problems/problem';

export const SHOWN_EIGENVALUES = 40;

export function spectrumFigureInfo(problem: Problem): FigureInfo[] {
  if (!hasSpectrum(problem)) return [];
  const linearised = isLinear(problem) ? '' : ', linearised at the solution';
  return [
    {
      id: 'operator-eigenvalues',
      view: 'Spectrum',
      title: 'Eigenvalues of the operator',
      caption: `The largest ${SHOWN_EIGENVALUES}${linearised}. The equation is singular when the marked point meets one.`,
    },
    {
      id: 'operator-eigenfunctions',
      view: 'Spectrum',
      title: 'Leading eigenfunctions',
      caption: 'Real parts, named by their eigenvalues.',
    },
  ];
}
