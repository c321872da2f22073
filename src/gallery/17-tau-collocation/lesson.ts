import { about, below, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '17',
  title: 'Polynomials in a fractional power',
  summary:
    'One polynomial in the right variable follows a singular solution, if the quadrature follows it too.',
  steps: [
    {
      title: 'Choose the variable',
      preset: '17-5',
      set: { options: { beta: 1 }, compare: [] },
      view: 'Basis',
      text: prose`There is no mesh here. Each unknown is one polynomial of degree $15$ in $x^\beta$. Example 5 is a system of order $1/2$, and its solution starts with an infinite slope. Ordinary polynomials, $\beta = 1$, leave the error ${about('0.34', (before) => before.error)}.`,
      task: prose`Set Basis exponent $\beta$ to $0.5$.`,
      change: { options: { beta: 0.5 } },
      question: prose`What have the basis functions gained?`,
      answer: prose`An infinite slope of their own, and zeros that crowd towards $0$. The solution is a power series in $\sqrt x$, so in that variable it is smooth. The error is ${about('7e-10', (_, after) => after.error)}. This also needs the mapped rule of the next step, which is ours.`,
    },
    {
      title: 'The quadrature must follow',
      preset: '17-1',
      set: { compare: [] },
      view: 'Error',
      text: prose`The solution of Example 1 is $\sqrt x$, which lies in the basis. Collocation should find it exactly. Yet with the paper’s quadrature rule the error is ${about('1.4e-5', (before) => before.error)}, as in its Table 1.`,
      task: prose`Switch Mapped rule on.`,
      change: { options: { mapped: true } },
      question: prose`Where did the error come from?`,
      answer: prose`From the integrals. The paper’s Gauss rule is exact for polynomials in $s$, but the basis functions are polynomials in $\sqrt s$. Our mapped rule integrates in that variable, and the error is below ${below('1e-12', (_, after) => after.error)}.`,
    },
    {
      title: 'The error has an equation too',
      preset: '17-3',
      set: { options: { degree: 4 }, compare: [] },
      view: 'Error',
      text: prose`Example 3 has a smooth solution with no closed form, and the basis is ordinary polynomials. The error solves the same equation, with the residual for its right side. Solving that at degree $N + 1$ gives the estimate ${about('2.5e-3', (before) => before.errorEstimate)}: see “The estimate over the error”.`,
      task: prose`Raise Degree $N$ to $8$.`,
      change: { options: { degree: 8 } },
      question: prose`The estimate falls to ${about('1e-6', (_, after) => after.errorEstimate)}. Why must it be computed at a higher degree than the solution?`,
      answer: prose`Collocation makes the residual zero at its own nodes, as “Residual” shows. The same nodes would see a right side of zero, and report no error. One more degree brings new nodes, and here the next term is nearly all of the error.`,
    },
  ],
};
