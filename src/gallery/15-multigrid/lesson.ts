import { about, prose, type Lesson } from '../lesson';

const MILD = { parameters: { lambda: 10 }, compare: [] };

export const lesson: Lesson = {
  id: '15',
  title: 'Multigrid, from a kernel to an aerofoil',
  summary:
    'Smooth the error, and pass the rest to coarser grids. The same idea solves flows round a wing and over a disk.',
  steps: [
    {
      title: 'One cycle',
      preset: '15-2.5.1',
      set: { ...MILD, options: { level: 5, steps: 1 } },
      view: 'Solution',
      text: prose`The step $u \leftarrow Ku + g$ multiplies the error by $K$, which leaves only its smooth part. A coarser grid can find that part, and it uses a still coarser one in the same way. Play “One cycle, step by step”. After one cycle, the error is ${about('0.048', (before) => before.error)}.`,
      task: prose`Under More options, set Steps to $2$.`,
      change: { options: { steps: 2 } },
      question: prose`Would many more cycles be worth their cost?`,
      answer: prose`No. The error is now ${about('0.0035', (_, after) => after.error)}, and most of it is that of the trapezoidal rule on this grid. Two cycles cost a few products with the matrix, where elimination costs $\tfrac23 N^3$ operations.`,
    },
    {
      title: 'A finer grid converges faster',
      preset: '15-2.5.1',
      set: { ...MILD, options: { level: 5 } },
      view: 'Error',
      text: prose`Now the cycles run to rounding level. On $32$ cells each multiplies the residual by ${about('0.007', (before) => before.contraction)}, and “Residual by iteration” shows ${about('7', (before) => before.steps)} of them.`,
      task: prose`Raise Level $n$ to $8$.`,
      change: { options: { level: 8 } },
      question: prose`Why does the larger system need fewer cycles?`,
      answer: prose`A cycle misses only what the next coarser grid gets wrong about a smooth function, and that falls like $h^2$. The factor is now ${about('1.5e-4', (_, after) => after.contraction)}, and ${about('4', (_, after) => after.steps)} cycles are enough.`,
    },
    {
      title: 'A strong kernel tells schemes apart',
      preset: '15-2.5.1',
      set: { compare: [] },
      view: 'Spectrum',
      text: prose`At $\lambda = 100$ the smoothing step makes a smooth error far larger, and the coarse grids must undo that. The scheme of Hemker and Schippers still gains the factor ${about('0.007', (before) => before.contraction)} in each cycle. Compare its plot of the reduction factor with Hackbusch’s.`,
      task: prose`Set Scheme to Hackbusch.`,
      change: { options: { scheme: 'hackbusch' } },
      refusal: 'diverged',
      question: prose`Why does this scheme diverge on the same grids?`,
      answer: prose`The coarser grids are solved only roughly, by cycles of their own. In Hackbusch’s scheme their mistakes are multiplied by the size of $K$ on each level. The other scheme is arranged to avoid that factor. A finer coarsest grid is the other cure.`,
    },
    {
      title: 'The sharp edge of an aerofoil',
      preset: '15-4.5-II',
      set: { options: { level: 6, relaxation: 'jacobi' } },
      view: 'Error',
      text: prose`The flow round an aerofoil solves an equation of the second kind on its contour. The Solution tab shows the streamlines. At the sharp trailing edge the integral does not smooth. With the plain step, here called Jacobi, “Residual by iteration” shows ${about('15', (before) => before.steps)} cycles.`,
      task: prose`Set Relaxation to Paired Jacobi.`,
      change: { options: { relaxation: 'paired-jacobi' } },
      question: prose`Which unknowns are paired, and why?`,
      answer: prose`Those of two panels that face each other across the thin tail. Each feels the other almost fully, which shows as a second diagonal in the Matrix tab. Solving for both at once takes ${about('8', (_, after) => after.steps)} cycles.`,
    },
    {
      title: 'A small residual can mislead',
      preset: '15-disk',
      set: { options: { iteration: 'simulation' } },
      view: 'Solution',
      text: prose`A disk swings to and fro in a fluid, and draws a steady inflow. Play “Velocity through one period”. Let $K$ advance the flow by one period, so that the periodic flow solves $v = Kv$. Method A repeats $K$ until little changes. It stops after ${about('74', (before) => before.measures.work)} periods, with the inflow ${about('0.0236', (before) => before.measures.inflow)}.`,
      task: prose`Set Iteration to “Multigrid, finished by Newton”.`,
      change: { options: { iteration: 'converged' } },
      question: prose`Had method A reached the periodic flow?`,
      answer: prose`No: the inflow is ${about('0.0256', (_, after) => after.measures.inflow)}. The outer flow settles so slowly that one period changes little, even far from the end. That slow part is smooth, so coarse grids find it, for the work of ${about('13', (_, after) => after.measures.work)} fine periods in all. The finish by Newton’s method is ours.`,
    },
  ],
};
