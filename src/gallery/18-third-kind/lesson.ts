import { about, below, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '18',
  title: 'A spectral method for the third kind',
  summary:
    'A power of the variable makes a rough solution smooth, and a single polynomial then converges fast.',
  steps: [
    {
      title: 'Make the solution smooth',
      preset: '18-1',
      set: { options: { rho: 1 }, compare: [] },
      view: 'Solution',
      text: prose`In Example 1 the factor $t^{2/3}$ before $y'$ vanishes at $0$. That makes the equation one of the third kind, and its solution is $t^{5/3}$. One polynomial of degree $16$ has the error ${about('2.9e-4', (before) => before.error)}. The paper substitutes $t = T\xi^\rho$.`,
      task: prose`Set Smoothing exponent $\rho$ to $3$, and watch “The solution in the variable ξ”.`,
      change: { options: { rho: 3 } },
      question: prose`Why is only rounding left?`,
      answer: prose`The solution has become a multiple of $\xi^5$, which lies in the basis. The error is below ${below('1e-10', (_, after) => after.error)}. A common denominator of the solution’s powers is the natural $\rho$.`,
    },
    {
      title: 'A wrong guess still helps',
      preset: '18-1',
      set: { options: { rho: 1 }, compare: [] },
      view: 'Error',
      text: prose`Often the powers are not known. Polynomials of degree $N$ miss a power $\xi^p$ at an end by about $N^{-2p}$. With $\rho = 1$ that is $N^{-10/3}$, and the error is ${about('2.9e-4', (before) => before.error)}.`,
      task: prose`Set Smoothing exponent $\rho$ to $4$.`,
      change: { options: { rho: 4 } },
      question: prose`$\xi^{20/3}$ is no polynomial. Why is “Error against N” so much steeper?`,
      answer: prose`It has six continuous derivatives, where $t^{5/3}$ had one. The error now falls like $N^{-40/3}$, and at this degree it is ${about('1.5e-10', (_, after) => after.error)}.`,
    },
    {
      title: 'Too much smoothing',
      preset: '18-1',
      set: { options: { rho: 3, degree: 6 }, compare: [] },
      view: 'Solution',
      text: prose`With $\rho = 3$, even the degree $6$ gives an error below ${below('1e-9', (before) => before.error)}. The exponent $6$ also turns the solution into a polynomial.`,
      task: prose`Set Smoothing exponent $\rho$ to $6$.`,
      change: { options: { rho: 6 } },
      question: prose`Why is the error now ${about('0.3', (_, after) => after.error)}?`,
      answer: prose`That polynomial is $\xi^{10}$, and the degree $6$ cannot hold it. Flattening the left end steepens the right one. Raise Degree $N$ to $10$, and the accuracy returns.`,
    },
  ],
};
