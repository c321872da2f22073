import { about, prose, type Lesson } from '../lesson';

const MESH = { cells: 16, grading: 4 };

export const lesson: Lesson = {
  id: '14',
  title: 'More accuracy from the same small system',
  summary: 'The modified projection drops only the part of an operator that is small twice over.',
  steps: [
    {
      title: 'Drop less of the operator',
      preset: '14-1',
      set: { method: 'projection-collocation', options: MESH, compare: [] },
      view: 'Error',
      text: prose`Let $\pi$ interpolate by straight pieces. Collocation replaces the integral operator $T$ by $\pi T \pi$. In Example 1, a system of ${about('32', (before) => before.n)} unknowns gives the error ${about('5.3e-3', (before) => before.error)}. The modified projection takes $\pi T + T\pi - \pi T \pi$ instead.`,
      task: prose`Set Method to Modified projection.`,
      change: { method: 'modified-projection', options: MESH },
      question: prose`What is still left out of $T$?`,
      answer: prose`Only $(I - \pi)\,T\,(I - \pi)$, which holds the error of interpolation twice. The system still has ${about('32', (_, after) => after.n)} unknowns, and the error is ${about('1.8e-4', (_, after) => after.error)}. The price is more integrals, taken on a finer mesh.`,
    },
    {
      title: 'Then iterate once',
      preset: '14-1',
      set: { options: MESH, compare: [] },
      view: 'Error',
      text: prose`Any approximation $v$ of $\lambda u - Tu = f$ gives another, $(f + Tv)/\lambda$. “The four approximations” shows both methods with and without this pass. Without it, the modified projection has the error ${about('1.8e-4', (before) => before.error)}.`,
      task: prose`Set Method to Iterated modified projection.`,
      change: { method: 'iterated-modified-projection', options: MESH },
      question: prose`Why does one more integral help?`,
      answer: prose`What remains of the error swings about zero inside each cell, and the integral averages much of it away. The error is ${about('1.1e-5', (_, after) => after.error)}, and no further system was solved.`,
    },
    {
      title: 'Use it as a coarse solver',
      preset: '14-1-two-grid',
      set: { options: { scheme: 'modified-1' } },
      view: 'Error',
      text: prose`Now the equations on $256$ cells are solved by iteration. Each step corrects the result by the modified projection on just $4$ cells. Method $1$ hands it the residual as it is. In “Residual by iteration”, a step gains the factor ${about('0.06', (before) => before.contraction)}, and there are ${about('10', (before) => before.steps)} steps.`,
      task: prose`Set Scheme to “Modified projection, method $2$”.`,
      change: { options: { scheme: 'modified-2' } },
      question: prose`This scheme applies $T$ to the residual first. What does that gain?`,
      answer: prose`The coarse solver gets a smoother function, which it treats better. The factor is about squared, to ${about('0.003', (_, after) => after.contraction)}, so ${about('6', (_, after) => after.steps)} steps are enough.`,
    },
  ],
};
