import { about, above, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '06',
  title: 'A solution built from steps',
  summary:
    'A Volterra equation gives the jumps of a staircase one by one, and rounding the steps makes a small neural network.',
  steps: [
    {
      title: 'Each jump follows from the earlier ones',
      preset: '06-6.2.2',
      set: { options: { cells: 10 } },
      view: 'Solution',
      text: prose`The answer is a sum of steps, one for each knot. At a knot the integral sees only the stairs to its left, which are known. So each new height is a plain sum, although Example 6.2.2 is nonlinear. The error is ${about('0.036', (before) => before.error)}.`,
      task: prose`Raise Cells $N$ from $10$ to $20$.`,
      change: { options: { cells: 20 } },
      question: prose`What does twice the number of steps gain?`,
      answer: prose`A factor of ${about('2.0', (before, after) => before.error / after.error)}. A flat stair of width $h$ misses a slope by a multiple of $h$, so the order is $1$. The method is simple rather than accurate.`,
    },
    {
      title: 'Round the steps',
      preset: '06-6.2.2',
      set: { options: { cells: 10 } },
      view: 'Basis',
      text: prose`“The weighted sigmoids and their sum” shows the steps one by one. A sum $\sum_k y_k\,\sigma(w(t - c_k))$ is a neural network with one hidden layer. Here the equation gives its weights $y_k$, with no training. With sharp steps the error is ${about('0.036', (before) => before.error)}.`,
      task: prose`Set Sigmoid $\sigma$ to Logistic.`,
      change: { options: { sigmoid: 'logistic' } },
      question: prose`The answer is now smooth. Is it much more accurate?`,
      answer: prose`No: the error is ${about('0.027', (_, after) => after.error)}. Nothing was solved again. The jumps are the same, and each is only spread over a short distance, so the order is still $1$.`,
    },
    {
      title: 'The price of never solving',
      preset: '06-6.1.3',
      view: 'Solution',
      text: prose`The rule is explicit, like Euler’s: a height is computed from the earlier ones alone. In Example 6.1.3 the integral pulls the solution back. We have put a factor $\lambda$ before it, and kept the solution $t^2$. At the paper’s $\lambda = 1$ the error is ${about('0.018', (before) => before.error)}.`,
      task: prose`Type $10$ for $\lambda$.`,
      change: { parameters: { lambda: 10 } },
      question: prose`The exact solution has not changed. Why do the steps explode?`,
      answer: prose`An error in one height enters the next with the factor $-2\lambda\sqrt h$, which is now $-2.5$. Each correction overshoots the last, and the error passes ${above('1e10', (_, after) => after.error)}. Shorter cells cure it.`,
    },
  ],
};
