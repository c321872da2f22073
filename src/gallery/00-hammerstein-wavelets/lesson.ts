import { about, prose, type Lesson } from '../lesson';

const AUGMENTATION = { method: 'wavelet-augmentation', compare: [] };

export const lesson: Lesson = {
  id: '00',
  title: 'Wavelets for a nonlinear equation',
  summary:
    'Expand the nonlinear term, so that one sparse matrix serves every step. Then solve on a coarse level only.',
  steps: [
    {
      title: 'Solve for the nonlinear term',
      preset: '00-4.8',
      set: { options: { compress: false } },
      view: 'Matrix',
      matrix: { id: 'K' },
      text: prose`In Example 4.8 the integral acts on $\cos u$, so it is not linear in $u$. The paper expands $z = \cos u$ in wavelets instead. Then $z = \cos(f + Kz)$, where $K$ is linear and has a matrix, and $u = f + Kz$. With all entries the error is ${about('3.9e-6', (before) => before.error)}.`,
      task: prose`Switch Compress on.`,
      change: { options: { compress: true } },
      question: prose`Why can a nonlinear equation be compressed like a linear one?`,
      answer: prose`The wavelets stand directly under $K$, so their vanishing moments still act. The cosine comes afterwards, point by point. ${about('19', (before, after) => (100 * after.nonzeros) / before.nonzeros)}% of the entries are kept, and the error is ${about('4.0e-6', (_, after) => after.error)}.`,
    },
    {
      title: 'One matrix serves every step',
      preset: '00-4.8',
      view: 'Error',
      text: prose`$K$ is assembled once. Newton’s method then only renews the slope of the cosine at each point. In “Residual by iteration” it takes ${about('5', (before) => before.steps)} steps, and each gains more digits than the last until rounding stops it.`,
      task: prose`Under More options, set Jacobian to Frozen.`,
      change: { options: { solver: 'frozen' } },
      question: prose`What changes: the path, or the answer?`,
      answer: prose`Only the path. With the slopes of the first guess, each step gains about the same factor, and it takes ${about('28', (_, after) => after.steps)} steps. The equations are the same, so the error is still ${about('4.0e-6', (_, after) => after.error)}.`,
    },
    {
      title: 'Add the levels one by one',
      preset: '00-4.8',
      set: { ...AUGMENTATION, options: { level: 6, coarse: 3 } },
      view: 'Solution',
      text: prose`Multilevel augmentation solves on the coarse level $k = 3$ only. For each finer level it reads the fine coefficients off the right side of $z = \cos(f + Kz)$, and then solves again for the coarse ones. Play “Augmentation, step by step”. The error ends at ${about('6.9e-5', (before) => before.error)}.`,
      task: prose`Raise Level $n$ to $8$, and play it again.`,
      change: { options: { level: 8 } },
      question: prose`No larger system is solved. Do the new levels still gain a factor $4$ each?`,
      answer: prose`Yes: the two gain a factor of ${about('16', (before, after) => before.error / after.error)}. The integral smooths, so fine detail hardly feeds back on itself, and needs no solve.`,
    },
    {
      title: 'The coarse level must be large enough',
      preset: '00-3.9',
      set: { ...AUGMENTATION, options: { level: 8, coarse: 3 } },
      view: 'Error',
      text: prose`The kernel $|t - s|^{-1/2}$ of Example 3.9 smooths less than a logarithm. With $k = 3$ the error is ${about('1.2e-4', (before) => before.error)}, and a warning says that most of it comes from augmentation.`,
      task: prose`Raise Coarse level $k$ to $5$.`,
      change: { options: { coarse: 5 } },
      question: prose`The finest level is the same. Why does the error fall?`,
      answer: prose`Levels $4$ and $5$ still feed back on themselves too strongly for a single update. Now they are solved for, and the error is ${about('2.1e-5', (_, after) => after.error)}. The “auto” button looks for a $k$ that keeps the order.`,
    },
  ],
};
