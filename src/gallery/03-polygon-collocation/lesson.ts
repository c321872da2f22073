import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '03',
  title: 'Wavelets on triangles',
  summary:
    'Vanishing moments make a matrix sparse in two variables too, if the rule knows which cells are neighbours.',
  steps: [
    {
      title: 'Drop the far pairs',
      preset: '03-4.20',
      set: { options: { compress: false } },
      view: 'Matrix',
      text: prose`The kernel is $1/|x - y|$ on a triangle. Each level cuts every cell into four, and adds nine wavelets on it that cancel $1$, $x_1$ and $x_2$. The Basis tab shows them. With ${about('768', (before) => before.n)} unknowns and all entries, the error is ${about('1.85e-3', (before) => before.error)}.`,
      task: prose`Switch Compress on, and point at some entries to see their two supports.`,
      change: { options: { compress: true } },
      question: prose`Which entries are kept, and what does dropping the others cost?`,
      answer: prose`Those whose supports overlap or lie close together, ${about('42', (_, after) => 100 * after.measures.rate)}% in all. Between the others the kernel is nearly linear, and cancels. The error is still ${about('1.85e-3', (_, after) => after.error)}. The share falls with each further level.`,
    },
    {
      title: 'Neighbours across an edge',
      preset: '03-copied',
      set: { compare: [] },
      view: 'Matrix',
      text: prose`A polygon is cut into triangles, here two. It is tempting to copy one triangle’s pattern to every pair of them. We made this example to show that mistake. Its error is ${about('9.6e-3', (before) => before.error)}.`,
      task: prose`Set Rule to Strategy $2$, which measures true distances.`,
      change: { options: { rule: 'strategy-2' } },
      question: prose`What did the copied pattern miss?`,
      answer: prose`Cells that touch across the shared edge can have quite different places in their own triangles. The copy took them for far apart, and dropped large entries. With true distances the error is ${about('5.2e-3', (_, after) => after.error)}.`,
    },
    {
      title: 'Solve level by level',
      preset: '03-4.29',
      view: 'Spectrum',
      text: prose`The thesis eliminates on the levels up to $k$ only, and sweeps over the finer ones with plain updates. With $k = 3$ they converge, as “Sweeps from each coarse level” shows, and the error is again ${about('1.85e-3', (before) => before.error)}.`,
      task: prose`Lower Coarse $k$ to $2$.`,
      change: { options: { coarse: 2 } },
      refusal: 'diverge',
      question: prose`Why do the sweeps now diverge?`,
      answer: prose`The operator has an eigenvalue just below $1$, and level $2$ puts it just above: see “The eigenvalue nearest $1$”. The correction divides by $1$ minus that eigenvalue, so it has the wrong sign, and adds to the error.`,
    },
  ],
};
