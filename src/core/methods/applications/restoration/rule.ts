// Rule 6.1 of Liu, Shen, Xu and Yang (2015): a balancing principle for λ₁, and the level that goes with it.
import { clamp } from '../../../numerics/approximation/interval';
import { addScaled, maxDistance, maxNorm, norm2, scale } from '../../../numerics/linalg/vector';
import { busiestRegion, crop, separably, type Channel } from '../../../problems/applications/image/channel';
import { sampling } from '../../../problems/applications/image/sampling';
import {
  alongAxes,
  asMap,
  decibels,
  nodesAlong,
  type Axes,
  type Scene,
} from '../../../problems/applications/image/scene';
import type { Subject } from '../../../problems/applications/image/subject';
import { perObject } from '../../../support/cache';
import { coupledSystem, type CoupledSystem } from './system';

/** On a picture with more cells a side than the paper's, the rule looks only at a square of 80: 60σ by default. */
const [MOST_WHOLE_CELLS, PART_CELLS] = [128, 80];
/** Exact data still carry the error of the discretisation, and δ = 0 would leave the rule no grid. */
const LEAST_NOISE = 1e-6;
/** Small enough to fit a blurred picture, and too large to fit noise. */
const FITTING_LAMBDA = 1e-4;
const MOST_SCORED = 600;

/** The part of the data that the rule works on: where they vary most, in the channel that varies most. */
export interface Sample {
  scene: Scene;
  channel: number;
  data: Channel;
  axes: Axes;
  /** Its first cell, across and down. */
  corner: number[];
  isWhole: boolean;
  systems: (CoupledSystem | null)[];
}

/** The axes of that part. An axis that is taken whole stays the same object. */
export function triedAxes(axes: Axes): Axes {
  if (axes.includes(null) || axes.every((axis) => axis!.cells <= MOST_WHOLE_CELLS)) return axes;
  return axes.map((axis) =>
    axis && axis.cells > PART_CELLS
      ? { ...axis, cells: PART_CELLS, sigma: (axis.sigma * axis.cells) / PART_CELLS, edges: 'open' }
      : axis,
  );
}

export function sampleOf(scene: Scene): Sample {
  const axes = triedAxes(scene.axes);
  const { channel, region, data } = scene.channels
    .map((_, channel) => {
      const whole = scene.data(channel);
      const region = busiestRegion(whole, axes.map(nodesAlong), 2);
      return { channel, region, data: crop(whole, region) };
    })
    .reduce((best, next) => (next.region.activity > best.region.activity ? next : best));
  return {
    scene,
    channel,
    data,
    axes,
    corner: [region.left / 2, region.top / 2],
    isWhole: axes.every((axis, k) => axis === scene.axes[k]),
    systems: axes.map((axis) => axis && coupledSystem(axis)),
  };
}

/** The width of what no blurred picture explains in the data: noise, rounding, or detail finer than the blur. */
export function estimateNoise({ scene, data, axes, systems }: Sample): number {
  const fits = alongAxes(axes, (_, k) => {
    const solver = systems[k]!.factor(FITTING_LAMBDA, 0);
    return (h) => addScaled(h.slice(), Math.sqrt(FITTING_LAMBDA), solver(h).x);
  });
  const misfit = addScaled(
    Float64Array.from(data.values),
    -1,
    Float64Array.from(separably(data, fits).values),
  );
  // Uniform noise is √12 standard deviations wide. The rule needs a bound, so a rare larger misfit counts too.
  const width = Math.max(norm2(misfit) * Math.sqrt(12 / misfit.length), maxNorm(misfit));
  return clamp(width, scene.quantum, 1);
}

/** λᵢ = ρδq₀ⁱ, up to the first above 1. */
export function ruleGrid(noise: number, { rho, q0 }: { rho: number; q0: number }): number[] {
  const grid = [rho * Math.max(noise, LEAST_NOISE)];
  while (grid.at(-1)! <= 1) grid.push(grid[0] * q0 ** grid.length);
  return grid;
}

/** The least n with n·4⁻ⁿ ≤ min(√λ, δ√λ, λ^(3/2)/2c₀)/(√λ + M/2), where M = sup ‖K(x, ·)‖₂ ≈ (2√π σ)^(−1/2). */
export function ruledLevel(lambda: number, noise: number, sigma: number, c0: number): number {
  const root = Math.sqrt(lambda);
  const M = (2 * Math.sqrt(Math.PI) * sigma) ** -0.5;
  const bound = (root * Math.min(1, Math.max(noise, LEAST_NOISE), lambda / (2 * c0))) / (root + M / 2);
  let level = 1;
  while (level * 4 ** -level > bound) level++;
  return level;
}

export interface Trials {
  lambdas: number[];
  /** For each λⱼ, the largest ‖vⱼ − vᵢ‖∞ · λᵢ/(12δ) over i < j: the least c₂ for which the rule admits it. */
  spreads: number[];
  /** Of each vⱼ against the subject. It is for display, and the rule never sees it. */
  psnr: (subject: Subject) => number[];
}

export function tryGrid(sample: Sample, noise: number, rho: number, q0: number): Trials {
  const { scene, data, axes, systems } = sample;
  const lambdas = ruleGrid(noise, { rho, q0 });
  const solutions = lambdas.map((lambda) =>
    separably(
      data,
      alongAxes(axes, (_, k) => {
        const solver = systems[k]!.factor(lambda, 0);
        // A part with open edges keeps its brightness, but it stands for a whole that dark edges dim.
        const isDimmed = scene.axes[k]!.edges === 'dark' && axes[k] !== scene.axes[k];
        return (h) => scale(solver(h).v, isDimmed ? 1 / (1 + lambda) : 1);
      }),
    ),
  );
  const unit = 12 * Math.max(noise, LEAST_NOISE);
  const spreads = solutions.map(({ values }, j) =>
    Math.max(0, ...solutions.slice(0, j).map((v, i) => (maxDistance(values, v.values) * lambdas[i]) / unit)),
  );
  return { lambdas, spreads, psnr: perObject((subject: Subject) => scores(sample, solutions, subject)) };
}

/** The place of the largest λⱼ with ‖vⱼ − vᵢ‖∞ ≤ 12c₂δ/λᵢ for all i < j. */
export function balanced({ spreads }: Trials, c2: number): number {
  return spreads.findLastIndex((spread) => spread <= c2);
}

function scores({ scene, channel, axes, corner }: Sample, solutions: Channel[], subject: Subject): number[] {
  const [across, down] = axes.map((axis, k) => {
    if (!axis) return [{ index: 0, at: 0 }];
    const inside = scene.positions[k]
      .map((x, index) => ({ index, at: (x * scene.axes[k]!.cells - corner[k]) / axis.cells }))
      .filter(({ at }) => at >= 0 && at <= 1);
    const stride = axes.includes(null) ? 1 : Math.ceil(inside.length / MOST_SCORED);
    return inside.filter((_, i) => i % stride === 0);
  });
  if (across.length === 0 || down.length === 0) return [];
  const toPixels = alongAxes(axes, ({ cells }, k) =>
    asMap(
      sampling(
        cells,
        [across, down][k].map(({ at }) => at),
      ),
    ),
  );
  const { width, values } = subject.plane(channel);
  const original = down.flatMap((y) => across.map((x) => values[y.index * width + x.index]));
  return solutions.map((solution) => {
    const restored = separably(solution, toPixels).values;
    return decibels(
      original.reduce((sum, value, i) => sum + (restored[i] - value) ** 2, 0),
      original.length,
    );
  });
}
