import { about, prose, type Facts, type Lesson } from '../lesson';

const rankOf = ({ n, nonzeros }: Facts): number => nonzeros / (2 * n);

export const lesson: Lesson = {
  id: 'matrix-rank',
  title: 'A smooth kernel is of low rank',
  summary: 'The Gaussian kernel: what sets its rank, and what a kink does to it.',
  steps: [
    {
      title: 'The rank belongs to the kernel',
      preset: 'matrix-gaussian',
      view: 'Matrix',
      text: prose`This kernel is smooth everywhere, so the whole matrix is close to one of rank ${about('19', rankOf)}. The two strips hold all of it, in ${about('38,912', (before) => before.nonzeros)} numbers.`,
      task: prose`Double the size.`,
      change: { options: { size: 2048 } },
      question: prose`What is the rank now?`,
      answer: prose`Still ${about('19', (_, after) => rankOf(after))}. More points sample the same few singular functions, so the storage grows like $N$.`,
    },
    {
      title: 'Narrow is not smooth',
      preset: 'matrix-gaussian',
      view: 'Matrix',
      text: prose`The bump has a width of about $\sqrt{w}$. The singular values stay level for as many steps as there are widths in the interval, and then fall faster than any power.`,
      task: prose`Set $w$ to $0.0002$, for a tenth of the width.`,
      change: { parameters: { w: 0.0002 } },
      question: prose`Guess the new rank first.`,
      answer: prose`${about('164', (_, after) => rankOf(after))}, or ${about('9', (before, after) => rankOf(after) / rankOf(before))} times as much. The narrower the kernel, the more the matrix is like the identity, which has no low rank at all.`,
    },
    {
      title: 'One kink spoils it',
      preset: 'matrix-gaussian',
      set: { options: { formula: 'exp(-abs(t-s)/w)' } },
      view: 'Matrix',
      text: prose`With a kink on the diagonal the singular values fall only like $k^{-2}$. Low rank now needs ${about('2', (before) => before.nonzeros / before.n ** 2)} times as many numbers as the matrix has.`,
      task: prose`Set the format to HODLR.`,
      change: { options: { format: 'hodlr' } },
      question: prose`Why does no block have a rank above one?`,
      answer: prose`On one side of the diagonal the kernel is a product, $e^{-t/w}\,e^{s/w}$. The kink stays in the small dense blocks, and ${about('43,008', (_, after) => after.nonzeros)} numbers hold the matrix to rounding.`,
    },
  ],
};
