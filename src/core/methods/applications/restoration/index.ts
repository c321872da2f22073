import { readImage, type Original } from '../../../problems/applications/image/read';
import { nodesAlong } from '../../../problems/applications/image/scene';
import { formatCount, formatNumber } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { Measure, Result } from '../../descriptor/result';
import { defineApplication } from '../../descriptor/solver';
import { imageRestorationDescriptor } from './descriptors';
import { restorationFigures } from './figures';
import { restorationMatrices } from './matrices';
import { restorationCost } from './plan';
import { MOST_USEFUL_LAMBDA, restore, type Restoration } from './restore';

export const imageRestoration = defineApplication(imageRestorationDescriptor, readImage, {
  cost: (options, { shape }) => restorationCost(shape, options),
  solve(problem, options, monitor) {
    const done = restore(problem, options, monitor);
    const { plan, noise, lambda, restored } = done;
    const { raster } = restored;
    const matrices = restorationMatrices(plan, options);
    return {
      account: accountOf(done),
      n: nodesAlong(plan.axes[0]) * nodesAlong(plan.axes[1]),
      nonzeros: done.entries,
      converged: true,
      warnings: warningsOf(done),
      chosen: { sigma: plan.sigma, cells: plan.cells, edges: plan.edges, noise, lambda1: lambda },
      measures: measuresOf(done),
      curves: curvesOf(done),
      image: raster && (() => raster),
      solution: [],
      artifacts: { matrices },
      against: (original: Original) => ({
        artifacts: { figures: restorationFigures({ ...done, subject: original(plan.edges) }), matrices },
      }),
    };
  },
});

function accountOf({ shape, scene, plan, options, blurred, rule }: Restoration): string {
  const [width, height] = shape.size.map(formatCount);
  const colour = scene.channels.length === 1 ? 'grey' : 'colour';
  const what = shape.isSignal
    ? `signal of ${width} samples`
    : `${colour} picture of ${width} × ${height} pixels`;
  const blur = `σ = ${formatNumber(plan.pixels, 3)} ${shape.isSignal ? 'samples' : 'pixels'}`;
  const task = blurred ? `blurred by ${blur} and restored` : `restored as it is, for a blur of ${blur}`;
  const choice =
    options.lambda1 === undefined
      ? `; λ₁ by the balancing rule${rule().isWhole ? '' : ' on its busiest part'}`
      : '';
  return `${shape.isStandIn ? 'A stand-in' : 'Your'} ${what}, ${task}${choice}`;
}

function measuresOf({ blurred, restored, lambda, noise, options }: Restoration): Measure[] {
  const measures: Measure[] = [{ name: 'lambda1', label: 'λ₁', value: lambda }];
  if (blurred)
    measures.push(
      { name: 'psnrBlurred', label: 'PSNR blurred', value: blurred.psnr, unit: 'dB' },
      { name: 'psnrRestored', label: 'PSNR restored', value: restored.psnr, unit: 'dB' },
    );
  else if (options.noise === undefined) measures.push({ name: 'noise', label: 'Estimated δ', value: noise });
  return measures;
}

function curvesOf({ scene: { times, channels }, blurred, restored }: Restoration): Result['curves'] {
  if (!times) return undefined;
  const named = (lines: number[][], suffix: string): [string, number[]][] =>
    lines.map((line, c) => [`${channels[c].name} ${suffix}`, line]);
  return {
    ...times,
    values: Object.fromEntries([
      ...named(restored.lines, 'restored'),
      ...named(blurred?.lines ?? [], 'blurred'),
    ]),
  };
}

/** Data that change by a third of their range, in the mean square, have been drowned. */
const DROWNED_DECIBELS = 10;
/** An estimate of δ above this is more likely detail than noise. */
const UNEXPLAINED = 0.25;

function warningsOf({ options, plan, blurred, restored, lambda, noise, rule }: Restoration): Warning[] {
  const warnings: Warning[] = [];
  if (blurred && restored.psnr < blurred.psnr - 0.1)
    warnings.push(
      warn(
        'poor-fit',
        'The restoration is further from the original than the blurred data are. The Regularisation view shows whether another λ₁ does better.',
      ),
    );
  if (!blurred && restored.psnr < DROWNED_DECIBELS)
    warnings.push(
      warn(
        'poor-fit',
        'The result is far from the data, and probably mostly amplified noise. Raise λ₁ or δ, or lower σ.',
      ),
    );
  if (!blurred && options.noise === undefined && noise > UNEXPLAINED)
    warnings.push(
      warn(
        'poor-fit',
        'The data hold much that is finer than this blur would leave. If that is not noise, lower σ.',
      ),
    );
  if (options.lambda1 === undefined && rule().choice > lambda)
    warnings.push(
      warn(
        'adjusted',
        `The rule’s λ₁ would blur more than it sharpens, so λ₁ was held at ${MOST_USEFUL_LAMBDA}.`,
      ),
    );
  if (options.lambda1 === undefined && lambda === rule().trials.lambdas[0])
    warnings.push(
      warn(
        'regularised',
        'The rule admitted only the first λ₁ that it tried, so that is no real choice. Raise δ or c₂.',
      ),
    );
  if (plan.cells * plan.sigma < Math.min(0.5, 0.99 * plan.pixels))
    warnings.push(
      warn(
        'unresolved',
        'A cell is wider than 2σ, so the mesh loses more detail than the blur does. Raise the cells.',
      ),
    );
  return warnings;
}

export default [imageRestoration];
