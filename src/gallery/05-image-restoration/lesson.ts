import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '05',
  title: 'Undoing the blur of a picture',
  summary:
    'A Gaussian blur is an integral equation along each row and each column, and noise is magnified in both.',
  steps: [
    {
      title: 'A blur is an integral equation',
      preset: '05-black',
      view: 'Solution',
      text: prose`The paper’s test charts are lost, so this one is a stand-in of ours. A Gaussian blur acts on rows and columns separately, so one equation of the first kind is solved along every row, and then along every column. Quality is measured as PSNR, and higher is better. It rises from ${about('14.8', (before) => before.measures.psnrBlurred)} to ${about('20.2', (before) => before.measures.psnrRestored)} dB.`,
      task: prose`Set Blur $\sigma$ to $0.02$.`,
      change: { options: { sigma: 0.02 } },
      question: prose`There is no noise. Why do the narrow bars not come back?`,
      answer: prose`The blur shrinks a wave of frequency $\omega$ by $e^{-\sigma^2 \omega^2 / 2}$, and the method gives up what is shrunk below $\sqrt{\lambda_1}$. Twice the blur halves the highest frequency that is left. The restoration reaches only ${about('16.9', (_, after) => after.measures.psnrRestored)} dB.`,
    },
    {
      title: 'Noise is magnified twice',
      preset: '05-black',
      view: 'Solution',
      text: prose`With $\lambda_1 = 10^{-6}$, one solve can magnify a wave by up to $1 / (2\sqrt{\lambda_1}) = 500$. On exact data that does no harm, and the PSNR is ${about('20.2', (before) => before.measures.psnrRestored)} dB.`,
      task: prose`Set Noise $\delta$ to $0.001$.`,
      change: { options: { noise: 0.001 } },
      question: prose`The blurred picture looks the same. What has happened to the restored one?`,
      answer: prose`The solve along the columns magnifies what the solve along the rows has already magnified, by up to $500^2$ in all. The PSNR is ${about('−25', (_, after) => after.measures.psnrRestored)} dB: the errors are far larger than the step from black to white.`,
    },
    {
      title: 'Balance noise against blur',
      preset: '05-black-noisy',
      view: 'Regularisation',
      text: prose`The paper’s rule solves for a rising sequence of $\lambda_1$. It takes the last whose picture differs from all sharper ones by no more than noise could explain: see “The balancing rule”. With $\delta = 0.001$ it takes ${about('8.6e-4', (before) => before.options.lambda1)}, and reaches ${about('18.5', (before) => before.measures.psnrRestored)} dB.`,
      task: prose`Set Noise $\delta$ to $0.01$.`,
      change: { options: { noise: 0.01 } },
      question: prose`Which way does the rule move, and does it need the original?`,
      answer: prose`Up, to ${about('0.0086', (_, after) => after.options.lambda1)}, which gives ${about('17.6', (_, after) => after.measures.psnrRestored)} dB. It compares restorations only with each other. But it has a constant that the paper does not give, and we fitted that to our charts.`,
    },
  ],
};
