import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '19',
  title: 'An equation that is ill-posed in part',
  summary:
    'Where the coefficient of the unknown all but vanishes, regularise. Elsewhere a sparse Haar matrix is enough.',
  steps: [
    {
      title: 'The hyperbolic cross',
      preset: '19-sweeps',
      set: { options: { level: 4 } },
      view: 'Matrix',
      text: prose`The paper has no numerical example, so all of these are ours. The basis is Haar’s step functions. An entry is kept only if the levels of its row and its column add up to at most $2m$. With ${about('256', (before) => before.n)} functions, a row holds ${about('5', (before) => before.nonzeros / before.n)} entries on average.`,
      task: prose`Raise Level $m$ to $5$.`,
      change: { options: { level: 5 } },
      question: prose`There are four times as many functions. How long is a row now?`,
      answer: prose`${about('6', (_, after) => after.nonzeros / after.n)} entries. The integral shrinks fine detail, so the block in which both row and column are fine is the one to drop. The error still falls, from ${about('2.7e-3', (before) => before.error)} to ${about('1.1e-3', (_, after) => after.error)}.`,
    },
    {
      title: 'A small coefficient',
      preset: '19-sweeps',
      set: { options: { level: 4 } },
      view: 'Solution',
      text: prose`The equation is $p\,u + Hu = f$, where $H$ is an Abel integral. With $p = 1$ it is of the second kind, and the error is ${about('2.7e-3', (before) => before.error)}.`,
      task: prose`Type $0.01$ for $p$.`,
      change: { parameters: { p: 0.01 } },
      question: prose`The exact solution is the same. Why has the error grown to ${about('0.19', (_, after) => after.error)}?`,
      answer: prose`The dropped entries were small beside $p = 1$, but they are not beside $0.01$. As $p$ shrinks, the equation nears $Hu = f$, which is of the first kind and magnifies every error, that of the cross included.`,
    },
    {
      title: 'Regularise only that piece',
      preset: '19-A',
      set: { parameters: { delta: 0.01 }, options: { level: 5 } },
      view: 'Solution',
      text: prose`Here $p$ is at most $\delta$ on the middle third. There the method drops $p\,u$ as if it were noise, and lowers Tikhonov’s parameter $\mu$ until the residual is below $\delta$. It stops at ${about('0.0039', (before) => before.options.mu)}. The result dips at the end of that piece: $u(0.66) =$ ${about('0.42', (before) => before.at(0.66))}, where $t + t^2$ is about $1.1$.`,
      task: prose`Type $0.001$ for $\delta$ in the equation.`,
      change: { parameters: { delta: 0.001 } },
      question: prose`The dip gets narrower. Why does it not go away?`,
      answer: prose`A Volterra integral looks only back, so values just left of $2/3$ hardly affect the data on this piece. The penalty pulls them towards zero. With $\mu =$ ${about('2.4e-4', (_, after) => after.options.mu)} it does so over a shorter distance, and $u(0.66) =$ ${about('0.92', (_, after) => after.at(0.66))}.`,
    },
  ],
};
