import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'matrix-moments',
  title: 'Vanishing moments matter',
  summary: 'The logarithmic kernel, from Haar’s wavelets to multiwavelets.',
  steps: [
    {
      title: 'One moment is not enough',
      preset: 'matrix-log',
      set: { options: { wavelet: 'haar' } },
      view: 'Matrix',
      text: prose`On the left is $\log|t-s|$, with ${about('1,048,576', (before) => before.n ** 2)} entries, none of them small. On the right is the same matrix in Haar’s basis. His wavelets cancel only constants, so ${about('803,099', (before) => before.nonzeros)} coefficients must be kept.`,
      task: prose`Raise the moments to $4$.`,
      change: { options: { wavelet: 'multi4' } },
      question: prose`How many are left, and what has happened to the slope of a row?`,
      answer: prose`${about('54,695', (_, after) => after.nonzeros)}. With $M$ moments on each side, an entry sees only the kernel’s derivative of order $2M$, and falls like $d^{-2M}$ with the distance $d$. The slope goes from $-2$ to $-8$.`,
    },
    {
      title: 'The ends of the interval',
      preset: 'matrix-log',
      set: { options: { wavelet: 'db4' } },
      view: 'Matrix',
      text: prose`Daubechies’ wavelets have four moments too, but they are periodic. They keep ${about('76,079', (before) => before.nonzeros)} coefficients, and whole lines of them run along the edges of the levels.`,
      task: prose`Choose the multiwavelets.`,
      change: { options: { wavelet: 'multi4' } },
      question: prose`Where did those lines come from?`,
      answer: prose`A wavelet that wraps round sees a jump from one end of the interval to the other, and no moment cancels a jump. Multiwavelets stay inside, and keep ${about('28', (before, after) => 100 * (1 - after.nonzeros / before.nonzeros))}% fewer.`,
    },
    {
      title: 'Digits are cheap',
      preset: 'matrix-log',
      view: 'Matrix',
      panes: { left: 'difference', format: 'wavelet', wavelet: 'multi4' },
      text: prose`The left pane now shows what compression changes, in the original basis and on the same colour scale. Its norm is ${about('1.0e-6', (before) => before.measures.relativeError)} of the matrix’s.`,
      task: prose`Lower the tolerance to $10^{-9}$.`,
      change: { options: { tolerance: 1e-9 } },
      question: prose`The error is a thousand times smaller. What does that cost?`,
      answer: prose`${about('1.8', (before, after) => after.nonzeros / before.nonzeros)} times the storage. Entries fall so steeply that a slightly wider finger gains many digits.`,
    },
  ],
};
