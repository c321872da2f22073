import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'matrix-waves',
  title: 'Oscillation defeats wavelets, but not HODLR',
  summary: 'A wave on a line is far from a polynomial, and still of low rank.',
  steps: [
    {
      title: 'A wave is no polynomial',
      preset: 'matrix-wave',
      set: { options: { format: 'wavelet' }, parameters: { k: 10 } },
      view: 'Matrix',
      text: prose`With $k = 10$ the kernel hardly turns within a wavelet’s support, and ${about('6', (before) => (100 * before.nonzeros) / before.n ** 2)}% of the coefficients are kept.`,
      task: prose`Set $k$ to $400$.`,
      change: { parameters: { k: 400 } },
      question: prose`Which levels fill in?`,
      answer: prose`All those whose supports are not far shorter than a wavelength, so ${about('761,389', (_, after) => after.nonzeros)} coefficients are kept. Each derivative now brings a factor $k$ instead of $1/d$, and distance no longer helps.`,
    },
    {
      title: 'But it separates',
      preset: 'matrix-wave',
      set: { options: { format: 'wavelet' } },
      view: 'Matrix',
      text: prose`Low rank asks something else of a block: not that it be smooth, but that it be a short sum of products $f(t)\,g(s)$.`,
      task: prose`Set the format to HODLR.`,
      change: { options: { format: 'hodlr' } },
      question: prose`Why are the ranks so low?`,
      answer: prose`On one side of the diagonal, $\cos k(t-s) = \cos kt \cos ks + \sin kt \sin ks$. So the wave at most doubles the rank of $1/\sqrt{t-s}$, and ${about('171,008', (_, after) => after.nonzeros)} numbers are enough.`,
    },
    {
      title: 'At any frequency',
      preset: 'matrix-wave',
      view: 'Matrix',
      text: prose`That argument did not use the size of $k$. Here there are ${about('16', (before) => (2 * Math.PI * before.n) / 400)} points to a wavelength.`,
      task: prose`Set $k$ to $1600$.`,
      change: { parameters: { k: 1600 } },
      question: prose`What does four times the frequency cost?`,
      answer: prose`${about('8', (before, after) => 100 * (after.nonzeros / before.nonzeros - 1))}% more. This is a gift of the line, where a wave has only two directions. In the plane it has many, and ranks grow with $k$.`,
    },
  ],
};
