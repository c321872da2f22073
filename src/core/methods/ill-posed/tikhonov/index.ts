import { measuresOf } from '../../../discretisation/regularisation/options';
import { RULES } from '../../../discretisation/regularisation/rules';
import {
  hasNullSpace,
  regularised,
  residualNorm,
  type SingularSystem,
} from '../../../discretisation/regularisation/spectrum';
import { estimateCaveat, sizeOf, spreadEstimate } from '../../../discretisation/regularisation/spread';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { maxNorm, scale } from '../../../numerics/linalg/vector';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { ErrorEstimate } from '../../descriptor/result';
import { defineMethod } from '../../descriptor/solver';
import { aPosteriori, aPriori, Augmentation } from './augment';
import { tikhonovAugmentationDescriptor } from './descriptors';
import { tikhonovArtifacts, type TikhonovRun } from './figures';
import { tikhonovOptions, type TikhonovOptions } from './options';
import { OUTER_POINTS, panelsFor, TikhonovSystem } from './system';

export const tikhonovAugmentation = defineMethod(tikhonovAugmentationDescriptor, {
  order: () => undefined,
  cost({ level, coarse, panels }, equation) {
    const [n, low, rows] = [
      2 << level,
      2 << Math.min(coarse, level),
      OUTER_POINTS * panelsFor(equation, panels),
    ];
    return {
      n,
      entries: n * rows,
      bytes: 32 * n * rows + 16 * low ** 2,
      operations: n * rows * (12 * rows + 1000) + 20 * low ** 3,
    };
  },
  solve(equation, options, monitor) {
    const system = new TikhonovSystem(equation, options);
    const svd = monitor.stage('assemble', () => system.assemble());
    const { delta, withNoise, noiseAlone } = monitor.stage('forcing', () => system.data(svd));
    const spectrum = withNoise(delta);
    const { alpha, augmented } = monitor.stage('solve', () => {
      const augmentation =
        options.solver === 'direct' ? undefined : new Augmentation(spectrum, options.coarse);
      const chosen = options.alpha ?? byRule(spectrum, delta, options, augmentation);
      return { alpha: chosen, augmented: augmentation?.solve(spectrum, chosen) };
    });
    const x = augmented?.holds ? augmented.x : regularised(spectrum, alpha);
    const run = { system, spectrum, withNoise, delta, alpha, x };
    const u = system.expand(x);
    const estimate = monitor.stage('estimate', () => estimateOf(run, noiseAlone));
    const isOutside = spectrum.outside > 2 * delta + 1e-9 * residualNorm(spectrum, Infinity);
    const source =
      options.alpha === undefined
        ? `by the rule “${tikhonovOptions.rule.choices[options.rule]}”`
        : 'as given';
    const warnings = [
      augmented?.holds === false &&
        warn(
          'not-converged',
          `Augmentation from level ${options.coarse} breaks down at α = ${formatError(alpha, 1)}, so this is the direct solution. Raise coarse or alpha.`,
        ),
      isOutside &&
        warn(
          'poor-fit',
          `No function of this level fits the right side to better than ${formatError(spectrum.outside, 1)}, which is more than the noise. Raise level; if that does not help, the equation has no solution.`,
        ),
      hasNullSpace(spectrum, Math.min(x.length, OUTER_POINTS * system.panels)) &&
        warn(
          'not-unique',
          'The kernel maps some functions to zero. This is the solution of least norm, and the estimate is of the distance from that one.',
        ),
      estimateCaveat(estimate, sizeOf(u, equation.domain)),
    ];
    return {
      solution: [u],
      n: x.length,
      nonzeros: x.length * OUTER_POINTS * system.panels,
      converged: !isOutside,
      account: `Regularised for noise of ${formatError(delta, 1)} with α = ${formatError(alpha, 1)}, ${source}`,
      chosen: { alpha, noise: delta, panels: system.panels },
      measures: measuresOf('alpha', 'α', alpha, residualNorm(spectrum, alpha)),
      estimate,
      warnings: warnings.filter((warning) => warning !== false),
      artifacts: tikhonovArtifacts(run),
    };
  },
});

function byRule(
  data: SingularSystem,
  delta: number,
  options: TikhonovOptions,
  augmentation?: Augmentation,
): number {
  const { rule, tau, nu } = options;
  if (rule === 'a-posteriori') return aPosteriori(data, delta, tau, augmentation);
  return rule === 'a-priori' ? aPriori(delta, nu) : RULES[rule](data);
}

/** The smoothing shows against a smaller α, the noise by its own image, and the mesh by the finest level. */
function estimateOf(
  { system, spectrum, delta, alpha, x }: TikhonovRun,
  noiseAlone: SingularSystem,
): ErrorEstimate {
  const at = (data: SingularSystem, other: number): RealFunction => system.expand(regularised(data, other));
  const noise = at(noiseAlone, alpha);
  const finest = system.expand(x.slice().fill(0, 0, x.length > 2 ? x.length / 2 : 1));
  // Singular values can lie far apart, so the rival must reach the last one whose datum stands clear of the noise.
  const { sigma, beta, right } = spectrum;
  const last = Math.max(
    0,
    beta.findLastIndex((datum) => Math.abs(datum) > delta),
  );
  const rivals = [alpha / 16, Math.min(alpha, sigma[last] ** 2) / 4].map((other) => at(spectrum, other));
  // The components that the noise hides are taken to be as large as that one, if their own data allow it.
  const level = Math.max(maxNorm(noiseAlone.beta), (3 * delta) / Math.sqrt(spectrum.count));
  const hidden = right.slice(last + 1, last + 3).map((v, k) => {
    const allowed = (Math.abs(beta[last + 1 + k]) + level) / sigma[last + 1 + k];
    return system.expand(scale(v.slice(), Math.min(allowed, Math.abs(beta[last]) / sigma[last])));
  });
  const further = (t: number): number =>
    Math.abs(noise(t)) + Math.abs(finest(t)) + maxNorm(hidden.map((v) => v(t)));
  return spreadEstimate(system.expand(x), rivals, system.equation.domain, further);
}

export default [tikhonovAugmentation];
