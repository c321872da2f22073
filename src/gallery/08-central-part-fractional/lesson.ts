import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '08',
  title: 'Flatten the solution, then use equal cells',
  summary:
    'A change of variable removes the singularity, and a sliding stencil gives a high order with one unknown a knot.',
  steps: [
    {
      title: 'Change the variable',
      preset: '08-1',
      set: { options: { flatness: 1 }, compare: [] },
      view: 'Solution',
      text: prose`The solution of Example 1 is $1 + x^{0.9}$, with an infinite slope at $0$. On equal cells the error is ${about('4.1e-3', (before) => before.error)}. The paper substitutes $x = \varphi(\sigma)$, where $\varphi$ starts like $\sigma^p$ and is as flat at the other end.`,
      task: prose`Raise Smoothing $p$ to $5$, and watch “Before and after the change of variable”.`,
      change: { options: { flatness: 5 } },
      question: prose`What has become of the infinite slope?`,
      answer: prose`The term $x^{0.9}$ now starts like $\sigma^{4.5}$, which has four continuous derivatives. That is enough for cubics on equal cells in $\sigma$, and the error falls to ${about('1.1e-5', (_, after) => after.error)}.`,
    },
    {
      title: 'Use only the middle of a stencil',
      preset: '08-2',
      set: { options: { stencil: 2, flatness: 9 }, compare: [] },
      view: 'Basis',
      text: prose`Each cell takes the polynomial through the $m$ knots around it, as “One stencil” shows. With $m = 2$ that is a straight line. Example 2 then has ${about('33', (before) => before.n)} unknowns, and the error ${about('3e-3', (before) => before.error)}.`,
      task: prose`Raise Stencil $m$ to $4$.`,
      change: { options: { stencil: 4 } },
      question: prose`How many unknowns does the higher degree cost?`,
      answer: prose`None. There are still ${about('33', (_, after) => after.n)}, because neighbours share their knots, and the error is ${about('7.8e-5', (_, after) => after.error)}. Each cubic is used only on its central cell, where “Interpolation error across the stencil” is least.`,
    },
    {
      title: 'More smoothing is not always better',
      preset: '08-1',
      set: { options: { flatness: 5 }, compare: [] },
      view: 'Error',
      text: prose`The paper’s theorem allows for a solution as rough as $x^{0.4}$, and so asks for $p = 11$. This solution is milder. With $p = 5$ the error is ${about('1.1e-5', (before) => before.error)}.`,
      task: prose`Raise Smoothing $p$ to $11$.`,
      change: { options: { flatness: 11 } },
      question: prose`Why does the curve in “Error against N” move up?`,
      answer: prose`Knots that crowd at the ends are missing in the middle. The order is ${about('4.0', (_, after) => after.order())}, which is all that $m = 4$ can give, but the error has grown to ${about('6.5e-5', (_, after) => after.error)}. The theorem’s $p$ is safe rather than best.`,
    },
  ],
};
