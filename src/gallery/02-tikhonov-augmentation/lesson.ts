import { about, above, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '02',
  title: 'Choosing α from the noise level',
  summary:
    'A rule that needs the size of the noise but not the smoothness of the solution, and a solver that makes it cheap.',
  steps: [
    {
      title: 'The rule finds the rate by itself',
      preset: '02-1',
      set: { options: { level: 7, noise: 1e-3 } },
      view: 'Regularisation',
      text: prose`The paper’s rule measures how fast the solution $u_\alpha$ changes with $\alpha$: $g(\alpha) = \alpha^{3/2} \|du_\alpha / d\alpha\|$. It takes the first $\alpha$ with $g(\alpha) = 3\delta$, as “The a posteriori rule” shows. In Example 1 with $\delta = 10^{-3}$, that is ${about('0.013', (before) => before.options.alpha)}, and the error is ${about('0.029', (before) => before.error)}.`,
      task: prose`Set Noise $\delta$ to $10^{-6}$.`,
      change: { options: { noise: 1e-6 } },
      question: prose`The data are a thousand times better. How much better is the solution?`,
      answer: prose`About ${about('100', (before, after) => 10 * Math.round(before.error / after.error / 10))} times. That is the rate $\delta^{2/3}$, the best that Tikhonov’s method can promise. It needs a smooth solution, and the rule was not told that this one is.`,
    },
    {
      title: 'Why it pays to know the noise',
      preset: '02-wave',
      set: { options: { level: 7, rule: 'gcv' } },
      view: 'Regularisation',
      text: prose`Here we have added a slow wave to the data of Example 2, in place of white noise. Cross-validation does not know $\delta$. It takes whatever is smooth for signal, so it hardly regularises, and the error is over ${above('100', (before) => before.error)}.`,
      task: prose`Set Rule to A posteriori.`,
      change: { options: { rule: 'a-posteriori' } },
      question: prose`Why does the wave not mislead this rule?`,
      answer: prose`It assumes only that the noise is no larger than $\delta$, whatever its shape. It takes $\alpha =$ ${about('0.007', (_, after) => after.options.alpha)}, and the error is ${about('0.014', (_, after) => after.error)}. The price is caution: in “Error against α” it lies to the right of the lowest point.`,
    },
    {
      title: 'Each trial needs only a small solve',
      preset: '02-2',
      set: { options: { level: 8, coarse: 5 } },
      view: 'Regularisation',
      text: prose`The rule tries many values of $\alpha$, and each needs the matrix $\alpha I + K^*K$. Augmentation factors only its block of the levels up to $k$, and treats the rest as $\alpha I$. With $k = 5$ and ${about('512', (before) => before.n)} unknowns, the error is ${about('0.0162', (before) => before.error)}.`,
      task: prose`Lower Coarse level $k$ to $2$, a block of $8$ unknowns.`,
      change: { options: { coarse: 2 } },
      question: prose`Why is nothing lost, and when would something be?`,
      answer: prose`The error is still ${about('0.0162', (_, after) => after.error)}. A smooth kernel all but wipes out fine wavelets, so on them $K^*K$ is tiny beside $\alpha$. That fails once $\alpha$ is as tiny: see “Augmentation against the direct solve”.`,
    },
  ],
};
