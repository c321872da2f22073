import { about, prose, type Lesson } from '../lesson';

const POINTS = { cells: 20, eta: [0.1, 0.5, 0.8] };

export const lesson: Lesson = {
  id: '07',
  title: 'One special cell for many tiny ones',
  summary: 'A first cell with fractional powers replaces the crowded end of a graded mesh.',
  steps: [
    {
      title: 'Approximate under the integral',
      preset: '07-6.1',
      set: { method: 'graded-collocation', options: POINTS, compare: [] },
      view: 'Solution',
      text: prose`The fractional equation $D^{1/2} y = z$ means $y = y(0) + J^{1/2} z$, where $J^{1/2}$ is an Abel integral. In Example 6.1, $z = y/2$. Graded collocation answers with a spline for $y$, and its error is ${about('8.1e-5', (before) => before.error)}.`,
      task: prose`Set Method to Fixed-point collocation.`,
      change: { method: 'fixed-point-collocation', options: POINTS },
      question: prose`The same system is solved. Where does the gain come from?`,
      answer: prose`The spline now stands for $z$, and the answer is its integral. The spline’s error changes sign inside each cell, so much of it cancels. The error is ${about('1.0e-5', (_, after) => after.error)}.`,
    },
    {
      title: 'Merge the tiny cells',
      preset: '07-6.1',
      set: { method: 'fixed-point-collocation', options: POINTS, compare: [] },
      view: 'Mesh',
      text: prose`The solution starts like $\sqrt t$, so the knots are $(j/N)^6$. More than half of the cells lie in the first twentieth of the interval. There are ${about('60', (before) => before.n)} unknowns, and the error is ${about('1.0e-5', (before) => before.error)}.`,
      task: prose`Set Method to Hybrid collocation.`,
      change: { method: 'hybrid-collocation', options: POINTS },
      question: prose`One cell has replaced all the tiny ones. What is lost?`,
      answer: prose`No accuracy: ${about('27', (_, after) => after.n)} unknowns give the error ${about('9.6e-6', (_, after) => after.error)}. Near $0$ the solution is a power series in $\sqrt t$, and the first cell carries the powers $1, t^{1/2}, \dots, t^{5/2}$.`,
    },
    {
      title: 'The long cell needs its powers',
      preset: '07-6.1',
      set: { compare: [] },
      view: 'Basis',
      text: prose`The first cell is built from powers of $t^{1/q}$, and the method has taken $q =$ ${about('2', (before) => before.options.denominator)} from the order of the derivative. “Lagrange functions of the first two cells” shows their steep start. The error is ${about('9.6e-6', (before) => before.error)}.`,
      task: prose`Under More options, set Denominator $q$ to $1$.`,
      change: { options: { denominator: 1 } },
      question: prose`The mesh now has more cells. Why is the error larger?`,
      answer: prose`The first cell is still about $1/N$ long, but it holds ordinary polynomials, which cannot follow $\sqrt t$. The error is ${about('1.5e-4', (_, after) => after.error)}. Either the cells must be tiny, or the basis must know the singularity.`,
    },
  ],
};
