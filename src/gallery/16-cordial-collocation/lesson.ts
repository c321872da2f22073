import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '16',
  title: 'When collocation applies to a cordial equation',
  summary:
    'An operator that looks the same at every scale has a whole region for its spectrum, and smaller cells do not weaken it.',
  steps: [
    {
      title: 'A Volterra operator with eigenvalues',
      preset: '16-1',
      set: { compare: [] },
      view: 'Spectrum',
      text: prose`The operator of Example 1 is $Vu(t) = \int_0^1 \varphi(x)\,u(tx)\,dx$, with $\varphi = 1/\sqrt{x(1 - x)}$. Such an operator is called cordial. It maps each power of $t$ to a multiple of itself, and these eigenvalues fill the region in “The spectrum, and the eigenvalues of the diagonal blocks”. With $\mu = -0.4$ outside it, $\mu u = Vu + f$ has one solution, found to ${about('6.7e-7', (before) => before.error)}.`,
      task: prose`Set $\mu$ to $2$.`,
      change: { parameters: { mu: 2 } },
      question: prose`The error is only ${about('6e-6', (_, after) => after.error)}. Why is there a warning?`,
      answer: prose`$V\sqrt t = 2\sqrt t$, so any multiple of $\sqrt t$ can be added to a solution. The splines have found the smoothest of infinitely many. A Volterra equation with a bounded kernel never does this.`,
    },
    {
      title: 'Equal cells are enough',
      preset: '16-heat',
      set: { options: { points: 2 }, compare: [] },
      view: 'Error',
      text: prose`This is the paper’s kernel from heat conduction, with a solution of ours. The kernel is unbounded near $t = 0$, yet the cells are equal. With $m = 2$ points on each, the order is ${about('2.0', (before) => before.order())}.`,
      task: prose`Raise Points $m$ to $4$.`,
      change: { options: { points: 4 } },
      question: prose`With Abel’s kernel and smooth data, equal cells wasted a higher degree. Do they here?`,
      answer: prose`No: the order is ${about('4.0', (_, after) => after.order())}. Abel’s integral turns $1$ into $\sqrt t$, but a cordial operator makes no new powers. So for $\mu$ outside the spectrum, the solution is as smooth as the data.`,
    },
    {
      title: 'A sound equation, and a method that fails',
      preset: '16-breakdown',
      view: 'Spectrum',
      text: prose`Each cell needs a small system $\mu I - D_i$, and the dots are the eigenvalues of the $D_i$. We built this example from a proof in the paper, so that one dot lies far outside the spectrum. With $\mu = -k/36$ and $k = 7.5$ we are close to it, and the error is ${about('1.5e-3', (before) => before.error)}.`,
      task: prose`Type $7$ for $k$.`,
      change: { parameters: { k: 7 } },
      refusal: 'not applicable',
      question: prose`Would more cells help?`,
      answer: prose`No. The operator looks the same at every scale, so $D_1$ does not depend on the length of the cells, and $\mu$ stays its eigenvalue. Only other collocation points help. That is why the paper tests the blocks before solving.`,
    },
  ],
};
