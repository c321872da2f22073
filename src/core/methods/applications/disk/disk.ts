import { everyNth } from '../../../discretisation/multigrid/transfer';
import { minus } from '../../../numerics/linalg/vector';
import { recent } from '../../../support/cache';
import { formatError, formatNumber } from '../../../support/format';
import { defineExperiment } from '../../descriptor/experiment';
import { byLevel } from '../../descriptor/method';
import { profileFigure, workFigure } from './figures';
import {
  asymptoticInflow,
  cellsOn,
  component,
  DiskGrid,
  F,
  flowNorm,
  G,
  H,
  inflowOf,
  stepsOn,
} from './period';
import {
  DISK_ITERATIONS,
  flowDistance,
  MOST_PERIODS,
  PeriodicSearch,
  type DiskIteration,
  type DiskSettings,
} from './periodic';

interface DiskOptions extends DiskSettings {
  iteration: DiskIteration;
}

/** About how many periods on the finest grid an iteration takes; empirical. */
function expectedWork({ epsilon, residual }: DiskSettings, iteration: DiskIteration): number {
  if (iteration !== 'simulation') return iteration === 'converged' ? 20 : 8;
  return Math.min(MOST_PERIODS, (8 / epsilon) * Math.max(1, Math.log10(1e-3 / residual) ** 2 / 2));
}

/**
 * The time-periodic flow over a torsionally oscillating disk (Schippers 1983, ch. 5), as the fixed point of the map
 * over one period. That map's slowest mode falls by only O(ε²) a period, so a small residual proves little: the
 * published iterations are judged by their distance from a flow that Newton's method has finished.
 */
export const oscillatingDisk = defineExperiment<DiskOptions>({
  kind: 'disk',
  id: 'oscillating-disk',
  name: 'Oscillating disk',
  summary:
    'The periodic flow over a disk that swings about its axis, by nonlinear multigrid on the period map.',
  reference: 'schippers1983',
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
  order: () => 1,
  cost(options) {
    const n = 3 * cellsOn(options.level);
    const periods = expectedWork(options, options.iteration) + 20;
    const steps = stepsOn(options.level);
    return { n, entries: 7 * n, bytes: 8 * n * (steps + 100), operations: 400 * n * (steps * periods + 500) };
  },

  solve(_data, options, monitor) {
    const { epsilon, level, iteration, tol } = options;
    const kept = recent<PeriodicSearch>(3);
    const searchBy = (each: DiskIteration, onWork?: (work: number) => void): PeriodicSearch =>
      kept(each, () => new PeriodicSearch(options, each, onWork));
    const watched = (each: DiskIteration): PeriodicSearch =>
      searchBy(each, (work) => monitor.progress(1 - Math.exp((-2 * work) / expectedWork(options, each))));
    const { flow, work, updates } = monitor.stage('solve', () => watched(iteration));
    const periodic = monitor.stage('estimate', () => watched('converged')).flow;
    const grid = new DiskGrid(epsilon, level);
    const residual = monitor.stage('estimate', () => flowNorm(minus(grid.period(flow), flow)));
    const distance = flowDistance(flow, periodic);
    const early = `This flow is not yet periodic, although a period changes it by only ${formatError(residual)}: it is ${formatNumber(100 * distance, 2)}% away, and its inflow is ${formatNumber(inflowOf(flow))} against ${formatNumber(inflowOf(periodic))}. Set iteration to converged.`;
    const reported = (values: Float64Array): number[] => [...everyNth(values, 2 ** level)];
    return {
      n: 3 * grid.cells,
      nonzeros: 21 * grid.cells,
      converged: distance <= tol,
      warnings: distance <= tol ? [] : [early],
      account: `${DISK_ITERATIONS[iteration]}, on ${grid.cells} cells with ${grid.steps} steps a period`,
      measures: [
        { name: 'inflow', label: 'Inflow', value: inflowOf(flow) },
        ...(iteration === 'converged'
          ? []
          : [{ name: 'periodicInflow', label: 'Periodic inflow', value: inflowOf(periodic) }]),
        { name: 'asymptoticInflow', label: 'Series for small ε', value: asymptoticInflow(epsilon) },
        { name: 'work', label: 'Work', value: work, unit: 'periods' },
        { name: 'residual', label: 'Change in a period', value: residual },
      ],
      curves: {
        variable: 'z',
        points: reported(grid.z),
        values: {
          f: reported(component(flow, F)),
          g: reported(component(flow, G)),
          h: reported(component(flow, H)),
        },
      },
      artifacts: {
        iterations:
          updates.length > 1
            ? [
                {
                  label:
                    iteration === 'simulation' ? 'Change in a period' : 'Distance from the periodic flow',
                  residuals: updates,
                },
              ]
            : [],
        figures: [profileFigure(grid, epsilon, flow), workFigure(searchBy)],
      },
    };
  },
});
