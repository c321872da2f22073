// The steps from data to restoration. Each is kept while its inputs stay the same, so a slider redoes only its own.
import { separably } from '../../../problems/applications/image/channel';
import type { ImageProblem } from '../../../problems/applications/image/read';
import { alongAxes, type Axes, type Rendering, type Scene } from '../../../problems/applications/image/scene';
import type { Shape, Subject } from '../../../problems/applications/image/subject';
import { keepLatest, once } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import { formatCount } from '../../../support/format';
import { requireFit } from '../../descriptor/cost';
import type { Monitor } from '../../descriptor/monitor';
import type { RestorationOptions } from './options';
import { restorationCost, restorationPlan, type RestorationPlan } from './plan';
import { balanced, estimateNoise, ruledLevel, sampleOf, tryGrid, type Trials } from './rule';
import { coupledSystem } from './system';

export interface Restoration {
  options: RestorationOptions;
  shape: Shape;
  scene: Scene;
  plan: RestorationPlan;
  noise: number;
  lambda: number;
  /** The rule runs when λ₁ is not given, or when its curve is looked at. */
  rule: () => { trials: Trials; choice: number; isWhole: boolean };
  entries: number;
  /** The scan line. */
  row: number;
  /** Only when the subject was blurred here. */
  blurred?: Rendering;
  restored: Rendering;
}

const USUAL_NOISE = 1e-3;
/** Past this λ₁ the method blurs more than it sharpens, so the rule's choice for data as they are stops here. */
export const MOST_USEFUL_LAMBDA = 0.1;

const keptAxes = keepLatest((json: string) => JSON.parse(json) as Axes);
const keptSample = keepLatest(sampleOf);
const keptEstimate = keepLatest(estimateNoise);
const keptTrials = keepLatest(tryGrid);
const keptSystems = keepLatest((axes: Axes, compress: boolean, a: number, alpha: number) =>
  axes.map((axis) => axis && coupledSystem(axis, compress ? { a, alpha } : undefined)),
);

export function restore(problem: ImageProblem, options: RestorationOptions, monitor: Monitor): Restoration {
  const usual = restoreOnMesh(problem, options, monitor);
  if (options.c0 === undefined || options.cells !== undefined) return usual;
  // The paper gives each λ₁ that it tries its own level. Here only the chosen one gets it, which is far cheaper.
  const { shape, plan, lambda, noise, rule } = usual;
  const level = ruledLevel(lambda, noise, plan.sigma, options.c0);
  const ruled = { ...options, cells: 2 ** level, lambda1: lambda, noise };
  const refusal = attempt(() => requireFit(restorationCost(shape, ruled), {}));
  if (refusal instanceof Failure && refusal.code === 'too-large')
    throw new Failure(
      'too-large',
      `The rule for the level asks for n = ${level}, or ${formatCount(ruled.cells)} cells, which is past the limits on memory and time. Raise λ₁ or δ, lower c₀, or set the cells.`,
    );
  return { ...restoreOnMesh(problem, ruled, monitor), options, rule };
}

function restoreOnMesh(problem: ImageProblem, options: RestorationOptions, monitor: Monitor): Restoration {
  const { shape } = problem;
  const plan = restorationPlan(shape, options);
  const axes = keptAxes(JSON.stringify(plan.axes));
  const added = options.task === 'blur' ? (options.noise ?? USUAL_NOISE) : undefined;

  const { scene, row, blurred } = monitor.stage('forcing', () => {
    const scene = problem.sceneOn(
      axes,
      plan.edges,
      added === undefined ? undefined : { noise: added, seed: options.seed },
    );
    const row =
      options.line === undefined ? scene.busiestRow() : Math.round(options.line * (shape.size[1] - 1));
    return { scene, row, blurred: added === undefined ? undefined : scene.observed(row) };
  });
  const systems = monitor.stage('assemble', () =>
    keptSystems(axes, options.compress, options.a, options.alpha),
  );

  return monitor.stage('solve', () => {
    const noise = added ?? options.noise ?? keptEstimate(keptSample(scene));
    const rule = once(() => {
      const sample = keptSample(scene);
      const trials = keptTrials(sample, noise, options.rho, options.q0);
      return { trials, choice: trials.lambdas[balanced(trials, options.c2)], isWhole: sample.isWhole };
    });
    const lambda = options.lambda1 ?? Math.min(rule().choice, blurred ? Infinity : MOST_USEFUL_LAMBDA);
    const maps = alongAxes(axes, (_, k) => {
      const solver = systems[k]!.factor(lambda, options.lambda2);
      return (h) => scene.toPixels[k](solver(h).v);
    });
    const restored = scene.render(row, (c) =>
      separably(scene.data(c), maps, (share) => monitor.progress((c + share) / scene.channels.length)),
    );
    const entries = Math.max(1, ...systems.map((system) => system?.entries ?? 0));
    return { options, shape, scene, plan, noise, lambda, rule, entries, row, blurred, restored };
  });
}

/** A restoration beside what it was made from. */
export type Compared = Restoration & { subject: Subject };
