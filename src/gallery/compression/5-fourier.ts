import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'matrix-fourier',
  title: 'A Fourier kernel defeats them all',
  summary: 'When every block is as rich as its area allows.',
  steps: [
    {
      title: 'Rank counts the frequencies',
      preset: 'matrix-fourier',
      set: { options: { format: 'low-rank' }, parameters: { k: 100 } },
      view: 'Matrix',
      text: prose`Each row of $\cos(kts)$ is a wave of another frequency. The singular values stay level up to about $k/\pi$ and then plunge, so the rank is ${about('39', (before) => before.nonzeros / (2 * before.n))}.`,
      task: prose`Set $k$ to $400$.`,
      change: { parameters: { k: 400 } },
      question: prose`What is the rank now?`,
      answer: prose`${about('136', (_, after) => after.nonzeros / (2 * after.n))}, again a little above $k/\pi$. With $k = \pi N$ this would be a cosine transform, whose singular values are all alike.`,
    },
    {
      title: 'No place is special',
      preset: 'matrix-fourier',
      set: { options: { format: 'wavelet' } },
      view: 'Matrix',
      text: prose`At $k = 1500$ the multiwavelets keep ${about('838,278', (before) => before.nonzeros)} coefficients. Only the corner where $ts$ is small looks smooth to them.`,
      task: prose`Set the format to the H-matrix.`,
      change: { options: { format: 'h-matrix' } },
      question: prose`Are the blocks far from the diagonal of lower rank?`,
      answer: prose`No: a block’s rank goes with its area, wherever it lies, and ${about('43', (_, after) => (100 * after.nonzeros) / after.n ** 2)}% of the storage is still needed. The format that uses this very rule is the butterfly, which generalises the FFT.`,
    },
    {
      title: 'Only oversampling compresses',
      preset: 'matrix-fourier',
      view: 'Matrix',
      text: prose`The H-matrix holds ${about('451,200', (before) => before.nonzeros)} numbers. The last rows have just a few points to a wavelength.`,
      task: prose`Double the size, and leave $k$ as it is.`,
      change: { options: { size: 2048 } },
      question: prose`Does the share fall? Would it in practice?`,
      answer: prose`It falls to ${about('23', (_, after) => (100 * after.nonzeros) / after.n ** 2)}%, because the ranks belong to the kernel. In practice $k$ grows with $N$, and then the storage stays a fixed share of $N^2$.`,
    },
  ],
};
