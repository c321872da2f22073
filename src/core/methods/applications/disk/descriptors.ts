import { describeApplication } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { DISK_ITERATIONS, MOST_PERIODS, type DiskIteration } from './options';
import type { DiskSettings } from './periodic';

interface DiskOptions extends DiskSettings {
  iteration: DiskIteration;
}

export const oscillatingDiskDescriptor = describeApplication<DiskOptions>({
  kind: 'disk',
  id: 'oscillating-disk',
  name: 'Oscillating disk',
  summary:
    'The periodic flow over a disk that swings about its axis, by nonlinear multigrid on the period map.',
  reference: 'schippers1983',
  family: 'applications/disk',
  colour: 'blue',
  formula: String.raw`\begin{aligned} f_t &= \varepsilon\left(\tfrac{\varepsilon}{2} f_{zz} + 2h f_z - f^2 + g^2\right) \\ g_t &= \varepsilon\left(\tfrac{\varepsilon}{2} g_{zz} + 2h g_z - 2fg\right) \\ h_z &= f, \quad g(0,t) = \sin t \end{aligned}`,
  options: {
    epsilon: {
      type: 'number',
      label: 'Amplitude ε',
      help: 'The disk’s top angular speed over its frequency. The smaller it is, the more periods the outer flow needs to settle.',
      default: 0.1,
      min: 0.02,
      max: 1,
      slider: { log: true },
    },
    level: {
      type: 'number',
      label: 'Level n',
      help: 'The grid has 20·2ⁿ cells, and a period 8·2ⁿ steps. The monograph takes level 3.',
      default: 2,
      min: 0,
      max: 6,
      integer: true,
      slider: { max: 5 },
    },
    iteration: {
      type: 'choice',
      label: 'Iteration',
      help: 'Methods A and B stop where the monograph stops them. Their distance from the periodic flow is measured, and reported.',
      default: 'converged',
      choices: DISK_ITERATIONS,
    },
    tol: {
      type: 'number',
      label: 'Tolerance',
      help: 'A flow counts as periodic when g and h are this near, relatively, to the periodic flow of the same grid.',
      default: 1e-3,
      min: 1e-6,
      max: 1e-2,
      slider: { log: true },
      advanced: true,
    },
    residual: {
      type: 'number',
      label: 'Residual of method A',
      help: `Method A stops when a period changes the flow by less than this, or after ${MOST_PERIODS} periods.`,
      default: 5e-5,
      min: 1e-9,
      max: 1e-2,
      slider: { log: true },
      advanced: true,
    },
  },
  refinement: { ...byLevel, first: 1 },
});
