import { everyNth } from '../../../discretisation/multigrid/transfer';
import { minus } from '../../../numerics/linalg/vector';
import { readDisk } from '../../../problems/applications/disk';
import { recent } from '../../../support/cache';
import { formatError, formatNumber } from '../../../support/format';
import { warn } from '../../../support/warning';
import { defineApplication } from '../../descriptor/solver';
import { oscillatingDiskDescriptor } from './descriptors';
import { profileFigure, workFigure } from './figures';
import { DISK_ITERATIONS, MOST_PERIODS, type DiskIteration } from './options';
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
import { flowDistance, PeriodicSearch, type DiskSettings } from './periodic';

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
export const oscillatingDisk = defineApplication(oscillatingDiskDescriptor, readDisk, {
  order: () => 1,
  cost(options) {
    const n = 3 * cellsOn(options.level);
    const periods = expectedWork(options, options.iteration) + 20;
    const steps = stepsOn(options.level);
    return { n, entries: 7 * n, bytes: 8 * n * (steps + 100), operations: 400 * n * (steps * periods + 500) };
  },

  solve({ epsilon }, options, monitor) {
    const { level, iteration, tol } = options;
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
    const early = warn(
      'not-converged',
      `This flow is not yet periodic, although a period changes it by only ${formatError(residual)}: it is ${formatNumber(100 * distance, 2)}% away, and its inflow is ${formatNumber(inflowOf(flow))} against ${formatNumber(inflowOf(periodic))}. Set iteration to converged.`,
    );
    const reported = (values: Float64Array): number[] => [...everyNth(values, 2 ** level)];
    return {
      solution: [],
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

export default [oscillatingDisk];
