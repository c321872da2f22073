import { about, prose, type Lesson } from '../lesson';

const ABEL = {
  equation: 'u(t) = 1 - int(u(s)/sqrt(pi*(t-s)), s, 0, t)',
  exact: 'exp(t)*erfc(sqrt(t))',
  method: 'spline-collocation',
};

export const lesson: Lesson = {
  id: 'graded',
  title: 'Why singular solutions need graded meshes',
  summary: 'Smooth data can have a solution with an infinite slope. Equal cells then waste a method’s order.',
  steps: [
    {
      title: 'The error lives in the first cell',
      set: { ...ABEL, options: { cells: 16, points: 2, grading: 1 } },
      view: 'Solution',
      text: prose`The data are constant, yet the solution starts like $1 - 2\sqrt{t/\pi}$, with an infinite slope. No straight piece can follow that. On equal cells the error is ${about('0.08', (before) => before.error)}, and the lower plot shows where.`,
      task: prose`Raise the number of cells from $16$ to $64$.`,
      change: { options: { cells: 64 } },
      question: prose`Straight pieces should gain a factor $4^2$. What did they gain?`,
      answer: prose`A factor of ${about('2.0', (before, after) => before.error / after.error)}. On a first cell of length $h$, every polynomial misses $\sqrt t$ by a multiple of $\sqrt h$.`,
    },
    {
      title: 'A higher degree does not help',
      set: { ...ABEL, options: { cells: 64, points: 2, grading: 1 } },
      view: 'Error',
      text: prose`The slope of the error curve is the method’s order. With $m = 2$ points in each cell it should be $2$, and it is ${about('0.49', (before) => before.order())}.`,
      task: prose`Raise $m$ to $4$.`,
      change: { options: { points: 4 } },
      question: prose`Does the curve get steeper?`,
      answer: prose`No. It moves down a little, and the order is ${about('0.50', (_, after) => after.order())}. The solution sets the limit here, not the method.`,
    },
    {
      title: 'Put the cells where the trouble is',
      set: { ...ABEL, options: { cells: 64, points: 2, grading: 1 } },
      view: 'Overview',
      text: prose`A graded mesh has the knots $t_j = (j/n)^r$. Its first cell has the length $n^{-r}$, so the error there is of the size $n^{-r/2}$. With $r = 1$ the error is ${about('0.04', (before) => before.error)}.`,
      task: prose`Raise the grading $r$ to $4$, and watch the slope. The Mesh tab shows the cells.`,
      change: { options: { grading: 4 } },
      question: prose`Why is $4$ the right value, and what would $8$ give?`,
      answer: prose`It makes $n^{-r/2}$ as small as the $n^{-2}$ of the other cells. The order is now ${about('2.0', (_, after) => after.order())}, and the same number of unknowns gives the error ${about('8e-5', (_, after) => after.error)}. More grading keeps that order, but wastes cells. The “auto” button finds $r$ from the kernel.`,
    },
  ],
};
