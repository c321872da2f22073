import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '11',
  title: 'Two remedies that multiply',
  summary: 'A change of variable and a graded mesh can share the work on a singularity at the left end.',
  steps: [
    {
      title: 'Stretch the left end',
      preset: '11-6.1',
      set: { options: { smoothing: 1, grading: 1 }, compare: [] },
      view: 'Solution',
      text: prose`The kernel $(x - y)^{-\nu} y^{-\lambda}$ is singular on the diagonal and at $y = 0$. The solution starts like $x^{1 - \nu - \lambda}$, here $x^{0.4}$. Quadratics on equal cells leave the error ${about('0.077', (before) => before.error)}. The paper substitutes $x = \sigma^\rho$.`,
      task: prose`Set Smoothing $\rho$ to $7.5$, and watch “Before and after the change of variable”.`,
      change: { options: { smoothing: 7.5 } },
      question: prose`Why $7.5$?`,
      answer: prose`It turns $x^{0.4}$ into $\sigma^3$, which is flat enough for the order $3$ of quadratics. The cells in $\sigma$ are still equal, and the error is ${about('1.6e-6', (_, after) => after.error)}.`,
    },
    {
      title: 'Share the work with the mesh',
      preset: '11-6.1',
      set: { options: { smoothing: 3.75, grading: 1 }, compare: [] },
      view: 'Error',
      text: prose`Half as much smoothing leaves $\sigma^{1.5}$, and the order is ${about('1.5', (before) => before.order())}. Find this setting in “Predicted order by smoothing and grading”.`,
      task: prose`Set Grading $r$ to $2$.`,
      change: { options: { grading: 2 } },
      question: prose`Why is so mild a grading enough?`,
      answer: prose`The first cell ends at $\sigma = N^{-r}$, which is $x = N^{-\rho r}$. So the order depends on the product $\rho r$ alone, and that is $7.5$ again. The order is ${about('3.0', (_, after) => after.order())}.`,
    },
    {
      title: 'Where the theory ends',
      preset: '11-6.1',
      set: { parameters: { lambda: 0.4 }, compare: [] },
      view: 'Solution',
      text: prose`We have raised $\lambda$ to $0.4$, so the solution starts like $x^{0.2}$. The method answers with $\rho =$ ${about('15', (before) => before.options.smoothing)}.`,
      task: prose`Type $0.6$ for $\lambda$, so that $\nu + \lambda = 1$.`,
      change: { parameters: { lambda: 0.6 } },
      refusal: 'cordial',
      question: prose`Why can no $\rho$ help now?`,
      answer: prose`The kernel’s integral from $0$ to $x$ is a multiple of $x^{1 - \nu - \lambda}$. It no longer shrinks with $x$, so the operator is as strong on the shortest first cell as on the whole interval. Such an operator is called cordial, and has a lesson of its own.`,
    },
  ],
};
