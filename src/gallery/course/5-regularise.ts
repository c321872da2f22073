import { about, above, prose, type Lesson } from '../lesson';

const BLUR = {
  equation: 'int(exp(-(t-s)^2/0.02)*u(s), s, 0, 1) = f(t)',
  exact: 'sin(pi*t)^2*(1 + sin(4*pi*t)/2)',
  method: 'tikhonov-augmentation',
};
const SMALL = { level: 6, coarse: 6 };

export const lesson: Lesson = {
  id: 'regularise',
  title: 'Why the first kind needs regularising',
  summary:
    'With the unknown under the integral alone, solving means undoing a blur, and that magnifies every error.',
  steps: [
    {
      title: 'A little noise ruins the solution',
      set: { ...BLUR, options: { ...SMALL, noise: 1e-8, alpha: 1e-12 } },
      view: 'Solution',
      text: prose`Here $f$ is $u$ seen through a Gaussian blur. The blur all but wipes out quick wiggles, so undoing it must magnify them enormously. With noise of only $10^{-8}$ that works: the error is ${about('0.001', (before) => before.error)}.`,
      task: prose`Drag the noise $\delta$ up to $0.001$.`,
      change: { options: { noise: 0.001 } },
      question: prose`The data have changed too little to see. Why has the solution not?`,
      answer: prose`Noise holds quick wiggles too, and they are magnified with the rest. The error is now over ${above('50', (_, after) => after.error)}, far more than the solution itself. An equation whose solution does not depend continuously on its data is called ill-posed.`,
    },
    {
      title: 'Ask for a small solution too',
      set: { ...BLUR, options: { ...SMALL, noise: 0.001, alpha: 1e-12 } },
      view: 'Regularisation',
      text: prose`Tikhonov’s method minimises $\|Ku - f\|^2 + \alpha \|u\|^2$. It gives up the components that $K$ shrinks below $\sqrt\alpha$. The Picard plot shows why it must: the data’s coefficients stop falling at the noise, while the singular values go on.`,
      task: prose`Drag $\alpha$ slowly up to $10^{-4}$, and then further.`,
      change: { options: { alpha: 1e-4 } },
      question: prose`Why does the error first fall and then rise?`,
      answer: prose`A larger $\alpha$ lets less noise through, but also less of the solution. At $10^{-4}$ the error is ${about('0.02', (_, after) => after.error)}, where it was over ${above('50', (before) => before.error)}.`,
    },
    {
      title: 'Choosing α without the answer',
      set: { ...BLUR, options: { ...SMALL, noise: 0.001, rule: 'gcv' } },
      view: 'Regularisation',
      text: prose`With real data there is no exact solution to aim at, so a rule must choose. Generalised cross-validation takes the $\alpha$ that would best predict a value left out of the data. It finds $\alpha =$ ${about('7e-6', (before) => before.options.alpha)}, and the error is ${about('0.03', (before) => before.error)}.`,
      task: prose`Raise the noise to $0.05$.`,
      change: { options: { noise: 0.05 } },
      question: prose`Which way does the rule move $\alpha$, and what is lost?`,
      answer: prose`Up, to ${about('5e-4', (_, after) => after.options.alpha)}, and the error grows to ${about('0.1', (_, after) => after.error)}. No rule can bring back detail that the blur has pushed below the noise.`,
    },
  ],
};
