import { about, prose, type Lesson } from '../lesson';

const COARSE = { cells: 8, points: 2, grading: 2.5 };

export const lesson: Lesson = {
  id: '09',
  title: 'One more pass through the equation',
  summary:
    'Putting a collocation spline back into its equation raises the order, if the points are well chosen.',
  steps: [
    {
      title: 'Iterate once',
      preset: '09-1',
      set: { method: 'spline-collocation', options: COARSE, compare: [] },
      view: 'Solution',
      text: prose`Example 1 is a fractional equation of order $\alpha = 1/2$. As an integral equation it reads $y = Ty + g$. Collocation gives a spline $y_N$ that jumps at the knots, with the error ${about('0.023', (before) => before.error)}. Its iterate is $Ty_N + g$. “The spline and its iterate on a coarse mesh” shows both.`,
      task: prose`Set Method to Iterated collocation.`,
      change: { method: 'iterated-collocation', options: COARSE },
      question: prose`Nothing more is solved. Why is the error smaller?`,
      answer: prose`The iterate’s error is $T$ applied to the spline’s error. That is large only on the short first cells, and elsewhere it swings about zero, so its integral is small. The error is now ${about('3.1e-4', (_, after) => after.error)}.`,
    },
    {
      title: 'A higher order from a milder grading',
      preset: '09-1',
      set: { options: { grading: 1 }, compare: [] },
      view: 'Error',
      text: prose`The solution is $1 + \sqrt t$. With $m = 2$ points a cell, the spline has the order $\min(2, r/2)$, so it needs the grading $r = 4$. On equal cells the iterate’s order is ${about('1.0', (before) => before.order())}.`,
      task: prose`Raise Grading $r$ to $2.5$.`,
      change: { options: { grading: 2.5 } },
      question: prose`Can the iterate pass the order $2$ of straight pieces?`,
      answer: prose`Yes: the measured order is ${about('2.6', (_, after) => after.order())}, and theory gives $2 + \alpha = 2.5$. The iterate also needs less grading for that than the spline for its best. “Order against grading” shows both plateaus.`,
    },
    {
      title: 'The points matter',
      preset: '09-1',
      set: { options: { grading: 2.5 }, compare: [] },
      view: 'Error',
      text: prose`So far the collocation points were the Gauss points of each cell, and the measured order was ${about('2.6', (before) => before.order())}.`,
      task: prose`Type $0.1, 0.9$ for Parameters $\eta$.`,
      change: { options: { eta: [0.1, 0.9] } },
      question: prose`The spline’s own order does not depend on the points. Why does the iterate’s?`,
      answer: prose`On a cell, the spline’s error has about the shape $(x - \eta_1)(x - \eta_2)$. For Gauss points its mean is zero, so it cancels under the integral. For these points it is not, and the order drops to ${about('2.0', (_, after) => after.order())}.`,
    },
  ],
};
