import type { Vector } from '../../../numerics/linalg/vector';
import { attempt, Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import type { FigureArtifact, FigureFrame, FigureSeries } from '../../descriptor/figure';
import { DISK_ITERATIONS, type DiskIteration } from './options';
import { component, F, G, H, inflowOf, type DiskGrid } from './period';
import type { PeriodicSearch } from './periodic';

const MOST_FRAMES = 32;

/** The flow at evenly spaced times of one period, from t = 0 to 2π. */
function snapshots(grid: DiskGrid, flow: Vector): Vector[] {
  const flows = [flow];
  grid.period(flow, (next) => flows.push(next));
  return flows.filter((_, k) => k % Math.ceil(grid.steps / MOST_FRAMES) === 0);
}

/** What the disk does at a phase of its swing, in turns. */
function describePhase(phase: number): string {
  const speed = Math.sin(2 * Math.PI * phase);
  const motion =
    Math.abs(speed) < 1e-9
      ? 'is at rest, and reverses'
      : `turns ${speed > 0 ? 'forwards' : 'backwards'} at ${formatNumber(Math.abs(speed), 2)} of its top speed`;
  return `t = ${(2 * phase).toFixed(2)}π: the disk ${motion}`;
}

export function profileFigure(grid: DiskGrid, epsilon: number, flow: Vector): FigureArtifact {
  // The wall itself has no place on a logarithmic axis.
  const profile = (label: string, values: Vector, unit: number): FigureSeries => ({
    label,
    x: [...grid.z.subarray(1)],
    y: Array.from(values.subarray(1), (value) => value / unit),
  });
  return {
    id: 'profiles',
    view: 'Solution',
    title: 'Velocity through one period',
    caption:
      'The swirl stays in a layer of thickness ε. It flings fluid outwards in both halves of the swing, and so draws a steady inflow from far away.',
    draw() {
      const frames = snapshots(grid, flow).map((each, k, all): FigureFrame => ({
        label: describePhase(k / (all.length - 1)),
        series: [
          profile('swirl g', component(each, G), 1),
          profile('outflow f/ε', component(each, F), epsilon),
          profile('inflow h/ε', component(each, H), epsilon),
        ],
      }));
      return {
        x: { title: 'height z above the disk', log: true },
        y: { title: 'velocity' },
        series: [],
        frames: frames.slice(0, -1),
      };
    },
  };
}

export function workFigure(searchBy: (iteration: DiskIteration) => PeriodicSearch): FigureArtifact {
  return {
    id: 'work',
    view: 'Solution',
    title: 'Inflow against work',
    caption:
      'For small ε the outer flow needs hundreds of periods to settle, and method A stops long before. Multigrid spends most of those periods on the coarsest grid.',
    draw() {
      const series = (Object.keys(DISK_ITERATIONS) as DiskIteration[]).map((iteration): FigureSeries => {
        const search = attempt(() => searchBy(iteration));
        if (search instanceof Failure)
          return { label: `${DISK_ITERATIONS[iteration]}: diverges`, x: [1], y: [null] };
        return {
          label: DISK_ITERATIONS[iteration],
          x: search.trace.map(({ work }) => work),
          y: search.trace.map(({ inflow }) => inflow),
          style: search.trace.length > 30 ? 'line' : 'marked',
        };
      });
      const works = series.flatMap(({ x }) => x);
      const periodic = inflowOf(searchBy('converged').flow);
      const ends = [Math.min(...works), Math.max(...works)];
      return {
        x: { title: 'work, in periods on the finest grid', log: true },
        y: { title: 'inflow h(ℓ) at t = 0' },
        series: [...series, { label: 'periodic flow', x: ends, y: [periodic, periodic], style: 'guide' }],
      };
    },
  };
}
