import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '12',
  title: 'A boundary value problem with an integral',
  summary:
    'Solve for the highest derivative, grade the mesh at both ends, and integrate the singular factor exactly.',
  steps: [
    {
      title: 'The singularity hides in a derivative',
      preset: '12-7.1-basic',
      set: { options: { grading: 1 }, compare: [] },
      view: 'Solution',
      text: prose`The unknown is $u''$, a straight piece on each cell. Integrating it twice, with the boundary conditions, gives $u$. In “The solution and its derivatives, above the mesh”, $u$ looks smooth, but $u''$ has a square root at each end. On equal cells the error of $u$ is ${about('2.3e-4', (before) => before.error)}.`,
      task: prose`Raise Cells $2N$ from $16$ to $32$.`,
      change: { options: { cells: 32 } },
      question: prose`Straight pieces should gain at least a factor $4$. Do they?`,
      answer: prose`No, they gain ${about('2.8', (before, after) => before.error / after.error)}. On an end cell of length $h$ they miss $u''$ by a multiple of $\sqrt h$. Integrated over that cell it is $h^{1.5}$, and the boundary conditions pass it on to all of $u$.`,
    },
    {
      title: 'Grade both ends',
      preset: '12-7.1-basic',
      set: { options: { cells: 64, grading: 1 }, compare: [] },
      view: 'Error',
      text: prose`The integral runs over the whole interval, so both ends are singular, and the mesh is graded towards both. The end cells then allow the order $1.5r$. With $r = 1$ the error is ${about('2.9e-5', (before) => before.error)}.`,
      task: prose`Set Grading $r$ to $2.4$.`,
      change: { options: { grading: 2.4 } },
      question: prose`Is the order now $1.5 \cdot 2.4 = 3.6$?`,
      answer: prose`No. It is ${about('2.44', (_, after) => after.order())}, where theory gives $2.5$, and the error is ${about('3.9e-7', (_, after) => after.error)}. Something else sets the limit. Under the integral, $u$ is replaced by a line through two nodes on each cell, before $|t - s|^{-1/2}$ is integrated against it.`,
    },
    {
      title: 'One more node for the integral',
      preset: '12-7.1-basic',
      set: { options: { cells: 64, grading: 2.4 }, compare: [] },
      view: 'Error',
      text: prose`The nodes of the integral need not be the collocation points. With two of each there are ${about('128', (before) => before.n)} unknowns, and the order is ${about('2.44', (before) => before.order())}.`,
      task: prose`Set Nodes $m_1$ to $3$.`,
      change: { options: { interpolation: 3 } },
      question: prose`What does the third node gain, and how many unknowns does it cost?`,
      answer: prose`The order rises to ${about('3.41', (_, after) => after.order())}, near the $3.5$ of theory, with the same ${about('128', (_, after) => after.n)} unknowns. $u$ is a cubic on each cell, known everywhere once $u''$ is. A line threw part of that away, and a parabola keeps more.`,
    },
  ],
};
