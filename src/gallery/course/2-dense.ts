import { about, prose, type Lesson } from '../lesson';

const nystrom = (equation: string, level = 5) => ({ equation, method: 'nystrom', options: { level } });
const LOG = 'u(t) - int(log(abs(t-s))*u(s), s, 0, 1) = 1';

export const lesson: Lesson = {
  id: 'dense',
  title: 'Why its matrix is dense',
  summary:
    'A quadrature rule turns the equation into a linear system in which every unknown meets every other.',
  steps: [
    {
      title: 'From an integral to a sum',
      set: nystrom('u(t) - int(exp(-t*s)*u(s), s, 0, 1)/2 = 1', 3),
      view: 'Matrix',
      text: prose`Replace the integral by a sum over $N$ points $s_j$, and ask for the equation at the same points. Row $i$ of the matrix holds the weights of $K(t_i, s_j)\,u(s_j)$. With $N =$ ${about('16', (before) => before.n)} it has ${about('256', (before) => before.nonzeros)} entries. Point at some: none is zero.`,
      task: prose`Raise the level from $3$ to $4$.`,
      change: { options: { level: 4 } },
      question: prose`$N$ has doubled. What has the number of entries done?`,
      answer: prose`It has grown ${about('4', (before, after) => after.nonzeros / before.nonzeros)} times. A derivative links a point to its neighbours, but an integral links it to the whole interval, so there are $N^2$ entries.`,
    },
    {
      title: 'Far entries are not small',
      set: nystrom(LOG),
      view: 'Matrix',
      text: prose`This kernel is infinite on the diagonal, so that is where the matrix is brightest. But it fades slowly: most of each row’s weight lies far away. The solution has $u(0) =$ ${about('0.57', (before) => before.at(0))}.`,
      task: prose`Cut the kernel off beyond $|t - s| = 0.1$: multiply it by $\texttt{step(0.1 - abs(t-s))}$.`,
      change: { equation: 'u(t) - int(step(0.1 - abs(t-s))*log(abs(t-s))*u(s), s, 0, 1) = 1' },
      question: prose`The matrix is now a band. Is the solution nearly the same?`,
      answer: prose`No: $u(0)$ has become ${about('0.78', (_, after) => after.at(0))}. Each dropped entry was small, but there were very many, and all had the same sign.`,
    },
    {
      title: 'What density costs',
      set: nystrom(LOG, 7),
      view: 'Error',
      text: prose`The plot of entries against $N$ has the slope ${about('2.00', (before) => before.growth())}, and elimination takes about $\tfrac23 N^3$ operations.`,
      task: prose`Type $15$ for the level.`,
      change: { options: { level: 15 } },
      refusal: 'would need',
      question: prose`Why does the explorer not even start?`,
      answer: prose`Each entry takes $8$ bytes, and $8N^2$ bytes do not fit in memory. The next lesson solves this very size, by changing the basis rather than the kernel.`,
    },
  ],
};
