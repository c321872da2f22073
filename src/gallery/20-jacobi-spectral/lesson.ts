import { about, above, below, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '20',
  title: 'One polynomial for a singular kernel',
  summary:
    'Put the singularity into the weight of a Gauss rule. Then only the smoothness of the solution sets the rate.',
  steps: [
    {
      title: 'The singularity goes into the weight',
      preset: '20-5.2',
      set: { options: { degree: 8 } },
      view: 'Mesh',
      text: prose`The solution is one polynomial on the whole interval. Each integral up to a node is rescaled to a fixed interval, where a Gauss–Jacobi rule has $(t - s)^{-1/3}$ as its weight: see “Quadrature points”. In Example 5.2, ${about('9', (before) => before.n)} unknowns give the error ${about('1.1e-4', (before) => before.error)}.`,
      task: prose`Raise Degree $N$ to $16$.`,
      change: { options: { degree: 16 } },
      question: prose`A method of order $2$ would gain a factor $4$. What does this one gain?`,
      answer: prose`More than ${above('3,000', (before, after) => before.error / after.error)}. The rule never samples the singular factor, and the solution $(t + 2)^{3/2}$ is analytic on the interval. So each further degree gains about the same factor: the convergence is exponential.`,
    },
    {
      title: 'The solution sets the rate',
      preset: '20-5.1',
      set: { compare: [] },
      view: 'Error',
      text: prose`The solution of Example 5.1 is $t^p$ with $p = 3.6$. Its fourth derivative is infinite at $0$, so the error falls only like $N^{-2p}$. At the degree $16$ it is ${about('2.0e-5', (before) => before.error)}.`,
      task: prose`Set $p$ to $4$.`,
      change: { parameters: { p: 4 } },
      question: prose`The kernel is as singular as before. Why is only rounding left?`,
      answer: prose`$t^4$ lies in the basis, and the rule integrates it exactly against the kernel. The error is below ${below('1e-10', (_, after) => after.error)}. “What smoothness is worth” compares three solutions under this one kernel.`,
    },
    {
      title: 'Smooth data are the hard case',
      preset: '20-rough',
      set: { options: { degree: 16 } },
      view: 'Solution',
      text: prose`The paper’s right sides are made so that the solutions are smooth. In this example of ours the right side is $1$, and the solution starts like $1 - 2\sqrt t$. The error is ${about('0.074', (before) => before.error)}.`,
      task: prose`Raise Degree $N$ to $32$.`,
      change: { options: { degree: 32 } },
      question: prose`What has become of the exponential convergence?`,
      answer: prose`It is gone: the gain is a factor of ${about('1.9', (before, after) => before.error / after.error)}. Polynomials miss $\sqrt t$ by about $1/N$, however well the integrals are done. The lesson on polynomials in a fractional power has the cure.`,
    },
    {
      title: 'The same in two variables',
      preset: '20-square',
      set: { options: { degree: 4 } },
      view: 'Solution',
      text: prose`The paper also gives the scheme on a square, but no example, so this one is ours. Each variable has its own singular factor and its own Gauss–Jacobi rule. The solution is analytic, and ${about('25', (before) => before.n)} unknowns give the error ${about('3.1e-3', (before) => before.error)}.`,
      task: prose`Raise Degree to $8$, and watch the scale of “The error”.`,
      change: { options: { degree: 8 } },
      question: prose`Why does a high order matter even more on a square?`,
      answer: prose`Doubling the resolution takes nearly four times the unknowns, and the matrix is dense. Here ${about('81', (_, after) => after.n)} unknowns already give the error ${about('8.7e-8', (_, after) => after.error)}.`,
    },
  ],
};
