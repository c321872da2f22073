import { about, prose, type Lesson } from '../lesson';

const WAVELETS = {
  equation: 'u(t) - int(log(abs(t-s))*u(s), s, 0, 1) = f(t)',
  exact: 'exp(t)*cos(3*t)',
  method: 'wavelet-collocation',
};

export const lesson: Lesson = {
  id: 'sparse',
  title: 'How vanishing moments make it sparse',
  summary: 'Wavelets do not see polynomials, and away from its diagonal a kernel is nearly one.',
  steps: [
    {
      title: 'A wavelet cancels polynomials',
      set: { ...WAVELETS, options: { level: 6, order: 2 } },
      view: 'Basis',
      text: prose`Each wavelet $w$ here has two vanishing moments: $\int w = \int s\,w = 0$. So it responds only to the part of a function that is not linear on its support, and a smooth function’s coefficients fall level by level. The error is ${about('4.8e-5', (before) => before.error)}.`,
      task: prose`Set the order $\kappa$ to $4$.`,
      change: { options: { order: 4 } },
      question: prose`How does the decay of the coefficients change?`,
      answer: prose`Now cubics cancel too. What is left on a support of length $h$ is of the size $h^4$ rather than $h^2$, so each level gains $2^4$ instead of $2^2$. The error falls to ${about('1e-9', (_, after) => after.error)}.`,
    },
    {
      title: 'So most entries are tiny',
      set: { ...WAVELETS, options: { level: 8, compress: false } },
      view: 'Matrix',
      text: prose`An entry is the kernel, integrated against a wavelet and read by a functional that also cancels polynomials. Where their supports are far apart the kernel is smooth, and almost nothing is left. This is the full matrix, with ${about('262,144', (before) => before.nonzeros)} entries; the colours span many powers of ten. The error is ${about('2.9e-6', (before) => before.error)}.`,
      task: prose`Switch Compress on.`,
      change: { options: { compress: true } },
      question: prose`How many entries are kept, and what does that cost?`,
      answer: prose`${about('19', (before, after) => (100 * after.nonzeros) / before.nonzeros)}% are kept: the bright fingers, where the supports are close. The error is ${about('2.9e-6', (_, after) => after.error)}. The others were never computed, because their places are known in advance.`,
    },
    {
      title: 'The saving grows with N',
      set: { ...WAVELETS, options: { level: 8 } },
      view: 'Matrix',
      matrix: { style: 'pattern' },
      text: prose`Each block of two levels keeps a band about its own diagonal. At $N =$ ${about('512', (before) => before.n)}, a row holds ${about('99', (before) => before.nonzeros / before.n)} entries on average.`,
      task: prose`Raise the level to $12$.`,
      change: { options: { level: 12 } },
      question: prose`$N$ is ${about('16', (before, after) => after.n / before.n)} times as large. How long is a row now?`,
      answer: prose`About ${about('180', (_, after) => 10 * Math.round(after.nonzeros / after.n / 10))} entries, or ${about('2', (_, after) => (100 * after.nonzeros) / after.n ** 2)}% of it. Each new level adds about the same number, so the matrix has $O(N \log N)$ entries instead of $N^2$.`,
    },
  ],
};
