import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '21',
  title: 'More cells, or a higher degree',
  summary: 'A higher degree pays where the solution is smooth, and shorter cells where it is not.',
  steps: [
    {
      title: 'Raise the degree where it is smooth',
      preset: '21-1',
      set: { options: { cells: 2, degree: 3 }, compare: [] },
      view: 'Error',
      text: prose`The method can refine in two ways: shorter cells, called $h$, or a higher degree, called $p$. The solution $x^{19/3}$ of Example 1 is nearly smooth. Two cubic cells give the error ${about('7.7e-3', (before) => before.error)}. Twice as many cells would gain at most about $2^4$.`,
      task: prose`Double the unknowns the other way: raise Degree $M$ to $7$.`,
      change: { options: { degree: 7 } },
      question: prose`Which is the better use of ${about('16', (_, after) => after.n)} unknowns?`,
      answer: prose`The degree, by far: the error is ${about('4e-8', (_, after) => after.error)}. More cells keep the order fixed, while a higher degree raises the order itself. “More cells, or a higher degree” shows both ways.`,
    },
    {
      title: 'One cell holds the rest back',
      preset: '21-2',
      set: { options: { grading: 1 }, compare: [] },
      view: 'Basis',
      text: prose`The solution of Example 2 is $x^{2/3}$, as is typical for a derivative of the order $2/3$. On equal cubic cells the error is ${about('0.011', (before) => before.error)}. “Legendre coefficients by cell” shows what each further degree adds.`,
      task: prose`Raise Degree $M$ to $7$.`,
      change: { options: { degree: 7 } },
      question: prose`Why does the same change now gain only a factor of ${about('2.5', (before, after) => before.error / after.error)}?`,
      answer: prose`The coefficients fall fast on every cell but the first. That one touches the singularity, and no polynomial follows an infinite slope well. It alone sets the error.`,
    },
    {
      title: 'Shorten the cells where it is not',
      preset: '21-2',
      set: { options: { grading: 1 }, compare: [] },
      view: 'Error',
      text: prose`Back to cubics. On equal cells their order is ${about('0.67', (before) => before.order())}, the power with which the solution starts.`,
      task: prose`Set Grading $r$ to $6$.`,
      change: { options: { grading: 6 } },
      question: prose`Why does the paper choose $r = (M + 1)/\alpha$, which is $6$ here?`,
      answer: prose`The first cell then has the length $N^{-6}$, so its error is of the size $N^{-4}$, like that of the others. The order is ${about('4.0', (_, after) => after.order())}, and the same unknowns give the error ${about('9.2e-6', (_, after) => after.error)}.`,
    },
  ],
};
