import { about, prose, type Lesson } from '../lesson';

const AVERAGE = { equation: 'u(t) = t + lambda*int(u(s), s, 0, 1)', parameters: { lambda: 0.5 } };

export const lesson: Lesson = {
  id: 'what',
  title: 'What an integral equation is',
  summary:
    'An unknown function under an integral: when it has one solution, when none, and what a moving limit changes.',
  steps: [
    {
      title: 'The unknown stands on both sides',
      set: AVERAGE,
      view: 'Solution',
      text: prose`The unknown is a whole function $u$. Its value at each $t$ is $t$ plus $\lambda$ times its own mean, so no value can be found without all the others. Here the line starts at $u(0) =$ ${about('0.5', (before) => before.at(0))}.`,
      task: prose`Drag $\lambda$ to $0.9$.`,
      change: { parameters: { lambda: 0.9 } },
      question: prose`The line rises but does not tilt. Why?`,
      answer: prose`The integral is one number $c$, so $u = t + \lambda c$. Taking the mean of both sides gives $c = \tfrac12 + \lambda c$. So $u(0) = \lambda / (2 - 2\lambda)$, which is now ${about('4.5', (_, after) => after.at(0))}.`,
    },
    {
      title: 'Sometimes there is no solution',
      set: { ...AVERAGE, parameters: { lambda: 0.99 } },
      view: 'Solution',
      text: prose`At $\lambda = 0.99$ the line starts at ${about('49.5', (before) => before.at(0))}, although the data are no larger than before.`,
      task: prose`Type $1$ for $\lambda$.`,
      change: { parameters: { lambda: 1 } },
      refusal: 'eigenvalue',
      question: prose`Why does the explorer refuse?`,
      answer: prose`The mean would have to satisfy $c = \tfrac12 + c$. The integral now reproduces every constant: $1$ is an eigenvalue of the operator. The Spectrum tab shows how near the eigenvalues are.`,
    },
    {
      title: 'The kernel says who feels whom',
      preset: 'love',
      view: 'Solution',
      text: prose`In general $u(s)$ is weighted by a kernel $K(t, s)$. In Love’s equation for two charged discs, the weight falls off over a distance $d$. The solution is ${about('1.92', (before) => before.at(0))} in the middle and ${about('1.64', (before) => before.at(1))} at the ends.`,
      task: prose`Drag $d$ down to $0.1$.`,
      change: { parameters: { d: 0.1 } },
      question: prose`Why do the ends now lie so far below the middle?`,
      answer: prose`A point in the middle has neighbours on both sides, and gets back nearly all of its own value. A point at an end has them on one side only. The middle reaches ${about('11.2', (_, after) => after.at(0))}, and the ends ${about('4.2', (_, after) => after.at(1))}.`,
    },
    {
      title: 'A moving limit makes a memory',
      set: { equation: 'u(t) = 1 + lambda*int(u(s), s, 0, t)', parameters: { lambda: 1 } },
      view: 'Solution',
      text: prose`With $t$ as the upper limit, $u(t)$ depends on its past alone. This is a Volterra equation; with fixed limits it is a Fredholm equation. Here $u(1) =$ ${about('2.718', (before) => before.at(1))}.`,
      task: prose`Drag $\lambda$ from $1$ to $-2$, and watch for a value with no solution.`,
      change: { parameters: { lambda: -2 } },
      question: prose`Which function is this, and why does no $\lambda$ fail?`,
      answer: prose`Differentiating gives $u' = \lambda u$ with $u(0) = 1$, so $u = e^{\lambda t}$, and now $u(1) =$ ${about('0.135', (_, after) => after.at(1))}. Each value follows from the earlier ones, so nothing can feed back on itself.`,
    },
  ],
};
