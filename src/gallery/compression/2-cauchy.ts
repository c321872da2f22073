import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: 'matrix-forms',
  title: 'Two forms, and two trees',
  summary: 'The Cauchy kernel: standard against non-standard wavelets, and HODLR against the H-matrix.',
  steps: [
    {
      title: 'Keep the levels apart',
      preset: 'matrix-cauchy',
      set: { options: { format: 'wavelet' } },
      view: 'Matrix',
      text: prose`The standard form of $1/(t-s)$ couples every level with every other, in long fingers. It keeps ${about('102,501', (before) => before.nonzeros)} coefficients. Play the levels to see the fingers grow out of the dense matrix.`,
      task: prose`Set the format to the non-standard form.`,
      change: { options: { format: 'nonstandard' } },
      question: prose`What is left of the fingers?`,
      answer: prose`Three bands on each level, with ${about('81,448', (_, after) => after.nonzeros)} coefficients in all. Only the block of averages is transformed again, so no two levels meet.`,
    },
    {
      title: 'A fixed number for each row',
      preset: 'matrix-bcr',
      set: { options: { size: 256 } },
      view: 'Matrix',
      text: prose`This is the first example of Beylkin, Coifman and Rokhlin (1991): $1/(i-j)$, with coefficients below a threshold dropped. The dense matrix is ${about('3.9', (before) => before.n ** 2 / before.nonzeros)} times as large as what is kept.`,
      task: prose`Raise the size to $1024$.`,
      change: { options: { size: 1024 } },
      question: prose`How does that factor grow with $N$?`,
      answer: prose`Nearly like $N$: it is now ${about('14', (_, after) => after.n ** 2 / after.nonzeros)}. The bands keep their width, and each level is half as long as the last, so the storage is $O(N)$.`,
    },
    {
      title: 'Low rank instead',
      preset: 'matrix-cauchy',
      set: { options: { format: 'hodlr' } },
      view: 'Matrix',
      panes: { left: 'format', format: 'hodlr' },
      text: prose`HODLR needs no basis. It holds each block beside the diagonal as a product of two thin factors, drawn as strips, in ${about('118,784', (before) => before.nonzeros)} numbers. Those blocks touch the singularity at a corner, so their rank grows with their size.`,
      task: prose`Set the format to the H-matrix.`,
      change: { options: { format: 'h-matrix' } },
      question: prose`Its blocks stay away from the diagonal. Does that save anything?`,
      answer: prose`Not here: ${about('152,192', (_, after) => after.nonzeros)} numbers. The ranks are lower and no longer grow, but there are three times as many blocks. It pays on surfaces, where a block touches the diagonal along a whole edge.`,
    },
  ],
};
