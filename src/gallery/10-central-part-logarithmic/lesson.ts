import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '10',
  title: 'A kernel that is singular at its edges',
  summary: 'A change of variable removes the singular edges, and exact weights take care of the logarithm.',
  steps: [
    {
      title: 'Remove an edge',
      preset: '10-5',
      set: { options: { leftFlatness: 1 }, compare: [] },
      view: 'Matrix',
      text: prose`The paper’s kernel is $\log|x - y|\;y^{-3/4} (1 - y)^{-3/4}$, infinite on the diagonal and along two edges. A substitution $y = \varphi(\tau)$ has so far treated the right edge only, so the matrix fades towards that side alone. The error is ${about('0.4', (before) => before.error)}.`,
      task: prose`Set Smoothing $p_0$ to $17$.`,
      change: { options: { leftFlatness: 17 } },
      question: prose`The factor $y^{-3/4}$ is still there. Why is the left edge now zero?`,
      answer: prose`The substitution brings the factor $\varphi'$. With $\varphi \sim \tau^{17}$, the product $\varphi^{-3/4} \varphi'$ starts like $\tau^{13/4}$. Only the logarithm stays singular, and the error is ${about('2.1e-4', (_, after) => after.error)}.`,
    },
    {
      title: 'Integrate the logarithm exactly',
      preset: '10-5',
      set: { options: { stencil: 2 }, compare: [] },
      view: 'Error',
      text: prose`On each cell, all but the logarithm is replaced by the polynomial through the $m$ nearest knots. The logarithm is integrated against that polynomial exactly. This is called product integration. With $m = 2$ the order is ${about('2.0', (before) => before.order())}.`,
      task: prose`Raise Stencil $m$ to $4$. The smoothing follows by itself.`,
      change: { options: { stencil: 4 } },
      question: prose`Does the singular diagonal limit the order?`,
      answer: prose`No: the order is now ${about('4.0', (_, after) => after.order())}. The logarithm is never interpolated, so only the smoothness of the rest counts. There is still one unknown for each knot.`,
    },
    {
      title: 'A stronger edge needs a flatter map',
      preset: '10-5',
      set: { compare: [] },
      view: 'Mesh',
      text: prose`For an edge like $y^{-\lambda_0}$, the theory asks for $p_0 > m / (1 - \lambda_0)$. With $m = 4$ and $\lambda_0 = 0.75$ the method takes $p_0 =$ ${about('17', (before) => before.options.leftFlatness)}. “The change of variable” shows where the knots go.`,
      task: prose`Set $\lambda_0$ to $0.9$.`,
      change: { parameters: { lambda0: 0.9 } },
      question: prose`What happens to the knots, and what would happen at $\lambda_0 = 1$?`,
      answer: prose`$p_0$ rises to ${about('41', (_, after) => after.options.leftFlatness)}, so more of them crowd at the left end, and fewer are left for the middle. The error grows from ${about('2.1e-4', (before) => before.error)} to ${about('1e-3', (_, after) => after.error)}. At $\lambda_0 = 1$ the kernel has no integral, and no $p_0$ is enough.`,
    },
  ],
};
