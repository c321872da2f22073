import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '01',
  title: 'Put the singularity into the basis',
  summary: 'If you know how a solution is singular, two more basis functions do the work of a graded mesh.',
  steps: [
    {
      title: 'Two functions remove the spikes',
      preset: '01-example',
      set: { options: { level: 6, singular: 0 } },
      view: 'Solution',
      text: prose`A logarithmic kernel makes the solution behave like $t \log t$ at each end. Straight pieces on equal cells cannot follow that, and the error has a spike at each end. With ${about('128', (before) => before.n)} unknowns it is ${about('5.3e-3', (before) => before.error)}.`,
      task: prose`Set Singular functions to $1$. That adds one for each end.`,
      change: { options: { singular: 1 } },
      question: prose`How can so few new unknowns gain so much?`,
      answer: prose`They are $t \log t$ and its mirror image. They take the infinite slopes, and leave the wavelets a smooth function: see “The singular and the piecewise linear part”. With ${about('130', (_, after) => after.n)} unknowns the error is ${about('1e-4', (_, after) => after.error)}.`,
    },
    {
      title: 'A border on a sparse matrix',
      preset: '01-example',
      set: { options: { level: 7, compress: false } },
      view: 'Matrix',
      text: prose`The singular functions have no small support, so their rows and columns must be kept whole. They are the first two. This is the full matrix, and the error is ${about('2.9e-5', (before) => before.error)}.`,
      task: prose`Switch Compress on, and zoom in on the top left corner.`,
      change: { options: { compress: true } },
      question: prose`Does the full border spoil the saving?`,
      answer: prose`No. Two rows and two columns are about $4N$ entries, and the wavelets’ part is truncated as before. ${about('30', (before, after) => (100 * after.nonzeros) / before.nonzeros)}% of the entries are kept, and the error is ${about('2.9e-5', (_, after) => after.error)}.`,
    },
    {
      title: 'A basis that is nearly dependent',
      preset: '01-example',
      set: {
        method: 'galerkin-augmentation',
        options: { level: 8, coarse: 4, basis: 'printed' },
        compare: [],
      },
      view: 'Error',
      text: prose`Augmentation solves for the singular functions and the levels up to $4$, and only updates the finer ones. In the paper’s basis the error is ${about('9.5e-5', (before) => before.error)}. On a fine mesh the wavelets can almost make $t \log t$ themselves, so its coefficient stays near its coarse value.`,
      task: prose`Set Singular basis to Tails.`,
      change: { options: { basis: 'tails' } },
      question: prose`Both bases span the same space. Why does the error change?`,
      answer: prose`A single update is good only if the parts hardly affect each other. A tail is what the wavelets miss of a singular function, so it is orthogonal to all of them. The error falls to ${about('8.1e-6', (_, after) => after.error)}. This repair is ours, not the paper’s.`,
    },
  ],
};
