import { about, prose, type Lesson } from '../lesson';

export const lesson: Lesson = {
  id: '04',
  title: 'Learning a system from one record',
  summary:
    'Find the kernels of a nonlinear system from its input and output, with a penalty for each kernel.',
  steps: [
    {
      title: 'A good fit is not a good model',
      preset: '04-oscillator',
      set: { options: { order: 1 } },
      view: 'Solution',
      text: prose`Now the kernel is the unknown. A nonlinear oscillator was driven by one weak input $u$, and we fit $v(t) = \int h_1(\xi)\,u(t - \xi)\,d\xi$ to its output. In “The record that was fitted” the curves coincide. Yet “Prediction for u₂”, a stronger input, has the relative error ${about('0.11', (before) => before.measures.e2)}. The length of the record is our guess: the paper gives none.`,
      task: prose`Set Order $\nu$ to $3$.`,
      change: { options: { order: 3 } },
      question: prose`The fit could hardly improve. Why does the prediction?`,
      answer: prose`The new kernels act on products of two and of three past inputs. Such terms are small for a weak input and matter for a strong one, and no linear model has them. The error for $u_2$ falls to ${about('0.057', (_, after) => after.measures.e2)}.`,
    },
    {
      title: 'Noise goes into the kernels',
      preset: '04-oscillator',
      view: 'Solution',
      text: prose`Finding the kernels is an equation of the first kind, so each has a Tikhonov penalty $\lambda_n \|h_n\|^2$. With exact data the $\lambda_n$ can be tiny. “First kernel” then follows the impulse response, and the error for $u_2$ is ${about('0.057', (before) => before.measures.e2)}.`,
      task: prose`Set Noise $\delta$ to $0.1$.`,
      change: { options: { noise: 0.1 } },
      question: prose`Why is the prediction so much worse than the data?`,
      answer: prose`Penalties this small let the kernels bend to the noise, and one record cannot tell which kernel should do what. A stronger input then magnifies the mistakes of the higher kernels most. The error for $u_2$ is now ${about('0.65', (_, after) => after.measures.e2)}.`,
    },
    {
      title: 'One parameter for each kernel',
      preset: '04-oscillator',
      set: { options: { noise: 0.1, lambda: 0.3, lambda2: 0.3, lambda3: 0.3 } },
      view: 'Solution',
      text: prose`Here all three parameters are $0.3$. That tames the higher kernels, but look at “First kernel”: it is pressed almost flat. The error for $u_2$ is still ${about('0.59', (before) => before.measures.e2)}.`,
      task: prose`Set $\lambda_1$ to $0.006$, and leave the others.`,
      change: { options: { lambda: 0.006 } },
      question: prose`Why should the first kernel be penalised less?`,
      answer: prose`It carries most of the output, so the record says most about it. The error for $u_2$ falls to ${about('0.22', (_, after) => after.measures.e2)}, and that for $u_1$ from ${about('0.81', (before) => before.measures.e1)} to ${about('0.09', (_, after) => after.measures.e1)}. Separate parameters are the paper’s main idea.`,
    },
  ],
};
